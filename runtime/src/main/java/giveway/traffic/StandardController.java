package giveway.traffic;

import giveway.scenario.Admission;
import giveway.scenario.Policy;
import java.util.ArrayList;
import java.util.List;

/** The controller that a {@code controller} block describes: phases, locks and a policy. */
final class StandardController implements Controller {
  private final Policy policy;
  private final Phases phases;
  private final Locks locks;
  private final Platoons platoons;
  private final boolean signal;

  /** The requests of this round that wait for their way to clear, oldest first. */
  private final List<Vehicle> refused = new ArrayList<>();

  StandardController(Admission settings, Junction junction) {
    signal = settings.isSignal();
    phases = new Phases(settings, junction);
    policy = settings.policy().orElse(phases.dealsTurns() ? Policy.FCFS : Policy.PLATOON);
    locks = new Locks(settings, policy, junction, phases);
    platoons = new Platoons(junction, locks);
  }

  @Override
  public void decide(Desk desk) {
    phases.update(desk);
    locks.clear();
    refused.clear();
    List<Vehicle> requests = desk.requests();
    for (int i = 0; i < requests.size(); i++) {
      Vehicle vehicle = requests.get(i);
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
          || (vehicle.timeLost() >= locks.patience(vehicle) && platoons.takesOver(vehicle))) {
        locks.giveTurn(vehicle);
      }
      platoons.admit(vehicle);
      desk.admit(vehicle);
    } else {
      refused.add(vehicle);
      if (overdue) {
        locks.lock(vehicle);
      }
    }
  }

  private boolean defers(Vehicle vehicle, boolean overdue, Desk desk) {
    return platoons.cutsIn(vehicle, desk)
        || (!overdue && platoons.straggles(vehicle, refused, desk));
  }

  /**
   * Whether a robot at a red light locks. A green can be too short for the way to clear, so one
   * that has sat through a whole cycle locks a changeover before its green, and earlier the longer
   * it waits.
   */
  private boolean clearsTheWayForGreen(Vehicle vehicle) {
    double overdue = vehicle.waited() - Math.max(locks.patience(vehicle), phases.cycle());
    return overdue >= 0
        && phases.greenAt(vehicle) - vehicle.time() <= vehicle.route.changeover + overdue;
  }
}
