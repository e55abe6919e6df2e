package giveway.check;

import giveway.Internal;
import giveway.scenario.Fleet;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;

/** One change to a scenario that is known to mend a finding about a fleet. */
@Internal
public sealed interface Remedy {
  /** Lets a one-way link be driven both ways. */
  record TwoWay(Link link) implements Remedy {}

  /** Opens a link, which is for some models only, to one more. */
  record Open(Link link, Model model) implements Remedy {}

  /** Gives a model a top speed backward. */
  record Reverse(Model model) implements Remedy {}

  /** Gives a fleet's robot, counted from zero, another home. */
  record MoveHome(Fleet fleet, int index, Waypoint to) implements Remedy {}
}
