package giveway.priority;

import giveway.Internal;
import giveway.region.Zone;
import giveway.scenario.Robot;

/** Something wrong with how a priorities block covers the zones. */
@Internal
public sealed interface Flaw {
  /** The zone needs an order and has none. */
  record Missing(Zone zone) implements Flaw {}

  /** The edge is stated after its opposite. */
  record Contradiction(Edge edge, Mention mention, Mention opposite) implements Flaw {}

  /** The start positions rule the edge out. */
  record Impossible(Edge edge, Mention mention) implements Flaw {}

  /** A robot is put before itself. */
  record BeforeItself(Robot robot, Mention mention) implements Flaw {}

  /** The two robots have zones, but fewer than the number given. */
  record NoSuchZone(Robot leader, Robot follower, int zones, Mention mention) implements Flaw {}

  /** The two robots have no zone. It is the only flaw that leaves a graph usable. */
  record Needless(Robot leader, Robot follower, Mention mention) implements Flaw {}
}
