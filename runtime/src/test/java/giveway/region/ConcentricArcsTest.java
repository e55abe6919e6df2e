package giveway.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.scenario.Fallback;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions on arcs about one centre, against real footprints and closed forms. */
class ConcentricArcsTest {
  private static final Model BOX = Scenes.model(Shape.rectangle(1, 0.7)).build();
  private static final Point ORIGIN = new Point(0, 0);

  /** An arc that starts at a bearing from its centre, and turns left if its angle is positive. */
  private static Path arc(Point centre, double radius, double bearing, double degrees) {
    double start = Math.toRadians(bearing);
    var path =
        Scenes.pathFrom(
                centre.x() + radius * Math.cos(start), centre.y() + radius * Math.sin(start))
            .heading(start + Math.signum(degrees) * Math.PI / 2);
    double angle = Math.toRadians(Math.abs(degrees));
    return (degrees > 0 ? path.left(angle, radius) : path.right(angle, radius)).build();
  }

  private static List<Patch> patches(Robot a, Robot b) {
    Precision precision = Precision.fine(a.track(), b.track(), Robot.narrowest(List.of(a, b)));
    return RegionTracer.trace(
        a.track(), b.track(), precision, new Motions()::of, Optional.empty(), count -> {});
  }

  static IntStream seeds() {
    return RandomScenes.seeds(150);
  }

  /** Every other scene has round sizes, so that bodies and ends of paths touch exactly. */
  private static Robot draw(String name, RandomScenes random, Point centre, boolean round) {
    Model model = random.model();
    double radius = random.between(5, 8);
    double bearing = random.between(0, 360);
    double degrees = random.between(20, 800);
    if (round) {
      Shape shape =
          random.below(2) == 0 ? Shape.circle(1 + random.below(2)) : Shape.rectangle(2, 1);
      model =
          Model.named(name)
              .shape(shape)
              .wheelbase(random.below(3))
              .speed(1)
              .acceleration(1)
              .braking(1)
              .build();
      radius = 2 + random.below(3) / 2.0;
      bearing = 30 * random.below(12);
      degrees = 90 * (1 + random.below(8));
    }
    return Scenes.robot(
        name, model, arc(centre, radius, bearing, random.below(2) == 0 ? degrees : -degrees));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void thePatchesHoldEveryOverlapAndLittleElse(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Point centre = seed % 3 == 0 ? new Point(400_000, 5_000_000) : new Point(3, -2);
    Robot a = draw("a", random, centre, seed % 2 == 0);
    Robot b = draw("b", random, centre, seed % 2 == 0);
    Body bodyA = Body.of(a.model());
    Body bodyB = Body.of(b.model());
    List<Patch> patches = patches(a, b);
    Point free = null;
    for (int i = 0; i < 600; i++) {
      Point at =
          new Point(random.between(0, a.path().length()), random.between(0, b.path().length()));
      if (!bodyA.at(a.poseAt(at.x())).overlaps(bodyB.at(b.poseAt(at.y())))) {
        free = at;
        continue;
      }
      assertThat(covers(patches, at)).as("%s", at).isTrue();
      // Errors hide at the edge: close in on it from a free pair.
      for (int halving = 0; free != null && halving < 30; halving++) {
        Point middle = new Point((at.x() + free.x()) / 2, (at.y() + free.y()) / 2);
        if (bodyA.at(a.poseAt(middle.x())).overlaps(bodyB.at(b.poseAt(middle.y())))) {
          at = middle;
        } else {
          free = middle;
        }
      }
      free = null;
      assertThat(covers(patches, at)).as("at the edge: %s", at).isTrue();
    }
    double width = Robot.narrowest(List.of(a, b));
    for (Patch patch : patches) {
      for (Point corner : patch.corners()) {
        assertThat(
                bodyA
                    .at(a.poseAt(corner.x()))
                    .comesWithin(bodyB.at(b.poseAt(corner.y())), 0.005 * width))
            .as("corner %s", corner)
            .isTrue();
      }
    }
  }

  private static boolean covers(List<Patch> patches, Point at) {
    return patches.stream().map(Patch::corners).anyMatch(corners -> holds(corners, at));
  }

  private static boolean holds(List<Point> corners, Point at) {
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double length = Math.hypot(dx, dy);
      if (length > 1e-9 && dx * (at.y() - from.y()) - dy * (at.x() - from.x()) < -1e-9 * length) {
        return false;
      }
    }
    return corners.size() > 2;
  }

