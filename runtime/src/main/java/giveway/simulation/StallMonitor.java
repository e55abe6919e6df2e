package giveway.simulation;

import giveway.control.Law;
import giveway.geometry.Tolerances;
import giveway.scenario.Admission;
import giveway.scenario.Closure;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.traffic.Coordinator;
import giveway.traffic.Vehicle;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the robots under a controller that can never move again, from who waits for whom, whether
 * or not others flow. A chain of waiting ends at a robot that has stopped for good, or at one that
 * has stood for longer than the patience with nothing in its way.
 */
final class StallMonitor {
  /** The patience is an hour beyond every planned wait, and at least this many steps. */
  private static final long LEAST_STEPS = 10_000;

  /**
   * Where a robot stands, since which step, and whether it has been seen to stand for no reason.
   */
  private record Rest(double position, long since, boolean unexplained) {}

  private final Coordinator coordinator;
  private final Law law;
  private final long patience;
  private Map<Traveller, Rest> rests = new HashMap<>();

  StallMonitor(Simulation simulation, Coordinator coordinator, Law law) {
    this.coordinator = coordinator;
    this.law = law;
    patience = patienceIn(simulation);
  }

  static long patienceIn(Simulation simulation) {
    return Math.max(LEAST_STEPS, simulation.stepsTo(3600 + longestPlannedWait(simulation)));
  }

  private static double longestPlannedWait(Simulation simulation) {
    Admission settings = simulation.admission();
    return 2 * settings.latency()
        + simulation.lastOutageEnds()
        + simulation.closures().stream().mapToDouble(Closure::duration).sum()
        + settings.backpressure().map(Admission.Backpressure::period).orElse(0.0)
        + settings.phases().stream().mapToDouble(Admission.Phase::duration).sum()
        + simulation.brakes().stream().mapToDouble(Simulation.Brake::duration).sum();
  }

  /** For how many steps a robot may stand with nothing in its way. */
  long patience() {
    return patience;
  }

  /** Notes who stands. A look now and then is enough. */
  void look(List<Traveller> members, long step) {
    Map<Traveller, Rest> now = new HashMap<>();
    for (Traveller member : members) {
      double position = member.plant.position();
      Rest before = rests.get(member);
      if (before == null
          || member.exitTime.isPresent()
          || member.plant.driver.halts().isStanding()
          || position > before.position + Tolerances.TOUCH) {
        now.put(member, new Rest(position, step, false));
      } else {
        boolean unexplained =
            before.unexplained || (step - before.since >= patience && !hasReasonToStand(member));
        now.put(member, new Rest(before.position, before.since, unexplained));
      }
    }
    rests = now;
  }

  private boolean hasReasonToStand(Traveller member) {
    return member.brakes()
        || law.waitsFor(member.plant.driver).isPresent()
        || (member.vehicle.isAtTheLine() && !coordinator.passesOver(member.vehicle));
  }

  /**
   * The robots that are stuck, each after the one that it waits for.
   *
   * @param allStand whether nothing has moved for the whole patience
   */
  List<Stall> stalls(List<Traveller> members, boolean allStand) {
    Map<Robot, Stall> stalls = new LinkedHashMap<>();
    for (Traveller member : members) {
      if (stopsForGood(member)) {
        stalls.put(member.vehicle.robot(), stall(member, Stall.Cause.STOPPED, Optional.empty()));
      } else if (standsUnexplained(member)) {
        stalls.put(member.vehicle.robot(), stall(member));
      }
    }
    addThoseBehind(members, stalls);
    if (allStand) {
      members.forEach(member -> stalls.putIfAbsent(member.vehicle.robot(), stall(member)));
      coordinator
          .offScene()
          .map(Vehicle::robot)
          .forEach(
              robot ->
                  stalls.put(robot, new Stall(robot, 0, Stall.Cause.ADMISSION, Optional.empty())));
    }
    return List.copyOf(stalls.values());
  }

  private static boolean stopsForGood(Traveller member) {
    return member.brakesForEver()
        && !member.vehicle.robot().track().endsBy(member.plant.driver.hardestStop().stopPoint());
  }

  private boolean standsUnexplained(Traveller member) {
    Rest rest = rests.get(member);
    return rest != null
        && rest.unexplained
        && member.plant.position() <= rest.position + Tolerances.TOUCH;
  }

  private void addThoseBehind(List<Traveller> members, Map<Robot, Stall> stalls) {
    for (int known = 0; known < stalls.size(); ) {
      known = stalls.size();
      for (Traveller member : members) {
        if (member.plant.speed() == 0 && !stalls.containsKey(member.vehicle.robot())) {
          Optional<Robot> ahead = law.waitsFor(member.plant.driver);
          Stall.Cause cause = ahead.isPresent() ? Stall.Cause.PRIORITY : Stall.Cause.ADMISSION;
          ahead
              .map(Stream::of)
              .orElseGet(() -> across(member.vehicle))
              .filter(stalls::containsKey)
              .findFirst()
              .ifPresent(
                  other ->
                      stalls.put(member.vehicle.robot(), stall(member, cause, Optional.of(other))));
        }
      }
    }
  }

  private Stream<Robot> across(Vehicle vehicle) {
    return vehicle.isAtTheLine()
        ? coordinator.inTheWayOf(vehicle).map(Vehicle::robot)
        : Stream.empty();
  }

  /** The stall of a robot, by what holds it now. */
  private Stall stall(Traveller member) {
    Optional<Robot> ahead = law.waitsFor(member.plant.driver);
    Stall.Cause alone = member.vehicle.isAtTheLine() ? Stall.Cause.ADMISSION : Stall.Cause.STOPPED;
    return stall(member, ahead.isPresent() ? Stall.Cause.PRIORITY : alone, ahead);
  }

  private static Stall stall(Traveller member, Stall.Cause cause, Optional<Robot> waitsFor) {
    return new Stall(
        member.vehicle.robot(),
        member.plant.track.positionAt(member.plant.position()),
        cause,
        waitsFor);
  }
}
