package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Point;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import giveway.simulation.FleetResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A stop holds no robot that could do without the ground that it takes, and for no longer than it
 * lasts.
 */
class SpreadTest {
  private static final Model AMR = Plants.amr("Amr").build();
  private static final double HOUR = 3600;

  /** A one-way loop with a station on a siding at B, C and D, and homes at A, B and C. */
  private final Plants loop =
      Plants.ring()
          .siding("SB", "B", 3, 0)
          .siding("SC", "C", 3, 0)
          .siding("SD", "D", -3, 0)
          .siding("HA", "A", 0, -3)
          .siding("HB", "B", 0, -3)
          .siding("HC", "C", 0, 3);

  private final Station b = loop.station("SB", 5);
  private final Station c = loop.station("SC", 5);
  private final Station d = loop.station("SD", 5);

  private static Simulation.Builder shift() {
    return Simulation.named("Shift").step(0.5);
  }

  private static Jobs job(Fleet fleet, Station from, Station to, double... times) {
    return Jobs.of(fleet).origins(from).destinations(to).at(times).build();
  }

  @Test
  void aRobotThatIsShutInGivesItsJobToAnother() {
    Fleet fleet = loop.fleet("Amrs", AMR, "HB", "HC");
    assertThat(
            loop.run(shift().jobs(job(fleet, b, d, 5)).close(loop.at("B"), loop.at("HB"), 0, HOUR))
                .maxLead())
        .isLessThan(150);
  }

  @Test
  void aRobotThatIsShutOutOfItsHomeWaitsOffTheLoop() {
    Fleet first = loop.fleet("First", AMR, "HA");
    Fleet second = loop.fleet("Second", AMR, "HC");
    FleetResult result =
        loop.run(
            shift()
                .jobs(job(first, b, c, 0))
                .jobs(job(second, b, c, 300, 600))
                .jobs(job(second, d, b, 900))
                .close(loop.at("A"), loop.at("HA"), 30, HOUR));
    assertThat(result.byFleet().get(second).maxLead()).isLessThan(150);
  }

  @Test
  void closuresElsewhereDoNotBringAWaitingRobotOut() {
    Fleet first = loop.fleet("First", AMR, "HA");
    Fleet second = loop.fleet("Second", AMR, "HC");
    Simulation.Builder run =
        shift()
            .jobs(job(first, b, c, 0))
            .jobs(job(second, d, b, 2000))
            .close(loop.at("C"), loop.at("SC"), 35, HOUR);
    for (int i = 1; i <= 15; i++) {
      run.close(loop.at("B"), loop.at("HB"), 120 * i, 60);
    }
    FleetResult result = loop.run(run);
    assertThat(result.byFleet().get(first).maxLead()).isGreaterThan(HOUR);
    assertThat(result.byFleet().get(second).maxLead()).isLessThan(150);
  }

  @Test
  void alwaysGoesOnAmongTheStationsThatAreOpen() {
    Fleet fleet = loop.fleet("Amrs", AMR, "HA", "HC");
    long open =
        loop.run(
                shift()
                    .duration(4 * HOUR)
                    .jobs(Jobs.of(fleet).origins(b).destinations(d).always().build()))
            .jobsDone();
    Jobs both = Jobs.of(fleet).origins(b).destinations(c, d).always().build();
    assertThat(
            loop.run(
                    shift()
                        .duration(4 * HOUR)
                        .jobs(both)
                        .close(loop.at("C"), loop.at("SC"), 0, 5 * HOUR))
                .jobsDone())
        .isCloseTo(open, within(5L));
  }

  @Test
  void aBacklogBehindAClosureHidesNoLaterJob() {
    Fleet fleet = loop.fleet("Amrs", AMR, "HA");
    Simulation.Builder run =
        shift().duration(300).jobs(job(fleet, b, c, new double[1500])).jobs(job(fleet, b, d, 10));
    assertThat(loop.run(run.close(loop.at("C"), loop.at("SC"), 0, HOUR)).jobsDone()).isEqualTo(1);
  }

