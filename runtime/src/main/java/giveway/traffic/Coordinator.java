package giveway.traffic;

import giveway.Internal;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Yield;
import giveway.geometry.Path;
import giveway.network.Network;
import giveway.network.Route;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Says who gives way to whom, stretch by stretch, so that everybody can finish. It sees only what
 * is known of each robot, and neither where robots come from nor what moves them.
 */
@Internal
public final class Coordinator {
  /** Hears what the coordinator decides. */
  public interface Listener {
    /** The robot is on the scene from now. */
    void entered(Vehicle vehicle);

    void gaveWay(Driver follower, Yield priority);
  }

  /**
   * What can be replaced.
   *
   * @param controller gives the controller, from the standard one
   * @param sequencer gives each robot's sequencer, from the standard one
   * @param finishingTest whether to test that everybody can still finish
   */
  public record Layers(
      UnaryOperator<Controller> controller,
      UnaryOperator<Sequencer> sequencer,
      boolean finishingTest) {
    public static final Layers STANDARD =
        new Layers(UnaryOperator.identity(), UnaryOperator.identity(), true);
  }

  private static final Comparator<Vehicle> OLDEST_FIRST =
      Comparator.comparingLong(Vehicle::requested)
          .thenComparingInt(vehicle -> vehicle.visit.lane.index());

  final Network network;
  final RightOfWay order;
  final Room room;
  final Backlog backlog;
  final Clock clock;

  private final Tailback tailback;
  private final Simulation simulation;
  private final AccelerationLaw law;
  private final Layers layers;
  private final Listener listener;
  private final Desk desk;
  private final Controller controller;
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final List<Vehicle> offScene = new ArrayList<>();

  // In this step: the robots that have asked, and those of them that are first in their lanes.
  private final List<Vehicle> asking = new ArrayList<>();
  private final List<Vehicle> heads = new ArrayList<>();

  /** Whether an admission has brought another request to the front of its lane. */
  private boolean uncovered;

  public Coordinator(
      Network network,
      Simulation simulation,
      AccelerationLaw law,
      Layers layers,
      Listener listener) {
    this.network = network;
    this.simulation = simulation;
    this.law = law;
    this.layers = layers;
    this.listener = listener;
    clock = new Clock(simulation);
    order = new RightOfWay(network, listener);
    room = new Room(network, order, layers.finishingTest);
    backlog = new Backlog(network, order, room);
    tailback = new Tailback(network, order);
    desk = new Desk(this);
    controller =
        layers.controller.apply(new StandardController(simulation.admission(), network, backlog));
  }

  /** A robot on the stretch of its route with this number, which has no place in a lane yet. */
  Vehicle vehicle(Arrival arrival, Driver driver, int stage) {
    double anticipation = Network.anticipation(driver.robot().model(), simulation);
    Sequencer sequencer = layers.sequencer.apply(new StandardSequencer(anticipation));
    return new Vehicle(arrival, driver, stage, sequencer, anticipation, clock, law);
  }

  /** Puts a robot on the scene, last in its lane. It must be brake-safe there. */
  void enter(Vehicle vehicle) {
    order.enqueue(vehicle.visit);
    appear(vehicle);
    if (vehicle.visit.entryLine == Double.POSITIVE_INFINITY) {
      vehicle.permit(0);
      backlog.served(vehicle);
    }
  }

  private void appear(Vehicle vehicle) {
    vehicle.offScene = false;
    vehicles.add(vehicle);
    tailback.entered(vehicle);
    listener.entered(vehicle);
    order.follow(vehicle.visit);
  }

  /** Takes the request of a robot that waits off the scene, and enters as it is admitted. */
  void enterOnAdmission(Vehicle vehicle) {
    order.enqueue(vehicle.visit);
    vehicle.requestEntry();
    offScene.add(vehicle);
  }

  /** Sets the time to the beginning of the step with this number. */
  public void beginStep(long step) {
    clock.set(step);
    tailback.beginStep();
  }

  /** Carries this step's messages, and gives the controller its turn. */
  public void decide() {
    asking.clear();
    for (int i = 0; i < vehicles.size(); i++) {
      Vehicle vehicle = vehicles.get(i);
      vehicle.beginStep();
      if (vehicle.requestHasArrived()) {
        asking.add(vehicle);
      }
    }
    asking.addAll(offScene);
    do {
      uncovered = false;
      desk.open(requests());
      controller.decide(desk);
    } while (uncovered);
  }

  private List<Vehicle> requests() {
    heads.clear();
    for (int i = 0; i < asking.size(); i++) {
      if (desk.isNext(asking.get(i))) {
        heads.add(asking.get(i));
      }
    }
    // Under a signal, a robot that was admitted early would cross on red.
    for (int i = 0; i < heads.size() && !simulation.admission().isSignal(); i++) {
      makeRoomFor(heads.get(i).visit);
    }
    if (heads.isEmpty()) {
      return List.of();
    }
    room.review(heads);
    heads.removeIf(vehicle -> !hasRoom(vehicle.visit));
    heads.sort(OLDEST_FIRST);
    return List.copyOf(heads);
  }

