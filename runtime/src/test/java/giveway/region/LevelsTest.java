package giveway.region;

import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.pathFrom;
import static giveway.testing.Scenes.regions;
import static giveway.testing.Scenes.robot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Roads;
import giveway.geometry.Shape;
import giveway.geometry.Track;
import giveway.scenario.Flow;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import giveway.simulation.Induced;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Trajectory;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bridges and tunnels, against real footprints. */
class LevelsTest {
  private static final Model BUS = Scenes.model(Shape.rectangle(12, 2.5)).wheelbase(6).build();
  private static final Path STREET = line(0, -60, 0, 60);

  static IntStream seeds() {
    return RandomScenes.seeds(60);
  }

  private static Path over(int level) {
    return pathFrom(-60, 0).to(-20, 0).to(20, 0).level(level).to(60, 0).build();
  }

  private static boolean inAZone(List<Zone> zones, Robot a, double x, Robot b, double y) {
    return zones.stream()
        .anyMatch(zone -> y > zone.frontier(a).at(x) && x > zone.frontier(b).at(y));
  }

  private static boolean overlap(Robot a, double x, Robot b, double y) {
    return Body.of(a.model()).at(a.poseAt(x)).overlaps(Body.of(b.model()).at(b.poseAt(y)));
  }

  /** The levels of the path within so many reaches of a position. */
  private static Set<Integer> levelsNear(Robot robot, double position, double reaches) {
    double range = reaches * robot.track().footprint().reach();
    Set<Integer> levels = new HashSet<>();
    for (int i = -100; i <= 100; i++) {
      levels.add(robot.path().levelAt(position + range * i / 100));
    }
    return levels;
  }

  @ParameterizedTest
  @ValueSource(ints = {-31, -1, 1, 31})
  void whatPassesOverOrUnderDoesNotConflict(int level) {
    Robot above = robot("a", BUS, over(level), 60);
    Robot below = robot("b", CAR, STREET, 60);
    assertThat(overlap(above, 60, below, 60)).isTrue();
    assertThat(Regions.overlapAtStart(above, below)).isFalse();
    assertThat(regions(above, below).zones()).isEmpty();
    Robot across = robot("c", CAR, Scenes.turned(over(level), Math.PI / 2));
    assertThat(regions(robot("a", BUS, over(level)), across).zones()).hasSize(1);
  }

  @Test
  void onAStraightARobotLeavesALevelOneReachPastTheChange() {
    Robot climbing = robot("a", CAR, pathFrom(-60, 0).to(-1, 0).to(60, 0).level(1).build());
    Zone zone = regions(climbing, robot("b", CAR, STREET)).zones().get(0);
    assertThat(zone.to(climbing)).isCloseTo(59 + Math.hypot(2.25, 0.9), within(1e-6));
  }

