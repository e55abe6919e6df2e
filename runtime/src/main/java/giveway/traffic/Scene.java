package giveway.traffic;

import giveway.Internal;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.SpeedLimits;
import giveway.control.Yield;
import giveway.geometry.Path;
import giveway.region.Frontier;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The traffic of one run: who waits off the scene, who is on it, and the messages between them. */
@Internal
public final class Scene {
  /** Hears what happens, for monitors and statistics. */
  public interface Listener {
    void arrived(Arrival arrival);

    void entered(Vehicle vehicle);

    void gaveWay(Driver follower, Driver leader, Frontier frontier);
  }

  /** What a user may put in place of the standard controller, and of each robot's sequencer. */
  public record Layers(UnaryOperator<Controller> controller, UnaryOperator<Sequencer> sequencer) {}

  private final Junction junction;
  private final Simulation simulation;
  private final Listener listener;
  private final Layers layers;
  private final Clock clock;
  private final AccelerationLaw law;
  private final Demand demand;
  private final Desk desk;
  private final Controller controller;
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final Map<Path, Integer> serials = new HashMap<>();

  // By lane: who waits off the scene, and who entered last. By route: who entered last.
  private final List<Deque<Arrival>> outside = new ArrayList<>();
  private final @Nullable Vehicle[] lastInLane;
  private final @Nullable Vehicle[] lastOnRoute;
  private int waitingOutside;

  public Scene(Junction junction, Simulation simulation, Layers layers, Listener listener) {
    this.junction = junction;
    this.simulation = simulation;
    this.layers = layers;
    this.listener = listener;
    clock = new Clock(simulation);
    law = new AccelerationLaw(simulation.step(), simulation.control() == ControlLaw.SMOOTH);
    demand = new Demand(simulation, junction);
    desk = new Desk(junction, clock, listener);
    controller = layers.controller.apply(new StandardController(simulation.admission(), junction));
    junction.lanes().forEach(lane -> outside.add(new ArrayDeque<>()));
    lastInLane = new Vehicle[outside.size()];
    lastOnRoute = new Vehicle[junction.routes().size()];
  }

  /**
   * Lets robots arrive and enter, and carries this step's messages. Commands can then be asked for.
   */
  public void beginStep() {
    demand.deliver(clock.step(), this::arrive);
    for (int lane = 0; waitingOutside > 0 && lane < outside.size(); lane++) {
      Deque<Arrival> queue = outside.get(lane);
      if (!queue.isEmpty() && tryToEnter(queue.element())) {
        queue.remove();
        waitingOutside--;
      }
    }
    for (int i = 0; i < vehicles.size(); i++) {
      vehicles.get(i).beginStep();
    }
    desk.open(controller);
  }

  /** Takes off the scene one that has moved past the end of its path. */
  public void remove(Vehicle vehicle) {
    vehicles.remove(vehicle);
    desk.left(vehicle);
    vehicle.leave();
  }

  public void endStep() {
    clock.tick();
  }

  /** Counts those that arrived during the last step, and had no time to enter. */
  public void end() {
    demand.deliver(clock.step(), this::arrive);
  }

  private void arrive(Arrival arrival) {
    outside.get(arrival.route().lane.index).add(arrival);
    waitingOutside++;
    desk.arrived(arrival.route());
    listener.arrived(arrival);
  }

  private boolean tryToEnter(Arrival arrival) {
    Route route = arrival.route();
    Model model = route.robot.model();
    List<Yield> yields = new ArrayList<>();
    for (Route.Link link : route.withinLane) {
      Vehicle leader = lastOnRoute[link.leader().index];
      if (leader != null && !leader.driver.isClearOf(link.conflict().frontier())) {
        if (link.conflict().frontier().at(leader.driver.lowPosition())
            < model.mostNoise().positionError()) {
          return false;
        }
        yields.add(new Yield(leader.driver, link.conflict().frontier()));
      }
    }
    Path path = route.robot.path();
    String name = path + "." + serials.merge(path, 1, Integer::sum);
    Noise noise = simulation.noiseOf(model, name);
    // The queue off the scene continues the lane, as in the thesis: those in it roll with the rest.
    double gained = model.acceleration() * (clock.step() - arrival.step()) * law.step();
    double most =
        Math.min(arrival.speed() + gained, new SpeedLimits(route.robot, noise).highestAt(0));
    double speed = AccelerationLaw.safeStartSpeed(model, noise, most, route.entryLine(), yields);
    Robot robot = route.robot.copy(name, speed);
    Sequencer sequencer =
        layers.sequencer.apply(new StandardSequencer(junction.anticipation(model)));
    Vehicle vehicle = new Vehicle(arrival, new Driver(robot, noise), sequencer, clock, law);
    listener.entered(vehicle);
    for (Yield each : yields) {
      listener.gaveWay(vehicle.driver, each.leader(), each.frontier());
      vehicle.driver.giveWay(each.leader(), each.frontier());
    }
    vehicle.ahead = lastInLane[route.lane.index];
    lastInLane[route.lane.index] = vehicle;
    lastOnRoute[route.index] = vehicle;
    vehicles.add(vehicle);
    desk.entered(vehicle);
    return true;
  }

  /** The admitted robots of other lanes that this one would have to give way to. */
  public Stream<Vehicle> inTheWayOf(Vehicle vehicle) {
    return vehicle.route.acrossLanes.stream()
        .flatMap(link -> Stream.ofNullable(desk.leaderIn(link)));
  }

  /**
   * Whether the controller leaves a robot waiting for no reason that is known. The standard one has
   * a reason for each request that it has, and any other has one while the robot could not cross
   * freely.
   */
  public boolean passesOver(Vehicle vehicle) {
    return !desk.requests().contains(vehicle)
        || (!(controller instanceof StandardController) && desk.canCrossFreely(vehicle));
  }

  public Stream<Arrival> waitingOutside() {
    return outside.stream().flatMap(Deque::stream);
  }

  /** How many have arrived and are not admitted, on the scene or off it. */
  public int waiting() {
    return desk.waiting();
  }

  /** Whether every robot has left, and no more will come. */
  public boolean isDrained() {
    return vehicles.isEmpty() && waitingOutside == 0 && demand.isExhausted();
  }
}
