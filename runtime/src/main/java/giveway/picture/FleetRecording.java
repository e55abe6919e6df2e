package giveway.picture;

import static java.util.Objects.requireNonNull;

import giveway.fleet.Activity;
import giveway.fleet.Job;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.scenario.Link;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.simulation.Duty;
import giveway.simulation.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Keeps a run of fleets for playback within a budget. When that is spent it keeps only every other
 * frame, and once frames lie too far apart it stops.
 */
final class FleetRecording {
  /** In seconds. The player moves a robot straight between frames, which would cut curves. */
  private static final double LONGEST_INTERVAL = 2;

  /** The middle of the layout, from which places are counted. */
  final Point origin;

  /** Of length. */
  final double unit;

  private final double step;
  private final long budget;
  private final Map<String, FleetSeries> series = new LinkedHashMap<>();
  private final Map<Station, Integer> stations = new HashMap<>();
  private final long valuesPerFrame;
  private long stride = 1;
  private long frames;
  private boolean cut;

  /** Takes the robots of the run, and how many values it may keep. */
  FleetRecording(Scenario scenario, List<Robot> robots, double step, long budget) {
    this.step = step;
    this.budget = budget;
    robots.forEach(robot -> series.put(robot.name(), new FleetSeries(robot, series.size())));
    scenario.stations().forEach(station -> stations.put(station, stations.size()));
    valuesPerFrame = series.values().stream().mapToLong(each -> each.fields).sum();
    Envelope extent = LayoutDrawing.extent(scenario.layout());
    origin = new Point(Math.rint(extent.centre().x), Math.rint(extent.centre().y));
    unit =
        Math.pow(
            10,
            Math.max(
                Math.floor(Math.log10(Robot.narrowest(robots) / 50)),
                Math.ceil(Math.log10((extent.maxExtent() + 1) / 1e8))));
  }

  void observe(Snapshot seen) {
    long steps = Math.round(seen.time() / step);
    if (cut || steps % stride != 0) {
      return;
    }
    if (steps / stride == frames && frames > 1 && (frames + 1) * valuesPerFrame > budget) {
      makeRoom();
      observe(seen);
      return;
    }
    frames = steps / stride + 1;
    List<Pose> poses = new ArrayList<>(List.of(seen.pose()));
    poses.addAll(seen.carts());
    of(seen.robot()).add(state(seen), poses, origin, unit);
  }

  /** The leader and the job count from one, with zero for none. */
  private int[] state(Snapshot seen) {
    Duty duty = seen.duty().orElseThrow();
    Optional<Job> job = duty.job();
    Optional<Robot> leader =
        duty.activity() == Activity.WAITING ? seen.waitsFor() : Optional.empty();
    return new int[] {
      ActivityInk.of(duty.activity()).number(),
      duty.loaded() ? 1 : 0,
      leader.map(other -> of(other).number + 1).orElse(0),
      duty.link().map(Link::level).orElse(0),
      job.map(each -> (int) each.number()).orElse(0),
      job.map(each -> requireNonNull(stations.get(each.origin()))).orElse(0),
      job.map(each -> requireNonNull(stations.get(each.destination()))).orElse(0)
    };
  }

  private FleetSeries of(Robot robot) {
    return requireNonNull(series.get(robot.name()));
  }

  private void makeRoom() {
    if (2 * interval() > LONGEST_INTERVAL) {
      cut = true;
      return;
    }
    series.values().forEach(FleetSeries::halve);
    stride *= 2;
    frames = (frames + 1) / 2;
  }

  /** In the order of their numbers. */
  Collection<FleetSeries> all() {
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
    return frames;
  }

  /** Whether it stopped before the run did. */
  boolean isCut() {
    return cut;
  }
}
