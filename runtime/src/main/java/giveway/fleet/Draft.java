package giveway.fleet;

import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Sweeps;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A way that a robot might be promised: through its calls, and then home. */
final class Draft {
  final List<Step> steps = new ArrayList<>();

  /** By call: how many of the steps lead to it. A call that is put off has none. */
  final Map<Call, Integer> arrivals = new HashMap<>();

  /** The station that a closure or a breakdown keeps the robot from, if there is one. */
  Optional<Station> cutOff = Optional.empty();

  /** Where the robot is to wait, since its way home is barred. */
  Optional<Place> refuge = Optional.empty();

  /** Whether it is longer than it would be for a lone robot. */
  boolean roundabout;

  private final Worker worker;

  Draft(Worker worker) {
    this.worker = worker;
  }

  /** Where its steps end so far. */
  Place end() {
    return steps.isEmpty() ? worker.place : steps.get(steps.size() - 1).move.to();
  }

  void add(List<Move> way, boolean likely, Sweeps sweeps) {
    for (Move move : way) {
      Step step = new Step(worker, move, sweeps.duration(move));
      step.likely = likely;
      steps.add(step);
    }
  }

  /** Has the robot make a call where the steps end so far. */
  void arrive(Call call) {
    arrivals.put(call, steps.size());
    if (!steps.isEmpty()) {
      steps.get(steps.size() - 1).duration += call.station.waitTime();
    }
  }

  /** About the seconds of the steps that are likely to be driven. */
  double duration() {
    return steps.stream().filter(step -> step.likely).mapToDouble(step -> step.duration).sum();
  }

  /** Whether its moves differ from those that the robot has been promised. */
  boolean changesTheWay() {
    return !steps.stream()
        .map(step -> step.move)
        .toList()
        .equals(worker.promised().stream().map(step -> step.move).toList());
  }
}
