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
    return of(simulation, true);
  }

  /** Without its shortcuts, a law tests every priority afresh in every step. */
  static Law of(Simulation simulation, boolean shortcuts) {
    double step = simulation.step();
    return switch (simulation.control()) {
      case ACCELERATION -> new AccelerationLaw(step, false, shortcuts);
      case SMOOTH -> new AccelerationLaw(step, true, shortcuts);
      case VELOCITY -> new VelocityLaw(step, shortcuts);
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
    return timesAlone(robot, new double[] {position})[0];
  }

  /** The same for several positions, in rising order. */
  default double[] timesAlone(Robot robot, double[] positions) {
    Driver alone = new Driver(robot);
    List<Driver> scene = List.of(alone);
    double[] times = new double[positions.length];
    int reached = 0;
    for (long steps = 0; reached < times.length; steps++) {
      if (steps == Simulation.MOST_STEPS) {
        throw new LimitException(
            "Robot " + robot + " needs more than 20 million steps on its own.");
      }
      Motion motion = commands(scene, driver -> false).get(0);
      alone.move(motion, step());
      for (; reached < times.length && isAt(alone, positions[reached]); reached++) {
        boolean waited = robot.track().endsBy(motion.position()) && !robot.startsParked();
        times[reached] =
            steps * step()
                + (waited ? step() : Math.min(step(), motion.timeTo(positions[reached])));
      }
    }
    return times;
  }

  /** A robot reaches the end of its path once it has made any wait there. */
  private static boolean isAt(Driver driver, double position) {
    return driver.position() >= position
        && (driver.isThrough() || !driver.robot().track().endsBy(position));
  }
}
