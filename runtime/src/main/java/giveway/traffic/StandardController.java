package giveway.traffic;

import giveway.network.Network;
import giveway.scenario.Admission;
import giveway.scenario.Policy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The controller that a {@code controller} block describes: phases, locks and a policy. */
final class StandardController implements Controller {
  private static final Comparator<Vehicle> BY_JUNCTION =
      Comparator.comparingInt(vehicle -> vehicle.visit.lane.junction());

  private final Policy policy;
  private final Phases phases;
  private final Locks locks;
  private final Platoons platoons;
  private final boolean signal;

  /** The requests of this round, junction by junction, and at each the oldest first. */
  private final List<Vehicle> requests = new ArrayList<>();

  /** Those of the present junction that wait for their way to clear, oldest first. */
  private final List<Vehicle> refused = new ArrayList<>();

  StandardController(Admission settings, Network network, Backlog backlog) {
    signal = settings.isSignal();
    phases = new Phases(settings, network);
    policy = settings.policy().orElse(phases.dealsTurns() ? Policy.FCFS : Policy.PLATOON);
    locks = new Locks(settings, policy, network, phases, backlog);
    platoons = new Platoons(network, locks);
  }

  @Override
  public void decide(Desk desk) {
    phases.update(desk);
    if (desk.requests().isEmpty()) {
      return;
    }
    requests.clear();
    requests.addAll(desk.requests());
    requests.sort(BY_JUNCTION);
    int junction = -1;
    for (int i = 0; i < requests.size(); i++) {
      Vehicle vehicle = requests.get(i);
      if (vehicle.visit.lane.junction() != junction) {
        junction = vehicle.visit.lane.junction();
        locks.clear();
        refused.clear();
      }
      if (!desk.hasRoom(vehicle.visit) || Metering.holds(vehicle.visit, desk)) {
        continue;
      }
      // A lock outranks back-pressure, which could starve a short queue, but not a red light.
      if (phases.isOpen(vehicle) || (!signal && locks.outranksBackpressure(vehicle))) {
        consider(vehicle, desk);
      } else if (signal) {
        waitAtRed(vehicle);
      }
    }
  }

  private void waitAtRed(Vehicle vehicle) {
    if (!phases.dealsTurns()) {
      refused.add(vehicle);
    }
    if (clearsTheWayForGreen(vehicle)) {
      locks.lock(vehicle);
    }
  }

  private void consider(Vehicle vehicle, Desk desk) {
    boolean overdue = locks.isOverdue(vehicle);
    boolean held =
        locks.holdBack(vehicle, desk)
            || (policy == Policy.PLATOON && defers(vehicle, overdue, desk));
    if (!held && Policies.accepts(policy, vehicle, desk)) {
      // A lane with a backlog needs a turn even if its first robot has not waited long at the line.
      if (overdue
          || (vehicle.visit.timeLost() >= locks.patience(vehicle)
              && platoons.takesOver(vehicle.visit))) {
        locks.giveTurn(vehicle);
      }
      platoons.admit(vehicle.visit);
      desk.admit(vehicle);
    } else {
      refused.add(vehicle);
      if (overdue) {
        locks.lock(vehicle);
      }
    }
  }

  private boolean defers(Vehicle vehicle, boolean overdue, Desk desk) {
    return platoons.cutsIn(vehicle.visit, desk)
        || (!overdue && platoons.straggles(vehicle.visit, refused, desk));
  }

  /**
   * Whether a robot at a red light locks. A green can be too short for the way to clear, so one
   * that has sat through a whole cycle locks a changeover before its green, and earlier the longer
   * it waits.
   */
  private boolean clearsTheWayForGreen(Vehicle vehicle) {
    double overdue = vehicle.waited() - Math.max(locks.patience(vehicle), phases.cycle());
    return overdue >= 0
        && phases.greenAt(vehicle) - vehicle.time() <= vehicle.visit.stretch.changeover() + overdue;
  }
}
