package giveway.traffic;

import giveway.scenario.Admission;
import giveway.scenario.Policy;
import java.util.ArrayList;
import java.util.List;

/** The controller that a {@code controller} block describes: phases, a lock and a policy. */
final class StandardController implements Controller {
  private static final double USUAL_LOCK = 120;

  /** The longest, in seconds, that a robot is held back for the sake of a platoon. */
  private static final double PLATOON_PATIENCE = 20;

  private final Policy policy;
  private final Phases phases;
  private final boolean signal;
  private final double lockAfter;

  StandardController(Admission settings) {
    signal = settings.isSignal();
    policy = settings.policy().orElse(signal ? Policy.FCFS : Policy.PLATOON);
    phases = new Phases(settings);
    lockAfter = settings.lockAfter().orElse(USUAL_LOCK);
  }

  @Override
  public void decide(Desk desk) {
    phases.update(desk);
    List<Vehicle> requests = desk.requests();
    if (requests.isEmpty()) {
      return;
    }
    List<Vehicle> locking = new ArrayList<>();
    for (Vehicle vehicle : requests) {
      double waited = vehicle.waited();
      // A lock outranks back-pressure, which could starve a short queue, but not a red light.
      boolean open = phases.isOpen(vehicle) || (!signal && waited >= lockAfter);
      boolean locks =
          waited >= lockAfter || (policy == Policy.PLATOON && waited >= PLATOON_PATIENCE);
      if (!open) {
        continue;
      }
      boolean held =
          isLockedOut(vehicle, locking, desk)
              || (policy == Policy.PLATOON && !locks && Policies.cutsIn(vehicle, desk));
      if (!held && Policies.accepts(policy, vehicle, desk)) {
        desk.admit(vehicle);
      } else if (locks) {
        locking.add(vehicle);
      }
    }
  }

  private static boolean isLockedOut(Vehicle vehicle, List<Vehicle> locking, Desk desk) {
    for (Vehicle older : locking) {
      if (desk.conflict(vehicle, older)) {
        return true;
      }
    }
    return false;
  }
}
