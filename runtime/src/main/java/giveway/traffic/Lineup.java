package giveway.traffic;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.control.Driver;
import giveway.network.Network;
import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How named robots start under a controller: their places in their lanes, and the admissions of
 * those that cannot stop at a line any more. If the robots cannot be lined up junction by junction,
 * or one parks in another's way, each route is one stretch. Immutable.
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

  Lineup(
      Network network,
      List<Start> starts,
      List<Parking> parkings,
      List<Robot> admissions,
      List<Robot> unordered) {
    this.network = network;
    this.starts = List.copyOf(starts);
    this.parkings = List.copyOf(parkings);
    this.admissions = List.copyOf(admissions);
    this.unordered = List.copyOf(unordered);
  }

  /** For a simulation of the scenario's named robots that has a controller. */
  public static Lineup of(Regions regions, Simulation simulation) {
    List<Robot> robots = regions.scenario().robots();
    Network network = Network.of(regions, simulation);
    Lineup cut = new LineupSearch(network, simulation, robots).run();
    boolean isCut = network.lanes().stream().anyMatch(lane -> !lane.isApproach());
    return cut.unordered.isEmpty() || !isCut
        ? cut
        : new LineupSearch(Network.uncut(regions, simulation), simulation, robots).run();
  }

  public Network network() {
    return network;
  }

  /** Robots for which no order is safe and lets all finish; empty if the run can start. */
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
    admissions.forEach(robot -> coordinator.admit(requireNonNull(vehicles.get(robot)), 0));
  }

  static Vehicle place(Coordinator coordinator, Driver driver, int stage) {
    Robot robot = driver.robot();
    Arrival arrival =
        new Arrival(coordinator.network.route(robot.model(), robot.path()), 0, robot.startSpeed());
    Vehicle vehicle = coordinator.vehicle(arrival, driver, stage);
    coordinator.arrived(arrival.route());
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
