package giveway.region;

import static giveway.Units.degrees;
import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.DISC;
import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.model;
import static giveway.testing.Scenes.pathFrom;
import static giveway.testing.Scenes.regions;
import static giveway.testing.Scenes.robot;
import static giveway.testing.Scenes.turned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegionsTest {
  private static final Path EAST = line(-40, 0, 40, 0);
  private static final Path NORTH = line(0, -40, 0, 40);

  private static Zone onlyZone(Robot... robots) {
    List<Zone> zones = regions(robots).zones();
    assertThat(zones).hasSize(1);
    return zones.get(0);
  }

  private static void assertExtent(Zone zone, Robot robot, double from, double to) {
    assertThat(zone.from(robot)).isCloseTo(from, within(1e-6));
    assertThat(zone.to(robot)).isCloseTo(to, within(1e-6));
  }

  @Test
  void perpendicularRectanglesHaveARectangularZone() {
    Robot car = robot("car", CAR, EAST);
    Robot bus = robot("bus", model(Shape.rectangle(12, 2.5)).clearance(0.1).build(), NORTH);
    Zone zone = onlyZone(car, bus);
    assertExtent(zone, car, 40 - (4.5 + 2.7) / 2, 40 + (4.5 + 2.7) / 2);
    assertExtent(zone, bus, 40 - (12.2 + 1.8) / 2, 40 + (12.2 + 1.8) / 2);
    assertThat(zone.frontier(car).at(43.59)).isCloseTo(33, within(1e-9));
    assertThat(zone.frontier(car).at(43.61)).isInfinite();
    assertThat(zone.isOpen()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 30, 90, 135, 170})
  void discsOnLinesHaveAnEllipticZone(double angle) {
    Robot a = robot("a", DISC, EAST);
    Robot b = robot("b", DISC, turned(EAST, degrees(angle)));
    Zone zone = onlyZone(a, b);
    double cos = Math.cos(degrees(angle));
    double half = 1 / Math.sin(degrees(angle));
    assertExtent(zone, a, 40 - half, 40 + half);
    for (double x = -half * cos + 0.01; x < half; x += half / 50) {
      double y = x * cos - Math.sqrt(1 - x * x * (1 - cos * cos));
      assertThat(zone.frontier(a).at(40 + x)).isLessThanOrEqualTo(40 + y + 1e-9);
      assertThat(zone.frontier(a).at(40 + x + 0.002)).isGreaterThan(40 + y - 0.002);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void lanesThatTouchOrLieACentimetreApartHaveNoZone(double gap) {
    for (Model model : List.of(CAR, DISC)) {
      double apart = (model.equals(CAR) ? 1.8 : 1) + gap;
      Path lane = turned(line(0, 0, 2000, 0), 0.7);
      Robot a = robot("a", model, lane);
      Robot along = robot("b", model, turned(line(0, apart, 2000, apart), 0.7));
      Robot against = robot("c", model, turned(line(2000, -apart, 0, -apart), 0.7));
      assertThat(regions(a, along, against).zones()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.0001, 0", "-0.0001, 1"})
  void concentricTurnsConflictOnlyIfTheBodiesOverlap(double gap, int zones) {
    Path inner = pathFrom(0, -10).heading(0).left(1.5, 10).build();
    Path forDisc = pathFrom(0, -11 - gap).heading(0).left(1.5, 11 + gap).build();
    assertThat(regions(robot("a", DISC, inner), robot("b", DISC, forDisc, 0)).zones())
        .hasSize(zones);
    // The inner car's outer corners pass the middle of the outer car's inner side.
    double radius = Math.hypot(10.9, 2.25) + 0.9 + gap;
    Path forCar = pathFrom(0, -radius).heading(0).left(1.5, radius).build();
    assertThat(regions(robot("a", CAR, inner), robot("b", CAR, forCar)).zones()).hasSize(2 * zones);
  }

  @Test
  void aQueueNoseToTailHasAnImpliedOrder() {
    Robot back = robot("back", CAR, EAST, 0);
    Robot front = robot("front", CAR, EAST, 4.5);
    Zone zone = onlyZone(back, front);
    assertThat(zone.impliedLeader()).contains(front);
    assertThat(zone.frontier(front).at(30)).isCloseTo(25.5, within(1e-9));
    assertExtent(zone, front, 4.5, 80);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-5, 1e-3})
  void aQueueNoseToTailOnACurveHasAnImpliedOrder(double gap) {
    Path bend = pathFrom(0, 0).heading(0).left(3, 12).build();
    Robot front = robot("front", DISC, bend, 3 + 2 * 12 * Math.asin(0.5 / 12) + gap);
    assertThat(onlyZone(robot("back", DISC, bend, 3), front).impliedLeader()).contains(front);
    Robot car = robot("front", CAR, bend, 3 + 2 * 12 * Math.atan(2.25 / 11.1) + gap);
    assertThat(onlyZone(robot("back", CAR, bend, 3), car).impliedLeader()).contains(car);
  }

  @Test
  void aStartCutsAZoneShortOrAway() {
    Robot other = robot("other", CAR, NORTH);
    Robot atTheEdge = robot("a", CAR, EAST, 36.85);
    assertThat(onlyZone(atTheEdge, other).isOpen()).isTrue();
    Robot inside = robot("a", CAR, EAST, 39);
    assertExtent(onlyZone(inside, other), inside, 39, 43.15);
    assertThat(onlyZone(inside, other).impliedLeader()).contains(inside);
    assertThat(regions(robot("a", CAR, EAST, 43.15), other).zones()).isEmpty();
  }

  @Test
  void aPathThatBeginsInTheWayImpliesItsRobot() {
    Robot other = robot("other", CAR, NORTH);
    Robot inTheWay = robot("a", CAR, line(0, 0, 40, 0));
    assertThat(onlyZone(inTheWay, other).impliedLeader()).contains(inTheWay);
    assertThat(onlyZone(robot("a", CAR, line(-3.15, 0, 40, 0)), other).isOpen()).isTrue();
    assertThat(regions(robot("a", CAR, line(-40, 0, -3.15, 0)), other).zones()).isEmpty();
  }

  @Test
  void headOnRobotsHaveNoOrderUntilTheyHavePassed() {
    Path west = line(40, 0, -40, 0);
    Zone zone = onlyZone(robot("a", CAR, EAST), robot("b", CAR, west));
    assertThat(zone.canLead(zone.first()) || zone.canLead(zone.second())).isFalse();
    assertThat(regions(robot("a", CAR, EAST, 42.25), robot("b", CAR, west, 42.25)).zones())
        .isEmpty();
  }

  @Test
  void theSweepAtACornerCounts() {
    // The car's corners swing out to 2.42 m, though its nose reaches only 2.25 m.
    Robot turning = robot("a", CAR, pathFrom(-20, 0).to(0, 0).to(0, 20).build());
    Robot passing = robot("b", CAR, line(3.25, -20, 3.25, 20));
    Zone zone = onlyZone(turning, passing);
    assertExtent(zone, turning, 20, 20);
    assertThat(zone.frontier(passing).at(0)).isLessThan(20);
    assertThat(zone.frontier(turning).at(20 - 1e-7)).isFinite();
    assertThat(regions(turning, robot("b", CAR, line(3.33, -20, 3.33, 20))).zones()).isEmpty();
  }

  @Test
  void aRobotThatStartsOnACornerHasTurnedIt() {
    Path bend = turned(pathFrom(-20, 0).to(0, 0).to(0, 20).build(), 0.3);
    Robot front = robot("front", CAR, bend, 20);
    assertThat(front.poseAt(20).heading()).isCloseTo(Math.PI / 2 + 0.3, within(1e-9));
    assertThat(onlyZone(front, robot("back", CAR, bend, 16)).impliedLeader()).contains(front);
  }

  @Test
  void aHollowInAFootprintIsFree() {
    Shape fork =
        Shape.polygon(
            new Point(-1, -1),
            new Point(2, -1),
            new Point(2, -0.7),
            new Point(0, -0.7),
            new Point(0, 0.7),
            new Point(2, 0.7),
            new Point(2, 1),
            new Point(-1, 1));
    Robot load = robot("load", DISC, EAST, 1);
    Zone zone = onlyZone(robot("fork", model(fork).build(), EAST), load);
    assertThat(zone.impliedLeader()).contains(load);
    assertThat(zone.frontier(load).at(10)).isCloseTo(9.5, within(1e-6));
  }

  @Test
  void zonesAreNumberedAlongEachRobotsOwnPath() {
    Robot a = robot("a", DISC, EAST);
    Robot b = robot("b", DISC, pathFrom(10, -9).to(10, 9).to(-10, 9).to(-10, -9).build());
    List<Zone> zones = regions(a, b).zones();
    assertThat(zones).extracting(zone -> zone.number(a)).containsExactly(1, 2);
    assertThat(zones).extracting(zone -> zone.number(b)).containsExactly(2, 1);
  }

  @Test
  void mapCoordinatesAndTinyRobotsChangeNothing() {
    Robot a = robot("a", CAR, line(6e6 - 40, 5e6, 6e6 + 40, 5e6));
    assertExtent(onlyZone(a, robot("b", CAR, line(6e6, 5e6 - 40, 6e6, 5e6 + 40))), a, 36.85, 43.15);
    Model tiny = model(Shape.circle(0.02)).build();
    Robot c = robot("c", tiny, EAST);
    assertExtent(onlyZone(c, robot("d", tiny, NORTH)), c, 39.98, 40.02);
  }

  @Test
  void theCacheKnowsEqualGeometryUnderOtherNames() {
    RegionCache cache = new RegionCache();
    List<Frontier> frontiers = new ArrayList<>();
    for (int start = 0; start < 2; start++) {
      Robot a = robot("a" + start, CAR, line(-40, 0, 40, 0), start);
      Robot b = robot("b" + start, CAR, line(0, -40, 0, 40));
      Scenario scenario = Scenario.named("S").robots(start == 0 ? a : b, a, b).build();
      frontiers.add(Regions.of(scenario, cache).zones().get(0).frontier(a));
    }
    assertThat(frontiers.get(1)).isSameAs(frontiers.get(0));
  }

  /**
   * The darts' notches touch all through both turns, which once took millions of cells to trace.
   */
  @Test
  void twoTurnsOnTheSpotAtOneCornerMakeFewPatches() {
    Model dart =
        Scenes.model(
                Shape.polygon(
                    new Point(1, 0), new Point(-1, 1), new Point(0, 0), new Point(-1, -1)))
            .build();
    Robot a = Scenes.robot("a", dart, Scenes.pathFrom(-10, 0).to(0, 0).to(0, 10).build());
    Robot b = Scenes.robot("b", dart, Scenes.pathFrom(10, 0).to(0, 0).to(0, -10).build());
    assertThat(Scenes.regions(a, b).zones().get(0).patches(a))
        .filteredOn(
            patch ->
                patch.stream()
                    .allMatch(corner -> Math.hypot(corner.x() - 10, corner.y() - 10) < 1e-6))
        .hasSizeBetween(1, 100);
  }
}
