package giveway.picture;

import static giveway.picture.Svg.area;
import static giveway.picture.Svg.extent;
import static giveway.picture.Svg.find;
import static giveway.picture.Svg.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Snapshot;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Pictures of robots that turn on the spot, reverse, wait and tow, against their runs. */
class MotionPicturesTest {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final Shape FORKS =
      Shape.polygon(
          new Point(1.2, -0.4), new Point(2.3, -0.4), new Point(2.3, 0.4), new Point(1.2, 0.4));
  private static final Model LIFT = slow("Lift", Shape.rectangle(2.4, 1.1)).addShape(FORKS).build();
  private static final Geometry LIFT_BODY = box(-1.2, 1.2, 0.55).union(box(1.2, 2.3, 0.4));
  private static final Model TRUCK = slow("Truck", Shape.rectangle(2.4, 1.1)).build();
  private static final Model TUG =
      slow("Tug", Shape.circle(1))
          .addShape(FORKS)
          .cart(Shape.rectangle(2, 1.4), 2.6)
          .cart(Shape.rectangle(2, 1.4), 5.2)
          .wheelbase(1)
          .build();
  private static final Path OUT =
      Path.named("Out").from(0, 5).to(0, 0).backward().to(12, 0).build();

  private static Model.Builder slow(String name, Shape shape) {
    return Model.named(name)
        .shape(shape)
        .speed(1.5)
        .acceleration(0.6)
        .braking(1)
        .turning(Math.PI / 4)
        .reverse(0.5);
  }

  private static Geometry box(double rear, double front, double half) {
    return JTS.toGeometry(new Envelope(rear, front, -half, half));
  }

  private static Geometry at(Geometry body, Pose pose) {
    return AffineTransformation.rotationInstance(pose.heading())
        .translate(pose.x(), pose.y())
        .transform(body);
  }

  private static RunResult run(Regions regions, Simulation simulation, Consumer<Snapshot> each) {
    return Simulator.of(regions, simulation)
        .run(
            new Observer() {
              @Override
              public void observe(double time, Robot robot, double position, double speed) {}

              @Override
              public void observe(Snapshot seen) {
                each.accept(seen);
              }
            });
  }

  private static void assertAlike(Geometry drawn, Geometry real, double tolerance) {
    assertThat(real.difference(drawn.buffer(tolerance)).getArea()).as("not drawn").isZero();
    assertThat(drawn.difference(real.buffer(tolerance)).getArea()).as("drawn in excess").isZero();
  }

  @Test
  void theGroundIsWhatATrainCoversInItsRun() throws Exception {
    Path path =
        Path.named("P")
            .from(0, 0)
            .to(9, 0)
            .to(9, 6)
            .left(Math.PI / 2, 3)
            .straight(8)
            .to(0, 9)
            .backward()
            .build();
    Regions regions = Scenes.regions(Scenes.robot("t", TUG, path));
    Geometry tractor = JTS.createPoint(new Coordinate()).buffer(0.5).union(box(1.2, 2.3, 0.4));
    List<Geometry> covered = new ArrayList<>();
    List<Geometry> atStart = new ArrayList<>();
    run(
        regions,
        Simulation.named("S").step(0.025).build(),
        seen -> {
          covered.add(at(tractor, seen.pose()));
          seen.carts().forEach(cart -> covered.add(at(box(-1, 1, 0.7), cart)));
          if (seen.time() == 0) {
            atStart.addAll(covered);
          }
        });
    Picture picture = Pictures.junction(regions);
    assertAlike(
        area(picture, "//path[@fill='" + Ink.ROAD + "']/@d"), OverlayNGRobust.union(covered), 0.06);
    assertAlike(
        area(picture, "//g[starts-with(@class, 'robot')]/path[1]/@d"),
        OverlayNGRobust.union(atStart),
        0.01);
    assertThat(extent(picture, find(picture, "//g[@class='drawbar']/path/@d").get(1), 0))
        .containsExactly(new double[] {-4.2, -3.6}, within(0.01));
  }

