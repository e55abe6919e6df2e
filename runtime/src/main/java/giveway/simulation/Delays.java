package giveway.simulation;

import java.util.Arrays;
import java.util.List;

/** The delays of a set of robots, through or not, in seconds. Its size does not grow with them. */
public final class Delays {
  /** Delays are counted in bins that grow by this factor, from a millisecond. */
  private static final double GROWTH = 1.005;

  private static final double LEAST = 1e-3;

  private int[] bins = new int[0];
  private int arrived;
  private int exited;
  private double sum;
  private double max;

  Delays() {}

  static Delays of(List<Journey> journeys) {
    Delays delays = new Delays();
    journeys.forEach(journey -> delays.add(journey.delay(), journey.exitTime().isPresent()));
    return delays;
  }

  void add(double delay, boolean through) {
    int bin = delay <= LEAST ? 0 : (int) Math.ceil(Math.log(delay / LEAST) / Math.log(GROWTH));
    if (bin >= bins.length) {
      bins = Arrays.copyOf(bins, bin + 64);
    }
    bins[bin]++;
    arrived++;
    exited += through ? 1 : 0;
    sum += delay;
    max = Math.max(max, delay);
  }

  /** How many robots there are. */
  public int arrived() {
    return arrived;
  }

  /** How many reached the end of their path. */
  public int exited() {
    return exited;
  }

  /** The mean delay; zero if there is no robot. */
  public double mean() {
    return arrived == 0 ? 0 : sum / arrived;
  }

  /** The delay that 95 % of the robots stay within, rounded up by half a percent at most. */
  public double percentile95() {
    long below = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      below += bins[bin];
      if (100 * below >= 95L * arrived) {
        return bin == 0 ? 0 : Math.min(max, LEAST * Math.pow(GROWTH, bin));
      }
    }
    return 0;
  }

  /** The longest delay. */
  public double max() {
    return max;
  }
}
