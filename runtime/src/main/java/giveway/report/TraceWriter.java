package giveway.report;

import giveway.Internal;
import giveway.control.Interval;
import giveway.geometry.Pose;
import giveway.scenario.Link;
import giveway.scenario.Robot;
import giveway.simulation.Observer;
import giveway.simulation.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Streams a run as CSV: one row for each robot on the scene and step. The point x, y is the centre
 * of the footprint, and the heading is in degrees, above -180 and up to 180. For a robot of a
 * fleet, the path is the link that it is on.
 */
public final class TraceWriter implements Observer {
  private static final long MILLION = 1_000_000;

  private final Appendable out;
  private final boolean intervals;

  /** Writes the header. A failure to write, now or later, is an {@link UncheckedIOException}. */
  public TraceWriter(Appendable out) {
    this(out, false);
  }

  /** The same, with four more columns for the known interval if they are wanted. */
  public TraceWriter(Appendable out, boolean intervals) {
    this.out = out;
    this.intervals = intervals;
    write(
        "time,robot,model,path,position,speed,x,y,heading"
            + (intervals ? ",positionLow,positionHigh,speedLow,speedHigh" : ""));
  }

  @Override
  public void observe(double time, Robot robot, double position, double speed) {
    row(
        time,
        robot,
        robot.path().name(),
        position,
        speed,
        robot.poseAt(position),
        new Interval(position, position, speed, speed));
  }

  @Override
  public void observe(Snapshot robot) {
    String path =
        robot
            .duty()
            .map(duty -> duty.link().map(Link::toString).orElse(""))
            .orElse(robot.robot().path().name());
    row(
        robot.time(),
        robot.robot(),
        path,
        robot.position(),
        robot.speed(),
        robot.pose(),
        robot.known());
  }

  /** Writes the row of a robot whose state is only what it has reported. */
  @Internal
  public void reported(
      double time, Robot robot, String path, double position, double speed, Pose pose) {
    row(time, robot, path, position, speed, pose, new Interval(position, position, speed, speed));
  }

  private void row(
      double time,
      Robot robot,
      String path,
      double position,
      double speed,
      Pose pose,
      Interval known) {
    double heading = Math.toDegrees(Pose.wrap(pose.heading()));
    write(
        String.join(
                ",",
                number(time),
                field(robot.name()),
                field(robot.model().name()),
                field(path),
                number(position),
                number(speed),
                number(pose.x()),
                number(pose.y()),
                number(heading < -179.9999995 ? 180 : heading))
            + (intervals ? ends(known) : ""));
  }

  private static String ends(Interval known) {
    return ","
        + number(known.positionLow())
        + ","
        + number(known.positionHigh())
        + ","
        + number(known.speedLow())
        + ","
        + number(known.speedHigh());
  }

  /** Six decimals, by hand: a long run writes many millions. */
  private static String number(double value) {
    long millionths = Math.round(Math.abs(value) * MILLION);
    String decimals = Long.toString(MILLION + millionths % MILLION).substring(1);
    return (value < 0 && millionths > 0 ? "-" : "") + millionths / MILLION + "." + decimals;
  }

  /** Names from Java programs may hold anything. */
  private static String field(String text) {
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      plain &= ",\"\r\n".indexOf(text.charAt(i)) < 0;
    }
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private void write(String row) {
    try {
      out.append(row).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
