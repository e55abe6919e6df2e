package giveway.network;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Halt;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/**
 * One body's way from the beginning of a lane, over its entry line and through a junction, to the
 * beginning of the next lane or the end of its path. Every route that goes this way with that body
 * shares it, whatever its model. Positions count from its beginning.
 */
@Internal
public final class Stretch {
  /** A route that drives it, and where it begins on that one. */
  record Use(Route route, double from) {}

  final int index;

  /** The first route of each model that drives it. */
  final Map<Model, Use> uses = new LinkedHashMap<>();

  /** The first route that drives it, and where it begins and ends on that one. */
  final Route route;

  final double from;
  final double to;
  private final Track track;

  /** Where the robots of any of its routes wait. */
  final NavigableSet<Double> waits = new TreeSet<>();

  final List<Meeting> withinLane = new ArrayList<>();
  final List<Meeting> acrossLanes = new ArrayList<>();
  final List<Meeting> onward = new ArrayList<>();

  /** The stretches of other lanes that it meets, by their numbers within the junction. */
  final BitSet meets = new BitSet();

  int numberInJunction;
  Lane lane = new Lane(0, true);
  Optional<Lane> next = Optional.empty();
  double exit;
  boolean mainStream;
  double changeover;
  private double restartLoss;

  Stretch(int index, Route route, double from, double to, Track track) {
    this.index = index;
    this.route = route;
    this.from = from;
    this.to = to;
    this.track = track;
  }

  /** Notes a route that drives it as the stage with this number. */
  void add(Route driving, int stage) {
    Model model = driving.robot().model();
    double begins = driving.stages().get(stage).from();
    uses.putIfAbsent(model, new Use(driving, begins));
    for (Halt halt : driving.robot().profile().halts()) {
      if (halt.waiting() > 0 && halt.from() >= begins && halt.from() <= begins + length()) {
        waits.add(halt.from() - begins);
      }
    }
    double speed = driving.speedOn(stage);
    restartLoss =
        Math.max(restartLoss, speed / (2 * model.acceleration()) + speed / (2 * model.braking()));
  }

  public int index() {
    return index;
  }

  /** A robot of the first route that drives it. */
  public Robot robot() {
    return route.robot();
  }

  public Track track() {
    return track;
  }

  public double length() {
    return track.length();
  }

  public Lane lane() {
    return lane;
  }

  /** The lane that it leads into, unless its path ends. */
  public Optional<Lane> next() {
    return next;
  }

  /** Its zones with the stretches of its own lane, in which robots keep the lane's order. */
  public List<Meeting> withinLane() {
    return withinLane;
  }

  /** Its zones with other lanes, in which robots pass in order of admission. */
  public List<Meeting> acrossLanes() {
    return acrossLanes;
  }

  /** The zones in which its robots come up behind those that have just begun the next lane. */
  public List<Meeting> onward() {
    return onward;
  }

  /** Whether the two are in different lanes and have a zone. */
  public boolean meets(Stretch other) {
    return lane.junction == other.lane.junction && meets.get(other.numberInJunction);
  }

  /** Where its last conflict with another lane ends, or where two lanes have become one. */
  public double exit() {
    return exit;
  }

  /** Whether most of its lane's robots go its way. */
  public boolean isMainStream() {
    return mainStream;
  }

  /** How long its robots wait, at most, from the last admission in another lane until theirs. */
  public double changeover() {
    return changeover;
  }

  /** Whether its robots go on in one lane with those of a stretch from another. */
  public boolean mergesWith(Stretch other) {
    for (Meeting meeting : acrossLanes) {
      if (meeting.leader().equals(other) && meeting.merges()) {
        return true;
      }
    }
    return false;
  }

  /** Infinite if its robots need no permission: their lane meets no other, or they leave before. */
  public double entryLine() {
    return next.isEmpty() && route.robot().track().endsBy(from + lane.entry)
        ? Double.POSITIVE_INFINITY
        : lane.entry;
  }

  /**
   * The most time that a robot loses by having to stop and start again, beyond the time that it
   * stands.
   */
  public double restartLoss() {
    return restartLoss;
  }

  /** The time from its lane's entry line to a position, for its slowest model. */
  double timeFromTheLine(double position) {
    double top = uses.keySet().stream().mapToDouble(Model::speed).min().orElseThrow();
    double time = (position - lane.entry) / top;
    for (Path.SpeedLimit limit : robot().profile().limits()) {
      double within =
          Math.min(from + position, limit.to()) - Math.max(from + lane.entry, limit.from());
      time += Math.max(0, within) * Math.max(0, 1 / limit.speed() - 1 / top);
    }
    return time
        + robot()
            .profile()
            .timeHalted(from + lane.entry + Tolerances.ROUNDING, from + position, top);
  }

  @Override
  public String toString() {
    return route + " from " + from;
  }
}
