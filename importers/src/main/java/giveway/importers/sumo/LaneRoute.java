package giveway.importers.sumo;

import java.util.List;

/**
 * A trip's way through a whole network, lane by lane. Where a link does not begin on the lane that
 * the one before it ends on, the vehicle changes lanes between them.
 */
record LaneRoute(Network.Lane first, List<Network.Link> links) {
  Network.Lane last() {
    return links.isEmpty() ? first : links.get(links.size() - 1).to();
  }

  /** The lane on which the vehicle leaves the road that the link with this number leads to. */
  Network.Lane laneAfter(int link) {
    return link + 1 < links.size() ? links.get(link + 1).from() : links.get(link).to();
  }
}
