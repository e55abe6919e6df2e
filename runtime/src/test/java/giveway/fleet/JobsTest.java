package giveway.fleet;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Pose;
import giveway.scenario.Admission;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import giveway.simulation.Duty;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What becomes of jobs, against times by formula. */
class JobsTest {
  private static final Model AMR = Plants.amr("Amr").build();

  private final Plants plant = Plants.ring().siding("H", "A", 0, -3).siding("G", "C", 0, 3);
  private final Station b = plant.station("B", 5);
  private final Station d = plant.station("D", 7);

  private static Simulation.Builder shift() {
    return Simulation.named("Shift").step(0.05);
  }

  @Test
  void aLoneRobotTakesTheTimeOfItsLegsTurnsAndWaits() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H");
    FleetResult result =
        plant.run(shift().jobs(Jobs.of(fleet).origins(b).destinations(d).at(10).build()));
    // It turns round, and each straight of L metres takes L + 1 s.
    double toLoad = 2 + 4 + 1 + 21;
    double toUnload = 1 + 11 + 1 + 21;
    assertThat(result.meanWait()).isCloseTo(toLoad, within(0.4));
    assertThat(result.meanLead())
        .isCloseTo(toLoad + 5 + toUnload + 7, within(0.8))
        .isEqualTo(result.maxLead());
    FleetResult.Shift robot = result.robots().get(0);
    assertThat(robot.name()).isEqualTo("Amrs.1");
    assertThat(robot.distance()).isCloseTo(53, within(1e-4));
    assertThat(robot.working()).isCloseTo(12, within(0.11));
    assertThat(robot.idle()).isCloseTo(10, within(0.11));
    assertThat(robot.waiting()).isLessThan(0.3);
    assertThat(robot.driving() + robot.waiting() + robot.working() + robot.idle())
        .isCloseTo(10 + result.maxLead(), within(0.06));
  }

  @Test
  void latencyCostsALoneRobotOnlyItsStarts() {
    Jobs jobs = Jobs.of(plant.fleet("Amrs", AMR, "H")).origins(b).destinations(d).at(0).build();
    double prompt = plant.run(shift().jobs(jobs)).maxLead();
    double late =
        plant.run(shift().jobs(jobs).admission(Admission.builder().latency(0.5).build())).maxLead();
    // It sets off twice, and each time its request and the answer take half a second.
    assertThat(late - prompt).isCloseTo(2, within(0.11));
  }

  @Test
  void theNearestFreeRobotTakesAJobAndGoesHomeAfterIt() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H", "G");
    Map<String, Pose> last = new HashMap<>();
    FleetResult result =
        plant.run(
            shift().duration(200).jobs(Jobs.of(fleet).origins(d).destinations(b).at(0).build()),
            seen -> last.put(seen.robot().name(), seen.pose()));
    assertThat(result.robots()).extracting(FleetResult.Shift::jobs).containsExactly(0, 1);
    assertThat(last.get("Amrs.2").x()).isCloseTo(20, within(1e-6));
    assertThat(last.get("Amrs.2").y()).isCloseTo(13, within(1e-6));
  }

  @Test
  void aFarJobIsNotStarvedByNearOnes() {
    plant.siding("Far", "C", 60, 0);
    Fleet fleet = plant.fleet("Amrs", AMR, "H");
    Station far = plant.station("Far", 0);
    List<Station> origins = new ArrayList<>();
    plant.run(
        shift()
            .duration(400)
            .jobs(Jobs.of(fleet).origins(b).destinations(d).always().build())
            .jobs(Jobs.of(fleet).origins(far).destinations(d).at(1).build()),
        seen -> seen.duty().flatMap(Duty::job).ifPresent(job -> origins.add(job.origin())));
    assertThat(origins).contains(far);
  }

  @Test
  void jobsComeAtTheirRateInAllAndWithinTheirTime() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H");
    Simulation.Builder run =
        shift()
            .step(1)
            .duration(3000)
            .jobs(Jobs.of(fleet).rate(1).from(500).duration(1000).build());
    List<Job> taken = new ArrayList<>();
    FleetResult result =
        plant.run(run, seen -> seen.duty().flatMap(Duty::job).ifPresent(taken::add));
    assertThat(result.jobsCreated()).isBetween(900L, 1100L);
    assertThat(taken)
        .allMatch(job -> job.created() >= 500 && !job.origin().equals(job.destination()));
    assertThat(taken).extracting(Job::origin).contains(b, d);
  }

  @Test
  void alwaysKeepsJustOneJobWaiting() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H", "G");
    FleetResult result = plant.run(shift().duration(600).jobs(Jobs.of(fleet).always().build()));
    assertThat(result.jobsCreated()).isEqualTo(result.jobsDone() + 3);
    assertThat(result.jobsPerHour()).isCloseTo(6.0 * result.jobsDone(), within(1e-6));
    assertThat(result.robots()).allMatch(robot -> robot.idle() < 2 && robot.jobs() >= 4);
  }

  @Test
  void aRobotStandsAsItsPointsHeadingSays() {
    plant
        .add(Waypoint.named("Dock", 25, 0).heading(degrees(90)))
        .twoWay("B", "Dock")
        .add(Waypoint.named("Bay", -4, 0).heading(degrees(0)))
        .twoWay("A", "Bay");
    Fleet fleet = plant.fleet("Amrs", AMR, "Bay");
    Map<Activity, Set<Long>> headings = new EnumMap<>(Activity.class);
    plant.run(
        shift()
            .duration(200)
            .jobs(Jobs.of(fleet).origins(plant.station("Dock", 3)).destinations(d).at(5).build()),
        seen ->
            headings
                .computeIfAbsent(seen.duty().orElseThrow().activity(), unused -> new HashSet<>())
                .add(Math.floorMod(Math.round(Math.toDegrees(seen.pose().heading())), 360L)));
    assertThat(headings.get(Activity.IDLE)).containsExactly(0L);
    assertThat(headings.get(Activity.WORKING)).containsExactlyInAnyOrder(90L, 180L);
  }

  @Test
  void aLoadAtHomeAndTwoStationsAtOnePointNeedNoDriving() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H");
    Jobs jobs =
        Jobs.of(fleet)
            .origins(plant.station("H", 2))
            .destinations(Station.at("Other", plant.at("H"), 3))
            .at(0, 0)
            .build();
    FleetResult result = plant.run(shift().jobs(jobs));
    assertThat(result.jobsDone()).isEqualTo(2);
    assertThat(result.maxLead()).isCloseTo(10, within(0.3));
    assertThat(result.robots().get(0).distance()).isZero();
  }

  @Test
  void theSameSeedGivesTheSameRun() {
    Plants hall = Plants.warehouse(4, true);
    Simulator simulator =
        hall.simulator(
            shift()
                .step(0.2)
                .duration(600)
                .jobs(Jobs.of(hall.fleet("Amrs", AMR, Plants.homes(4, 8))).always().build()));
    List<FleetResult.Shift> first = simulator.run().fleet().orElseThrow().robots();
    assertThat(simulator.run().fleet().orElseThrow().robots()).isEqualTo(first);
    assertThat(simulator.withSeed(2).run().fleet().orElseThrow().robots()).isNotEqualTo(first);
  }

  @Test
  void aDispatcherThatGivesNothingOutEndsAsADeadlock() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H");
    RunResult result =
        plant
            .simulator(shift().step(1).jobs(Jobs.of(fleet).at(0).build()))
            .dispatcher(standard -> desk -> {})
            .run();
    assertThat(result.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
  }

  @Test
  void aDispatcherCannotGiveOneRobotTwoJobs() {
    Fleet fleet = plant.fleet("Amrs", AMR, "H");
    Simulator simulator =
        plant
            .simulator(shift().jobs(Jobs.of(fleet).at(0, 0).build()))
            .dispatcher(
                standard ->
                    desk -> {
                      FleetRobot robot = desk.free().get(0);
                      desk.waiting().forEach(job -> desk.assign(job, robot));
                    });
    assertThatThrownBy(simulator::run).hasMessageContaining("to Amrs.1, which is not free");
  }
}
