package giveway.network;

import giveway.geometry.Roads;
import giveway.geometry.Track;
import giveway.region.Conflict;
import giveway.region.Encounter;
import giveway.region.EncounterFinder;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of each road on which a robot that stands is in the way of more than those behind it.
 * They are found road by road and roughly, and only guide the choice of standing places.
 */
final class Obstacles {
  private static final int NO_ROAD = -1;

  /**
   * A part of a road.
   *
   * @param contested whether robots need an order there; otherwise a lane only forks or goes on
   */
  record Busy(double from, double to, boolean contested) {}

  /** A body on a road, or on its way from another road onto this one. */
  private record Key(Object body, int before, int road) {
    boolean isTurn() {
      return before != NO_ROAD;
    }
  }

  private record Part(Robot robot, double from, double to) {}

  private final Roads roads;
  private final Map<Integer, List<Busy>> byRoad = new HashMap<>();

  Obstacles(List<Route> routes, Roads roads, EncounterFinder finder) {
    this.roads = roads;
    Map<Key, Part> parts = new LinkedHashMap<>();
    Set<Track> seen = new HashSet<>();
    routes.stream()
        .filter(route -> seen.add(route.robot().track()))
        .forEach(route -> addParts(route, parts));
    List<Key> keys = List.copyOf(parts.keySet());
    List<EncounterFinder.Item> items =
        parts.values().stream()
            .map(
                part ->
                    new EncounterFinder.Item(
                        part.robot.track().part(part.from, part.to), true, part.robot))
            .toList();
    for (EncounterFinder.Pair pair :
        finder.rough(items, (a, b) -> !keys.get(a).isTurn() || !keys.get(b).isTurn())) {
      Key first = keys.get(pair.first());
      Key second = keys.get(pair.second());
      for (Encounter zone : pair.zones()) {
        add(first, items.get(pair.first()).track().length(), second, zone.secondLeads());
        add(second, items.get(pair.second()).track().length(), first, zone.firstLeads());
      }
    }
    byRoad.replaceAll((road, all) -> merged(all));
  }

  /** The poses near a road's ends depend on the next road, so each turn is a part of its own. */
  private void addParts(Route route, Map<Key, Part> parts) {
    Model model = route.robot().model();
    Track track = route.robot().track();
    double around = model.wheelbase() / 2 + track.footprint().width() / 10;
    Object body = List.of(track.footprint(), model.wheelbase());
    int before = NO_ROAD;
    for (Roads.Use use : roads.of(route.robot().path())) {
      parts.merge(
          new Key(body, NO_ROAD, use.road()),
          new Part(route.robot(), use.from(), use.to()),
          (old, other) -> other.to - other.from > old.to - old.from + around / 10 ? other : old);
      if (before != NO_ROAD) {
        double from = Math.max(0, use.from() - around);
        parts.putIfAbsent(
            new Key(body, before, use.road()),
            new Part(route.robot(), from, Math.min(track.length(), use.from() + around)));
      }
      before = use.road();
    }
  }

  private void add(Key own, double length, Key other, Conflict zone) {
    boolean following = own.road == other.road && !other.isTurn() && zone.sharedStart();
    if (!own.isTurn() && !following) {
      // Where a path starts on another's way, the two merge.
      boolean joins =
          zone.from() <= 0 && roads.hasStart(own.road) && !roads.before(own.road).isEmpty();
      byRoad
          .computeIfAbsent(own.road, unused -> new ArrayList<>())
          .add(
              new Busy(zone.from(), zone.to(), joins || !isOneLane(own.road, length, other, zone)));
    }
  }

  /** Whether the zone is where one of the two leads to the other, or both fork from one road. */
  private boolean isOneLane(int road, double length, Key other, Conflict zone) {
    if (zone.from() <= 0 && zone.to() >= length) {
      return false;
    }
    if (zone.to() >= length) {
      return other.isTurn() ? other.before == road : roads.before(other.road).contains(road);
    }
    return zone.from() <= 0
        && (roads.before(road).contains(other.isTurn() ? other.before : other.road)
            || (road != other.road
                && zone.leaderFrom() <= 0
                && !Collections.disjoint(roads.before(road), roads.before(other.road))));
  }

  private static List<Busy> merged(List<Busy> all) {
    all.sort(Comparator.comparingDouble(Busy::from));
    List<Busy> merged = new ArrayList<>();
    for (Busy each : all) {
      if (merged.isEmpty() || merged.get(merged.size() - 1).to < each.from) {
        merged.add(each);
      } else {
        Busy last = merged.remove(merged.size() - 1);
        merged.add(
            new Busy(last.from, Math.max(last.to, each.to), last.contested || each.contested));
      }
    }
    return merged;
  }

  /** In order along the road, and apart from each other. */
  List<Busy> on(int road) {
    return byRoad.getOrDefault(road, List.of());
  }
}