  private static Path winding(RandomScenes random) {
    PathBuilder path = pathFrom(-20, random.between(-2, 2)).heading(0);
    for (int i = 0; i < 4; i++) {
      switch (random.below(3)) {
        case 0 -> path.straight(random.between(1, 20));
        case 1 -> path.left(random.between(0.1, 0.5), random.between(8, 40));
        default -> path.right(random.between(0.1, 0.5), random.between(8, 40));
      }
      path.level(random.below(3) - 1);
    }
    return path.build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void zonesHoldEveryOverlapOnASharedLevelAndLieNowhereElse(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Robot a = robot("a", random.model(), winding(random));
    Robot b = robot("b", random.model(), Scenes.turned(winding(random), random.between(-1, 1)));
    List<Zone> zones = regions(a, b).zones();
    Body bodyA = Body.of(a.model());
    Body bodyB = Body.of(b.model());
    for (int i = 0; i < 3000; i++) {
      double x = random.between(0, a.path().length());
      double y = random.between(0, b.path().length());
      if (bodyA.at(a.poseAt(x)).overlaps(bodyB.at(b.poseAt(y)))
          && !Collections.disjoint(levelsNear(a, x, 1), levelsNear(b, y, 1))) {
        assertThat(inAZone(zones, a, x, b, y)).as("%s, %s", x, y).isTrue();
      }
    }
    for (Zone zone : zones) {
      assertThat(zone.patches(a).stream().map(patch -> patch.get(0)).limit(300))
          .noneMatch(
              at -> Collections.disjoint(levelsNear(a, at.x(), 3.1), levelsNear(b, at.y(), 3.1)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFollowerCannotEnterItsLeaderWhereTheLevelChangesOnABend(int seed) {
    RandomScenes random = new RandomScenes(seed);
    double turn = random.between(0, 2);
    PathBuilder builder = pathFrom(-20, 0).to(0, 0).level(-1);
    if (seed % 2 == 0) {
      builder.left(turn, random.between(0.5, 4)).straight(20).level(1);
    } else {
      builder.to(20 * Math.cos(turn), 20 * Math.sin(turn)).level(1);
    }
    Path path = builder.build();
    Robot leader = robot("a", random.model(), path, 10);
    Robot follower = robot("b", random.model(), path);
    List<Zone> zones = regions(leader, follower).zones();
    int overlaps = 0;
    for (int i = 0; i < 1000; i++) {
      double x = random.between(18, 28);
      double y = x - random.between(0, 8);
      if (overlap(leader, x, follower, y)) {
        overlaps++;
        assertThat(inAZone(zones, leader, x, follower, y)).as("%s, %s", x, y).isTrue();
      }
    }
    assertThat(overlaps).isPositive();
  }

  /** A street along x, and from its middle a ramp that parts from it very slowly. */
  private static Layout slipRoad() {
    Waypoint west = Waypoint.named("W", -50, 0).build();
    Waypoint fork = Waypoint.named("F", 0, 0).build();
    Waypoint east = Waypoint.named("E", 50, 0).build();
    Waypoint top = Waypoint.named("T", 50, 1).build();
    return Layout.builder()
        .add(west)
        .add(fork)
        .add(east)
        .add(top)
        .add(Link.oneWay(west, fork).build())
        .add(Link.oneWay(fork, east).build())
        .add(Link.oneWay(fork, top).level(1).build())
        .build();
  }

  @Test
  void aRobotAtAPointIsOnTheLevelsOfAllItsLinks() {
    Layout layout = slipRoad();
    Robot straightOn = robot("a", BUS, layout.path("On").via("W", "E").build());
    Robot climbing = robot("b", CAR, layout.path("Up").via("W", "T").build(), 20);
    Robot starting = robot("c", CAR, layout.path("Start").via("F", "T").build());
    Regions regions = regions(straightOn, climbing, starting);
    double noseToTail = 6 + 2.25;
    assertThat(regions.between(straightOn, climbing).get(0).frontier(climbing).at(55))
        .isCloseTo(55 - noseToTail, within(0.05));
    assertThat(regions.between(straightOn, starting).get(0).frontier(starting).at(0))
        .isCloseTo(50 - noseToTail, within(0.05));
  }

  @Test
  void aLargeRobotKeepsClearOfASmallOneThatHasJustTurnedOntoARamp() {
    Waypoint west = Waypoint.named("W", -10, 0).build();
    Waypoint fork = Waypoint.named("F", 0, 0).build();
    Waypoint east = Waypoint.named("E", 10, 0).build();
    Waypoint top = Waypoint.named("T", 0, 10).build();
    Layout layout =
        Layout.builder()
            .add(west)
            .add(fork)
            .add(east)
            .add(top)
            .add(Link.oneWay(west, fork).build())
            .add(Link.oneWay(fork, east).build())
            .add(Link.oneWay(fork, top).level(1).build())
            .build();
    Robot large =
        robot("a", Scenes.model(Shape.circle(2)).build(), layout.path("On").via("W", "E").build());
    Robot small =
        robot(
            "b",
            Scenes.model(Shape.circle(0.6)).build(),
            layout.path("Up").via("W", "T").build(),
            10.56);
    assertThat(regions(large, small).between(large, small).get(0).frontier(small).at(10.56))
        .isCloseTo(10 - Math.sqrt(1.3 * 1.3 - 0.56 * 0.56), within(0.01));
  }

  @Test
  void linesOnDifferentLevelsAreDifferentTracksAndRoads() {
    Path ground = over(0);
    Path bridge = over(1);
    Roads roads = new Roads(List.of(ground, bridge), 0.01);
    assertThat(roads.of(ground).get(0)).isEqualTo(roads.of(bridge).get(0));
    assertThat(roads.of(ground).get(1).road()).isNotEqualTo(roads.of(bridge).get(1).road());
    Track low = CAR.trackOn(ground);
    Track high = CAR.trackOn(bridge);
    assertThat(high).isNotEqualTo(low).isEqualTo(CAR.trackOn(over(1)));
    assertThat(high.part(0, 30)).isEqualTo(low.part(0, 30));
    assertThat(high.part(50, 70).seenFrom(high.poseAt(50)))
        .isNotEqualTo(low.part(50, 70).seenFrom(low.poseAt(50)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aReplayCollidesOnlyOnASharedLevel(int level) {
    Robot a = robot("a", CAR, over(level));
    Robot b = robot("b", CAR, STREET);
    Trajectory together =
        Trajectory.builder().add(0, a, 0).add(0, b, 0).add(12, a, 120).add(12, b, 120).build();
    assertThat(Induced.by(regions(a, b), together).collisions()).hasSize(1 - level);
  }

  @Test
  void trafficPassesUnderABridgeAndKeepsInLineOverIt() {
    Path bridge = over(1);
    Simulation simulation =
        Simulation.named("S")
            .duration(600)
            .flow(Flow.of(CAR, bridge, STREET).rate(0.2).build())
            .flow(Flow.of(BUS, bridge).rate(0.05).build())
            .randomBraking(0.005, 0.05)
            .build();
    Regions regions = Regions.of(Scenario.named("S").simulations(simulation).build());
    record Seen(double time, Path path, Body body) {}
    List<Seen> present = new ArrayList<>();
    List<Boolean> overlapsInOneLane = new ArrayList<>();
    RunResult result =
        Simulator.of(regions, simulation)
            .run(
                (time, robot, position, speed) -> {
                  Body body = Body.of(robot.model()).at(robot.poseAt(position));
                  present.removeIf(other -> other.time < time);
                  present.stream()
                      .filter(other -> other.body.overlaps(body))
                      .forEach(other -> overlapsInOneLane.add(other.path.equals(robot.path())));
                  present.add(new Seen(time, robot.path(), body));
                });
    assertThat(overlapsInOneLane).containsOnly(false);
    assertThat(result.collisions()).isZero();
    assertThat(result.exited()).isGreaterThan(150);
  }

  @Test
  void aLevelIsWithinRangeAndFollowsASegment() {
    assertThatThrownBy(() -> over(32)).hasMessageContaining("-31 to 31");
    assertThatThrownBy(() -> pathFrom(0, 0).level(1)).hasMessageContaining("follows the segment");
  }
}
