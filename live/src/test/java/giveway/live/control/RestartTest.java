package giveway.live.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.live.status.Notice;
import giveway.live.store.Store;
import giveway.live.store.StoreException;
import giveway.simulation.FleetResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a server makes of the store that another has left. */
class RestartTest {
  private static final String WORK = "jobs Carriers from Press to Rack at 0 s, 0 s, 0 s";

  @TempDir Path folder;

  private Floor killedUnderWay() {
    Floor floor = Floor.serving(Plants.ring(WORK), folder);
    floor.ask("{\"id\": \"a\", \"from\": \"Rack\", \"to\": \"Dock\"}");
    floor.runUntil(100, () -> floor.view(floor.bodies.get(0)).loaded());
    floor.killServer();
    return floor;
  }

  @Test
  void nothingIsReleasedUntilEachVehicleIsHeardOrGivenUp() {
    try (Floor floor = killedUnderWay()) {
      floor.run(10);
      floor.bodies.get(2).on = false;
      floor.sent.clear();
      floor.startServer();
      floor.run(9.5);
      assertThat(floor.sent).isNotEmpty().allMatch(each -> each.payload().contains("stateRequest"));
      floor.run(5);
      assertThat(floor.ordersOf(floor.bodies.get(0))).isNotEmpty();
      assertThat(floor.ordersOf(floor.bodies.get(2))).isEmpty();
    }
  }

  @Test
  void vehiclesKeepTheirOrdersThroughARestart() {
    try (Floor floor = killedUnderWay()) {
      floor.startServer();
      assertThat(floor.finish(600).result().fleet().orElseThrow().jobsDone()).isEqualTo(4);
      assertThat(floor.notices).allMatch(each -> each.level() == Notice.Level.NOTE, floor.log());
      assertThat(
              floor.ordersOf(floor.bodies.get(0)).stream()
                  .map(order -> order.get("orderId"))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void aVehicleThatIsWithdrawnFreesItsGroundAndItsJob() {
    try (Floor floor = killedUnderWay()) {
      floor.bodies.get(0).on = floor.bodies.get(0).onTheFloor = false;
      floor.startServer();
      floor.room.withdraw(Set.of("Carriers.1"));
      floor.killServer();
      floor.startServer();
      assertThatThrownBy(() -> floor.room.withdraw(Set.of("Carriers.1")))
          .hasMessageContaining("has no vehicle");
      FleetResult fleet = floor.finish(900).result().fleet().orElseThrow();
      assertThat(fleet.jobsDone()).isEqualTo(4);
      assertThat(fleet.robots().get(0).jobs()).isZero();
      assertThat(floor.said("withdrawn"))
          .singleElement()
          .asString()
          .contains("load must be taken back");
    }
  }

  @Test
  void aRunWhoseLastVehicleCannotGetHomeEndsAndIsKept() {
    try (Floor floor =
        Floor.serving(Plants.ring("jobs Carriers from Press to Rack at 0 s"), folder)) {
      floor.runUntil(100, () -> floor.done.size() == 1);
      floor.run(5);
      floor.bodies.get(0).on = false;
      assertThat(floor.finish(60).finished()).isTrue();
      assertThat(floor.said("kept"))
          .singleElement()
          .asString()
          .contains("0 open jobs and 1 vehicle under way");
      floor.bodies.get(0).on = true;
      floor.startServer();
      assertThat(floor.finish(100).result().fleet().orElseThrow().jobsDone()).isEqualTo(1);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1 m by 0.7 m, 1.1 m by 0.7 m",
    "'G (20, -10)', 'G (21, -10)'",
    "'0 s, 0 s, 0 s', 5 s"
  })
  void aChangedScenarioIsRefusedWhileVehiclesAreUnderWay(String was, String is) {
    try (Floor floor = killedUnderWay()) {
      Floor changed =
          new Floor(
              Plants.of((Plants.RING + "simulation Work { " + WORK + " }").replace(was, is)),
              folder,
              1);
      assertThatThrownBy(changed::startServer)
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("3 vehicles are under way");
      floor.startServer();
      assertThat(floor.finish(600).result().fleet().orElseThrow().jobsDone()).isEqualTo(4);
    }
  }

  @Test
  void aChangedScenarioKeepsTheJobsThatWereAskedFor() {
    try (Floor before = Floor.serving(Plants.of(Plants.RING), folder)) {
      before.bodies.forEach(body -> body.on = false);
      before.ask("{\"id\": \"a\", \"from\": \"Rack\", \"to\": \"Dock\"}");
      before.ask("{\"id\": \"b\", \"from\": \"Rack\", \"to\": \"Press\"}");
      before.round();
    }
    try (Floor after =
        Floor.serving(Plants.of(Plants.RING.replace("station Press", "station Saw")), folder)) {
      after.runUntil(300, () -> after.done.contains("a"));
      assertThat(after.said("job-rejected"))
          .singleElement()
          .asString()
          .contains("'b'", "the station 'Press'");
    }
  }

  @Test
  void aStoreIsForOneServer() {
    try (Floor first = Floor.serving(Plants.of(Plants.RING), folder)) {
      first.round();
      assertThatThrownBy(() -> Store.open(folder.resolve("state.db")))
          .hasMessageContaining("another server has it open");
    }
  }

  private void execute(String... statements) throws SQLException {
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("state.db"));
        var statement = database.createStatement()) {
      for (String each : statements) {
        statement.execute(each);
      }
    }
  }

  @Test
  void otherFilesAreLeftAsTheyAre() throws IOException, SQLException {
    Path notes =
        Files.writeString(
            folder.resolve("my notes?.txt"), "Nothing but words, and enough of them.".repeat(9));
    execute("create table wares (name text)");
    for (Path file : List.of(notes, folder.resolve("state.db"))) {
      byte[] before = Files.readAllBytes(file);
      assertThatThrownBy(() -> Store.open(file))
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("--state");
      assertThat(file).hasBinaryContent(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pragma user_version = 2 | a later version",
        "update run set state = '{' | is damaged",
        "delete from robots where number = 1 | is damaged",
        "update ways set moves = (select moves from ways where number = 0) | is damaged"
      })
  void aStoreThatMakesNoSenseIsRefused(String change, String reason) throws SQLException {
    try (Floor floor = killedUnderWay()) {
      execute(change);
      assertThatThrownBy(floor::startServer)
          .isInstanceOf(StoreException.class)
          .hasMessageContaining(reason);
    }
  }

  /** The dump is of {@link #killedUnderWay}, as the first server to write this format left it. */
  @Test
  void aStoreOfFormatOneIsTakenUp() throws IOException, SQLException {
    try (InputStream dump = RestartTest.class.getResourceAsStream("store-1.sql")) {
      execute(new String(dump.readAllBytes(), UTF_8).split(";\n"));
    }
    try (Floor floor = Floor.serving(Plants.ring(WORK), folder)) {
      floor.now = 1000;
      for (Floor.Body body : floor.bodies) {
        body.restartAt(floor.room.positions().get(body.number).pose());
      }
      assertThat(floor.view(floor.bodies.get(0)).loaded()).isTrue();
      assertThat(floor.finish(600).result().fleet().orElseThrow().jobsDone()).isEqualTo(4);
      assertThat(floor.done).contains("a");
    }
  }
}
