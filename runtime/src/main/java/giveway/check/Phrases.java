package giveway.check;

import giveway.Internal;
import giveway.Text;
import giveway.geometry.Stops;
import giveway.geometry.Tolerances;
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

  /** Gives "12.00 m" for a robot's progress, or within a turn "12.00 m (30 deg into its turn)". */
  public static String place(Robot robot, double progress) {
    String position = Text.metres(robot.track().positionAt(progress));
    for (Stops.Stop stop : robot.track().stops().all()) {
      if (progress > stop.from() + Tolerances.TOUCH && progress < stop.to()) {
        double turned =
            Math.abs(stop.turn()) * (progress - stop.from()) / (stop.to() - stop.from());
        return position + " (" + Math.round(Math.toDegrees(turned)) + " deg into its turn)";
      }
    }
    return position;
  }

  /** The edge as a priorities block states it, with its zone if the two robots have several. */
  public static String statement(Edge edge, Regions regions) {
    boolean several = regions.between(edge.leader(), edge.follower()).size() > 1;
    return edge + (several ? " in zone " + edge.zone().number(edge.leader()) : "");
  }
}
