package giveway.simulation;

import giveway.Require;
import giveway.Text;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where robots were over time: a run of ours, or the plan of another planner. */
public final class Trajectory {
  private final List<Course> courses;

  private Trajectory(List<Course> courses) {
    this.courses = courses;
  }

  /** Starts to collect samples. The builder can also observe a {@link Simulator}. */
  public static Builder builder() {
    return new Builder();
  }

  List<Course> courses() {
    return courses;
  }

  /** Collects samples, in any order. */
  public static final class Builder implements Observer {
    /** A robot may seem to go back by this much, in metres, through rounding. */
    private static final double JITTER = 1e-3;

    /** The heading is not a number if it is unknown. */
    private record Sample(double time, double position, double heading) {}

    private final Map<Robot, List<Sample>> samples = new LinkedHashMap<>();

    private Builder() {}

    /**
     * Says that a robot was at this position along its path at this time. At a corner where it
     * stops to turn, it may then have been anywhere in its turn.
     */
    public Builder add(double time, Robot robot, double position) {
      return sample(time, robot, position, Double.NaN);
    }

    /** The same with its heading in radians, which tells how far it had turned. */
    public Builder add(double time, Robot robot, double position, double heading) {
      return sample(time, robot, position, Require.finite(heading, "A heading"));
    }

    private Builder sample(double time, Robot robot, double position, double heading) {
      Require.that(Double.isFinite(time), "A time must be a finite number.");
      Require.finite(position, "A position");
      samples
          .computeIfAbsent(robot, unused -> new ArrayList<>())
          .add(new Sample(time + 0.0, position, heading));
      return this;
    }

    @Override
    public void observe(double time, Robot robot, double position, double speed) {
      add(time, robot, position);
    }

    @Override
    public void observe(Snapshot robot) {
      add(robot.time(), robot.robot(), robot.position(), robot.pose().heading());
    }

    /**
     * Returns the trajectory.
     *
     * @throws IllegalArgumentException if a robot goes backward, or is in two places at once
     */
    public Trajectory build() {
      List<Course> courses = new ArrayList<>();
      samples.forEach((robot, own) -> courses.add(course(robot, own)));
      return new Trajectory(courses);
    }

    private static Course course(Robot robot, List<Sample> samples) {
      samples.sort(Comparator.comparingDouble(Sample::time));
      double[] times = new double[samples.size()];
      double[] positions = new double[samples.size()];
      double[] headings = new double[samples.size()];
      int count = 0;
      for (Sample sample : samples) {
        double last = count == 0 ? sample.position : positions[count - 1];
        boolean again = count > 0 && sample.time == times[count - 1];
        if (sample.position < last - JITTER || (again && sample.position > last + JITTER)) {
          throw new IllegalArgumentException(
              (again ? robot + " is in two places" : robot + " goes backward")
                  + " at %s s: %s m, and then %s m."
                      .formatted(
                          Text.number(sample.time),
                          Text.number(last),
                          Text.number(sample.position)));
        }
        if (!again) {
          times[count] = sample.time;
          headings[count] = sample.heading;
          positions[count++] = Math.max(last, sample.position);
        }
      }
      return new Course(
          robot, Arrays.copyOf(times, count), Arrays.copyOf(positions, count), headings);
    }
  }
}
