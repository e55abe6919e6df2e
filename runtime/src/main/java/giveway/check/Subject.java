package giveway.check;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.priority.Mention;
import giveway.scenario.Fleet;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.List;
import java.util.Optional;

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

  /**
   * A station that a simulation sends a fleet to, and that its robots cannot get to or back from.
   *
   * @param shown the points to mark in a picture, of which the first is the station's
   */
  record Unserved(
      Simulation simulation,
      Fleet fleet,
      Station station,
      List<Waypoint> shown,
      Optional<Remedy> remedy)
      implements Subject {}

  /**
   * The home of a fleet's robot, counted from zero, which is cut off or in another's way.
   *
   * @param shown the points to mark in a picture, of which the first is that home
   */
  record Home(Fleet fleet, int index, List<Waypoint> shown, Optional<Remedy> remedy)
      implements Subject {}

  /** The step of a simulation. */
  record Step(Simulation simulation) implements Subject {}
}
