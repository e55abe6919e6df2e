package giveway.live.control;

import static java.util.Objects.requireNonNull;

import giveway.Text;
import giveway.live.vda.Address;
import giveway.live.vda.Fields;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Message;
import giveway.live.vda.Position;
import giveway.live.vda.State;
import giveway.live.vda.Visualization;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the messages of vehicles, lets vehicles join, and passes on what they report. */
final class Reception {

  private final Exchange exchange;
  private final List<LiveRobot> robots;
  private final Tracker tracker;
  private final Strangers strangers;
  private final Map<String, LiveRobot> byVehicle = new HashMap<>();
  private double joinedAt = Double.POSITIVE_INFINITY;

  /** Some of the robots may have their vehicles already. */
  Reception(Exchange exchange, List<LiveRobot> robots, Tracker tracker, Strangers strangers) {
    this.exchange = exchange;
    this.robots = robots;
    this.tracker = tracker;
    this.strangers = strangers;
    for (LiveRobot robot : robots) {
      if (robot.vehicle != null) {
        byVehicle.put(robot.vehicle.name(), robot);
        joinedAt = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** When the last vehicle joined; infinite if there is none. */
  double joinedAt() {
    return joinedAt;
  }

  void receive(Message message) throws MalformedException {
    Address sender =
        Address.of(message.topic()).orElseThrow(() -> new MalformedException("is of no vehicle"));
    String subject = Address.subject(message.topic());
    if (subject.equals("connection")) {
      // An empty message only takes a retained one away.
      if (!message.payload().isEmpty()) {
        connection(sender, Fields.parse(message.payload()));
      }
    } else if (subject.equals("state")) {
      state(sender, State.of(Fields.parse(message.payload()), sender), message.retained());
    } else if (subject.equals("visualization") && !message.retained()) {
      visualization(sender, message.payload());
    }
  }

  private void connection(Address sender, Fields message) throws MalformedException {
    Header header = Header.of(message, sender);
    String state = message.text("connectionState");
    LiveRobot robot = byVehicle.get(sender.vehicle());
    if (state.equals("ONLINE")) {
      askForState(sender, header);
    } else if (robot != null) {
      requireNonNull(robot.vehicle).contact.setGone();
    } else if (state.equals("OFFLINE")) {
      strangers.forget(sender.vehicle());
    }
  }

  private void askForState(Address sender, Header header) {
    LiveRobot robot = byVehicle.get(sender.vehicle());
    Contact contact =
        robot == null
            ? new Contact(exchange, sender, header, 0)
            : requireNonNull(robot.vehicle).contact;
    contact.ask(InstantAction.STATE_REQUEST);
  }

  private void visualization(Address sender, String payload) throws MalformedException {
    LiveRobot robot = byVehicle.get(sender.vehicle());
    if (robot != null) {
      Vehicle vehicle = requireNonNull(robot.vehicle);
      Visualization.of(Fields.parse(payload), vehicle.contact.dialect())
          .ifPresent(seen -> tracker.see(robot, vehicle, seen));
    }
  }

  private void state(Address sender, State state, boolean retained) {
    if (retained) {
      exchange.notices.warn(
          "late",
          "The broker has kept a state of "
              + sender.vehicle()
              + ". It may be old, so a new one is asked for.");
      askForState(sender, state.header());
      return;
    }
    if (!byVehicle.containsKey(sender.vehicle())) {
      admit(sender, state);
    }
    LiveRobot robot = byVehicle.get(sender.vehicle());

    if (robot != null) {
      tracker.hear(robot, requireNonNull(robot.vehicle), sender, state);
    }
  }

  private void admit(Address sender, State state) {
    List<LiveRobot> atHome = homesOf(state);
    Optional<LiveRobot> free = atHome.stream().filter(Reception::isVacant).findFirst();
    if (free.isPresent() && state.staysPut()) {
      join(free.get(), sender, state);
    } else if (free.isPresent()) {
      strangers.hear(
          sender.vehicle(),
          state,
          "it is at the home of " + free.get().name() + ", but has not come to rest");
    } else if (!atHome.isEmpty()) {
      strangers.hear(
          sender.vehicle(),
          state,
          "it reports itself at the home of "
              + atHome.get(0)
              + (atHome.get(0).isHeard() ? "" : ". If that is off the floor, use --withdraw"));
    } else {
      strangers.hear(sender.vehicle(), state, whyAtNoHome(state));
    }
  }

  /** From the likeliest. A vehicle that reports no position is at the node that it names. */
  private List<LiveRobot> homesOf(State state) {
    if (state.position().isEmpty()) {
      return robots.stream()
          .filter(
              robot ->
                  robot.home.id().equals(state.lastNodeId())
                      && robot.home.map().isPresent()
                      && state.hindrance().isEmpty())
          .toList();
    }
    Position at = state.position().get();
    return robots.stream()
        .filter(robot -> robot.isHome(at))
        .sorted(
            Comparator.comparing((LiveRobot robot) -> !robot.home.id().equals(state.lastNodeId()))
                .thenComparingDouble(robot -> at.distanceTo(robot.home.pose())))
        .toList();
  }

  /** A vehicle that stands where a silent one stood has taken its place. */
  private static boolean isVacant(LiveRobot robot) {
    return robot.vehicle == null
        || (robot.vehicle.silent && !robot.isAstray() && robot.restsAtHome());
  }

  private String whyAtNoHome(State state) {
    if (state.position().isEmpty()) {
      return "it "
          + state
              .hindrance()
              .orElse("reports no position, and its last node is no home that has a 'map'");
    }
    Position at = state.position().get();
    LiveRobot nearest =
        Collections.min(
            robots, Comparator.comparingDouble(robot -> at.distanceTo(robot.home.pose())));
    double distance = at.distanceTo(nearest.home.pose());
    return distance <= nearest.tolerance
        ? "it is on the map '%s', and the home %s is on '%s'"
            .formatted(at.map(), nearest.worker.home().point(), nearest.home.map().orElse(""))
        : "it is at %s, %s from the nearest home, %s"
            .formatted(
                Incidents.place(at.pose().point()),
                Text.metres(distance),
                nearest.worker.home().point());
  }

  private void join(LiveRobot robot, Address sender, State state) {
    String replaced = robot.vehicle == null ? "" : ", in place of " + robot.vehicle.name();
    byVehicle.values().remove(robot);
    strangers.forget(sender.vehicle());
    robot.vehicle =
        new Vehicle(
            exchange,
            sender,
            state,
            state.position().map(Position::pose).orElse(robot.home.pose()));

    byVehicle.put(sender.vehicle(), robot);
    joinedAt = exchange.now;
    exchange.notices.note(
        "joined",
        "%s is at %s, and is now %s%s. It speaks %s."
            .formatted(
                sender.vehicle(),
                robot.worker.home().point(),
                robot.name(),
                replaced,
                state.header().version()));
  }
}
