package giveway.live.control;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import giveway.Text;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.status.Notice;
import giveway.live.status.Notices;
import giveway.live.status.Overview;
import giveway.live.store.Store;
import giveway.live.store.StoreException;
import giveway.live.vda.Message;
import giveway.live.virtual.VirtualVehicle;
import giveway.region.Regions;
import giveway.report.TraceWriter;
import giveway.roadmap.Site;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A control room, its vehicles and the network between them, on a clock of the test's. In every
 * round it asserts that no bodies overlap, that no released node changes, and that no job is said
 * to be done twice, or anywhere but at its destination.
 */
final class Floor implements AutoCloseable {
  static final double ROUND = 0.1;
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

  /** A robot's vehicle, which a test may switch off or carry somewhere. */
  static final class Body {
    final int number;
    final Robot robot;
    VirtualVehicle vehicle;
    boolean on = true;
    boolean onTheFloor = true;

    /** What its states say, in place of the truth. */
    Consumer<JsonObject> lie = null;

    /** What it makes of the text of a message. */
    UnaryOperator<String> mishears = text -> text;

    Body(int number, Robot robot) {
      this.number = number;
      this.robot = robot;
      restartAt(robot.poseAt(robot.start()));
    }

    /** It comes up with no order. */
    void restartAt(Pose pose) {
      vehicle =
          new VirtualVehicle(number, robot.name(), robot.model(), pose, "hall", Optional.empty());
      on = true;
    }

    Pose pose() {
      return vehicle.pose();
    }
  }

  final Regions regions;
  final Wire wire;
  final List<Body> bodies = new ArrayList<>();
  final List<Notice> notices = new ArrayList<>();

  /** All that any server has sent, and all that vehicles have. */
  final List<Message> sent = new ArrayList<>();

  final List<Message> reported = new ArrayList<>();
  final List<JsonObject> answers = new ArrayList<>();
  final Set<String> done = new HashSet<>();
  final StringBuilder trace = new StringBuilder();

  ControlRoom room;
  double now;
  boolean brokerIsUp = true;

  private final Settings settings =
      new Settings(Settings.SILENCE, Settings.TOLERANCE, false, false, 1);
  private final Path file;
  private final Referee referee = new Referee();
  private final Map<String, JsonElement> released = new HashMap<>();
  private Store store;
  private double startedAt;

  Floor(Regions regions, Path folder, long seed) {
    this.regions = regions;
    file = folder.resolve("state.db");
    wire = new Wire(seed);
    Site.of(regions).robotsAtHome().forEach(robot -> bodies.add(new Body(bodies.size(), robot)));
  }

  /** One whose server runs, on a network with no faults. */
  static Floor serving(Regions regions, Path folder) {
    Floor floor = new Floor(regions, folder, 1);
    floor.startServer();
    return floor;
  }

  Simulation simulation() {
    return regions.scenario().simulations().stream()
        .findFirst()
        .orElse(Simulation.named("Live").build());
  }

  void startServer() {
    store = Store.open(file);
    startedAt = now;
    try {
      room =
          new ControlRoom(
              regions,
              simulation(),
              settings,
              store,
              new Notices(notices::add),
              Optional.of(new TraceWriter(trace)));
    } catch (StoreException refusal) {
      store.close();
      throw refusal;
    }
  }

  /** The store keeps what was committed, and nothing else. */
  void killServer() {
    if (room != null) {
      store.close();
    }
    room = null;
  }

  void forgetTheStore() {
    try (Store forgetful = Store.open(file)) {
      forgetful.clearAll();
      forgetful.commit();
    }
    done.clear();
  }

  Instant wallClock() {
    return START.plusMillis(Math.round(now * 1000));
  }

  void round() {
    now += ROUND;
    for (Body body : bodies) {
      if (body.on) {
        body.vehicle.advance(ROUND, wallClock()).ifPresent(state -> report(body, state));
      }
    }
    assertNoOverlap();
    deliver();
    if (room != null) {
      room.decide().forEach(this::send);
    }
    deliver();
  }

  private void report(Body body, Message state) {
    Message told = state;
    if (body.lie != null) {
      JsonObject json = json(state);
      body.lie.accept(json);
      told = Message.plain(state.topic(), json.toString());
    }
    reported.add(told);
    wire.send(told, now);
  }

  private void deliver() {
    if (room != null) {
      room.setTime(now - startedAt, wallClock());
      room.setConnected(brokerIsUp);
    }
    for (Message message : wire.arrivedBy(now)) {
      boolean isForAVehicle = message.topic().matches(".*/(order|instantActions)");
      if (brokerIsUp && !isForAVehicle && room != null) {
        room.receive(message);
      }
      for (Body body : bodies) {
        if (brokerIsUp
            && isForAVehicle
            && body.on
            && body.vehicle.topics().contains(message.topic())) {
          body.vehicle.receive(
              Message.plain(message.topic(), body.mishears.apply(message.payload())));
        }
      }
    }
  }

