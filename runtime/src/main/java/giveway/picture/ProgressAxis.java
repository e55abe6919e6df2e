package giveway.picture;

import giveway.geometry.Stops;
import giveway.geometry.Track;
import giveway.region.Zone;
import giveway.scenario.Robot;
import java.util.List;

/** Makes an axis of a coordination space, which runs in progress and is numbered in positions. */
final class ProgressAxis {
  private static final double MOST_TICKS = 10;

  /** An axis with so many ticks at most has one at least. */
  private static final double FEWEST_TICKS = 3;

  private ProgressAxis() {}

  /** The whole path, unless the zones would be specks on it. */
  static Axis of(Robot robot, List<Zone> zones) {
    Track track = robot.track();
    double start = robot.startProgress();
    double from = zones.stream().mapToDouble(zone -> zone.progressFrom(robot)).min().orElse(start);
    double to =
        zones.stream().mapToDouble(zone -> zone.progressTo(robot)).max().orElse(track.length());
    double room = 7 * Math.max(to - from, 2 * track.footprint().reach());
    double min = Math.max(start, from - room);
    double max = Math.min(track.length(), to + room);
    Axis axis = new Axis("position of " + Type.shorten(robot.name()) + " (m)", min, max);
    return track.stops().stretchesProgress() ? numbered(axis, track.stops()) : axis;
  }

  /** A position at which the robot turns has its tick in the middle of the turn. */
  private static Axis numbered(Axis axis, Stops stops) {
    Axis positions = new Axis("", stops.positionAt(axis.min()), stops.positionAt(axis.max()));
    double driven = (positions.max() - positions.min()) / (axis.max() - axis.min());
    List<Axis.Tick> ticks =
        positions.ticks(Math.max(FEWEST_TICKS, MOST_TICKS * driven)).stream()
            .map(
                tick -> {
                  double middle = (stops.arriving(tick.value()) + stops.leaving(tick.value())) / 2;
                  return new Axis.Tick(
                      Math.max(axis.min(), Math.min(axis.max(), middle)), tick.text());
                })
            .toList();
    return new Axis(axis.label(), axis.min(), axis.max(), ticks);
  }
}
