package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Point;
import giveway.live.status.Notice;
import giveway.roadmap.Site;
import giveway.simulation.FleetResult;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random plants under random faults. {@link Floor} asserts safety; these assert progress too. */
class FaultsTest {
  private static final int SEEDS = Integer.getInteger("giveway.seeds", 1);
  private static final int FIRST = Integer.getInteger("giveway.firstSeed", 0);

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(FIRST, FIRST + 6 * SEEDS);
  }

  private static void assertAllDoneOnce(Floor floor, Outcome outcome, int jobs) {
    FleetResult fleet = outcome.result().fleet().orElseThrow();
    assertThat(outcome.finished()).isTrue();
    assertThat(List.of(fleet.jobsCreated(), fleet.jobsDone())).containsOnly((long) jobs);
    assertThat(fleet.robots().stream().mapToInt(FleetResult.Shift::jobs).sum()).isEqualTo(jobs);
    assertThat(floor.done).hasSize(jobs);
    assertThat(outcome.result().succeeded()).as(floor.log()).isTrue();
  }

  private static void assertAllHome(Floor floor) {
    for (Floor.Body body : floor.bodies) {
      Point home = Site.of(floor.regions).homes().get(body.number).point().place();
      assertThat(Floor.distance(body.pose(), home)).as(floor.log()).isLessThan(0.06);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withNoFaultsNothingIsAmiss(int seed) {
    try (Floor floor = Floor.serving(Plants.random(seed), folder)) {
      assertAllDoneOnce(floor, floor.finish(900), 7);
      assertAllHome(floor);
      assertThat(floor.notices).allMatch(each -> each.level() == Notice.Level.NOTE, floor.log());
      assertThat(folder).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void messagesMayBeDroppedDelayedAndRepeated(int seed) {
    try (Floor floor = new Floor(Plants.random(seed), folder, seed)) {
      floor.wire.faults = seed % 3 == 0 ? 0.3 : 0.1;
      floor.startServer();
      Outcome outcome = floor.finish(3000);
      assertAllDoneOnce(floor, outcome, 7);
      assertThat(outcome.alarms()).as(floor.log()).isZero();
      assertThat(outcome.notices()).containsKeys("lost", "late", "repeated", "unconfirmed");
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void vehiclesTheBrokerAndTheServerMayDie(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    try (Floor floor = new Floor(Plants.random(seed), folder, seed)) {
      floor.wire.faults = seed % 2 == 0 ? 0 : 0.05;
      floor.startServer();
      for (int fault = 0; fault < 12; fault++) {
        floor.run(random.nextDouble(6));
        if (fault % 4 == 1) {
          askUntilAnswered(floor, "job-" + fault);
        }
        Floor.Body victim = floor.bodies.get(random.nextInt(floor.bodies.size()));
        switch ((fault + seed) % 6) {
          case 0 -> killAVehicle(floor, victim, random);
          case 1 -> restartTheBroker(floor, random.nextDouble(15));
          case 2 -> {
            victim.vehicle.setBrokenDown(true);
            restartTheServer(floor, random.nextDouble(5));
            floor.run(random.nextDouble(10));
            victim.vehicle.setBrokenDown(false);
          }
          case 3 -> {
            victim.on = false;
            restartTheServer(floor, random.nextDouble(5));
            killAVehicle(floor, victim, random);
          }
          default -> restartTheServer(floor, random.nextDouble(2));
        }
      }
      Outcome outcome = floor.finish(3000);
      assertAllDoneOnce(floor, outcome, 10);
      assertThat(floor.done).contains("job-1", "job-5", "job-9");
      assertThat(outcome.alarms()).as(floor.log()).isZero();
    }
  }

  /** The server is killed before its first answer, and just after its second. */
  private static void askUntilAnswered(Floor floor, String id) {
    String request = "{\"id\": \"" + id + "\", \"from\": \"Q\", \"to\": \"R\"}";
    floor.ask(request);
    restartTheServer(floor, 0);
    floor.ask(request);
    floor.round();
    assertThat(floor.answers).anyMatch(each -> each.get("id").getAsString().equals(id));
    restartTheServer(floor, 0);
  }

  /** It stops dead, and comes up again with no order: where it stands, or carried to its home. */
  private static void killAVehicle(Floor floor, Floor.Body victim, SplittableRandom random) {
    victim.on = false;
    floor.run(random.nextDouble(45));
    victim.restartAt(
        random.nextBoolean() ? victim.pose() : victim.robot.poseAt(victim.robot.start()));
  }

  private static void restartTheBroker(Floor floor, double seconds) {
    floor.brokerIsUp = false;
    floor.wire.clear();
    floor.run(seconds);
    floor.brokerIsUp = true;
  }

  private static void restartTheServer(Floor floor, double seconds) {
    floor.killServer();
    floor.run(seconds);
    floor.startServer();
  }
}
