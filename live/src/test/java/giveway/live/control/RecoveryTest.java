package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import giveway.geometry.Pose;
import giveway.live.status.Condition;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Message;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
