package giveway.region;

import giveway.geometry.Convex;
import giveway.geometry.Tolerances;
import giveway.region.BoundedMotion.Station;
import giveway.region.Contact.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The contact of two convex polygons. They overlap exactly where no side of one has the whole of
 * the other beyond it. Over a cell, the gap beyond each side is bounded below by a plane and above
 * by the same plane plus an error. The error is zero for straight motion and of second order
 * otherwise.
 */
final class PolygonContact implements Contact {
  private final Convex partA;
  private final Convex partB;

  // For each side of either part, the gap is at least base + alongP p + alongQ q.
  private final double[] base;
  private final double[] alongP;
  private final double[] alongQ;
  private final double[] error;
  private final int[] sideOf;
  private int planes;

  // By depth, the sides that may still separate the parts in that cell. Those of b follow a's.
  private final List<BitSet> liveSides = new ArrayList<>();
  private BitSet live;

  // The other part's frame, seen from the own part, at the cell's corners (0,0) (1,0) (0,1) (1,1).
  private final double[] xs = new double[4];
  private final double[] ys = new double[4];
  private final double[] cosines = new double[4];
  private final double[] sines = new double[4];

  PolygonContact(Convex partA, Convex partB) {
    this.partA = partA;
    this.partB = partB;
    int sides = partA.sides() + partB.sides();
    base = new double[sides];
    alongP = new double[sides];
    alongQ = new double[sides];
    error = new double[sides];
    sideOf = new int[sides];
    live = new BitSet();
    live.set(0, sides);
    liveSides.add(live);
  }

  @Override
  public Outcome outline(Cell cell, Window window) {
    planes = 0;
    live = liveSides.get(cell.depth());
    if (!addPlanes(partA, cell.a(), partB, cell.b(), false)
        || !addPlanes(partB, cell.b(), partA, cell.a(), true)) {
      return Outcome.APART;
    }
    for (int i = 0; i < planes; i++) {
      window.keep(base[i], alongP[i], alongQ[i]);
    }
    if (liveSides.size() == cell.depth() + 1) {
      liveSides.add(new BitSet());
    }
    BitSet stillLive = liveSides.get(cell.depth() + 1);
    stillLive.clear();
    boolean tight = true;
    boolean sharp = true;
    for (int i = 0; i < planes; i++) {
      if (window.least(base[i], alongP[i], alongQ[i]) >= -Tolerances.TOUCH) {
        return Outcome.APART;
      }
      boolean maySeparate = window.least(-base[i] - error[i], -alongP[i], -alongQ[i]) < Cell.SHARP;
      if (maySeparate) {
        stillLive.set(sideOf[i]);
        tight &= error[i] <= cell.allowedError(alongP[i], alongQ[i]);
        sharp &= error[i] <= Cell.SHARP;
      }
    }
    boolean outlined = (tight && sharp) || ((tight || cell.isSmall()) && surelyOverlapsIn(window));
    return outlined ? Outcome.OUTLINED : Outcome.ROUGH;
  }

  private boolean surelyOverlapsIn(Window window) {
    for (int i = 0; i < window.size(); i++) {
      if (surelyOverlapsAt(window.x(i), window.y(i))) {
        return true;
      }
    }
    return surelyOverlapsAt(window.middleX(), window.middleY());
  }

  private boolean surelyOverlapsAt(double p, double q) {
    for (int i = 0; i < planes; i++) {
      if (base[i] + error[i] + alongP[i] * p + alongQ[i] * q > -Cell.SHARP) {
        return false;
      }
    }
    return true;
  }

