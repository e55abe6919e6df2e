package giveway.network;

import giveway.geometry.Roads;
import giveway.geometry.Stops;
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

  /**
   * A road, or the way from another road onto this one. The largest body there stands for all.
   *
   * @param partly whether it is for the paths that end within the road
   */
  private record Key(int before, int road, boolean partly) {
    boolean isTurn() {
      return before != NO_ROAD;
    }
  }

  private record Part(Robot robot, double from, double to) {
    double reach() {
      return robot.track().reach();
    }

    /** It leaves out a turn at either end. */
    Track track() {
      Stops stops = robot.track().stops();
      return robot.track().part(stops.leaving(from), stops.arriving(to));
    }

    /** Progress on its track, as a distance along its road. */
    double onRoad(double progress) {
      Stops stops = robot.track().stops();
      return stops.stretchesProgress()
          ? stops.positionAt(stops.leaving(from) + progress) - from
          : progress;
    }

    /** The one with the larger body; of equal bodies, the other if it is longer by so much. */
    Part or(Part other, double longer) {
      double larger = other.reach() - reach();
      return larger > 0 || (larger == 0 && other.to - other.from > to - from + longer)
          ? other
          : this;
    }
  }

  private final Roads roads;
  private final Map<Integer, List<Busy>> byRoad = new HashMap<>();

  Obstacles(List<Route> routes, Roads roads, EncounterFinder finder) {
    this.roads = roads;
    Map<Key, Part> parts = new LinkedHashMap<>();
    Set<Track> seen = new HashSet<>();
    routes.stream()
        .filter(route -> seen.add(route.robot().track()))
        .forEach(route -> addParts(route, parts));
    parts
        .entrySet()
        .removeIf(
            each -> {
              Part whole = parts.get(new Key(NO_ROAD, each.getKey().road, /* partly= */ false));
              return each.getKey().partly
                  && whole != null
                  && each.getValue().reach() <= whole.reach();
            });
    List<Key> keys = List.copyOf(parts.keySet());
    List<Part> listed = List.copyOf(parts.values());
    List<EncounterFinder.Item> items =
        listed.stream().map(part -> new EncounterFinder.Item(part.track(), part.robot)).toList();
    for (EncounterFinder.Pair pair :
        finder.rough(items, (a, b) -> !keys.get(a).isTurn() || !keys.get(b).isTurn())) {
      Key first = keys.get(pair.first());
      Key second = keys.get(pair.second());
      for (Encounter zone : pair.zones()) {
        add(
            first,
            listed.get(pair.first()),
            items.get(pair.first()).track().length(),
            second,
            zone.secondLeads());
        add(
            second,
            listed.get(pair.second()),
            items.get(pair.second()).track().length(),
            first,
            zone.firstLeads());
      }
    }
    byRoad.replaceAll((road, all) -> merged(all));
  }

  /** The poses near a road's ends depend on the next road, so each turn is a part of its own. */
  private void addParts(Route route, Map<Key, Part> parts) {
    Model model = route.robot().model();
    Track track = route.robot().track();
    double around = model.wheelbase() / 2 + track.footprint().width() / 10;
    int before = NO_ROAD;
    for (Roads.Use use : roads.of(route.robot().path())) {
      parts.merge(
          new Key(
              NO_ROAD, use.road(), use.to() - use.from() < roads.length(use.road()) - around / 10),
          new Part(route.robot(), use.from(), use.to()),
          (old, other) -> old.or(other, around / 10));
      if (before != NO_ROAD) {
        double from = Math.max(0, use.from() - around);
        parts.merge(
            new Key(before, use.road(), /* partly= */ false),
            new Part(
                route.robot(), from, Math.min(route.robot().path().length(), use.from() + around)),
            (old, other) -> old.or(other, Double.POSITIVE_INFINITY));
      }
      before = use.road();
    }
  }

  private void add(Key own, Part part, double length, Key other, Conflict zone) {
    boolean following = own.road == other.road && !other.isTurn() && zone.sharedStart();
    if (!own.isTurn() && !following) {
      // Where a path starts on another's way, the two merge.
      boolean joins =
          zone.from() <= 0 && roads.hasStart(own.road) && !roads.before(own.road).isEmpty();
      byRoad
          .computeIfAbsent(own.road, unused -> new ArrayList<>())
          .add(
              new Busy(
                  part.onRoad(zone.from()),
                  part.onRoad(zone.to()),
                  joins || !isOneLane(own.road, length, other, zone)));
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
