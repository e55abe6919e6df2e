package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.live.vda.Message;
import giveway.region.Regions;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs from the simulation and from the topic. */
class JobsTest {
  @TempDir Path folder;

  private static String request(String id, String from, String to) {
    return "{\"id\": \"%s\", \"from\": \"%s\", \"to\": \"%s\"}".formatted(id, from, to);
  }

  private static List<String> statuses(Floor floor, String id) {
    return floor.answers.stream()
        .filter(each -> each.get("id").getAsString().equals(id))
        .map(each -> each.get("status").getAsString())
        .toList();
  }

  @Test
  void aRequestIsAnsweredAtEachStageAndDoneOnce() {
    try (Floor floor = Floor.serving(Plants.of(Plants.RING), folder)) {
      floor.ask(request("a", "press-1", "Rack"));
      floor.runUntil(200, () -> floor.done.contains("a"));
      assertThat(statuses(floor, "a"))
          .containsExactly("accepted", "assigned", "loading", "carrying", "unloading", "done");
      assertThat(floor.answers.get(5).toString())
          .isEqualTo(
              "{\"id\":\"a\",\"status\":\"done\",\"from\":\"Press\",\"to\":\"Rack\",\"fleet\":\"Carriers\",\"robot\":\"Carriers.1\"}");

      floor.answers.clear();
      floor.ask(request("a", "Press", "Rack"));
      floor.run(100);
      assertThat(statuses(floor, "a")).containsExactly("done");
      assertThat(floor.room.overview().jobsCreated()).isEqualTo(1);
      assertThat(floor.room.isOver()).as("with no simulation, it waits for more").isFalse();
    }
  }

  @Test
  void aRequestThatWasServedIsRememberedInTheNextRun() {
    try (Floor floor =
        Floor.serving(Plants.ring("jobs Carriers from Dock to Press at 0 s"), folder)) {
      floor.ask(request("a", "Press", "Rack"));
      assertThat(floor.finish(300).result().fleet().orElseThrow().jobsDone()).isEqualTo(2);
      floor.done.clear();
      floor.startServer();
      floor.ask(request("a", "Press", "Rack"));
      assertThat(floor.finish(300).result().fleet().orElseThrow().jobsDone()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Dock to Rack                                               | is not JSON",
        "{'from': 'Dock', 'to': 'Rack'}                             | has no 'id'",
        "{'id': '#1', 'from': 'Dock', 'to': 'Rack'}                 | does not begin with #",
        "{'id': 5, 'from': 'Dock'}                                  | has no 'to'",
        "{'id': 'b', 'from': 'Dock', 'to': 'Roof'}                  | the station 'Roof', which",
        "{'id': 'b', 'from': 'Dock', 'to': 'Dock'}                  | names Dock twice",
        "{'id': 'b', 'from': 'Dock', 'to': 'Rack', 'fleet': 'Tugs'} | the fleet 'Tugs', and",
        "{'id': 'b', 'from': 'Dock', 'to': 'Rack', 'priority': 1}   | has the field 'priority'",
        "{'id': 'b', 'from': 'Dock', 'to': 'Island'}                | Carriers.1 has no way to Island",
        "{'id': 'a', 'from': 'Dock', 'to': 'Rack'}                  | has the id of another job"
      })
  void aRequestThatCannotBeDoneIsRejectedWithItsReason(String request, String reason) {
    try (Floor floor =
        Floor.serving(
            Plants.of(Plants.RING + "point Far (60, 0)  link C to Far  station Island at Far"),
            folder)) {
      floor.ask(request("a", "Press", "Rack"));
      floor.ask(request.replace('\'', '"'));
      floor.round();
      assertThat(floor.answers.get(1).get("status").getAsString()).isEqualTo("rejected");
      assertThat(floor.answers.get(1).get("reason").getAsString()).contains(reason);
      assertThat(floor.room.overview().jobsCreated()).isEqualTo(1);
    }
  }

  @Test
  void aRetainedRequestIsRejected() {
    try (Floor floor = Floor.serving(Plants.of(Plants.RING), folder)) {
      floor.room.receive(
          new Message("giveway/Ring/jobs", request("a", "Dock", "Rack"), true, true));
      floor.round();
      assertThat(statuses(floor, "a")).containsExactly("rejected");
    }
  }

  @Test
  void aRunHasTheJobsOfItsSimulationAndAboutItsTimes() throws IOException {
    Regions regions = Plants.example("test-floor.way");
    RunResult simulated = Simulator.of(regions, regions.scenario().runs().get(0)).run();
    try (Floor floor = Floor.serving(regions, folder)) {
      RunResult live = floor.finish(300).result();
      assertThat(live.time()).isBetween(0.9 * simulated.time(), 1.15 * simulated.time());
      assertThat(live.fleet().orElseThrow().robots())
          .allSatisfy(
              shift ->
                  assertThat(shift.driving() + shift.waiting() + shift.working() + shift.idle())
                      .isCloseTo(live.time(), within(1e-6)));
      assertThat(
              live.fleet().orElseThrow().robots().stream()
                  .mapToDouble(FleetResult.Shift::working)
                  .sum())
          .isCloseTo(6 * 4, within(0.7));
      assertThat(floor.trace.toString().lines().count())
          .isEqualTo(1 + 4 * Math.round(live.time() / 0.1));
    }
  }

  @Test
  void aServerThatIsKilledAgainAndAgainMakesEachJobOfTheSimulationOnce() {
    Regions regions =
        Plants.ring(
            "duration 100 s  jobs Carriers rate 200 per h  close A to B from 10 s for 60 s");
    long simulated =
        Simulator.of(regions, regions.scenario().runs().get(0))
            .run()
            .fleet()
            .orElseThrow()
            .jobsCreated();
    try (Floor floor = Floor.serving(regions, folder)) {
      for (int i = 0; i < 8; i++) {
        floor.run(9.3);
        assertThat(floor.room.overview().closed())
            .hasSize(floor.room.time() >= 10 && floor.room.time() < 70 ? 1 : 0);
        floor.killServer();
        floor.startServer();
      }
      assertThat(floor.finish(900).result().fleet().orElseThrow().jobsDone())
          .isEqualTo(simulated)
          .isGreaterThan(2);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jobs Carriers always", "tour Carriers via Dock, Press, Rack"})
  void workThatNeverEndsWindsDownAfterTheDuration(String work) {
    try (Floor floor = Floor.serving(Plants.ring("duration 60 s " + work), folder)) {
      floor.run(30);
      floor.killServer();
      floor.startServer();
      FleetResult fleet = floor.finish(600).result().fleet().orElseThrow();
      assertThat(fleet.jobsDone()).isEqualTo(fleet.jobsCreated()).isGreaterThan(3);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aConvoyKeepsItsRoundsThroughRestarts() {
    String patrol =
        "scenario Patrol\n"
            + Plants.CARRIER
            + """
            point A (0, 0)  point B (10, 0)  point C (10, 8)  point D (0, 8)
            link A to B  link B to C  link C to D  link D to A
            station East at B wait 1 s  station West at D wait 1 s
            fleet Guards: Carrier at A, C
            simulation Night { duration 60 s  tour Guards via East, West }
            """;
    try (Floor floor = Floor.serving(Plants.of(patrol), folder)) {
      for (int i = 0; i < 6; i++) {
        floor.run(7.7);
        floor.killServer();
        floor.startServer();
      }
      assertThat(floor.finish(600).result().fleet().orElseThrow().robots())
          .allMatch(shift -> shift.jobs() >= 4);
      assertThat(folder).isEmptyDirectory();
    }
  }
}
