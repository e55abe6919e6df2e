package giveway.importers.rmf;

import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Stop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Makes stops and parking places of the waypoints that are marked for a purpose. */
final class Stops {
  private static final Remark DESTINATIONS =
      Remark.guess(
          "named-stations",
          "named waypoint%s on a graph with fewer than two dispensers and ingestors: given jobs");

  private Stops() {}

  static void add(Graphs graphs, Fleets fleets, SourceLayout layout) {
    Map<Integer, Integer> workcells = new HashMap<>();
    for (Waypoint waypoint : graphs.waypoints()) {
      if (hasWorkcell(waypoint)) {
        waypoint.graphs().forEach(graph -> workcells.merge(graph, 1, Integer::sum));
      }
    }
    for (Waypoint waypoint : graphs.waypoints()) {
      Parameters marks = waypoint.parameters();
      boolean charger = marks.flag("is_charger");
      boolean cleaned = marks.flag("is_cleaning_zone");
      boolean dock = marks.text("dock_name").isPresent();
      boolean loads = hasWorkcell(waypoint);
      // RMF can send a robot to any waypoint that has a name, and many sites have no other tasks.
      if (!loads
          && !charger
          && isDestination(waypoint)
          && !fleets.isHome(waypoint)
          && waypoint.graphs().stream().anyMatch(graph -> workcells.getOrDefault(graph, 0) < 2)) {
        layout.remarks().add(DESTINATIONS, waypoint.id());
        loads = true;
      }
      if (marks.flag("is_parking_spot") || charger) {
        layout.addParking(waypoint.id());
      }
      if (loads || cleaned || dock) {
        layout.add(
            new Stop(
                waypoint.id(),
                waypoint.id(),
                List.of(waypoint.id()),
                OptionalDouble.empty(),
                loads,
                waypoint.source()));
      }
      marks.skip("pickup_dispenser", "dropoff_ingestor", "workcell_name");
    }
  }

  private static boolean hasWorkcell(Waypoint waypoint) {
    return waypoint
        .parameters()
        .text("pickup_dispenser", "dropoff_ingestor", "workcell_name")
        .isPresent();
  }

  private static boolean isDestination(Waypoint waypoint) {
    return !waypoint.name().isEmpty()
        && !waypoint.parameters().flag("is_passthrough_point")
        && waypoint.parameters().text("lift", "lift_cabin").isEmpty();
  }
}
