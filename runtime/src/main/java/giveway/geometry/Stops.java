package giveway.geometry;

import giveway.Internal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where a robot stops to turn or to change direction, and with that how its position and its
 * progress relate. Progress is the position plus, for each turn made, the way of the robot's
 * farthest point round its centre.
 */
@Internal
public final class Stops {
  static final Stops NONE = new Stops(List.of());

  /**
   * One stop.
   *
   * @param from the progress on arriving
   * @param to the progress on leaving, which is the same if the turn sweeps nothing or takes no
   *     time
   * @param turn the angle to the left through which it turns at its rate; zero if it does not
   */
  public record Stop(double position, double from, double to, double turn) {}

  private final List<Stop> all;

  Stops(List<Stop> all) {
    this.all = List.copyOf(all);
  }

  /** In order along the path. */
  public List<Stop> all() {
    return all;
  }

  /** Whether progress and position differ anywhere. */
  public boolean stretchesProgress() {
    return !all.isEmpty() && all.get(all.size() - 1).to > all.get(all.size() - 1).position;
  }

  public double positionAt(double progress) {
    int count = all.isEmpty() ? 0 : countUpTo(progress, Stop::from);
    if (count == 0) {
      return progress;
    }
    Stop last = all.get(count - 1);
    double position = last.position + Math.max(0, progress - last.to);
    return count < all.size() ? Math.min(position, all.get(count).position) : position;
  }

  /** The progress at a position, once any turn there has been made. */
  public double leaving(double position) {
    return after(countUpTo(position + Tolerances.ROUNDING, Stop::position), position);
  }

  /** The progress at a position, before any turn there. */
  public double arriving(double position) {
    int count = countUpTo(position - Tolerances.ROUNDING, Stop::position);
    double progress = after(count, position);
    return count < all.size() ? Math.min(progress, all.get(count).from) : progress;
  }

  private double after(int count, double position) {
    if (count == 0) {
      return position;
    }
    Stop last = all.get(count - 1);
    return last.to + Math.max(0, position - last.position);
  }

  /** How many stops have at most this value. */
  private int countUpTo(double value, ToDoubleFunction<Stop> measure) {
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (measure.applyAsDouble(all.get(middle)) <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
