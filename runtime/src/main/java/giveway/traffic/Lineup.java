package giveway.traffic;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.control.Driver;
import giveway.network.Network;
import giveway.ordering.FirstFeasible;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How named robots start under a controller: their places in their lanes, and the admissions of
 * those that cannot stop at a line any more. If they cannot be lined up junction by junction, or
 * one parks in another's way, each route is one stretch. If no one order suits them even then,
 * their priorities are fixed from the start, zone by zone. Immutable.
 */
@Internal
public final class Lineup {
  /** A robot, and the number of the stretch of its route on which it starts. */
  record Start(Robot robot, int stage) {}

  /** A robot that will park in another's way, and so is admitted after it. */
  record Parking(Robot parked, Robot passing) {}

  private final Network network;
  private final List<Start> starts;
  private final List<Parking> parkings;
  private final List<Robot> admissions;
  private final List<Robot> unordered;
  private final Optional<PriorityGraph> fixed;

  Lineup(
      Network network,
      List<Start> starts,
      List<Parking> parkings,
      List<Robot> admissions,
      List<Robot> unordered,
      Optional<PriorityGraph> fixed) {
    this.fixed = fixed;
    this.network = network;
    this.starts = List.copyOf(starts);
    this.parkings = List.copyOf(parkings);
    this.admissions = List.copyOf(admissions);
    this.unordered = List.copyOf(unordered);
  }

  /** For a simulation of the scenario's named robots that has a controller. */
  public static Lineup of(Regions regions, Simulation simulation) {
    return of(regions, simulation, Network.of(regions, simulation));
  }

  /** The same, starting from this way to cut the routes. */
  public static Lineup of(Regions regions, Simulation simulation, Network network) {
    Lineup found = new LineupSearch(network, simulation, regions.scenario().robots()).run();
    if (found.unordered.isEmpty()) {
      return found;
    }
    if (network.isCut()) {
      return of(regions, simulation, Network.uncut(regions, simulation));
    }
    Optional<PriorityGraph> graph = FirstFeasible.of(regions, simulation);
    return new Lineup(network, List.of(), List.of(), List.of(), found.unordered, graph);
  }

  public Network network() {
    return network;
  }

  /**
   * Priorities in place of admissions, if some robots are unordered and there are feasible ones.
   */
  public Optional<PriorityGraph> fixed() {
    return fixed;
  }

  /** Robots for which no one order is safe and lets all finish; empty if they can be admitted. */
  public List<Robot> unordered() {
    return unordered;
  }

  /** Puts the robots on the scene of a coordinator that has this network. */
  public void start(Coordinator coordinator, Simulation simulation) {
    Map<Robot, Vehicle> vehicles = new HashMap<>();
    for (Start start : starts) {
      Robot robot = start.robot;
      Driver driver = new Driver(robot, simulation.noiseOf(robot.model(), robot.name()));
      vehicles.put(robot, place(coordinator, driver, start.stage));
    }
    parkings.forEach(parking -> postpone(parking, vehicles));
    admissions.forEach(robot -> coordinator.admitAtTheStart(requireNonNull(vehicles.get(robot))));
  }

  static Vehicle place(Coordinator coordinator, Driver driver, int stage) {
    Robot robot = driver.robot();
    Arrival arrival =
        new Arrival(coordinator.network.route(robot.model(), robot.path()), 0, robot.startSpeed());
    Vehicle vehicle = coordinator.vehicle(arrival, driver, stage);
    if (stage == 0) {
      coordinator.arrived(arrival.route());
    } else {
      vehicle.served = true;
    }
    coordinator.enter(vehicle);
    return vehicle;
  }

  static void postpone(Parking parking, Map<Robot, Vehicle> vehicles) {
    Visit parked = requireNonNull(vehicles.get(parking.parked)).visit;
    List<Visit> after = new ArrayList<>(parked.after);
    after.add(requireNonNull(vehicles.get(parking.passing)).visit);
    parked.after = after;
  }
}
