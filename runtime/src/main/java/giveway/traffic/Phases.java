package giveway.traffic;

import giveway.geometry.Path;
import giveway.network.Lane;
import giveway.network.Network;
import giveway.scenario.Admission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which lanes are open: by the clock under a signal, and by the queues under back-pressure. */
final class Phases {
  /** A cycle shorter than so many changeovers is mostly spent on them. */
  private static final double LEAST_CYCLE = 3;

  private final Admission settings;
  private final List<Admission.Phase> phases;
  private final Network network;

  /** By junction, the one phase that is open. A signal shows the same phase at each. */
  private final List<Optional<Admission.Phase>> open;

  private final double cycle;
  private final boolean dealsTurns;
  private double nextChange;
  private int turn;

  Phases(Admission settings, Network network) {
    this.settings = settings;
    this.network = network;
    phases = settings.phases();
    open = new ArrayList<>(Collections.nCopies(network.junctions().size(), Optional.empty()));
    cycle = phases.stream().mapToDouble(Admission.Phase::duration).sum();
    dealsTurns =
        settings.isSignal()
            && network.stretches().stream()
                .allMatch(stretch -> LEAST_CYCLE * stretch.changeover() <= cycle);
  }

  void update(Desk desk) {
    while (!phases.isEmpty() && desk.time() >= nextChange - 1e-9) {
      if (settings.isSignal()) {
        Collections.fill(open, Optional.of(phases.get(turn)));
        nextChange += phases.get(turn).duration();
        turn = (turn + 1) % phases.size();
      } else {
        Admission.Backpressure rule = settings.backpressure().orElseThrow();
        List<int[]> queues =
            phases.stream().map(phase -> desk.backlog().byJunction(phase.paths())).toList();
        for (int junction = 0; junction < open.size(); junction++) {
          open.set(junction, leading(queues, junction, rule.threshold()));
        }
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

  /** The queues are given by phase, and then by junction. */
  private Optional<Admission.Phase> leading(List<int[]> queues, int junction, double threshold) {
    List<Integer> longestFirst =
        IntStream.range(0, phases.size())
            .boxed()
            .sorted(Comparator.comparingInt(phase -> -queues.get(phase)[junction]))
            .toList();
    int lead =
        queues.get(longestFirst.get(0))[junction] - queues.get(longestFirst.get(1))[junction];
    return lead > 0 && lead >= threshold
        ? Optional.of(phases.get(longestFirst.get(0)))
        : Optional.empty();
  }

  /**
   * A path that no phase lists is always open. Back-pressure opens a whole lane for any of its
   * paths, since the robot at its head would otherwise keep the longest queue from ever shrinking.
   */
  boolean isOpen(Vehicle vehicle) {
    Path path = vehicle.robot().path();
    Lane lane = vehicle.visit.lane;
    Optional<Admission.Phase> only = open.get(lane.junction());
    if (only.isEmpty()
        || only.get().paths().contains(path)
        || !network.junctions().get(lane.junction()).hasConflicts()) {
      return true;
    }
    return phases.stream().noneMatch(phase -> phase.paths().contains(path))
        || (!settings.isSignal() && only.get().paths().stream().anyMatch(lane::carries));
  }
}