  /**
   * Has the first robot of a full lane ask early, when another needs its place. A short lane would
   * otherwise let only a few robots be under way between its line and the one before.
   */
  private void makeRoomFor(Visit visit) {
    Visit first = room.firstOfFullLane(visit);
    if (first != null && first.vehicle.askEarly(first) && first.vehicle.requestHasArrived()) {
      // It is listed already if it asked for the stretch before in this very step.
      asking.remove(first.vehicle);
      asking.add(first.vehicle);
      heads.add(first.vehicle);
    }
  }

  /**
   * Whether the first robot of a lane passes the finishing test, and would not stand in its
   * junction.
   */
  boolean hasRoom(Visit visit) {
    return room.allows(visit) && !tailback.holds(visit);
  }

  /** Whether the request for this very stretch has reached the controller. */
  private boolean hasAsked(Visit visit) {
    return visit.equals(visit.vehicle.visit) && visit.vehicle.requestHasArrived();
  }

  /** Admits the first robot of a lane, if it passes the test and, off the scene, can enter. */
  void grant(Vehicle vehicle) {
    Visit visit = vehicle.visit;
    boolean enters = vehicle.offScene;
    if (!room.allows(visit) || (enters && !canEnter(vehicle))) {
      return;
    }
    if (enters) {
      offScene.remove(vehicle);
      vehicle.driver = Entry.behind(priorities(visit), vehicle);
      appear(vehicle);
      vehicle.beginStep();
    }
    uncovered |= room.isFull(visit.lane);
    admit(vehicle, enters ? 0 : clock.latency());
    Visit head = order.queue(visit.lane).peek();
    uncovered |= head != null && hasAsked(head);
  }

  /** Admits the first robot of a lane before the run begins. */
  void admitAtTheStart(Vehicle vehicle) {
    admit(vehicle, 0);
    vehicle.turnToTheNextLine();
  }

  /** Admits the first robot of a lane, with a permission that takes so many steps to reach it. */
  private void admit(Vehicle vehicle, long latency) {
    order.admit(vehicle.visit);
    vehicle.permit(latency);
    backlog.served(vehicle);
  }

  /**
   * Whether the start of a robot that is off the scene is clear of all that it would give way to.
   */
  boolean canEnter(Vehicle vehicle) {
    return Entry.isClear(vehicle.robot().model(), priorities(vehicle.visit));
  }

  private List<Yield> priorities(Visit visit) {
    List<Yield> all = order.inLane(visit);
    all.addAll(order.onceAdmitted(visit));
    return all;
  }

  /** Hears that a robot has reached the end of its path, and has left the scene or parked. */
  public void finish(Vehicle vehicle) {
    // A robot can park at its line, or under a user's sequencer leave, without being admitted.
    backlog.served(vehicle);
    for (Visit visit = vehicle.visit; visit != null; visit = visit.next) {
      order.remove(visit);
    }
    if (vehicle.driver.hasLeft()) {
      vehicles.remove(vehicle);
      tailback.left(vehicle);
      vehicle.leave();
    }
  }

  /** The robots that keep this one from being admitted: those in its way, or in the next lane. */
  public Stream<Vehicle> inTheWayOf(Vehicle vehicle) {
    Visit visit = vehicle.visit;
    return Stream.of(
            visit.stretch.acrossLanes().stream()
                .flatMap(meeting -> Stream.ofNullable(order.leaderIn(meeting))),
            room.blocker(visit).stream(),
            visit.after.stream().filter(earlier -> !earlier.admitted))
        .flatMap(visits -> visits)
        .map(other -> other.vehicle);
  }

  /**
   * Whether the controller leaves a robot waiting for no reason that is known. The standard one has
   * a reason for each request that it has, and any other has one while the robot could not cross
   * freely.
   */
  public boolean passesOver(Vehicle vehicle) {
    return !desk.isNext(vehicle)
        || (!(controller instanceof StandardController)
            && hasRoom(vehicle.visit)
            && desk.canCrossFreely(vehicle));
  }

  /** The robots that have asked from off the scene, and are not admitted. */
  public Stream<Vehicle> offScene() {
    return offScene.stream();
  }

  /**
   * How many have arrived and have not been admitted at their first line, on the scene or off it.
   */
  public int waiting() {
    return backlog.total();
  }

  /** How many robots of a path wait for an answer at a line that is not their first. */
  long askingAgain(Path path) {
    return asking.stream()
        .filter(each -> each.served && !each.visit.admitted && each.robot().path().equals(path))
        .count();
  }

  void arrived(Route route) {
    backlog.arrived(route);
  }
}
