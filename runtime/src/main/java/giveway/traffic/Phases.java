package giveway.traffic;

import giveway.geometry.Path;
import giveway.scenario.Admission;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Which lanes are open: by the clock under a signal, and by the queues under back-pressure. */
final class Phases {
  /** A cycle shorter than so many changeovers is mostly spent on them. */
  private static final double LEAST_CYCLE = 3;

  private final Admission settings;
  private final List<Admission.Phase> phases;
  private Optional<Admission.Phase> only = Optional.empty();
  private final double cycle;
  private final boolean dealsTurns;
  private double nextChange;
  private int turn;

  Phases(Admission settings, Junction junction) {
    this.settings = settings;
    phases = settings.phases();
    cycle = phases.stream().mapToDouble(Admission.Phase::duration).sum();
    dealsTurns =
        settings.isSignal()
            && junction.routes().stream()
                .allMatch(route -> LEAST_CYCLE * route.changeover <= cycle);
  }

  void update(Desk desk) {
    while (!phases.isEmpty() && desk.time() >= nextChange - 1e-9) {
      if (settings.isSignal()) {
        only = Optional.of(phases.get(turn));
        nextChange += phases.get(turn).duration();
        turn = (turn + 1) % phases.size();
      } else {
        Admission.Backpressure rule = settings.backpressure().orElseThrow();
        only = leading(desk, rule.threshold());
        nextChange += rule.period();
      }
    }
  }

  /** Whether there is a signal that is slow enough for each of its phases to be a lane's turn. */
  boolean dealsTurns() {
    return dealsTurns;
  }

  /** The time in which a signal goes once round its phases. */
  double cycle() {
    return cycle;
  }

  /** When a signal next turns green for a robot that it holds. */
  double greenAt(Vehicle vehicle) {
    double time = nextChange;
    for (int next = turn;
        !phases.get(next).paths().contains(vehicle.robot().path());
        next = (next + 1) % phases.size()) {
      time += phases.get(next).duration();
    }
    return time;
  }

  private Optional<Admission.Phase> leading(Desk desk, double threshold) {
    ToIntFunction<Admission.Phase> queues =
        phase -> phase.paths().stream().mapToInt(desk::queue).sum();
    List<Admission.Phase> longestFirst =
        phases.stream().sorted(Comparator.comparingInt(queues).reversed()).toList();
    int lead = queues.applyAsInt(longestFirst.get(0)) - queues.applyAsInt(longestFirst.get(1));
    return lead > 0 && lead >= threshold ? Optional.of(longestFirst.get(0)) : Optional.empty();
  }

  /**
   * A path that no phase lists is always open. Back-pressure opens a whole lane for any of its
   * paths, since the robot at its head would otherwise keep the longest queue from ever shrinking.
   */
  boolean isOpen(Vehicle vehicle) {
    Path path = vehicle.robot().path();
    if (only.isEmpty() || only.get().paths().contains(path)) {
      return true;
    }
    return phases.stream().noneMatch(phase -> phase.paths().contains(path))
        || (!settings.isSignal()
            && vehicle.route.lane.routes.stream()
                .anyMatch(route -> only.get().paths().contains(route.robot.path())));
  }
}