  static JsonObject json(Message message) {
    return JsonParser.parseString(message.payload()).getAsJsonObject();
  }

  private void send(Message message) {
    sent.add(message);
    if (message.topic().endsWith("/answers")) {
      noteAnswer(json(message));
      return;
    }
    if (message.topic().endsWith("/order")) {
      assertBaseIsKept(json(message));
    }
    wire.send(message, now);
  }

  private void noteAnswer(JsonObject answer) {
    answers.add(answer);
    if (answer.get("status").getAsString().equals("done") && answer.has("robot")) {
      assertThat(done.add(answer.get("id").getAsString())).as("done once: %s", answer).isTrue();
    }
    String status = answer.get("status").getAsString();
    if (status.endsWith("loading")) {
      String name = answer.get(status.equals("loading") ? "from" : "to").getAsString();
      Point station =
          regions.scenario().stations().stream()
              .filter(each -> each.name().equals(name))
              .findAny()
              .orElseThrow()
              .point()
              .place();
      Body body = body(answer.get("robot").getAsString());
      if (body.on
          && body.onTheFloor
          && notices.stream().noneMatch(each -> each.code().equals("resumed"))) {
        assertThat(distance(body.pose(), station)).as("%s at %s s", answer, now).isLessThan(0.01);
      }
    }
  }

  static double distance(Pose pose, Point point) {
    return Math.hypot(pose.x() - point.x(), pose.y() - point.y());
  }

  Body body(String robot) {
    return bodies.stream().filter(each -> each.robot.name().equals(robot)).findAny().orElseThrow();
  }

  private void assertBaseIsKept(JsonObject order) {
    for (JsonElement node : order.getAsJsonArray("nodes")) {
      String key = order.get("orderId") + " " + node.getAsJsonObject().get("sequenceId");
      JsonElement before =
          node.getAsJsonObject().get("released").getAsBoolean()
              ? released.putIfAbsent(key, node)
              : released.get(key);
      if (before != null) {
        assertThat(node).as("a released node at %s s", now).isEqualTo(before);
      }
    }
  }

  private void assertNoOverlap() {
    for (Body a : bodies) {
      for (Body b : bodies.subList(0, a.number)) {
        if (a.onTheFloor
            && b.onTheFloor
            && referee.overlap(a.robot.model(), a.pose(), b.robot.model(), b.pose())) {
          throw new AssertionError(
              "%s at %s and %s at %s overlap at %s s. %s"
                  .formatted(a.robot, a.pose(), b.robot, b.pose(), now, log()));
        }
      }
    }
  }

  void run(double seconds) {
    for (long rounds = Math.round(seconds / ROUND); rounds > 0; rounds--) {
      round();
    }
  }

  void runUntil(double mostSeconds, BooleanSupplier reached) {
    for (double end = now + mostSeconds; !reached.getAsBoolean(); round()) {
      if (now > end) {
        throw new AssertionError("Not reached by " + now + " s. " + log());
      }
    }
  }

  /** Runs until the server ends, and closes its store. */
  Outcome finish(double mostSeconds) {
    runUntil(mostSeconds, () -> room.isOver());
    Outcome outcome = room.close();
    killServer();
    return outcome;
  }

  void ask(String request) {
    room.receive(new Message(Topics.jobs(regions.scenario()), request, false, true));
  }

  /** The texts of the notices with a code. */
  List<String> said(String code) {
    return notices.stream().filter(each -> each.code().equals(code)).map(Notice::text).toList();
  }

  /** The orders that have been sent to a robot's vehicle. */
  List<JsonObject> ordersOf(Body body) {
    return sent.stream()
        .filter(each -> each.topic().equals(body.vehicle.address().topic("order")))
        .map(Floor::json)
        .toList();
  }

  Overview.RobotView view(Body body) {
    return room.overview().robots().get(body.number);
  }

  String log() {
    Stream<String> said =
        notices.stream()
            .filter(
                each -> !Set.of("lost", "late", "repeated", "unconfirmed").contains(each.code()))
            .map(each -> Text.fixed(each.time(), 1) + " " + each.text());
    Stream<String> robots =
        room == null
            ? Stream.empty()
            : room.overview().robots().stream()
                .map(
                    each ->
                        List.of(
                                each.name(),
                                each.condition(),
                                each.activity(),
                                each.bodies(),
                                each.base(),
                                each.waitsFor(),
                                each.job())
                            .toString());
    return Stream.concat(said, robots).collect(Collectors.joining("\n", "\n", ""));
  }

  @Override
  public void close() {
    killServer();
  }
}
