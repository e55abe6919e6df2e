package giveway.region;

import giveway.Internal;
import giveway.geometry.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How far the robot that gives way may go in one zone: "with you at x, I may go as far as {@code
 * at(x)}". It never decreases, and is infinite once the other robot is past the zone. Beyond it
 * lies the completed obstacle region of Gregoire's thesis (chapter 2).
 *
 * <p>It is a polyline that is level before its first corner and rises for ever at its last. Two
 * corners with the same x make a jump.
 */
public final class Frontier {
  private final double[] xs;
  private final double[] ys;

  // What is added to every corner.
  private final double shiftX;
  private final double shiftY;

  /** The x of the last corner. */
  private final double end;

  private Frontier(double[] xs, double[] ys) {
    this(xs, ys, 0, 0);
  }

  private Frontier(double[] xs, double[] ys, double shiftX, double shiftY) {
    this.xs = xs;
    this.ys = ys;
    this.shiftX = shiftX;
    this.shiftY = shiftY;
    end = xs[xs.length - 1] + shiftX;
  }

  /**
   * The frontier of two parts of paths, for robots on which those parts begin at these positions.
   */
  @Internal
  public Frontier shifted(double leader, double follower) {
    return leader == 0 && follower == 0
        ? this
        : new Frontier(xs, ys, shiftX + leader, shiftY + follower);
  }

  /** How far the robot that gives way may go while the one that goes first is at this position. */
  public double at(double leader) {
    int next = cornerAfter(leader);
    if (next == 0) {
      return y(0);
    }
    if (next == xs.length) {
      return Double.POSITIVE_INFINITY;
    }
    int last = next - 1;
    return y(last) + (ys[next] - ys[last]) * ((leader - x(last)) / (x(next) - x(last)));
  }

  /** Whether a leader at this position is past the zone for good. */
  public boolean isLeftBy(double leader) {
    return leader >= end;
  }

  /** Whether a leader that stays at this position for good holds its follower for good. */
  @Internal
  public boolean isBlockedFrom(double parkingPlace) {
    return !isLeftBy(parkingPlace + Tolerances.ROUNDING);
  }

  /**
   * Up to which position of the leader, from this one, it rises in a line as fast as the leader.
   */
  @Internal
  public double keepsPaceUntil(double leader) {
    int next = cornerAfter(leader);
    if (next == 0
        || (next < xs.length
            && ys[next] - ys[next - 1] < (xs[next] - xs[next - 1]) * (1 - 1e-13))) {
      return leader;
    }
    return next >= xs.length - 1 ? Double.POSITIVE_INFINITY : x(next);
  }

  /** Whether these positions keep to the priority, give or take rounding. */
  public boolean allows(double leader, double follower) {
    return follower <= at(leader + Tolerances.ROUNDING) + Tolerances.ROUNDING;
  }

  @Internal
  public int corners() {
    return xs.length;
  }

  @Internal
  public double x(int corner) {
    return xs[corner] + shiftX;
  }

  @Internal
  public double y(int corner) {
    return ys[corner] + shiftY;
  }

  /** The first corner beyond the leader's position, or the number of corners. */
  @Internal
  public int cornerAfter(double leader) {
    int low = 0;
    int high = xs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x(middle) <= leader) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The frontier of the union of the patches, when the robot at x goes first, or the one at y. */
  static Frontier of(List<Patch> patches, boolean xFirst) {
    Patch[] fromTheRight = patches.toArray(new Patch[0]);
    Arrays.sort(
        fromTheRight,
        (a, b) ->
            xFirst
                ? Double.compare(b.box.maxX(), a.box.maxX())
                : Double.compare(b.box.maxY(), a.box.maxY()));
    List<Frontier> parts = new ArrayList<>();
    double ceiling = Double.POSITIVE_INFINITY;
    for (Patch patch : fromTheRight) {
      if ((xFirst ? patch.box.minY() : patch.box.minX()) < ceiling) {
        Frontier part = patch.frontier(xFirst);
        parts.add(part);
        ceiling = Math.min(ceiling, part.ys[part.ys.length - 1]);
      }
    }
    return lowest(parts, 0, parts.size());
  }

