package giveway.control;

import giveway.Internal;
import giveway.LimitException;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A control law, at a fixed step. */
@Internal
public interface Law {
  static Law of(Simulation simulation) {
    double step = simulation.step();
    return switch (simulation.control()) {
      case ACCELERATION -> new AccelerationLaw(step, false);
      case SMOOTH -> new AccelerationLaw(step, true);
      case VELOCITY -> new VelocityLaw(step);
    };
  }

  double step();

  /**
   * Each driver's motion for the next step.
   *
   * @param drivers all those on the scene
   * @param braking which of them brake fully for reasons of their own
   */
  List<Motion> commands(List<Driver> drivers, Predicate<Driver> braking);

  /** A robot that holds this one back while all stand still, if one does. */
  Optional<Robot> waitsFor(Driver driver);

  /** A loop with at least this margin keeps robots of this model moving (thesis, appendix B). */
  double marginNeeded(Model model, Noise noise);

  /** When the robot reaches a position if it has the scene to itself, and no noise. */
  default double timeAlone(Robot robot, double position) {
    Driver alone = new Driver(robot);
    for (long steps = 0; steps < Simulation.MOST_STEPS; steps++) {
      Motion motion = commands(List.of(alone), driver -> false).get(0);
      alone.move(motion, step());
      if (alone.position() >= position) {
        return steps * step() + Math.min(step(), motion.timeTo(position));
      }
    }
    throw new LimitException("Robot " + robot + " needs more than 20 million steps on its own.");
  }
}