  @Test
  void aRobotThatIsStuckWithinATurnIsDrawnAsItsRunLeavesIt() throws Exception {
    Robot a = Scenes.robot("a", LIFT, OUT);
    Path in = Path.named("In").from(2.8, -5).to(2.8, 0).backward().build();
    Robot b = Robot.named("b", LIFT, in).parks().build();
    Regions regions = Scenes.regions(a, b);
    Priorities order = Priorities.named("P").chain(b, a).build();
    List<Pose> poses = new ArrayList<>();
    run(
        regions,
        Simulation.named("S").priorities(order).step(0.01).build(),
        seen -> {
          if (seen.robot().equals(a)) {
            poses.add(seen.pose());
          }
        });
    Pose last = poses.get(poses.size() - 1);
    assertThat(Math.toDegrees(Pose.wrap(last.heading()))).isBetween(10.0, 80.0);
    Picture picture = Pictures.junction(PriorityGraph.of(regions, order));
    assertAlike(area(picture, "//g[@class='robot stuck']/path[1]/@d"), at(LIFT_BODY, last), 0.04);
    assertThat(find(picture, "//g[@class='robot stuck']/title"))
        .containsExactly("a at 5.00 m on Out, 65\u00B0 into its turn of 90\u00B0");
  }

  @Test
  void aCoordinationSpaceIsNumberedInPositionsOnBothSidesOfATurn() throws Exception {
    Robot a = Scenes.robot("a", LIFT, OUT);
    Robot b =
        Scenes.robot("b", Scenes.model(Shape.rectangle(2, 1)).build(), Scenes.line(7, -9, 7, 9));
    Picture picture =
        Pictures.coordinationSpace(
            PriorityGraph.of(Scenes.regions(a, b), Priorities.named("P").chain(a, b).build()),
            a,
            b);
    assertThat(find(picture, "//text")).contains("turn 90\u00B0 right at 5.00 m");
    double[] band = numbers(find(picture, "//g[@class='band']/path/@d").get(0));
    double metre = band[0] / 5;
    assertThat(band[4] - band[0])
        .isCloseTo(Math.PI / 2 * Math.hypot(2.3, 0.4) * metre, within(0.05));
    assertThat(Svg.ticks(picture, 0))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            tick ->
                assertThat(tick[1])
                    .isCloseTo(
                        tick[0] * metre + (band[4] - band[0]) * (1 + Math.signum(tick[0] - 5)) / 2,
                        within(0.05)));
    // The forks reach b's lane at x = 6.5, and the tail leaves it at x = 7.5.
    double[] obstacle = numbers(find(picture, "//path[@class='obstacle']/@d").get(0));
    Envelope across = new Envelope();
    for (int i = 0; i < obstacle.length; i += 2) {
      across.expandToInclude((obstacle[i] - band[4]) / metre, 0);
    }
    assertThat(across.getMinX()).isCloseTo(6.5 - 2.3, within(0.03));
    assertThat(across.getMaxX()).isCloseTo(7.5 + 1.2, within(0.03));
  }

  @Test
  void theTrajectoryOfADeadlockPastATurnEndsOnItsCross() throws Exception {
    Path first = Path.named("A").from(-8, 5).to(-8, 0.75).backward().to(0, 0.75).to(0, -9).build();
    Robot a = Scenes.robot("a", TRUCK, first);
    Robot b = Scenes.robot("b", TRUCK, first.rotated("B", Math.PI, new Point(-2, -2)));
    Regions regions = Scenes.regions(a, b);
    Priorities loop = Priorities.named("P").chainInZone(2, a, b).chainInZone(2, b, a).build();
    Recording recording = new Recording(List.of(a, b), 0.1, false, 1_000_000);
    run(regions, Simulation.named("S").priorities(loop).build(), recording::observe);
    Picture picture =
        new CoordinationSpace(PriorityGraph.of(regions, loop), b, a).draw(Optional.of(recording));
    double[] line = numbers(find(picture, "//g[@class='trajectory']/path/@d").get(0));
    double[] cross =
        numbers(find(picture, "//*[@class='area']/path[@stroke='" + Ink.BLACK + "']/@d").get(0));
    assertThat(line[line.length - 2]).isCloseTo((cross[0] + cross[2]) / 2, within(0.5));
    assertThat(line[line.length - 1]).isCloseTo((cross[1] + cross[3]) / 2, within(0.5));
  }

  @Test
  void waitsTurnsAndBackwardPartsAreMarkedWhereTheyAre() throws Exception {
    Path path =
        Path.named("P").from(0, 0).to(10, 0).waitFor(20).to(4, 0).backward().to(4, 8).build();
    Picture picture = Pictures.junction(Scenes.regions(Scenes.robot("a", LIFT, path)));
    assertThat(extent(picture, find(picture, "//g[@class='backward']/path/@d").get(0), 0))
        .containsExactly(new double[] {4, 10}, within(0.01));
    assertThat(extent(picture, find(picture, "//g[@class='pin wait']/@transform").get(0), 0)[0])
        .isCloseTo(10, within(0.01));
    assertThat(extent(picture, find(picture, "//g[@class='pin turn']/@transform").get(0), 0)[0])
        .isCloseTo(4, within(0.01));
    assertThat(find(picture, "//g[@class='pin turn']/title")).containsExactly("turn 90\u00B0 left");
    assertThat(find(picture, "//text"))
        .contains("wait 20 s", "driven backward", "stop to turn", "wait");
  }

  @Test
  void aTwoWayLinkIsMarkedInTheDirectionThatIsDrivenBackward() throws Exception {
    Waypoint aisle = Waypoint.named("Aisle", 10, 0).build();
    Waypoint slot = Waypoint.named("Slot", 0, 0).build();
    Layout layout =
        Layout.builder()
            .add(aisle)
            .add(slot)
            .add(Link.twoWay(aisle, slot).backward().build())
            .build();
    Picture picture = Pictures.junction(Regions.of(Scenario.named("S").layout(layout).build()));
    assertThat(find(picture, "//g[@class='pin direction']/path/@d"))
        .singleElement()
        .satisfies(head -> assertThat(numbers(head)[0]).isLessThan(numbers(head)[2]));
    assertThat(find(picture, "//text")).contains("driven backward", "two-way link");
  }

  @Test
  void entryLinesAreAtTheLeadingEndsOfRobotsThatAreNotAdmitted() throws Exception {
    Path east = Path.named("East").from(-20, -15).to(-20, 0).to(20, 0).build();
    Path north = Path.named("North").from(0, -30).to(0, 20).backward().build();
    Simulation traffic =
        Simulation.named("S")
            .duration(400)
            .flow(Flow.of(TRUCK, east).rate(0.1).build())
            .flow(Flow.of(TUG, north).rate(0.1).build())
            .build();
    Regions regions = Regions.of(Scenario.named("S").simulations(traffic).build());
    Envelope reached = new Envelope(-99, -99, -99, -99);
    run(
        regions,
        traffic,
        seen -> {
          if (!seen.isAdmitted() && seen.carts().isEmpty()) {
            reached.expandToInclude(
                at(box(-1.2, 1.2, 0.55), seen.pose()).getEnvelopeInternal().getMaxX(), -99);
          } else if (!seen.isAdmitted()) {
            reached.expandToInclude(-99, seen.carts().get(1).y() + 1);
          }
        });
    Picture picture = Pictures.junction(regions, traffic);
    List<String> lines = find(picture, "//g[@class='entry']/path/@d");
    assertThat(lines).hasSize(2);
    assertThat(extent(picture, lines.get(0), 0)[0]).isCloseTo(reached.getMaxX(), within(0.05));
    assertThat(extent(picture, lines.get(1), 1)[0]).isCloseTo(reached.getMaxY(), within(0.05));
  }

  @Test
  void aLoneRobotLosesNoTimeAtItsWaitsAndTurns() {
    Path path =
        Path.named("P")
            .from(0, 0)
            .to(31, 0)
            .waitFor(60)
            .to(50, 0)
            .to(50, 33)
            .to(63, 33)
            .backward()
            .waitFor(9)
            .build();
    Simulation traffic =
        Simulation.named("S").duration(600).flow(Flow.of(TRUCK, path).at(0, 300).build()).build();
    Regions regions = Regions.of(Scenario.named("S").simulations(traffic).build());
    StreetLosses losses = new StreetLosses(traffic, Simulator.of(regions, traffic).robots());
    assertThat(run(regions, traffic, losses::observe).exited()).isEqualTo(2);
    assertThat(losses.pieces().stream().mapToDouble(piece -> piece.lost).sum()).isLessThan(1);
  }

  @Test
  void onlyAPageWithRealMotionHasItsScript() {
    assertThat(pageOf(Scenes.robot("a", LIFT, OUT))).contains("class Trains", "\"motions\"");
    assertThat(pageOf(Scenes.robot("a", Scenes.CAR, Scenes.line(0, 0, 30, 0))))
        .doesNotContain("class Trains", "\"motions\"", "\"nose\"");
  }

  private static String pageOf(Robot robot) {
    Regions regions = Scenes.regions(robot);
    Page page = new Page("S");
    Film.of(regions, Simulator.of(regions, Simulation.named("S").build()), 1, Optional.empty())
        .play(page);
    return page.html(false);
  }
}
