package giveway.picture;

import giveway.geometry.Body;
import giveway.geometry.Pose;
import giveway.geometry.Stops;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;

/** Where a lane's robots wait: the line that their leading end reaches. */
record EntryLine(Pose front, double width) {
  /** The line of a robot that waits at this progress. One that backs leads with its last cart. */
  static EntryLine of(Robot robot, double progress) {
    Track track = robot.track();
    double width = Ground.widest(track);
    double position = track.positionAt(progress);
    Stops stops = track.stops();
    boolean hasYetToTurn = progress < stops.leaving(position) - Tolerances.ROUNDING;
    if (robot.path().isBackwardAt(hasYetToTurn ? position - 2 * Tolerances.ROUNDING : position)) {
      Body last = track.bodies().get(track.bodies().size() - 1);
      return new EntryLine(
          Outlines.ahead(last.poseAt(progress), -last.footprint().extent(-1, 0)), width);
    }
    double nose = track.footprint().extent(1, 0);
    // Near a stop, the path ahead is not where the nose is.
    boolean nearStop =
        stops.all().stream()
            .anyMatch(stop -> stop.to() >= progress && stop.position() <= position + nose);
    return new EntryLine(
        nearStop
            ? Outlines.ahead(track.poseAt(progress), nose)
            : robot.path().poseAt(position + nose),
        width);
  }
}
