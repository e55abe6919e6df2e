package giveway.traffic;

import giveway.Cancellation;
import giveway.control.AccelerationLaw;
import giveway.control.Destination;
import giveway.control.Driver;
import giveway.control.Yield;
import giveway.network.Meeting;
import giveway.network.Network;
import giveway.network.Route;
import giveway.network.Stretch;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds a {@link Lineup} by trying it on a coordinator of its own, with every robot at the largest
 * bounds of its noise. Each priority that this gives must be brake-safe from the start.
 */
final class LineupSearch implements Coordinator.Listener {
  private final Network network;
  private final Simulation simulation;
  private final List<Robot> robots;
  private final Coordinator coordinator;
  private final Map<Robot, Vehicle> vehicles = new LinkedHashMap<>();
  private final Set<Robot> unordered = new LinkedHashSet<>();

  LineupSearch(Network network, Simulation simulation, List<Robot> robots) {
    this.network = network;
    this.simulation = simulation;
    this.robots = robots;
    AccelerationLaw law = new AccelerationLaw(simulation.step(), false);
    coordinator = new Coordinator(network, simulation, law, Coordinator.Layers.STANDARD, this);
  }

  Lineup run() {
    List<Lineup.Start> starts =
        robots.stream()
            .map(
                robot ->
                    new Lineup.Start(robot, routeOf(robot).stageAt(driver(robot).lowPosition())))
            .sorted(Comparator.comparingDouble(this::positionInLane).reversed())
            .toList();
    starts.forEach(
        each ->
            vehicles.put(
                each.robot(), Lineup.place(coordinator, driver(each.robot()), each.stage())));
    List<Lineup.Parking> parkings = parkings();
    if (network.isCut() && !parkings.isEmpty()) {
      unordered.add(parkings.get(0).parked());
    } else if (!coordinator.room.isSound(network.lanes())) {
      unordered.addAll(robots);
    }
    parkings.forEach(parking -> Lineup.postpone(parking, vehicles));
    List<Robot> admissions = new ArrayList<>();
    for (Set<Vehicle> due = due(); unordered.isEmpty() && !due.isEmpty(); due = due()) {
      admitOneOf(due).ifPresent(admissions::add);
    }
    // Parking is the one thing that could keep the others from being admitted in some order.
    for (Set<Vehicle> rest = rest();
        !parkings.isEmpty() && unordered.isEmpty() && !rest.isEmpty();
        rest = rest()) {
      admitOneOf(rest);
    }
    return new Lineup(
        network, starts, parkings, admissions, List.copyOf(unordered), Optional.empty());
  }

  private Route routeOf(Robot robot) {
    return network.route(robot.model(), robot.path());
  }

  private static Driver driver(Robot robot) {
    return new Driver(robot, robot.model().mostNoise());
  }

  private double positionInLane(Lineup.Start start) {
    return start.robot().startProgress()
        - routeOf(start.robot()).stages().get(start.stage()).from();
  }

  /** Those that cannot stop at their lines, and all that must be admitted before them. */
  private Set<Vehicle> due() {
    Set<Vehicle> due = new LinkedHashSet<>();
    Deque<Vehicle> open = new ArrayDeque<>();
    vehicles.values().stream().filter(LineupSearch::isPastItsLine).forEach(open::add);
    while (!open.isEmpty()) {
      Vehicle vehicle = open.remove();
      if (due.add(vehicle)) {
        Visit visit = vehicle.visit;
        Stream.concat(Stream.ofNullable(visit.ahead), visit.after.stream())
            .filter(earlier -> !earlier.admitted)
            .forEach(earlier -> open.add(earlier.vehicle));
      }
    }
    due.removeIf(vehicle -> vehicle.visit.entryLine == Double.POSITIVE_INFINITY);
    return due;
  }

  private static boolean isPastItsLine(Vehicle vehicle) {
    return !vehicle.visit.admitted
        && vehicle.driver.braking().stopPoint() > vehicle.visit.entryLine;
  }

