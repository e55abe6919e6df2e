package giveway.picture;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.scenario.Robot;
import java.util.Arrays;
import java.util.List;

/**
 * The samples of a fleet's robot, from the first frame. Each has the fields that are named here,
 * and then the x, the y and the heading of the robot and of each cart. Headings never jump by a
 * full turn.
 */
final class FleetSeries extends SampleRows {
  /** The activity, the load, the leader, the level, the job, its origin and its destination. */
  static final int STATE = 7;

  /** In radians. */
  static final double ANGLE = 0.002;

  private static final int POSE = 3;

  final Robot robot;
  final int number;

  FleetSeries(Robot robot, int number) {
    super(STATE + POSE * (1 + robot.model().carts().size()));
    this.robot = robot;
    this.number = number;
  }

  /** Adds a sample. Its places count from an origin, in a unit of length. */
  void add(int[] state, List<Pose> poses, Point origin, double unit) {
    int[] sample = Arrays.copyOf(state, fields);
    for (int body = 0; body < poses.size(); body++) {
      Pose pose = poses.get(body);
      int at = STATE + POSE * body;
      double before = size() == 0 ? 0 : ANGLE * get(size() - 1, at + 2);
      sample[at] = (int) Math.rint((pose.x() - origin.x()) / unit);
      sample[at + 1] = (int) Math.rint((pose.y() - origin.y()) / unit);
      sample[at + 2] = (int) Math.round((before + Pose.wrap(pose.heading() - before)) / ANGLE);
    }
    add(size(), sample);
  }

  /**
   * The samples before a frame as text, for fleet.js, field by field. A value of the state is its
   * change since the sample before, and one of a pose the change of that. After a zero comes the
   * count of further zeros.
   */
  String encode(long frames) {
    StringBuilder text = new StringBuilder();
    int count = (int) Math.min(size(), frames);
    for (int field = 0; field < fields; field++) {
      for (int sample = 0; sample < count; sample++) {
        long number = difference(sample, field);
        write(text, number);
        if (number == 0) {
          int from = sample;
          while (sample + 1 < count && difference(sample + 1, field) == 0) {
            sample++;
          }
          write(text, sample - from);
        }
      }
    }
    return text.toString();
  }

  private long difference(int sample, int field) {
    return change(sample, field) - (field < STATE || sample < 2 ? 0 : change(sample - 1, field));
  }

  private long change(int sample, int field) {
    return (long) get(sample, field) - (sample == 0 ? 0 : get(sample - 1, field));
  }
}
