package giveway.network;

import giveway.Internal;
import giveway.control.SpeedLimits;
import giveway.geometry.Path;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A model on a path, and the stretches that its robots drive. */
@Internal
public final class Route {
  /**
   * A stretch on a route.
   *
   * @param from the position on the route at which the stretch begins
   */
  public record Stage(Stretch stretch, double from) {
    /** The position of its entry line on the route; infinite if it needs no permission. */
    public double entryLine() {
      return from + stretch.entryLine();
    }
  }

  private final int index;
  private final Robot robot;
  private final SpeedLimits limits;
  private final double topEntrySpeed;
  private List<Stage> stages = List.of();

  // By stage: its usual speed, and the time to its beginning at such speeds.
  private double[] speeds = {};
  private double[] times = {};

  Route(int index, Model model, Path path) {
    this.index = index;
    robot = Robot.named(model + " on " + path, model, path).build();
    limits = new SpeedLimits(robot, Noise.NONE);
    topEntrySpeed = limits.highestAt(0);
  }

  public int index() {
    return index;
  }

  /** A robot at rest at its start, from which each arriving one is copied. */
  public Robot robot() {
    return robot;
  }

  /** In order along the path; there is one at least. */
  public List<Stage> stages() {
    return stages;
  }

  void divide(List<Stage> into) {
    stages = List.copyOf(into);
  }

  /** Settles the speed of each stage, once it is known whether the layout has several junctions. */
  void time(boolean byLimits) {
    speeds = new double[stages.size()];
    times = new double[stages.size()];
    for (int i = 0; i < speeds.length; i++) {
      Stage stage = stages.get(i);
      speeds[i] =
          byLimits
              ? usualSpeed(stage.from, stage.from + stage.stretch.length())
              : robot.model().speed();
      times[i] = i == 0 ? 0 : times[i - 1] + (stage.from - stages.get(i - 1).from) / speeds[i - 1];
    }
  }

  /** The highest speed that is allowed on the greatest share of the way between two positions. */
  double usualSpeed(double from, double to) {
    double top = robot.model().speed();
    Map<Double, Double> lengths = new TreeMap<>(Map.of(top, to - from));
    for (Path.SpeedLimit limit : robot.profile().limits()) {
      double within = Math.min(to, limit.to()) - Math.max(from, limit.from());
      if (within > 0 && limit.speed() < top) {
        lengths.merge(limit.speed(), within, Double::sum);
        lengths.merge(top, -within, Double::sum);
      }
    }
    return Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * The speed that the policies reckon with on the stage with this number: its usual limit, or the
   * top speed if the layout is all one junction.
   */
  public double speedOn(int stage) {
    return speeds[stage];
  }

  /** The time from its start to a position, at those speeds and with its halts. */
  public double timeTo(double position) {
    int stage = stageAt(position);
    return times[stage]
        + (position - stages.get(stage).from) / speeds[stage]
        + robot.profile().timeHalted(0, position, speeds[stage]);
  }

  /** The lane in which its robots enter the scene. */
  public Lane firstLane() {
    return stages.get(0).stretch.lane();
  }

  /** The number of the stage that a position lies in, or of the nearest. */
  public int stageAt(double position) {
    int stage = 0;
    while (stage + 1 < stages.size() && stages.get(stage + 1).from <= position) {
      stage++;
    }
    return stage;
  }

  /** The speed at which a robot of this flow enters an empty scene. */
  public double entrySpeed(Flow flow) {
    return Math.min(flow.speed().orElse(Double.POSITIVE_INFINITY), topEntrySpeed);
  }

  /** The distance in which a robot at rest reaches the highest speed that a position allows. */
  double runUpTo(double position) {
    double top = limits.highestAt(Math.max(0, position));
    return top * top / (2 * robot.model().acceleration());
  }

  @Override
  public String toString() {
    return robot.name();
  }
}
