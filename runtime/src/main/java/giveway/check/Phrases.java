package giveway.check;

import giveway.Internal;
import giveway.Text;
import giveway.priority.Edge;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Robot;

/** Wording that several checks share. */
@Internal
public final class Phrases {
  private Phrases() {}

  /** Gives "a from 36.85 m to 43.15 m, b from 38.60 m to 44.90 m". */
  public static String extent(Zone zone) {
    return extent(zone, zone.first()) + ", " + extent(zone, zone.second());
  }

  private static String extent(Zone zone, Robot robot) {
    return robot + " from " + Text.metres(zone.from(robot)) + " to " + Text.metres(zone.to(robot));
  }

  /** The edge as a priorities block states it, with its zone if the two robots have several. */
  public static String statement(Edge edge, Regions regions) {
    boolean several = regions.between(edge.leader(), edge.follower()).size() > 1;
    return edge + (several ? " in zone " + edge.zone().number(edge.leader()) : "");
  }
}