  /** Two such boxes on one ring meet with their inner corners. */
  private static double noseToTail(double radius, double wheelbase) {
    double ofTheBody = radius * Math.cos(wheelbase / 2 / radius);
    return 2 * radius * Math.atan2(0.5, ofTheBody - 0.35);
  }

  @ParameterizedTest
  @CsvSource({"8, 0, 1", "8, 0.8, 1", "2, 1, -1", "500, 0, -1"})
  void aFollowerMayCloseUpExactlyAndMayStartSo(double radius, double wheelbase, int side) {
    Model model = Scenes.model(Shape.rectangle(1, 0.7)).wheelbase(wheelbase).build();
    Path ring = arc(ORIGIN, radius, 0, side * 270);
    double gap = noseToTail(radius, wheelbase);
    Robot leader = Scenes.robot("leader", model, ring, 1 + gap);
    Robot follower = Scenes.robot("follower", model, ring, 1);
    List<Zone> zones = Scenes.regions(leader, follower).zones();
    assertThat(zones).hasSize(1);
    assertThat(zones.get(0).impliedLeader()).hasValue(leader);
    assertThat(zones.get(0).frontier(leader).at(4 * radius))
        .isCloseTo(4 * radius - gap, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {720, -720})
  void lanesThatOnlyTouchHaveNoZone(int degrees) {
    Robot inner = Scenes.robot("inner", Scenes.DISC, arc(ORIGIN, 8, 0, 720));
    Robot box = Scenes.robot("box", BOX, arc(ORIGIN, 8.85, 90, degrees));
    Robot disc = Scenes.robot("disc", Scenes.DISC, arc(ORIGIN, 9, 90, degrees));
    Robot nearer = Scenes.robot("nearer", Scenes.DISC, arc(ORIGIN, 9 - 1e-5, 90, degrees));
    assertThat(Scenes.regions(inner, box).zones()).isEmpty();
    assertThat(Scenes.regions(inner, disc).zones()).isEmpty();
    assertThat(Scenes.regions(inner, nearer).zones()).hasSize(4);
  }

  /** Discs as wide as the ring's radius touch when they are 60 degrees apart. */
  @Test
  void arcsWhoseEndsOnlyTouchHaveNoZone() {
    Robot a = Scenes.robot("a", Scenes.DISC, arc(ORIGIN, 1, 0, 120));
    assertThat(patches(a, Scenes.robot("b", Scenes.DISC, arc(ORIGIN, 1, 180, 120)))).isEmpty();
    assertThat(patches(a, Scenes.robot("b", Scenes.DISC, arc(ORIGIN, 1, 179.99, 120))))
        .isNotEmpty();
  }

  @Test
  void bodiesThatBothCoverTheCentreNeverPart() {
    Robot a = Scenes.robot("a", Scenes.CAR, arc(ORIGIN, 0.5, 0, 1080));
    Robot b = Scenes.robot("b", Scenes.CAR, arc(ORIGIN, 0.25, 180, -1080));
    assertThat(PatchGroups.of(patches(a, b))).hasSize(1);
  }

  @Test
  void twentyLapsTakeAPatchForEachBandAndRun() {
    Robot a = Scenes.robot("a", BOX, arc(ORIGIN, 8, 0, 20 * 360));
    Robot b = Scenes.robot("b", BOX, arc(ORIGIN, 8, 180, 20 * 360));
    assertThat(patches(a, b)).hasSize(40);
    Regions regions = Scenes.regions(a, b);
    assertThat(regions.zones()).hasSize(40);
    Priorities nearest = Priorities.named("P").otherwise(Fallback.NEAREST_FIRST).build();
    assertThat(PriorityGraph.of(regions, nearest).verdict().feasible()).isTrue();
    // While a stands, b comes round behind it and must stop.
    Simulation simulation = Simulation.named("S").priorities(nearest).brake(a, 20, 10).build();
    RunResult result = Simulator.of(regions, simulation).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.journeys()).allMatch(journey -> journey.delay() > 5);
  }
}
