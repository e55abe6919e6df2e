package giveway.check;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.priority.Mention;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;

/** The part of a scenario that a finding is about. */
@Internal
public sealed interface Subject {
  /** Where a robot starts, and another robot's start that bears on it. */
  record Start(Robot robot, Robot other) implements Subject {}

  /** How fast a robot starts. */
  record StartSpeed(Robot robot) implements Subject {}

  /** That a robot parks. */
  record Parking(Robot robot) implements Subject {}

  /** Some edges of a priorities block, or the block itself if none is listed. */
  record Edges(Priorities priorities, List<Mention> mentions) implements Subject {}

  /** The first flow on a path. */
  record Approach(Simulation simulation, Path path) implements Subject {}

  /** A robot as a whole. */
  record Named(Robot robot) implements Subject {}

  /** One of the settings of a simulation that have these keys, counted from zero. */
  record Line(Simulation simulation, List<String> keys, int index) implements Subject {}

  /** The first phase that lists a path. */
  record Phase(Simulation simulation, Path path) implements Subject {}

  /** The step of a simulation. */
  record Step(Simulation simulation) implements Subject {}
}
