package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Flow;
import giveway.scenario.Jobs;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.simulation.Duty;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Stall;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A breakdown or a closure holds only those that have no other way. */
class IncidentsTest {
  private static final Model AMR = Plants.amr("Amr").build();

  private final Plants hall = Plants.warehouse(4, true);

  private static Simulation.Builder shift() {
    return Simulation.named("Shift").step(0.2);
  }

  private static Jobs job(Fleet fleet, Station from, Station to, double time) {
    return Jobs.of(fleet).origins(from).destinations(to).at(time).build();
  }

  @Test
  void aRobotOnItsWayGoesRoundALinkThatCloses() {
    Fleet fleet = hall.fleet("Amrs", AMR, "H1_0");
    Set<String> driven = new HashSet<>();
    FleetResult result =
        hall.run(
            shift()
                .jobs(job(fleet, hall.stationAt("S1_0"), hall.stationAt("S1_2"), 0))
                .close(hall.at("X1_2"), hall.at("M1_1"), 20, 3000),
            seen -> driven.add(seen.duty().flatMap(Duty::link).orElseThrow().toString()));
    assertThat(driven).doesNotContain("X1_2 and M1_1").contains("M1_2 and S1_2");
    assertThat(result.maxLead()).isLessThan(100);
  }

  @Test
  void aRobotGoesRoundOneThatHasBrokenDown() {
    Fleet fleet = hall.fleet("Amrs", AMR, "H1_1", "H1_0");
    Fleet other = hall.fleet("Others", AMR, "H0_0");
    List<Double> done = new ArrayList<>();
    hall.run(
        shift()
            .duration(400)
            .jobs(job(fleet, hall.stationAt("S1_2"), hall.stationAt("S3_2"), 0))
            .jobs(job(other, hall.stationAt("S1_0"), hall.stationAt("S1_1"), 0))
            .jobs(job(other, hall.stationAt("S1_0"), hall.stationAt("S2_2"), 0))
            .breakdown("Amrs.1", 9, 3000),
        seen -> {
          if (seen.duty().orElseThrow().activity() == Activity.WORKING) {
            done.add(seen.time());
          }
        });
    // All three jobs are loaded and unloaded, the first by the fleet's other robot.
    assertThat(done.size() * 0.2).isCloseTo(30, within(1.3));
  }

  @Test
  void aBusyHallKeepsMostOfItsPaceThroughABreakdownAndAClosure() {
    Jobs always = Jobs.of(hall.fleet("Amrs", AMR, Plants.homes(4, 6))).always().build();
    long calm = hall.run(shift().duration(1500).jobs(always)).jobsDone();
    for (int robot = 1; robot <= 4; robot++) {
      FleetResult troubled =
          hall.run(
              shift()
                  .duration(1500)
                  .jobs(always)
                  .breakdown("Amrs." + robot, 100, 3000)
                  .close(hall.at("M2_1"), hall.at("S2_1"), 50, 3000));
      assertThat(troubled.jobsDone()).as("with robot %d down", robot).isGreaterThan(calm / 2);
    }
  }

  @Test
  void aJobBehindAClosureWaitsWithoutARobotAndIsDoneAfterIt() {
    Fleet fleet = hall.fleet("Amrs", AMR, "H0_0");
    List<Long> order = new ArrayList<>();
    FleetResult result =
        hall.run(
            shift()
                .jobs(job(fleet, hall.stationAt("S1_0"), hall.stationAt("S1_1"), 1))
                .jobs(job(fleet, hall.stationAt("S0_1"), hall.stationAt("S0_2"), 2))
                .close(hall.at("M1_1"), hall.at("S1_1"), 0, 500),
            seen ->
                seen.duty()
                    .filter(Duty::loaded)
                    .flatMap(Duty::job)
                    .map(Job::number)
                    .filter(job -> !order.contains(job))
                    .ifPresent(order::add));
    assertThat(order).containsExactly(2L, 1L);
    assertThat(result.maxLead()).isBetween(500.0, 600.0);
  }

  @Test
  void aRobotThatBreaksDownFarFromACrossingHoldsNobodyThere() {
    Plants cross =
        new Plants()
            .point("X", 0, 0)
            .siding("W", "X", -30, 0)
            .siding("E", "X", 30, 0)
            .siding("S", "X", 0, -40)
            .siding("N", "X", 0, 30);
    Fleet east = cross.fleet("East", AMR, "W");
    Fleet north = cross.fleet("North", AMR, "S");
    FleetResult result =
        cross.run(
            shift()
                .jobs(job(east, cross.station("W", 0), cross.station("E", 0), 0))
                .jobs(job(north, cross.station("S", 0), cross.station("N", 0), 0))
                .breakdown("East.1", 25, 300));
    // It turns round, and then drives 70 m.
    assertThat(result.byFleet().get(north).meanLead()).isCloseTo(2 + 71, within(2.0));
    assertThat(result.byFleet().get(east).maxLead()).isEqualTo(result.maxLead()).isGreaterThan(360);
    assertThat(result.robots().get(0).waiting()).isGreaterThan(295);
    assertThat(result.robots().get(1).waiting()).isLessThan(2);
  }

  @Test
  void aRobotThatStopsForGoodEndsTheRunAsADeadlock() {
    Fleet fleet = hall.fleet("Amrs", AMR, "H0_0");
    RunResult result =
        hall.simulator(
                shift()
                    .step(1)
                    .jobs(job(fleet, hall.stationAt("S3_0"), hall.stationAt("S1_1"), 0))
                    .randomBraking(0.2, 0))
            .run();
    assertThat(result.stalls()).extracting(Stall::cause).containsExactly(Stall.Cause.STOPPED);
  }

  @Test
  void oneArrivingRobotCanBreakDown() {
    Flow flow =
        Flow.of(AMR, Path.named("North").from(0, 0).to(0, 20).build()).at(0, 100, 200).build();
    Simulation run = shift().flow(flow).breakdown("North.2", 0, 150).build();
    RunResult result =
        Simulator.of(Regions.of(Scenario.named("Road").simulations(run).build()), run).run();
    assertThat(result.maxDelay()).isCloseTo(50, within(1.0));
    assertThat(result.meanDelay()).isCloseTo(result.maxDelay() / 3, within(0.01));
  }
}
