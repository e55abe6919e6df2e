package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.scenario.Jobs;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import giveway.scenario.Tour;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How much of the work of as many lone robots a fleet does, and that none of it waits for ever. */
class CapacityTest {
  private static final Model AMR = Plants.amr("Amr").speed(1.5).acceleration(0.6).build();

  private static Simulator capacity(boolean twoWay, int robots, double duration) {
    Plants hall = Plants.warehouse(8, twoWay);
    Jobs always = Jobs.of(hall.fleet("Amrs", AMR, Plants.homes(8, robots))).always().build();
    return hall.simulator(Simulation.named("Capacity").duration(duration).jobs(always));
  }

  private static double jobsPerHour(Simulator simulator) {
    RunResult result = simulator.run();
    assertThat(result.succeeded()).isTrue();
    return result.fleet().orElseThrow().jobsPerHour();
  }

  @Test
  void twentyRobotsInOneWayAisles() {
    assertThat(jobsPerHour(capacity(false, 20, 3600)))
        .isGreaterThan(0.9 * 20 * jobsPerHour(capacity(false, 1, 36_000)));
  }

  @Test
  void twentyAndFiftyInTwoWayAisles() {
    double twenty = jobsPerHour(capacity(true, 20, 3600));
    assertThat(twenty).isGreaterThan(0.8 * 20 * jobsPerHour(capacity(true, 1, 36_000)));
    assertThat(jobsPerHour(capacity(true, 50, 1800))).isGreaterThan(1.5 * twenty);
  }

  @Test
  void theStampsOfTheWitnessRiseAlongEveryRelationAtAllTimes() {
    Set<Worker> workers = new LinkedHashSet<>();
    Simulator crowded =
        capacity(true, 56, 400)
            .router(
                standard ->
                    request -> {
                      workers.add(request.robot().worker);
                      return standard.route(request);
                    });
    int[] relations = {0};
    Plants.run(
        crowded,
        seen -> {
          if (seen.robot().name().equals("Amrs.1")) {
            workers.forEach(worker -> relations[0] += checkStamps(worker));
          }
        });
    assertThat(relations[0]).isGreaterThan(1_000_000);
  }

  private static int checkStamps(Worker worker) {
    int relations = 0;
    for (Step step : worker.promised()) {
      boolean rises =
          step.next == null
              ? step.move.to().equals(worker.home.place())
              : step.next.stamp > step.stamp;
      for (Claim claim : step.claims) {
        rises &=
            claim.before == null
                || (claim.before.to.stamp < step.stamp
                    && claim.before.ends() == claim.before.to.stamp);
        rises &= claim.begins() == step.stamp;
        relations += claim.before == null ? 0 : 1;
      }
      if (!rises) {
        throw new AssertionError(worker.home.robot() + " at " + step.move);
      }
    }
    return relations;
  }

  /**
   * The stream's stop spaces it evenly, so that the aisle is never empty unless it is held back.
   */
  @Test
  void oneRobotGetsThroughALongAisleAgainstAnEndlessStream() {
    Model stream = Plants.amr("Stream").build();
    Plants plant =
        new Plants()
            .point("A", 0, 0)
            .point("B", 40, 0)
            .twoWay("A", "B")
            .siding("P", "A", -3, 0)
            .siding("Q", "B", 3, 0);
    String[] homes = new String[11];
    for (int i = 0; i < homes.length; i++) {
      homes[i] = "H" + i;
      plant.point("T" + i, 40 - 4 * i, 10).siding(homes[i], "T" + i, 0, 3);
      plant.add(
          Link.oneWay(plant.at(i == 0 ? "B" : "T" + (i - 1)), plant.at("T" + i)).onlyFor(stream));
    }
    plant.add(Link.oneWay(plant.at("T10"), plant.at("A")).onlyFor(stream));
    Tour tour =
        Tour.of(
            plant.fleet("Many", stream, homes), plant.station("T0", 0), plant.station("T10", 5));
    Jobs against =
        Jobs.of(plant.fleet("One", AMR, "Q"))
            .origins(plant.station("Q", 0))
            .destinations(plant.station("P", 0))
            .at(400)
            .build();
    FleetResult result =
        plant.run(Simulation.named("Stream").step(0.2).duration(900).jobs(against).tour(tour));
    assertThat(result.robots().get(11).jobs()).isEqualTo(1);
    assertThat(result.robots().subList(0, 11)).allMatch(robot -> robot.jobs() >= 6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aBridgeHoldsNobodyUnderIt(double level) {
    Plants plant =
        new Plants()
            .point("W", -20, 0)
            .point("E", 20, 0)
            .point("S", 0, -20)
            .point("N", 0, 20)
            .twoWay("S", "N");
    plant.add(Link.twoWay(plant.at("W"), plant.at("E")).level((int) level));
    Jobs east =
        Jobs.of(plant.fleet("East", AMR, "W"))
            .origins(plant.station("W", 0))
            .destinations(plant.station("E", 0))
            .at(0)
            .build();
    Jobs north =
        Jobs.of(plant.fleet("North", AMR, "S"))
            .origins(plant.station("S", 0))
            .destinations(plant.station("N", 0))
            .at(0)
            .build();
    RunResult result = plant.simulator(Simulation.named("Cross").jobs(east).jobs(north)).run();
    FleetResult fleet = result.fleet().orElseThrow();
    assertThat(result.succeeded()).isTrue();
    assertThat(fleet.maxLead() - fleet.meanLead() < 1e-9).isEqualTo(level == 1);
  }
}
