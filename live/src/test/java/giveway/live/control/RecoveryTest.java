package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.status.Condition;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Message;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles that come back: onto their base, to their home, or to their senses. */
class RecoveryTest {
  private static final String JOB = "jobs Carriers from Press to Rack at 0 s";

  @TempDir Path folder;
  private Floor floor;
  private Floor.Body first;

  @AfterEach
  void closeTheStore() {
    floor.close();
  }

  private void serve(String simulation) {
    floor =
        Floor.serving(
            Plants.of(Plants.NARROW_RING + "simulation Work { " + simulation + " }"), folder);
    first = floor.bodies.get(0);
  }

  private void carryHome() {
    first.restartAt(first.robot.poseAt(first.robot.start()));
  }

  private static Consumer<JsonObject> says(String field, String value) {
    return state -> state.addProperty(field, value);
  }

  @Test
  void anAlarmLastsWhileAVehicleIsBehindWhereItHadBeen() {
    serve(JOB + ", 0 s");
    first.lie = state -> state.add("errors", new JsonArray());
    floor.runUntil(60, () -> first.pose().x() > 5.6);
    first.vehicle.setBrokenDown(true);
    floor.run(3);
    double was = first.pose().x();
    floor.runUntil(60, () -> floor.bodies.get(1).pose().x() > 1);

    first.restartAt(new Pose(was, 1.5, 0));
    floor.run(5);
    first.restartAt(new Pose(was - 0.2, 0, 0));
    floor.run(20);
    assertThat(floor.view(first).condition()).isEqualTo(Condition.ASTRAY);

    first.restartAt(new Pose(was + 0.1, 0.1, 0.5));
    assertThat(floor.finish(600).result().fleet().orElseThrow().jobsDone()).isEqualTo(2);
  }

  /** The lanes leave 0.4 m between two bodies, which is too little for either to turn. */
  @ParameterizedTest
  @CsvSource({"0, 0.06, 0", "-0.1, 0.06, 0", "-0.15, 0.12, 0", "-0.5, 0, 0.15"})
  void aVehicleThatRestartsAsideOfANodeHitsNobodyInTheNextLane(
      double along, double aside, double heading) {
    String lanes =
        """
        scenario Lanes
        model Long { shape rectangle 2 m by 0.5 m  clearance 0.15 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2  turning 10 deg/s }
        point A (-3, -4)  point A1 (2, 0)  point C (30, 0)  point E (36, -4)
        point B (-9, 5)  point B1 (-4, 0.9)  point D (30, 0.9)  point F (36, 5)
        link A and A1  link A1 and C  link C and E
        link B and B1  link B1 and D  link D and F
        station SA at A  station SB at B  station SE at E  station SF at F
        fleet Near: Long at A
        fleet Far: Long at B
        simulation Work { duration 20 s  tour Near via SE, SA  tour Far via SF, SB }
        """;
    floor = Floor.serving(Plants.of(lanes), folder);
    first = floor.bodies.get(0);
    floor.runUntil(90, () -> first.pose().x() > 11.5);
    double node = floor.view(first).base().get(1).x();
    floor.runUntil(9, () -> first.pose().x() > node - 0.7);
    first.restartAt(new Pose(node + along, aside, heading));
    floor.runUntil(200, () -> floor.done.size() >= 2);
    assertThat(floor.said("order-lost")).hasSize(1);
  }

