package giveway.importers.sumo;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way through the site, from one lane to another. Where a link does not begin on the lane that
 * the one before it ends on, the vehicle changes lanes between them.
 */
record Movement(List<Network.Link> links) {
  Network.Lane first() {
    return links.get(0).from();
  }

  Network.Lane last() {
    return links.get(links.size() - 1).to();
  }

  /** Those of its roads, without the lanes inside junctions. */
  List<Network.Lane> lanes() {
    return links.stream().flatMap(link -> Stream.of(link.from(), link.to())).distinct().toList();
  }

  int laneChanges() {
    return IntStream.range(1, links.size())
        .map(i -> Math.abs(links.get(i).from().index() - links.get(i - 1).to().index()))
        .sum();
  }

  Movement then(Network.Link link) {
    return new Movement(Stream.concat(links.stream(), Stream.of(link)).toList());
  }
}