  /**
   * Adds a plane for each live side of {@code own}; false if one of them separates the whole cell.
   */
  private boolean addPlanes(
      Convex own, BoundedMotion mine, Convex other, BoundedMotion theirs, boolean ownIsB) {
    int first = ownIsB ? partA.sides() : 0;
    int end = first + own.sides();
    int next = live.nextSetBit(first);
    if (next < 0 || next >= end) {
      return true;
    }
    double farthest = 0;
    for (int corner = 0; corner < 4; corner++) {
      Station me = (corner & (ownIsB ? 2 : 1)) == 0 ? mine.start : mine.end;
      Station they = (corner & (ownIsB ? 1 : 2)) == 0 ? theirs.start : theirs.end;
      double dx = they.x() - me.x();
      double dy = they.y() - me.y();
      xs[corner] = me.cos() * dx + me.sin() * dy;
      ys[corner] = me.cos() * dy - me.sin() * dx;
      cosines[corner] = they.cos() * me.cos() + they.sin() * me.sin();
      sines[corner] = they.sin() * me.cos() - they.cos() * me.sin();
      farthest = max(farthest, dx * dx + dy * dy);
    }
    // Interpolating between the cell's corners errs by an eighth of the second derivatives.
    double curving =
        mine.turn * mine.turn * (Math.sqrt(farthest) + other.reach())
            + 2 * Math.abs(mine.turn) * mine.slide
            + theirs.turn * theirs.turn * other.reach();
    double doubt = curving / 8 + mine.stray(own.reach()) + theirs.stray(other.reach());
    for (; next >= 0 && next < end; next = live.nextSetBit(next + 1)) {
      int side = next - first;
      sideOf[planes] = next;
      if (!addPlane(own.normalX(side), own.normalY(side), own.offset(side), other, doubt)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The gap is the least over the other part's corners. The least of bilinear functions lies above
   * the bilinear function through its four corner values, and below any one of them.
   */
  private boolean addPlane(double nx, double ny, double offset, Convex other, double doubt) {
    double low00 = Double.POSITIVE_INFINITY;
    double low10 = low00;
    double low01 = low00;
    double low11 = low00;
    double leastSum = low00;
    int nearest = 0;
    for (int i = 0; i < other.corners(); i++) {
      double along = nx * other.x(i) + ny * other.y(i);
      double across = ny * other.x(i) - nx * other.y(i);
      double gap00 = gap(0, nx, ny, along, across);
      double gap10 = gap(1, nx, ny, along, across);
      double gap01 = gap(2, nx, ny, along, across);
      double gap11 = gap(3, nx, ny, along, across);
      low00 = min(low00, gap00);
      low10 = min(low10, gap10);
      low01 = min(low01, gap01);
      low11 = min(low11, gap11);
      double sum = gap00 + gap10 + gap01 + gap11;
      if (sum < leastSum) {
        leastSum = sum;
        nearest = i;
      }
    }
    if (min(min(low00, low10), min(low01, low11)) - offset - doubt >= -Tolerances.TOUCH) {
      return false;
    }
    double p = (low10 - low00 + low11 - low01) / 2;
    double q = (low01 - low00 + low11 - low10) / 2;
    double floor = min(low00, low10 - p);
    double along = nx * other.x(nearest) + ny * other.y(nearest);
    double across = ny * other.x(nearest) - nx * other.y(nearest);
    double ceiling =
        max(
            max(gap(0, nx, ny, along, across), gap(1, nx, ny, along, across) - p),
            max(gap(2, nx, ny, along, across) - q, gap(3, nx, ny, along, across) - p - q));
    boolean maySeparate = ceiling + max(p, 0) + max(q, 0) - offset + doubt > -Cell.SHARP;
    if (maySeparate) {
      base[planes] = floor - offset - doubt;
      alongP[planes] = p;
      alongQ[planes] = q;
      error[planes++] = ceiling - floor + 2 * doubt;
    }
    return true;
  }

  private double gap(int corner, double nx, double ny, double along, double across) {
    return nx * xs[corner] + ny * ys[corner] + cosines[corner] * along + sines[corner] * across;
  }

  // Math.min and Math.max also order NaN and signed zeros, which makes them slower.
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a > b ? a : b;
  }
}