  private Set<Vehicle> rest() {
    Set<Vehicle> rest = new LinkedHashSet<>(vehicles.values());
    rest.removeIf(vehicle -> vehicle.visit.admitted);
    return rest;
  }

  /** Admits the robot that is nearest to its junction, of those that all others could follow. */
  private Optional<Robot> admitOneOf(Set<Vehicle> candidates) {
    Cancellation.check();
    Map<Stretch, List<Visit>> byStretch = new HashMap<>();
    candidates.forEach(
        each ->
            byStretch
                .computeIfAbsent(each.visit.stretch, unused -> new ArrayList<>())
                .add(each.visit));
    Optional<Vehicle> next =
        candidates.stream()
            .filter(each -> each.visit.equals(coordinator.order.queue(each.visit.lane).peek()))
            .sorted(Comparator.comparingDouble(each -> each.visit.entryLine - each.progress()))
            .filter(each -> coordinator.room.allows(each.visit) && canLead(each.visit, byStretch))
            .findFirst();
    next.ifPresentOrElse(
        coordinator::admitAtTheStart,
        () -> candidates.forEach(vehicle -> unordered.add(vehicle.robot())));
    return next.map(Vehicle::robot);
  }

  private static boolean canLead(Visit leader, Map<Stretch, List<Visit>> others) {
    for (Stretch crossing :
        leader.stretch.acrossLanes().stream().map(Meeting::leader).distinct().toList()) {
      for (Visit follower : others.getOrDefault(crossing, List.of())) {
        for (Meeting meeting : crossing.acrossLanes()) {
          Yield priority =
              meeting.leader().equals(leader.stretch) ? follower.yieldTo(leader, meeting) : null;
          if (priority != null && !AccelerationLaw.isBrakeSafe(follower.vehicle.driver, priority)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Every pair in which one robot parks where the other has yet to pass. */
  private List<Lineup.Parking> parkings() {
    Map<Stretch, List<Robot>> parkedOn = new HashMap<>();
    for (Robot robot : robots) {
      if (robot.parks()) {
        parkedOn.computeIfAbsent(last(robot).stretch(), unused -> new ArrayList<>()).add(robot);
      }
    }
    Set<Lineup.Parking> found = new LinkedHashSet<>();
    for (Robot passing : parkedOn.isEmpty() ? List.<Robot>of() : robots) {
      double reached = driver(passing).lowPosition();
      for (Route.Stage stage : routeOf(passing).stages()) {
        Stretch stretch = stage.stretch();
        Stream.of(stretch.withinLane(), stretch.acrossLanes(), stretch.onward())
            .flatMap(List::stream)
            .filter(meeting -> reached - stage.from() < meeting.conflict().to())
            .forEach(
                meeting ->
                    parkedOn.getOrDefault(meeting.leader(), List.of()).stream()
                        .filter(parked -> !parked.equals(passing) && blocks(parked, meeting))
                        .forEach(parked -> found.add(new Lineup.Parking(parked, passing))));
      }
    }
    return List.copyOf(found);
  }

  private Route.Stage last(Robot robot) {
    List<Route.Stage> stages = routeOf(robot).stages();
    return stages.get(stages.size() - 1);
  }

  private boolean blocks(Robot parked, Meeting meeting) {
    Noise noise = parked.model().mostNoise();
    double doubt =
        noise.isNone() ? 0 : Destination.parkingDoubt(parked.model(), noise, simulation.step());
    return meeting
        .conflict()
        .frontier()
        .isBlockedFrom(parked.track().length() - last(parked).from() - doubt);
  }

  @Override
  public void entered(Vehicle vehicle) {}

  @Override
  public void gaveWay(Driver follower, Yield priority) {
    Robot leader = priority.leader().robot();
    boolean forGood = leader.parks() && priority.frontier().isBlockedFrom(leader.track().length());
    if (forGood || !AccelerationLaw.isBrakeSafe(follower, priority)) {
      unordered.add(leader);
      unordered.add(follower.robot());
    }
  }
}