  /**
   * The same for a follower whose path has this length. Once it may go to its end it is free, since
   * it goes no further: it need not be able to stop there.
   */
  Frontier forPathOf(double length) {
    double goal = length - Tolerances.ROUNDING;
    int next = 0;
    while (next < ys.length && ys[next] < goal) {
      next++;
    }
    if (next == ys.length) {
      return this;
    }
    double[] cutXs = Arrays.copyOf(xs, next + 1);
    double[] cutYs = Arrays.copyOf(ys, next + 1);
    if (next == 0) {
      cutXs[0] = Math.min(xs[0], -Tolerances.OVERHANG);
    } else {
      int last = next - 1;
      cutXs[next] = xs[last] + (xs[next] - xs[last]) * ((goal - ys[last]) / (ys[next] - ys[last]));
      cutYs[next] = goal;
    }
    return new Frontier(cutXs, cutYs);
  }

  /** The frontier of several zones together. */
  static Frontier union(List<Frontier> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Frontier> settled = new ArrayList<>(parts.size());
    for (Frontier part : parts) {
      settled.add(part.settled());
    }
    return lowest(settled, 0, settled.size());
  }

  /** The same line with its shift worked into its corners. */
  private Frontier settled() {
    double[] newXs = new double[xs.length];
    double[] newYs = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      newXs[i] = x(i);
      newYs[i] = y(i);
    }
    return new Frontier(newXs, newYs);
  }

  private static Frontier lowest(List<Frontier> parts, int from, int to) {
    int middle = (from + to) / 2;
    return middle == from
        ? parts.get(from)
        : lower(lowest(parts, from, middle), lowest(parts, middle, to));
  }

  /** Compares the two along the diagonals x + y = t, where even a jump is continuous. */
  private static Frontier lower(Frontier a, Frontier b) {
    Builder lower = new Builder(2 * (a.corners() + b.corners()));
    int i = 0;
    int j = 0;
    double lastT = 0;
    double lastY = 0;
    double lastLead = 0;
    while (i < a.corners() || j < b.corners()) {
      boolean cornerOfA = a.diagonal(i) <= b.diagonal(j);
      double t = cornerOfA ? a.diagonal(i) : b.diagonal(j);
      double yOfA = cornerOfA ? a.ys[i] : a.heightOn(t, i);
      double lead = yOfA - (cornerOfA ? b.heightOn(t, j) : b.ys[j]);
      if (lead * lastLead < 0) {
        double share = lastLead / (lastLead - lead);
        double y = lastY + (yOfA - lastY) * share;
        lower.add(lastT + (t - lastT) * share - y, y);
      } else if (lead == 0) {
        lower.add(cornerOfA ? a.xs[i] : b.xs[j], yOfA);
      }
      if (cornerOfA && lead < 0) {
        lower.add(a.xs[i], a.ys[i]);
      } else if (!cornerOfA && lead > 0) {
        lower.add(b.xs[j], b.ys[j]);
      }
      i += cornerOfA ? 1 : 0;
      j += cornerOfA ? 0 : 1;
      lastT = t;
      lastY = yOfA;
      lastLead = lead;
    }
    return lower.build();
  }

  double diagonal(int corner) {
    return corner < xs.length ? xs[corner] + ys[corner] : Double.POSITIVE_INFINITY;
  }

  /** The y at which the diagonal t meets the stretch that ends at corner {@code next}. */
  double heightOn(double t, int next) {
    if (next == 0) {
      return ys[0];
    }
    int last = next - 1;
    if (next == xs.length) {
      return t - xs[last];
    }
    double span = diagonal(next) - diagonal(last);
    return span <= 0 ? ys[next] : ys[last] + (ys[next] - ys[last]) * ((t - diagonal(last)) / span);
  }

  /** Collects corners in order, leaving out those that add nothing. */
  static final class Builder {
    private static final double NOISE = 1e-11;

    private final double[] xs;
    private final double[] ys;
    private int size;

    Builder(int capacity) {
      xs = new double[capacity];
      ys = new double[capacity];
    }

    void add(double rawX, double rawY) {
      double x = size == 0 ? rawX : Math.max(rawX, xs[size - 1]);
      double y = size == 0 ? rawY : Math.max(rawY, ys[size - 1]);
      if (size >= 2 && isOnTheWayTo(x, y)) {
        size--;
      }
      xs[size] = x;
      ys[size++] = y;
    }

    private boolean isOnTheWayTo(double x, double y) {
      double dx = x - xs[size - 2];
      double dy = y - ys[size - 2];
      double cross = dx * (ys[size - 1] - ys[size - 2]) - dy * (xs[size - 1] - xs[size - 2]);
      return Math.abs(cross) <= NOISE * (dx + dy);
    }

    Frontier build() {
      return new Frontier(Arrays.copyOf(xs, size), Arrays.copyOf(ys, size));
    }
  }
}
