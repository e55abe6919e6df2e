package giveway.simulation;

import giveway.scenario.Robot;

/** Sees the true state of every robot on the scene, at the beginning of every step. */
@FunctionalInterface
public interface Observer {
  /** Called in order of time, and within a step in the order of the scenario's robots. */
  void observe(double time, Robot robot, double position, double speed);

  /** What a run calls, with more about the robot. By default it calls the other method. */
  default void observe(Snapshot robot) {
    observe(robot.time(), robot.robot(), robot.position(), robot.speed());
  }
}