  /** The stand lies 1 m beside the lane, so a body that points across the lane reaches into it. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nobodyIsReleasedThroughAVehicleThatHasNotTurnedAtItsNode(boolean turnsAtLast) {
    String beside =
        """
        scenario Beside
        model Long { shape rectangle 1.6 m by 0.6 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2  turning 90 deg/s }
        point W (-8, 0)  point M (0, 0)  point E (8, 0)  point N (0, 6)  point Bay (0, -1) heading 0 deg
        point Far (-14, 0)  point Top (0, 12)
        link Far and W  link W and M  link M and E  link Top and N  link N and M  link M and Bay
        station Low at Bay wait 20 s  station High at N  station West at W  station East at E
        fleet Down: Long at Top
        fleet Along: Long at Far
        simulation Work { jobs Down from High to Low at 0 s  jobs Along from West to East at 6 s }
        """;
    floor = Floor.serving(Plants.of(beside), folder);
    first = floor.bodies.get(0);
    first.mishears = order -> order.replaceAll("\"theta\":0.0,", "");
    floor.runUntil(100, () -> !floor.said("blocked").isEmpty());
    assertThat(floor.said("askew").get(0)).contains("Down.1", "node Bay");
    assertThat(floor.said("blocked").get(0)).contains("Along.1", "Down.1");
    assertThat(floor.bodies.get(1).pose().x()).isLessThan(-1.1);
    if (turnsAtLast) {
      first.restartAt(new Pose(0, -1, 0));
      assertThat(floor.finish(400).result().succeeded()).isTrue();
    }
  }

  @Test
  void aVehicleThatIgnoresHeadingsGetsThroughWhereThereIsRoom() {
    serve(JOB + ", 0 s, 0 s");
    floor.bodies.forEach(
        body -> body.mishears = order -> order.replaceAll("\"theta\":[-\\d.]+,", ""));
    Outcome outcome = floor.finish(600);
    assertThat(outcome.result().fleet().orElseThrow().jobsDone()).isEqualTo(3);
    assertThat(outcome.alarms()).isZero();
    assertThat(floor.said("askew")).isNotEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aVehicleWithNoRoomToLeaveItsHomeLeavesTheWorkToOthers() {
    String bays =
        """
        scenario Bays
        model Long { shape rectangle 2 m by 0.6 m  speed 1 m/s  reverse 0.5 m/s  acceleration 1 m/s^2  braking 1 m/s^2  turning 90 deg/s }
        point H1 (0, 0) heading 90 deg  point H2 (0.75, 0) heading 90 deg  point A (0, 4)  point B (0.75, 4)
        point W (-6, 4)  point E (8, 4)
        link A and H1 backward  link B and H2 backward  link W and A  link A and B  link B and E
        station West at W  station East at E
        fleet Longs: Long at H1, H2
        simulation Work { jobs Longs from West to East at 0 s }
        """;
    floor = Floor.serving(Plants.of(bays), folder);
    floor.bodies.get(0).restartAt(new Pose(0.05, 0, -Math.PI / 2));
    floor.runUntil(200, () -> floor.done.size() == 1);
    assertThat(floor.said("blocked").get(0))
        .contains("Longs.1", "no room beside Longs.2", "(0.00, 0.00), facing 90 deg");
  }

  @Test
  void aStrangerOnABasePausesItsVehicle() {
    serve(JOB);
    floor.runUntil(60, () -> first.pose().x() > 5);
    List<Point> base = floor.view(first).base();
    double x = base.get(base.size() - 1).x() + 0.6;
    String state =
        floor
            .reported
            .get(0)
            .payload()
            .replace("Carriers.1", "visitor")
            .replace("\"x\":-3.0", "\"x\":" + x);
    floor.room.receive(Message.plain("uagv/v2/virtual/visitor/state", state));
    floor.run(30);
    assertThat(floor.said("blocked"))
        .singleElement()
        .asString()
        .contains("virtual/visitor is on its base");
    assertThat(first.pose().x()).isLessThan(x - 1);
    assertThat(floor.finish(400).finished()).isTrue();
  }

  @Test
  void anOvershootAtADeadEndIsPastTheBase() {
    serve(JOB);
    floor.runUntil(100, () -> first.pose().x() > 42.9);
    first.lie = state -> state.getAsJsonObject("agvPosition").addProperty("x", 43.5);
    floor.run(3);
    assertThat(floor.said("past-base")).hasSize(1);
  }

  @Test
  void oneOldStateFromHomeRecallsNobody() {
    serve("jobs Carriers from Press to Rack at 30 s");
    floor.run(29.5);
    Message old =
        floor.reported.stream()
            .filter(each -> each.topic().contains("Carriers.1"))
            .reduce((a, b) -> b)
            .orElseThrow();
    first.lie =
        state ->
            state.addProperty(
                "timestamp",
                Instant.parse(state.get("timestamp").getAsString()).minusSeconds(10).toString());
    floor.runUntil(30, () -> first.pose().x() > -1);
    floor.room.receive(old);
    assertThat(floor.finish(400).result().succeeded()).isTrue();
    assertThat(floor.said("recalled")).isEmpty();
  }

  @Test
  void aPauseThatSomebodyElseBeganOutlastsAnAlarm() {
    serve(JOB);
    floor.runUntil(60, () -> first.pose().x() > 5);
    first.vehicle.receive(
        InstantAction.START_PAUSE.to(
            first.vehicle.address(), new Header(0, floor.wallClock(), "2.0.0", Dialect.V2_0)));
    floor.run(5);
    Pose paused = first.pose();
    first.lie = state -> state.getAsJsonObject("agvPosition").addProperty("y", 1);
    floor.run(2);
    first.lie = null;
    floor.run(15);
    assertThat(floor.said("on-route")).hasSize(1);
    assertThat(first.pose()).isEqualTo(paused);
  }

  @Test
  void aRestartEndsNoAlarm() {
    serve(JOB);
    floor.runUntil(60, () -> first.pose().x() > 5);
    first.lie = state -> state.getAsJsonObject("agvPosition").addProperty("mapId", "yard");
    floor.run(5);
    Pose paused = first.pose();
    floor.killServer();
    floor.startServer();
    floor.wire.swallows = message -> message.topic().endsWith("/state");
    floor.run(15);
    assertThat(first.pose()).isEqualTo(paused);
    assertThat(floor.view(first).condition()).isEqualTo(Condition.ASTRAY);
  }

  @Test
  void aRestartForgetsNoStranger() {
    serve("jobs Carriers from Press to Rack at 2 s");
    floor.run(1);
    String state =
        floor
            .reported
            .get(0)
            .payload()
            .replace("Carriers.1", "visitor")
            .replace("\"x\":-3.0", "\"x\":10");
    floor.room.receive(Message.plain("uagv/v2/virtual/visitor/state", state));
    floor.run(2);
    floor.killServer();
    floor.startServer();
    floor.room.receive(
        Message.plain(
            "uagv/v2/virtual/visitor/state",
            state.replace("Initialized\":true", "Initialized\":false")));
    floor.run(40);
    assertThat(first.pose().x()).isBetween(7.0, 9.0);
  }

  @Test
  void theGroundOfABreakdownIsFreeOnceTheVehicleIsHome() {
    serve(JOB + ", 40 s");
    floor.runUntil(100, () -> first.pose().x() > 10);
    first.vehicle.setBrokenDown(true);
    floor.run(8);
    carryHome();
    first.lie = says("operatingMode", "MANUAL");
    floor.runUntil(600, () -> floor.done.size() == 2);
    assertThat(floor.said("recalled")).hasSize(1);
  }

  @Test
  void aVehicleThatRefusedItsOrderWorksAgainFromHome() {
    serve(JOB);
    floor.runUntil(100, () -> floor.view(first).loaded() && first.pose().y() > 3);
    floor.wire.swallows = message -> message.topic().endsWith("/order");
    floor.runUntil(60, () -> !floor.said("refused").isEmpty());
    carryHome();
    floor.wire.swallows = message -> false;
    assertThat(floor.finish(600).result().fleet().orElseThrow().jobsDone()).isEqualTo(1);
  }

  @Test
  void onlyRefusalsInARowRaiseAnAlarm() {
    serve(JOB);
    floor.runUntil(60, () -> first.pose().x() > 5);
    floor.wire.swallows = message -> !message.topic().endsWith("/state");
    floor.run(40);
    assertThat(floor.said("refused")).hasSize(1);
    assertThat(floor.said("blocked")).isEmpty();
    floor.wire.swallows = message -> message.topic().endsWith("/order");
    floor.run(40);
    assertThat(floor.said("blocked"))
        .singleElement()
        .asString()
        .contains("does not follow its orders", "--withdraw");
    floor.wire.swallows = message -> false;
    assertThat(floor.finish(600).finished()).isTrue();
  }

  @Test
  void aCriticalErrorIsAnsweredWithANewOrder() {
    serve(JOB + ", 0 s, 0 s");
    Floor.Body third = floor.bodies.get(2);
    floor.runUntil(100, () -> third.pose().x() < 15);
    JsonElement failed = floor.ordersOf(third).get(0).get("orderId");
    third.vehicle.setBrokenDown(true);
    third.lie =
        state -> {
          third.vehicle.setBrokenDown(state.get("orderId").equals(failed));
          state
              .getAsJsonArray("errors")
              .forEach(error -> error.getAsJsonObject().addProperty("errorLevel", "CRITICAL"));
        };
    assertThat(floor.finish(600).result().fleet().orElseThrow().jobsDone()).isEqualTo(3);
    assertThat(floor.said("refused"))
        .singleElement()
        .asString()
        .contains("Carriers.3", "breakdown");
  }

  @Test
  void aVehicleOfVersionThreeGetsNoActionInManualMode() {
    serve("jobs Carriers from Press to Rack at 0 s");
    floor.bodies.get(2).lie = says("operatingMode", "MANUAL");
    floor.run(2);
    floor.bodies.get(2).on = false;
    assertThat(floor.finish(400).finished()).isTrue();
    assertThat(floor.sent).noneMatch(each -> each.topic().contains("Carriers.3"));
  }

  @Test
  void statesThatLeaveOutThePositionRaiseNoAlarm() {
    serve(JOB);
    floor.run(1);
    first.lie = state -> state.remove("agvPosition");
    assertThat(floor.finish(400).alarms()).isZero();
  }

  @Test
  void whatCouldNotBeSavedOrAnsweredIsMalformed() {
    serve(JOB);
    floor.run(1);
    String far = floor.reported.get(0).payload().replace("2030-", "+999999999-");
    floor.room.receive(Message.plain(floor.reported.get(0).topic(), far));
    String name = "x".repeat(65_500);
    floor.room.receive(
        Message.plain(
            "uagv/v2/virtual/" + name + "/connection",
            first.vehicle.online(floor.wallClock()).payload().replace("Carriers.1", name)));
    floor.ask("{\"id\": \"a\", \"from\": \"" + name + "\", \"to\": \"Rack\"}");
    assertThat(floor.finish(400).finished()).isTrue();
    assertThat(floor.said("malformed")).hasSize(2);
    assertThat(floor.sent)
        .allMatch(each -> each.topic().length() < 100 && !each.payload().contains(name));
  }
}
