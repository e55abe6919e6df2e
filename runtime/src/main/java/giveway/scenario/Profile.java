package giveway.scenario;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.geometry.Path.SpeedLimit;
import giveway.geometry.Stops;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How fast a model may drive a path, and where it halts, by its progress. Immutable. */
@Internal
public final class Profile {
  private final List<SpeedLimit> limits;
  private final List<Halt> halts;

  Profile(Model model, Path path, Track track) {
    Stops stops = track.stops();
    List<SpeedLimit> byPosition = LimitMerger.of(model, path);
    limits =
        stops.stretchesProgress()
            ? byPosition.stream()
                .map(
                    each ->
                        new SpeedLimit(
                            stops.leaving(each.from()), stops.arriving(each.to()), each.speed()))
                .toList()
            : byPosition;
    halts =
        stops.all().isEmpty() && path.waits().isEmpty() ? List.of() : haltsOf(model, path, track);
  }

  private static List<Halt> haltsOf(Model model, Path path, Track track) {
    NavigableMap<Double, Halt> byPosition = new TreeMap<>();
    for (Stops.Stop stop : track.stops().all()) {
      double turning = Math.abs(stop.turn()) / model.turning().orElse(1);
      byPosition.put(stop.position(), new Halt(stop.from(), stop.to(), 0, turning, stop.turn()));
    }
    for (Path.Wait wait : path.waits()) {
      double at =
          path.endsBy(wait.position()) ? track.length() : track.stops().leaving(wait.position());
      Halt stop = byPosition.getOrDefault(wait.position(), new Halt(at, at, 0, 0, 0));
      byPosition.put(
          wait.position(),
          new Halt(stop.from(), stop.to(), wait.duration(), stop.turning(), stop.turn()));
    }
    return List.copyOf(byPosition.values());
  }

  /** Those of the path, of reversing and of curves together: in order, and not overlapping. */
  public List<SpeedLimit> limits() {
    return limits;
  }

  /** In order along the path. */
  public List<Halt> halts() {
    return halts;
  }

  /**
   * The halts of a robot that starts with this progress. On a corner it has turned, and not waited.
   */
  public List<Halt> haltsFrom(double start) {
    if (halts.isEmpty() || halts.get(0).to() > start + Tolerances.ROUNDING) {
      return halts;
    }
    List<Halt> ahead = new ArrayList<>();
    for (Halt halt : halts) {
      if (halt.to() > start + Tolerances.ROUNDING) {
        ahead.add(halt);
      } else if (halt.to() >= start - Tolerances.ROUNDING && halt.waiting() > 0) {
        ahead.add(new Halt(start, start, halt.waiting(), 0, 0));
      }
    }
    return ahead;
  }

  /**
   * The seconds that halts add to the way from one progress to another, for an estimate that takes
   * all progress to be made at this speed.
   */
  public double timeHalted(double from, double to, double speed) {
    double time = 0;
    for (int i = 0; i < halts.size() && halts.get(i).from() < to; i++) {
      Halt halt = halts.get(i);
      time +=
          halt.from() < from
              ? 0
              : halt.waiting() + halt.turning() - (halt.to() - halt.from()) / speed;
    }
    return time;
  }
}
