package giveway.picture;

import giveway.control.Interval;
import giveway.scenario.Robot;
import giveway.simulation.Snapshot;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps a run for playback within a budget. When that is spent it keeps only every other frame,
 * down to one in a few seconds, and after that it stops.
 */
final class Recording {
  /** What a robot costs before it has a sample, in values: its name and its place in the page. */
  private static final int PER_ROBOT = 30;

  /** The most seconds that thinning puts between two frames. */
  private static final double LONGEST_INTERVAL = 4;

  final double unit;
  final int fields;
  private final double step;
  private final long budget;
  private final Map<Robot, Series> series = new LinkedHashMap<>();
  private final Map<List<Object>, PlaybackTrack> tracks = new HashMap<>();
  private long stride = 1;
  private long frame = -1;
  private long spent;
  private boolean cut;

  /** Takes a robot of each kind, and how many values it may keep. */
  Recording(List<Robot> kinds, double step, boolean noisy, long budget) {
    this.step = step;
    this.budget = budget;
    fields = noisy ? Series.EXACT + 2 : Series.EXACT;
    double longest =
        kinds.stream()
            .mapToDouble(robot -> Math.max(robot.track().length(), robot.model().speed()))
            .max()
            .orElse(1);
    unit =
        Math.pow(
            10,
            Math.max(
                Math.floor(Math.log10(Robot.narrowest(kinds) / 1000)),
                Math.ceil(Math.log10(longest / 1e9))));
  }

  void observe(Snapshot seen) {
    long steps = Math.round(seen.time() / step);
    if (cut || steps % stride != 0) {
      return;
    }
    if (steps / stride > frame && spent > budget) {
      makeRoom();
      observe(seen);
      return;
    }
    frame = steps / stride;
    Series own = of(seen.robot());
    boolean turning = own.track.isTurning(seen);
    int cause = seen.isWaiting() ? Series.AT_A_WAIT : turning ? Series.TURNING : leader(seen);
    Interval known = seen.known();
    own.add(
        frame,
        units(own.track.progressOf(seen)),
        units(seen.speed()),
        (seen.isBraking() ? 1 : 0) + (seen.isAdmitted() ? 0 : 2) + 4 * cause,
        units(seen.position() - known.positionLow()),
        units(known.positionHigh() - seen.position()));
    spent += fields;
  }

  /** The number, from one, of the robot that holds this one back; zero if none does. */
  private int leader(Snapshot seen) {
    boolean held = seen.isBraking() || seen.speed() < seen.robot().model().speed();
    return held ? seen.waitsFor().map(other -> of(other).number + 1).orElse(0) : 0;
  }

  private int units(double value) {
    return (int) Math.rint(value / unit);
  }

  private void makeRoom() {
    if (stride > 1 && 2 * interval() > LONGEST_INTERVAL) {
      cut = true;
      return;
    }
    series.values().forEach(Series::halve);
    stride *= 2;
    frame /= 2;
    spent =
        series.values().stream().mapToLong(each -> PER_ROBOT + (long) each.size() * fields).sum();
  }

  Series of(Robot robot) {
    Series known = series.get(robot);
    if (known == null) {
      PlaybackTrack track =
          tracks.computeIfAbsent(
              List.of(robot.model(), robot.path()), unused -> new PlaybackTrack(robot));
      known = new Series(robot, track, series.size(), fields);
      series.put(robot, known);
      spent += PER_ROBOT;
    }
    return known;
  }

  /** In the order of their numbers. */
  Collection<Series> all() {
    return series.values();
  }

  /** The time between two frames. */
  double interval() {
    return stride * step;
  }

  /** How many steps that is. */
  long stride() {
    return stride;
  }

  long frames() {
    return frame + 1;
  }

  /** Whether it stopped before the run did. */
  boolean isCut() {
    return cut;
  }
}
