package giveway.importers.plant;

import giveway.Cancellation;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Proposes points for the homes and stations that a file lacks, by the links alone. */
final class Guesses {
  private static final int POINTS_PER_STATION = 5;
  private static final int MOST_STATIONS = 8;

  /** For each home, so many points that are no dead ends are tested at most. */
  private static final int TRIES_PER_HOME = 12;

  private Guesses() {}

  /**
   * Further places of work, far apart, so that a crew has two at least.
   *
   * @param room how far they should keep from the homes
   */
  static List<Waypoint> workPlaces(Crew crew, Set<Waypoint> homes, double room) {
    List<Waypoint> known = crew.workPlaces();
    Set<Waypoint> reserved = new LinkedHashSet<>(homes);
    long missing = crew.wanted - homes.stream().filter(crew.area::contains).count();
    spread(
            crew.area.stream()
                .filter(point -> !homes.contains(point) && !known.contains(point))
                .toList(),
            known,
            crew.ways::neighbours)
        .limit(Math.max(0, missing))
        .forEach(reserved::add);
    List<Waypoint> others = crew.area.stream().filter(point -> !known.contains(point)).toList();
    List<Waypoint> clear = others.stream().filter(point -> isClear(point, reserved, room)).toList();
    if (clear.size() + known.size() < 2) {
      clear = others.stream().filter(point -> !homes.contains(point)).toList();
    }
    int wanted = Math.max(2, Math.min(MOST_STATIONS, crew.area.size() / POINTS_PER_STATION));
    return spread(clear.size() + known.size() < 2 ? others : clear, known, point -> 0)
        .limit(wanted - known.size())
        .toList();
  }

  /**
   * Up to so many homes that cut nobody off, with dead ends first.
   *
   * @param candidates points of the crew's area that are free and have not been tried
   */
  static List<Waypoint> homes(Crew crew, List<Crew> all, List<Waypoint> candidates, int count) {
    Set<Waypoint> closed = new LinkedHashSet<>();
    all.forEach(each -> closed.addAll(each.homes));
    List<Waypoint> occupied =
        Stream.concat(closed.stream(), all.stream().flatMap(each -> each.workPlaces().stream()))
            .toList();
    List<Waypoint> found = new ArrayList<>();
    Iterator<Waypoint> next =
        spread(candidates, occupied, crew.ways::neighbours)
            .limit((long) TRIES_PER_HOME * (count + 1))
            .iterator();
    while (found.size() < count && next.hasNext()) {
      Cancellation.check();
      Waypoint point = next.next();
      closed.add(point);
      if (all.stream().allMatch(each -> canWork(each, point, closed))) {
        found.add(point);
      } else {
        closed.remove(point);
      }
    }
    return found;
  }

  /** Whether a crew's stations stay joined when a point closes too. */
  private static boolean canWork(Crew crew, Waypoint point, Set<Waypoint> closed) {
    return !crew.area.contains(point)
        || crew.ways.neighbours(point) == 1
        || crew.ways.joins(crew.workPlaces(), closed);
  }

  static boolean isClear(Waypoint point, Collection<Waypoint> others, double room) {
    return others.stream()
        .allMatch(other -> !other.equals(point) && other.place().distanceTo(point.place()) > room);
  }

  /** The points by rank, and of equal ones always the farthest from those before and the others. */
  private static Stream<Waypoint> spread(
      List<Waypoint> points, List<Waypoint> others, ToIntFunction<Waypoint> rank) {
    Map<Waypoint, Integer> ranks = new HashMap<>();
    Map<Waypoint, Double> gaps = new LinkedHashMap<>();
    for (Waypoint point : points) {
      ranks.put(point, rank.applyAsInt(point));
      gaps.put(point, Double.POSITIVE_INFINITY);
    }
    Consumer<Waypoint> occupy =
        taken ->
            gaps.replaceAll((point, gap) -> Math.min(gap, point.place().distanceTo(taken.place())));
    others.forEach(occupy);
    Comparator<Map.Entry<Waypoint, Double>> order =
        Comparator.<Map.Entry<Waypoint, Double>>comparingInt(
                each -> ranks.getOrDefault(each.getKey(), 0))
            .thenComparingDouble(each -> -each.getValue());
    return Stream.generate(
            () -> {
              Waypoint best = Collections.min(gaps.entrySet(), order).getKey();
              gaps.remove(best);
              occupy.accept(best);
              return best;
            })
        .limit(points.size());
  }
}
