package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.status.Condition;
import giveway.live.status.Notice;
import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Message;
import giveway.simulation.RunResult;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server does about vehicles and messages that are not as they should be. */
class IncidentsTest {
  private static final String THREE_JOBS = "jobs Carriers from Press to Rack at 0 s, 0 s, 0 s";

  @TempDir Path folder;
  private Floor floor;

  @AfterEach
  void closeTheStore() {
    floor.close();
  }

  private void serve(String simulation) {
    floor = Floor.serving(Plants.ring(simulation), folder);
  }

  private static JsonObject positionIn(JsonObject state) {
    return state.getAsJsonObject(state.has("agvPosition") ? "agvPosition" : "mobileRobotPosition");
  }

  private static Consumer<JsonObject> shifted(double dx, double dy) {
    return state -> {
      JsonObject at = positionIn(state);
      at.addProperty("x", at.get("x").getAsDouble() + dx);
      at.addProperty("y", at.get("y").getAsDouble() + dy);
    };
  }

  /** A state of another vehicle, made of the last of the first robot's. */
  private JsonObject stateOf(String serialNumber, double x, double y) {
    String topic = floor.bodies.get(0).vehicle.address().topic("state");
    JsonObject state =
        Floor.json(
            floor.reported.stream()
                .filter(each -> each.topic().equals(topic))
                .findFirst()
                .orElseThrow());
    state.addProperty("serialNumber", serialNumber);
    positionIn(state).addProperty("x", x);
    positionIn(state).addProperty("y", y);
    return state;
  }

  private void tell(JsonObject state) {
    floor.room.receive(
        Message.plain(
            "uagv/v2/virtual/" + state.get("serialNumber").getAsString() + "/state",
            state.toString()));
  }

  private void assertFinishes(int jobs) {
    Outcome outcome = floor.finish(900);
    assertThat(outcome.result().fleet().orElseThrow().jobsDone()).isEqualTo(jobs);
    assertThat(outcome.result().collisions()).isZero();
  }

