package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Point;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import giveway.simulation.Duty;
import giveway.simulation.FleetResult;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ToursTest {
  private static final Model AMR = Plants.amr("Amr").build();

  private final Plants ring = Plants.ring();

  @Test
  void twoRobotsPatrolOneRingForAThousandLapsInFlatMemory() {
    Tour tour =
        Tour.of(ring.fleet("Guards", AMR, "A", "C"), ring.station("B", 0), ring.station("D", 0));
    List<Integer> sizes = new ArrayList<>();
    FleetResult result =
        ring.run(
            Simulation.named("Patrol").step(0.5).duration(75_000).tour(tour),
            seen -> {
              if (seen.time() % 7000 == 0 && seen.time() > 0) {
                sizes.add(objectsReachedFrom(seen));
              }
            });
    assertThat(result.robots())
        .allMatch(robot -> robot.jobs() >= 2000 && robot.distance() >= 60_000);
    assertThat(sizes).hasSize(20).allMatch(size -> size > 200 && size < 1.3 * sizes.get(0));
  }

  /** Through the fields of Giveway's own classes, and through collections. */
  private static int objectsReachedFrom(Object root) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      Object next = open.remove();
      if (seen.add(next)) {
        heldBy(next).filter(Objects::nonNull).forEach(open::add);
      }
    }
    return seen.size();
  }

  private static Stream<?> heldBy(Object holder) {
    if (holder instanceof Collection<?> items) {
      return items.stream();
    } else if (holder instanceof Map<?, ?> map) {
      return Stream.concat(map.keySet().stream(), map.values().stream());
    } else if (holder instanceof Object[] items) {
      return Arrays.stream(items);
    } else if (holder instanceof Optional<?> item) {
      return item.stream();
    }
    List<Object> held = new ArrayList<>();
    for (Class<?> type = holder.getClass();
        type.getName().startsWith("giveway.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          try {
            held.add(field.get(holder));
          } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
          }
        }
      }
    }
    return held.stream();
  }

  @Test
  void homesOnTheRingMayBeItsStations() {
    Tour tour =
        Tour.of(
            ring.fleet("Guards", AMR, "A", "B", "C", "D"),
            ring.station("A", 1),
            ring.station("C", 1));
    FleetResult result = ring.run(Simulation.named("Patrol").duration(1000).tour(tour));
    // Alone, a lap takes 70 s.
    assertThat(result.robots()).allMatch(robot -> robot.jobs() >= 26);
  }

  @Test
  void robotsOnATwoWayRingAllGoOneWayRound() {
    Plants square =
        new Plants()
            .point("A", 0, 0)
            .point("B", 20, 0)
            .point("C", 20, 10)
            .point("D", -5, 15)
            .twoWay("A", "B", "C", "D", "A");
    Tour tour =
        Tour.of(
            square.fleet("Guards", AMR, "A", "C"), square.station("A", 1), square.station("C", 1));
    assertThat(square.run(Simulation.named("Patrol").duration(1000).tour(tour)).robots())
        .allMatch(robot -> robot.jobs() >= 20);
  }

  @Test
  void twoShuttlesPassEachOtherAtABay() {
    Plants line =
        new Plants()
            .point("A", 0, 0)
            .point("P", 8, 0)
            .point("Q", 18, 0)
            .point("B", 60, 0)
            .twoWay("A", "P", "Q", "B");
    line.add(Link.twoWay(line.at("P"), line.at("Q")).through(new Point(10, 2), new Point(16, 2)));
    Tour tour =
        Tour.of(line.fleet("Shuttles", AMR, "A", "B"), line.station("A", 1), line.station("B", 1));
    assertThat(line.run(Simulation.named("Shuttle").duration(1000).tour(tour)).robots())
        .allMatch(robot -> robot.jobs() >= 8);
  }

  @Test
  void robotsWithHomesApartCallAtTheStationsInOrder() {
    ring.siding("H", "A", 0, -3).siding("G", "C", 0, 3);
    List<Station> stations =
        List.of(ring.station("D", 2), ring.station("B", 2), ring.station("C", 2));
    Tour tour = Tour.of(ring.fleet("Tugs", AMR, "H", "G"), stations.toArray(Station[]::new));
    Map<Robot, Set<Job>> calls = new HashMap<>();
    ring.run(
        Simulation.named("Round").duration(1000).tour(tour),
        seen -> {
          Duty duty = seen.duty().orElseThrow();
          if (duty.activity() == Activity.WORKING) {
            Job job = duty.job().orElseThrow();
            assertThat(
                    job.destination()
                        .point()
                        .place()
                        .distanceTo(new Point(seen.pose().x(), seen.pose().y())))
                .isLessThan(1e-6);
            calls.computeIfAbsent(seen.robot(), unused -> new LinkedHashSet<>()).add(job);
          }
        });
    assertThat(calls).hasSize(2);
    for (Set<Job> jobs : calls.values()) {
      assertThat(jobs.stream().limit(30).map(Job::destination))
          .containsExactlyElementsOf(
              Collections.nCopies(10, stations).stream().flatMap(List::stream).toList());
    }
  }
}
