package giveway.importers.sumo;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;

/** Counts what a site or a network has that a scenario cannot hold. */
final class Omissions {
  private Omissions() {}

  static void count(Site site, List<Movement> movements, Notes notes) {
    List<Network.Road> roads =
        site.net.roads.values().stream()
            .filter(road -> site.leadsIn(road) || site.leadsOut(road))
            .toList();
    Set<Network.Lane> used =
        movements.stream().flatMap(each -> each.lanes().stream()).collect(Collectors.toSet());
    countSignals(roads.stream().filter(site::leadsIn), notes);
    notes.addEach(
        Notes.Kind.CROSSINGS,
        site.net.crossings.stream()
            .filter(id -> site.junctions.contains(id.replaceFirst("^:(.*)_c\\d+$", "$1"))));
    notes.addEach(
        Notes.Kind.LANE_CHANGES,
        roads.stream().filter(road -> road.lanes.stream().filter(used::contains).count() > 1));
    for (Network.Road road : roads) {
      for (Network.Lane lane : road.lanes) {
        boolean motor = Movements.CLASSES.stream().anyMatch(lane.allows);
        if (!used.contains(lane)) {
          notes.add(motor ? Notes.Kind.LOOSE_LANES : Notes.Kind.OTHER_LANES, 1);
        }
      }
    }
    notes.addEach(
        Notes.Kind.BRIDGED,
        movements.stream()
            .flatMap(each -> each.links().stream())
            .filter(link -> link.via().isEmpty()));
    countStretched(
        roads.stream().flatMap(road -> road.lanes.stream()).filter(used::contains), notes);
    overpasses(
        roads.stream().filter(road -> road.lanes.stream().anyMatch(used::contains)).toList(),
        notes);
  }

  /** The same for a whole network. */
  static void count(Network net, Streets streets, Notes notes) {
    List<Network.Road> roads = List.copyOf(net.roads.values());
    countSignals(roads.stream(), notes);
    notes.add(Notes.Kind.CROSSINGS, net.crossings.size());
    notes.add(
        Notes.Kind.UNUSED_LANES,
        roads.stream().mapToInt(road -> road.lanes.size()).sum() - streets.lanes.size());
    notes.addEach(
        Notes.Kind.BRIDGED, streets.connections.stream().filter(link -> link.via().isEmpty()));
    countStretched(streets.lanes.stream(), notes);
    streets.overpasses.count(notes);
  }

  private static void countSignals(Stream<Network.Road> incoming, Notes notes) {
    notes.addEach(
        Notes.Kind.SIGNALS,
        incoming
            .flatMap(Network.Road::links)
            .map(Network.Link::signal)
            .filter(id -> !id.isEmpty()));
  }

  private static void countStretched(Stream<Network.Lane> lanes, Notes notes) {
    lanes
        .filter(Omissions::isStretched)
        .map(lane -> lane.road)
        .distinct()
        .forEach(road -> notes.add(Notes.Kind.STRETCHED, 1, road.id));
  }

  /** The lanes of a bend share one stated length, so a few metres are usual. */
  private static boolean isStretched(Network.Lane lane) {
    return Math.abs(lane.statedLength - lane.length()) > 10 + 0.1 * lane.length();
  }

  /** Many networks have no heights, so this goes by the plan alone. */
  private static void overpasses(List<Network.Road> roads, Notes notes) {
    List<LineString> lines =
        roads.stream().map(road -> Polyline.line(road.lanes.get(0).shape)).toList();
    for (int i = 0; i < roads.size(); i++) {
      for (int j = 0; j < i; j++) {
        Network.Road one = roads.get(j);
        Network.Road other = roads.get(i);
        boolean apart =
            Stream.of(one.from, one.to).noneMatch(List.of(other.from, other.to)::contains);
        if (apart && lines.get(i).intersects(lines.get(j))) {
          notes.add(Notes.Kind.OVERPASSES, 1, one.id + " and " + other.id);
        }
      }
    }
  }
}
