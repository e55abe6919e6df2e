package giveway.report;

import giveway.Text;
import giveway.geometry.Pose;
import giveway.scenario.Robot;
import giveway.simulation.Observer;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * Streams a run as CSV: one row for each robot on the scene and step. The point x, y is the centre
 * of the footprint, and the heading is in degrees, above -180 and up to 180.
 */
public final class TraceWriter implements Observer {
  private static final int DECIMALS = 6;

  private final Appendable out;

  /** Writes the header. A failure to write, now or later, is an {@link UncheckedIOException}. */
  public TraceWriter(Appendable out) {
    this.out = out;
    write("time,robot,model,path,position,speed,x,y,heading");
  }

  @Override
  public void observe(double time, Robot robot, double position, double speed) {
    Pose pose = robot.poseAt(position);
    double heading = Math.toDegrees(Pose.wrap(pose.heading()));
    write(
        String.join(
            ",",
            number(time),
            field(robot.name()),
            field(robot.model().name()),
            field(robot.path().name()),
            number(position),
            number(speed),
            number(pose.x()),
            number(pose.y()),
            number(heading < -179.9999995 ? 180 : heading)));
  }

  private static String number(double value) {
    return Text.fixed(value, DECIMALS);
  }

  /** Names from Java programs may hold anything. */
  private static String field(String text) {
    boolean plain = text.chars().noneMatch(letter -> ",\"\r\n".indexOf(letter) >= 0);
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
