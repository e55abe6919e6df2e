package giveway.simulation;

import giveway.Internal;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** When one robot brakes for reasons of its own: by script, or at random. */
@Internal
public final class Surprises {
  private final List<Simulation.Brake> brakes;
  private final Optional<Simulation.RandomBraking> odds;
  private final SplittableRandom random;
  private final double step;
  private boolean stoppedAtRandom;
  private boolean stoppedByScript;

  public Surprises(Simulation simulation, Robot robot) {
    brakes =
        simulation.brakes().stream()
            .filter(brake -> brake.duration() > 0 && brake.stops(robot))
            .toList();
    odds = simulation.randomBraking();
    step = simulation.step();
    random = simulation.random(robot.name());
  }

  /** Decides the step that begins at this time. Call it once for each step. */
  public void advanceTo(double time) {
    if (odds.isPresent()) {
      stoppedAtRandom ^=
          random.nextDouble() < (stoppedAtRandom ? odds.get().resume() : odds.get().chance());
    }
    double rounding = step * 1e-6;
    stoppedByScript = false;
    for (Simulation.Brake brake : brakes) {
      if (time + step > brake.from() + rounding
          && time < brake.from() + brake.duration() - rounding) {
        stoppedByScript = true;
      }
    }
  }

  public boolean brakes() {
    return stoppedByScript || stoppedAtRandom;
  }

  /** Until when the script keeps the robot braking from this time; that time if it does not. */
  double heldUntil(double time) {
    return brakes.stream()
        .filter(brake -> brake.from() <= time)
        .mapToDouble(brake -> brake.from() + brake.duration())
        .reduce(time, Math::max);
  }

  /** Whether the robot will never drive on. */
  boolean brakesForEver() {
    return stoppedAtRandom && odds.orElseThrow().resume() == 0;
  }
}