  @Test
  void aQueueForALongLoadHoldsNobodyWhoPassesBy() {
    Jobs slow =
        job(loop.fleet("Slow", AMR, "HA", "HB"), Station.at("Oven", loop.at("SB"), 600), d, 0);
    loop.siding("Near", "B", 3, -3);
    Jobs queued = job(loop.fleet("Queued", AMR, "Near"), slow.origins().get(0), d, 60);
    Fleet passing = loop.fleet("Passing", AMR, "HC");
    FleetResult result =
        loop.run(shift().duration(600).jobs(slow).jobs(queued).tour(Tour.of(passing, c, d)));
    assertThat(result.byFleet().get(passing).jobsDone()).isGreaterThanOrEqualTo(10);
  }

  @Test
  void aDetourEndsWithItsClosure() {
    Plants plant =
        new Plants()
            .point("A", 0, 0)
            .point("B", 20, 0)
            .point("C", 40, 0)
            .point("Far", 30, 80)
            .twoWay("A", "B", "C", "Far", "B")
            .siding("H", "A", -3, 0);
    Jobs jobs =
        job(plant.fleet("Amrs", AMR, "H"), plant.station("A", 60), plant.station("C", 0), 0);
    assertThat(
            plant
                .run(shift().jobs(jobs).close(plant.at("B"), plant.at("C"), 0, 10))
                .robots()
                .get(0)
                .distance())
        .isCloseTo(43, within(0.01));
  }

  /**
   * The door is never open for as long as the way to it takes. The robot is loaded, or goes for the
   * load.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aDoorThatKeepsClosingDoesNotTurnARobotBackForEver(double loaded) {
    Plants aisle =
        new Plants()
            .point("A", 0, 0)
            .point("B", 200, 0)
            .twoWay("A", "B")
            .siding("Room", "B", 5, 0)
            .siding("H", "A", 0, -3);
    Station near = aisle.station("A", 0);
    Station room = aisle.station("Room", 0);
    Fleet fleet = aisle.fleet("Amrs", AMR, "H");
    Simulation.Builder run =
        shift()
            .duration(2 * HOUR)
            .jobs(loaded == 1 ? job(fleet, near, room, 0) : job(fleet, room, near, 0));
    for (int minute = 1; minute < 120; minute += 2) {
      run.close(aisle.at("B"), aisle.at("Room"), 60.0 * minute, 60);
    }
    assertThat(aisle.run(run).jobsDone()).isEqualTo(1);
  }

  @Test
  void aShortStopCostsARobotOnlyThatTime() {
    Jobs jobs = job(loop.fleet("Amrs", AMR, "HA", "HC"), b, c, 0);
    double calm = loop.run(shift().jobs(jobs)).maxLead();
    assertThat(loop.run(shift().jobs(jobs).breakdown("Amrs.1", 10, 6)).maxLead() - calm)
        .isBetween(5.0, 8.0);
  }

  @Test
  void twoShuttlesUseAPassingSiding() {
    Plants line =
        new Plants()
            .point("A", 0, 0)
            .point("B", 100, 0)
            .point("C", 120, 0)
            .point("D", 220, 0)
            .twoWay("A", "B", "C", "D")
            .siding("H", "A", 0, -4)
            .siding("G", "D", 0, -4);
    line.add(Link.twoWay(line.at("B"), line.at("C")).through(new Point(103, 3), new Point(117, 3)));
    Station left = line.station("A", 5);
    Station right = line.station("D", 5);
    FleetResult result =
        line.run(
            shift()
                .duration(HOUR)
                .tour(Tour.of(line.fleet("East", AMR, "H"), left, right))
                .tour(Tour.of(line.fleet("West", AMR, "G"), right, left)));
    // Alone, a robot takes 228 s from one call to the next.
    assertThat(result.robots()).allMatch(robot -> robot.jobs() >= 15);
  }
}