  @Test
  void aSilentVehicleKeepsItsBaseAndTheOthersGoRoundIt() {
    serve("jobs Carriers from Press to Rack at 0 s, 30 s");
    Floor.Body mute = floor.bodies.get(0);
    floor.runUntil(60, () -> mute.pose().x() > 10);
    floor.wire.swallows = message -> message.topic().contains(mute.robot.name());
    List<Point> base = floor.view(mute).base();

    floor.runUntil(400, () -> floor.done.size() == 2);

    assertThat(floor.said("silent")).singleElement().asString().contains("Carriers.1", "10 s");
    assertThat(floor.view(mute).condition()).isEqualTo(Condition.SILENT);
    assertThat(Floor.distance(mute.pose(), base.get(base.size() - 1))).isLessThan(2.2);
    assertThat(floor.trace.toString()).contains("K to G");
    floor.wire.swallows = message -> false;
    assertFinishes(2);
    assertThat(floor.said("heard")).hasSize(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLastWillMakesAVehicleSilentAtOnce() {
    serve(THREE_JOBS);
    floor.run(5);
    for (Floor.Body body : floor.bodies) {
      body.on = false;
      floor.room.receive(body.vehicle.lastWill(floor.wallClock()));
    }
    floor.round();
    assertThat(floor.said("silent"))
        .hasSize(3)
        .allMatch(text -> text.contains("lost its connection"));
  }

  @Test
  void aVehicleOffItsRoutePausesThoseNearItUntilItIsBack() {
    floor =
        Floor.serving(
            Plants.of(
                Plants.NARROW_RING
                    + "simulation Work { jobs Carriers from Press to Rack at 0 s, 0 s }"),
            folder);
    Floor.Body near = floor.bodies.get(1);
    Floor.Body far = floor.bodies.get(2);
    Floor.Body stray = floor.bodies.get(0);
    floor.runUntil(60, () -> stray.pose().x() > 5);
    stray.lie = state -> state.add("errors", new JsonArray());
    stray.vehicle.setBrokenDown(true);
    floor.runUntil(60, () -> near.pose().x() > 1);
    stray.vehicle.setBrokenDown(false);
    stray.lie = shifted(0, 1);

    floor.runUntil(20, () -> floor.view(near).condition() == Condition.PAUSED);
    floor.run(3);

    assertThat(floor.notices)
        .filteredOn(each -> each.level() == Notice.Level.ALARM)
        .singleElement()
        .satisfies(
            alarm -> assertThat(alarm.text()).contains("Carriers.1", "1.00 m off its route"));
    assertThat(List.of(stray.vehicle.moves(), near.vehicle.moves())).containsOnly(false);
    assertThat(floor.view(stray).condition()).isEqualTo(Condition.ASTRAY);
    assertThat(floor.view(far).condition()).isEqualTo(Condition.READY);
    assertThat(floor.said("paused")).singleElement().asString().contains("Carriers.2");
    int orders = floor.ordersOf(stray).size();
    floor.killServer();
    floor.startServer();
    floor.run(20);
    assertThat(floor.ordersOf(stray)).hasSize(orders);
    assertThat(near.vehicle.moves()).isFalse();
    stray.lie = null;
    assertFinishes(2);
  }

  @Test
  void aVehiclePastItsBaseRaisesAnAlarmAndFailsTheRun() {
    serve(THREE_JOBS);
    Floor.Body stray = floor.bodies.get(0);
    floor.runUntil(60, () -> stray.pose().x() > 10);
    stray.lie = shifted(5.5, 0);
    floor.run(5);
    assertThat(floor.said("past-base"))
        .singleElement()
        .asString()
        .contains("past the end of its base");
    assertThat(stray.vehicle.moves()).isFalse();

    stray.lie = null;
    RunResult result = floor.finish(900).result();
    assertThat(result.priorityViolations()).isEqualTo(1);
    assertThat(result.succeeded()).isFalse();
  }

  @Test
  void aVehicleOnAnotherMapIsAstray() {
    serve(THREE_JOBS);
    floor.run(5);
    floor.bodies.get(2).lie = state -> positionIn(state).addProperty("mapId", "yard");
    floor.run(2);
    assertThat(floor.said("off-route")).singleElement().asString().contains("map 'yard'");
  }

  @Test
  void aVehicleThatIsCarriedHomeFreesItsGroundAndKeepsItsLoad() {
    serve("jobs Carriers from Press to Rack at 0 s");
    Floor.Body body = floor.bodies.get(0);
    floor.runUntil(100, () -> floor.view(body).loaded() && body.pose().y() > 3);
    body.restartAt(new Pose(0, -40, 0));
    floor.run(3);
    assertThat(floor.view(body).condition()).isEqualTo(Condition.ASTRAY);
    body.restartAt(body.robot.poseAt(body.robot.start()));

    assertFinishes(1);
    assertThat(floor.said("recalled")).hasSize(1);
    assertThat(floor.answers)
        .filteredOn(each -> each.get("status").getAsString().equals("loading"))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 90", "0.2, 0, -30", "-0.1, 0.15, 180"})
  void aVehicleThatFacesAnotherWayAtHomeIsTurned(double dx, double dy, double degrees) {
    floor = new Floor(Plants.of(Plants.RING), folder, 1);
    floor.bodies.get(0).restartAt(new Pose(-3 + dx, dy, Math.toRadians(degrees)));
    floor.startServer();
    floor.run(15);
    assertThat(Floor.distance(floor.bodies.get(0).pose(), new Point(-3, 0))).isLessThan(1e-3);
    assertThat(floor.bodies.get(0).pose().heading()).isCloseTo(0, within(1e-3));
    assertThat(floor.ordersOf(floor.bodies.get(1))).isEmpty();
    assertThat(floor.notices).allMatch(each -> each.level() == Notice.Level.NOTE, floor.log());
  }

  @Test
  void aVehicleALittleAsideOfItsHomeSetsOffFromThere() {
    serve("jobs Carriers from Press to Rack at 5 s");
    floor.bodies.get(0).restartAt(new Pose(-3, 0.2, 0));
    floor.run(4.5);
    assertThat(floor.ordersOf(floor.bodies.get(0))).isEmpty();
    assertFinishes(1);
    assertThat(floor.ordersOf(floor.bodies.get(0)).get(0).toString())
        .contains("Bay1:near")
        .doesNotContain("approach");
    assertThat(floor.notices).allMatch(each -> each.level() == Notice.Level.NOTE, floor.log());
  }

  @Test
  void aVehicleIsNotTurnedAtHomeWhereItWouldHitItsNeighbour() {
    String bays =
        """
        scenario Bays
        model Long { shape rectangle 2 m by 0.5 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2  turning 90 deg/s }
        point A (0, 0) heading 0 deg  point B (0, 0.8) heading 0 deg  point C (9, 0)  point D (9, 0.8)
        link A and C  link B and D
        fleet Longs: Long at A, B
        """;
    floor = new Floor(Plants.of(bays), folder, 1);
    floor.bodies.get(0).restartAt(new Pose(0, 0, Math.PI));
    floor.startServer();
    floor.run(10);
    assertThat(floor.ordersOf(floor.bodies.get(0))).isEmpty();
    assertThat(floor.said("barred"))
        .singleElement()
        .asString()
        .contains("(0.00, 0.00), facing 0 deg", "Longs.2");
  }

  @Test
  void robotsKeepClearOfAStrangerUntilItHasGone() {
    serve("jobs Carriers from Press to Rack at 2 s");
    floor.run(1);
    for (int second = 0; second < 25; second++) {
      tell(stateOf("visitor", 10, 0.9));
      floor.run(1);
    }
    assertThat(floor.said("stranger"))
        .singleElement()
        .asString()
        .contains("virtual/visitor", "nearest home, Bay1");
    assertThat(floor.said("barred"))
        .singleElement()
        .asString()
        .contains("virtual/visitor is in its way");
    assertThat(floor.bodies.get(0).pose().x()).isBetween(7.0, 9.2);
    assertThat(floor.room.overview().strangers()).hasSize(1);

    assertFinishes(1);
    assertThat(floor.said("forgotten")).hasSize(1);
    assertThat(floor.sent).noneMatch(each -> each.topic().contains("visitor"));
  }

  @ParameterizedTest
  @CsvSource({"500, 500, hall", "10, 0, yard", "-3, 0, hall"})
  void aStrangerElsewhereOrWhereARobotStandsHoldsNobodyUp(double x, double y, String map) {
    serve("jobs Carriers from Press to Rack at 2 s");
    floor.run(1);
    JsonObject state = stateOf("visitor", x, y);
    positionIn(state).addProperty("mapId", map);
    tell(state);
    assertFinishes(1);
    assertThat(floor.said("stranger")).hasSize(1);
    assertThat(floor.said("barred")).isEmpty();
  }

  @Test
  void vehiclesThatAnotherServerLeftDrivingHoldAllReleases() {
    serve(THREE_JOBS);
    floor.run(1);
    floor.bodies.get(0).vehicle.setBrokenDown(true);
    floor.killServer();
    floor.forgetTheStore();
    floor
        .bodies
        .get(2)
        .restartAt(floor.bodies.get(2).robot.poseAt(floor.bodies.get(2).robot.start()));
    floor.sent.clear();
    floor.startServer();
    floor.run(20);
    assertThat(floor.said("held")).isNotEmpty();
    assertThat(floor.sent).noneMatch(each -> each.topic().endsWith("/order"));

    floor.bodies.get(0).vehicle.setBrokenDown(false);
    floor.runUntil(30, () -> !floor.ordersOf(floor.bodies.get(2)).isEmpty());
  }

  @Test
  void aNewVehicleTakesThePlaceOfOneThatFellSilentAtHome() {
    floor = Floor.serving(Plants.of(Plants.RING), folder);
    floor.run(1);
    floor.bodies.get(0).on = false;
    floor.run(12);
    tell(stateOf("spare", -3, 0));
    floor.round();
    assertThat(floor.view(floor.bodies.get(0)).vehicle()).isEqualTo("virtual/spare");
  }

  @Test
  void workBeginsWithoutAVehicleThatComesLater() {
    serve("jobs Carriers from Press to Rack at 0 s, 0 s, 0 s, 20 s");
    floor.bodies.get(0).on = false;
    floor.run(15);
    assertThat(floor.said("begun")).singleElement().asString().contains("Carriers.1");
    assertThat(floor.room.time()).isCloseTo(12, within(0.3));
    floor.bodies.get(0).on = true;
    assertThat(floor.finish(900).result().fleet().orElseThrow().robots())
        .allMatch(shift -> shift.jobs() > 0);
  }

  @ParameterizedTest
  @CsvSource({
    "operatingMode, MANUAL, operating mode MANUAL",
    "paused, true, paused by somebody else"
  })
  void aVehicleThatCannotDriveGetsNoJob(String field, String value, String reason) {
    serve("jobs Carriers from Press to Rack at 0 s");
    floor.bodies.get(0).lie = state -> state.add(field, JsonParser.parseString(value));
    assertFinishes(1);
    assertThat(floor.said("stopped")).singleElement().asString().contains(reason);
    assertThat(floor.sent).noneMatch(each -> each.topic().contains("Carriers.1"));
  }

  @Test
  void anOrderThatSomebodyCancelsIsGivenAgain() {
    serve(THREE_JOBS);
    Floor.Body body = floor.bodies.get(0);
    floor.runUntil(60, () -> body.pose().x() > 10);
    Address address = body.vehicle.address();
    body.vehicle.receive(
        InstantAction.CANCEL_ORDER.to(
            address, new Header(0, floor.wallClock(), "2.0.0", Dialect.V2_0)));
    assertFinishes(3);
    assertThat(floor.ordersOf(body).stream().map(order -> order.get("orderId")).distinct())
        .hasSize(2);
  }

  @Test
  void aVehicleThatReportsNodesAloneGetsThrough() {
    floor =
        new Floor(
            Plants.of(
                Plants.RING.replace("heading 0 deg", "heading 0 deg map \"hall\"")
                    + "simulation Work { "
                    + THREE_JOBS
                    + " }"),
            folder,
            1);
    floor.bodies.get(0).lie =
        state -> {
          state.remove("agvPosition");
          if (state.get("lastNodeId").getAsString().isEmpty()) {
            state.addProperty("lastNodeId", "Bay1");
          }
        };
    floor.startServer();
    assertThat(floor.finish(900).result().fleet().orElseThrow().robots().get(0).jobs())
        .isPositive();
    assertThat(floor.notices).allMatch(each -> each.level() == Notice.Level.NOTE, floor.log());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVehicleIsFollowedThoughItsClockIsSetBack(boolean countsAnew) {
    serve(THREE_JOBS);
    floor.run(20);
    long sent = floor.reported.stream().filter(each -> each.topic().contains("Carriers.1")).count();
    floor.bodies.get(0).lie =
        state -> {
          state.addProperty(
              "timestamp", state.get("timestamp").getAsString().replace("2030", "1970"));
          state.addProperty(
              "headerId", state.get("headerId").getAsLong() - (countsAnew ? sent : 0));
        };
    assertFinishes(3);
    assertThat(floor.said("silent")).isEmpty();
  }

  @Test
  void messagesThatMakeNoSenseAreSaidAndChangeNothing() {
    serve(THREE_JOBS);
    floor.run(1);
    String good = stateOf("Carriers.1", -3, 0).toString();
    Map<String, String> reasons = new LinkedHashMap<>();
    reasons.put("", "is no JSON object");
    reasons.put("[1]", "is no JSON object");
    reasons.put(good.substring(0, 90), "is not JSON");
    reasons.put("{\"a\":".repeat(50_000), "is not JSON");
    reasons.put(good.replace("\"x\":-3.0", "\"x\":NaN"), "is not JSON");
    reasons.put(good.replace("\"x\":-3.0", "\"x\":1e999"), "a workable size in 'agvPosition.x'");
    reasons.put(good.replace("\"x\":-3.0", "\"x\":\"3\""), "'agvPosition.x'");
    reasons.put(good.replace("\"driving\"", "\"other\""), "has no 'driving'");
    reasons.put(good.replace("\"nodeStates\":[]", "\"nodeStates\":[1]"), "a list of objects");
    reasons.put(good.replace("2.0.0", "1.1.0"), "is of version 1.1.0");
    reasons.put(good.replace("2030-01", "soon"), "'timestamp'");
    reasons.put(
        good.replace("Carriers.1", "Carriers.2\\u001b[2J"),
        "names another vehicle than its topic does, virtual/Carriers.2?[2J");
    reasons.forEach(
        (payload, reason) -> {
          floor.notices.clear();
          floor.room.receive(Message.plain("uagv/v2/virtual/Carriers.1/state", payload));
          assertThat(floor.said("malformed"))
              .singleElement()
              .asString()
              .contains("Carriers.1/state", reason);
          floor.run(8);
        });
    floor.room.receiveOversized("uagv/v2/virtual/Carriers.1/state", 5_000_000);
    assertThat(floor.said("oversized")).singleElement().asString().contains("5000000 bytes");
    assertFinishes(3);
  }

  @Test
  void aFloodIsSummedUp() {
    serve(THREE_JOBS);
    for (int i = 0; i < 1000; i++) {
      floor.room.receive(Message.plain("uagv/v2/any/" + i + "/state", "?"));
    }
    floor.run(31);
    assertThat(floor.said("malformed")).hasSize(6).endsWith("There were 995 more of this kind.");
  }

  @Test
  void mutatedStatesNeverThrow() {
    serve(THREE_JOBS);
    SplittableRandom random = new SplittableRandom(1);
    List<String> values =
        List.of(
            "-1",
            "0",
            "7",
            "9007199254740992",
            "-9007199254740992",
            "1e8",
            "0.5",
            "null",
            "\"\"",
            "[]",
            "{}",
            "true");
    for (int i = 0; i < 1500; i++) {
      floor.round();
      Message real = floor.reported.get(floor.reported.size() - 1);
      List<MatchResult> fields =
          Pattern.compile(":(\"[^\"]*\"|[-\\w.]+)(?=[,}])")
              .matcher(real.payload())
              .results()
              .toList();
      var field = fields.get(random.nextInt(fields.size()));
      floor.room.receive(
          Message.plain(
              real.topic(),
              real.payload().substring(0, field.start(1))
                  + values.get(random.nextInt(values.size()))
                  + real.payload().substring(field.end(1))));
      floor.room.overview();
    }
    assertThat(floor.said("malformed")).isNotEmpty();
    assertThat(floor.finish(2000).finished()).isTrue();
  }
}
