package giveway.motion;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.geometry.Span;
import giveway.geometry.Track;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.report.TraceWriter;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import giveway.simulation.Observer;
import giveway.simulation.Simulator;
import giveway.simulation.Snapshot;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where bodies and carts stand, against formulas. */
class PosesTest {
  private static final Model TRAIN =
      Yards.lift().turning(degrees(45)).reverse(0.5).cart(Shape.rectangle(2, 1), 3).build();

  private static void assertPose(Pose pose, double x, double y, double heading) {
    assertThat(
            Math.hypot(pose.x() - x, pose.y() - y) + Math.abs(Pose.wrap(pose.heading() - heading)))
        .as("%s is not %s, %s, %s", pose, x, y, heading)
        .isLessThan(1e-6);
  }

  @Test
  void aCartTrailsLeadsBackwardAndStandsWhileItsTractorTurns() {
    Robot robot =
        Scenes.robot(
            "a", TRAIN, Scenes.pathFrom(0, 0).to(10, 0).to(4, 0).backward().to(4, 8).build());
    Set<Long> headings = new HashSet<>();
    Simulator.of(Scenes.regions(robot), Simulation.named("S").build())
        .run(
            new Observer() {
              @Override
              public void observe(double time, Robot robot, double position, double speed) {
                throw new AssertionError("A run shows snapshots.");
              }

              @Override
              public void observe(Snapshot seen) {
                double s = seen.position();
                Pose cart = seen.carts().get(0);
                if (s <= 16) {
                  double x = s <= 10 ? s : 20 - s;
                  assertPose(seen.pose(), x, 0, s < 16 ? 0 : seen.pose().heading());
                  assertPose(cart, x - 3, 0, 0);
                  headings.add(Math.round(2 * Math.toDegrees(Pose.wrap(seen.pose().heading()))));
                } else {
                  assertPose(seen.pose(), 4, s - 16, degrees(90));
                  assertPose(
                      cart, Math.min(4, s - 15), Math.max(0, s - 19), s < 19 ? 0 : degrees(90));
                }
                assertThat(s != 16 || seen.speed() == 0).isTrue();
              }
            });
    assertThat(headings)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(0, 20).mapToObj(i -> 9L * i).toList());
  }

  @Test
  void aStraightOrATurnThatChangesDirectionSetsOffTheWayThatItCame() {
    Path path =
        Scenes.pathFrom(0, 0)
            .to(10, 0)
            .straight(2)
            .backward()
            .left(degrees(90), 3)
            .backward()
            .straight(5)
            .build();
    Robot robot = Scenes.robot("a", Yards.lift().reverse(1).build(), path);
    assertPose(robot.poseAt(12), 8, 0, 0);
    assertPose(robot.poseAt(12 + 1.5 * Math.PI), 5, -3, degrees(90));
    assertPose(robot.poseAt(path.length()), 5, 2, degrees(90));
    assertThat(path.backward()).containsExactly(new Path.Backward(10, 12 + 1.5 * Math.PI));
    assertThat(robot.track().jumpsBetween(0, path.length())).isFalse();
  }

  static IntStream seeds() {
    return RandomScenes.seeds(100);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noBodyEverLeapsAndAPartMovesAsTheWholeDoes(int seed) {
    Yards yards = new Yards(seed);
    Track track = yards.robot("a", seed, false).track();
    double from = (int) yards.random.between(0, track.length() - 1);
    Track part = track.part(from, yards.random.between(from + 0.5, track.length()));
    for (int body = 0; body < track.bodies().size(); body++) {
      boolean disc = track.bodies().get(body).footprint().isDisc();
      List<Span> spans = track.bodies().get(body).spans(0);
      for (int i = 1; i < spans.size(); i++) {
        Pose end = spans.get(i - 1).poses().apply(1);
        Pose start = spans.get(i).poses().apply(0);
        assertThat(spans.get(i).from()).isCloseTo(spans.get(i - 1).to(), within(1e-9));
        assertPose(start, end.x(), end.y(), disc ? start.heading() : end.heading());
      }
      for (double at = 0; at < part.length(); at += 0.25) {
        Pose whole = track.bodies().get(body).poseAt(from + at);
        assertPose(part.bodies().get(body).poseAt(at), whole.x(), whole.y(), whole.heading());
        Pose centre = track.poseAt(from + at);
        assertThat(
                Math.hypot(whole.x() - centre.x(), whole.y() - centre.y())
                    + track.bodies().get(body).footprint().reach())
            .isLessThanOrEqualTo(track.reach() + 1e-9);
      }
    }
  }

  @Test
  void aTrainOnABendLeavesFreeWhatARigidBodyWouldSweep() {
    Path bend = Scenes.pathFrom(-20, 0).to(0, 0).left(degrees(90), 4).straight(10).build();
    Robot beside = Scenes.robot("b", Yards.lift().build(), Scenes.line(-20, -1.5, 20, -1.5));
    Model train =
        Yards.lift().cart(Shape.rectangle(2, 1), 3).cart(Shape.rectangle(2, 1), 6).build();
    Model rigid =
        Yards.lift()
            .shape(
                Shape.polygon(
                    new Point(1, 0.5), new Point(-7, 0.5), new Point(-7, -0.5), new Point(1, -0.5)))
            .build();
    assertThat(Scenes.regions(Scenes.robot("a", train, bend), beside).zones()).isEmpty();
    assertThat(Scenes.regions(Scenes.robot("a", rigid, bend), beside).zones()).hasSize(1);
  }

  @Test
  void aZoneThatOnlyATurnSweepsIsAtItsCornerAndTheRobotWaitsWithinTheTurn() {
    Robot turner =
        Scenes.robot(
            "a",
            Yards.lift().turning(degrees(45)).build(),
            Scenes.pathFrom(-1, 0).to(0, 0).to(0, 8).build());
    Robot passer = Scenes.robot("b", Yards.lift().build(), Scenes.line(-30, -1.55, 10, -1.55));
    Regions regions = Scenes.regions(turner, passer);
    Zone zone = regions.zones().get(0);
    assertThat(List.of(zone.from(turner), zone.to(turner))).containsExactly(1.0, 1.0);
    StringBuilder csv = new StringBuilder();
    Simulator.of(regions, Simulation.of(Priorities.named("P").chain(passer, turner).build()))
        .run(new TraceWriter(csv));
    String row =
        csv.toString()
            .lines()
            .filter(line -> line.startsWith("10.000000,a"))
            .findFirst()
            .orElseThrow();
    // The rear corner, at the reach of 1.118 m, comes to 1.05 m below the path.
    double touches = Math.toDegrees(Math.asin(1.05 / Math.hypot(1, 0.5)) - Math.atan(0.5));
    assertThat(Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
        .isBetween(touches - 0.5, touches + 1e-3);
  }

  @Test
  void aWayIsBackwardOnlyForModelsThatCanReverse() {
    Waypoint a = Waypoint.named("A", 0, 0).build();
    Waypoint b = Waypoint.named("B", 10, 0).build();
    Waypoint c = Waypoint.named("C", 10, 5).build();
    Layout layout =
        Layout.builder()
            .add(a)
            .add(b)
            .add(c)
            .add(Link.oneWay(a, b).backward().build())
            .add(Link.oneWay(a, b).through(new Point(5, 5)).build())
            .add(Link.twoWay(b, c).backward().build())
            .build();
    Model plain = Yards.lift().build();
    assertThat(layout.path("P", plain).via("A", "B").build().backward()).isEmpty();
    Path trip = layout.path("P", TRAIN).via("A", "C").waitFor(4).via("B").build();
    assertThat(trip.backward()).containsExactly(new Path.Backward(0, 15));
    assertThat(trip.waits()).containsExactly(new Path.Wait(15, 4));
    Path slot = layout.path("Slot", plain).via("B", "C").build();
    assertThatThrownBy(() -> Scenes.robot("a", plain, slot))
        .hasMessageContaining(plain + " cannot reverse")
        .hasMessageContaining("reverse 0.5 m/s");
  }
}
