package giveway.region;

import giveway.geometry.Convex;
import giveway.geometry.Tolerances;
import giveway.region.BoundedMotion.Station;
import giveway.region.Contact.Outcome;
import java.util.Arrays;

/**
 * The contact of two convex polygons. They overlap exactly where no side of one has the whole of
 * the other beyond it. Over a cell, the gap beyond each side is bounded below by a plane and above
 * by the same plane plus an error. The error is zero for straight motion and of second order
 * otherwise.
 */
final class PolygonContact implements Contact {
  private static final int END = Integer.MAX_VALUE;

  private final Convex partA;
  private final Convex partB;

  /**
   * Whether bounds use the signs of the second derivatives, which settles larger cells. Those of
   * named robots do not: the extents of their zones are printed, and stay the same in each release.
   */
  private final boolean signed;

  // For each side of either part, the gap is at least base + alongP p + alongQ q.
  private final double[] base;
  private final double[] alongP;
  private final double[] alongQ;
  private final double[] error;
  private final int[] sideOf;
  private int planes;

  /**
   * For each depth in turn, a row of the sides that may still separate the parts in that cell, in
   * order and then {@link #END}. Those of b follow a's.
   */
  private int[] liveSides;

  private final int row;

  /** Where the next live side of the cell in hand is. */
  private int next;

  // The other part's frame, seen from the own part, at the cell's corners (0,0) (1,0) (0,1) (1,1).
  private final double[] xs = new double[4];
  private final double[] ys = new double[4];
  private final double[] cosines = new double[4];
  private final double[] sines = new double[4];

  // For the side in hand, f is how far a corner of the other part lies along the side's normal,
  // from the own centre. These bound how f bends between the cell's corners; see addPlane.
  private double ownTurnSquared;
  private double otherTurnSquared;
  private double roughBend;
  private double swing;
  private double stray;

  // Twice the own body's turn times its slide, as seen from its first and from its last pose.
  private double firstSlideX;
  private double firstSlideY;
  private double lastSlideX;
  private double lastSlideY;
  private double slideDoubt;

  PolygonContact(Convex partA, Convex partB, boolean signed) {
    this.signed = signed;
    this.partA = partA;
    this.partB = partB;
    int sides = partA.sides() + partB.sides();
    base = new double[sides];
    alongP = new double[sides];
    alongQ = new double[sides];
    error = new double[sides];
    sideOf = new int[sides];
    row = sides + 1;
    liveSides = new int[32 * row];
    for (int side = 0; side < sides; side++) {
      liveSides[side] = side;
    }
    liveSides[sides] = END;
  }

  @Override
  public Outcome outline(Cell cell, Window window) {
    planes = 0;
    next = cell.depth() * row;
    if (!addPlanes(partA, cell.a(), partB, cell.b(), false)
        || !addPlanes(partB, cell.b(), partA, cell.a(), true)) {
      return Outcome.APART;
    }
    for (int i = 0; i < planes; i++) {
      if (base[i] + max(alongP[i], 0) + max(alongQ[i], 0) > 0) {
        window.keep(base[i], alongP[i], alongQ[i]);
      }
    }
    int stillLive = (cell.depth() + 1) * row;
    if (stillLive == liveSides.length) {
      liveSides = Arrays.copyOf(liveSides, 2 * stillLive);
    }
    boolean tight = true;
    boolean sharp = true;
    boolean frontiersTight = true;
    for (int i = 0; i < planes; i++) {
      if (window.least(base[i], alongP[i], alongQ[i]) >= -Tolerances.TOUCH) {
        return Outcome.APART;
      }
      boolean maySeparate = window.least(-base[i] - error[i], -alongP[i], -alongQ[i]) < Cell.SHARP;
      if (maySeparate) {
        liveSides[stillLive++] = sideOf[i];
        boolean close = error[i] <= cell.allowedError(alongP[i], alongQ[i]);
        tight &= close;
        // An edge that falls as x grows is no part of either frontier.
        frontiersTight &= close || alongP[i] * alongQ[i] > 0;
        sharp &= error[i] <= Cell.SHARP;
      }
    }
    liveSides[stillLive] = END;
    if ((tight && sharp) || ((tight || cell.isSmall()) && surelyOverlapsIn(window))) {
      return Outcome.OUTLINED;
    }
    return frontiersTight && !tight ? Outcome.ROUGH_BETWEEN_FRONTIERS : Outcome.ROUGH;
  }

  @Override
  public void keepSureOverlap(Window window) {
    for (int i = 0; i < planes; i++) {
      window.keep(base[i] + error[i] + Tolerances.TOUCH, alongP[i], alongQ[i]);
    }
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
    if (liveSides[next] >= end) {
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
    boundBending(own, mine, other, theirs, Math.sqrt(farthest));
    for (; liveSides[next] < end; next++) {
      int side = liveSides[next] - first;
      sideOf[planes] = liveSides[next];
      if (!addPlane(own.normalX(side), own.normalY(side), own.offset(side), other)) {
        return false;
      }
    }
    return true;
  }

  private void boundBending(
      Convex own, BoundedMotion mine, Convex other, BoundedMotion theirs, double farthest) {
    ownTurnSquared = mine.turn * mine.turn;
    otherTurnSquared = theirs.turn * theirs.turn;
    double sliding = 2 * Math.abs(mine.turn) * mine.slide;
    roughBend =
        (ownTurnSquared * (farthest + other.reach()) + sliding + otherTurnSquared * other.reach())
            / 8;
    swing = (ownTurnSquared + otherTurnSquared) * other.reach() / 8;
    stray = mine.stray(own.reach()) + theirs.stray(other.reach());
    double x = 2 * mine.turn * (mine.end.x() - mine.start.x());
    double y = 2 * mine.turn * (mine.end.y() - mine.start.y());
    firstSlideX = mine.start.cos() * x + mine.start.sin() * y;
    firstSlideY = mine.start.cos() * y - mine.start.sin() * x;
    lastSlideX = mine.end.cos() * x + mine.end.sin() * y;
    lastSlideY = mine.end.cos() * y - mine.end.sin() * x;
    slideDoubt = sliding * ownTurnSquared / 8;
  }

  /**
   * The gap is the least f over the other part's corners, less the side's offset. The least of
   * bilinear functions lies above the bilinear function through its four corner values, and below
   * any one of them.
   *
   * <p>Each f differs from its bilinear function by between nothing and an eighth of each negated
   * second derivative. Along the own motion that is turn² f + 2 turn (the slide along the side).
   * Along the other it is turn² times the corner's own share of f. Their signs are mostly known, so
   * each widens only one of the two bounds.
   */
  private boolean addPlane(double nx, double ny, double offset, Convex other) {
    double low00 = Double.POSITIVE_INFINITY;
    double low10 = low00;
    double low01 = low00;
    double low11 = low00;
    double leastSum = low00;
    double near00 = 0;
    double near10 = 0;
    double near01 = 0;
    double near11 = 0;
    for (int i = 0; i < other.corners(); i++) {
      double along = nx * other.x(i) + ny * other.y(i);
      double across = ny * other.x(i) - nx * other.y(i);
      double share00 = cosines[0] * along + sines[0] * across;
      double share10 = cosines[1] * along + sines[1] * across;
      double share01 = cosines[2] * along + sines[2] * across;
      double share11 = cosines[3] * along + sines[3] * across;
      low00 = share00 < low00 ? share00 : low00;
      low10 = share10 < low10 ? share10 : low10;
      low01 = share01 < low01 ? share01 : low01;
      low11 = share11 < low11 ? share11 : low11;
      double sum = share00 + share10 + share01 + share11;
      if (sum < leastSum) {
        leastSum = sum;
        near00 = share00;
        near10 = share10;
        near01 = share01;
        near11 = share11;
      }
    }
    double leastShare = max(-other.reach(), min(min(low00, low10), min(low01, low11)) - swing);
    double mostShare = min(other.reach(), max(max(near00, near10), max(near01, near11)) + swing);
    double centre00 = nx * xs[0] + ny * ys[0];
    double centre10 = nx * xs[1] + ny * ys[1];
    double centre01 = nx * xs[2] + ny * ys[2];
    double centre11 = nx * xs[3] + ny * ys[3];
    low00 += centre00;
    low10 += centre10;
    low01 += centre01;
    low11 += centre11;
    double firstSlide = nx * firstSlideY - ny * firstSlideX;
    double lastSlide = nx * lastSlideY - ny * lastSlideX;
    double least = min(min(low00, low10), min(low01, low11));
    double ownSag = ownTurnSquared * (least - roughBend) + min(firstSlide, lastSlide) - slideDoubt;
    double below =
        stray
            + (signed
                ? min(roughBend, -(min(0, ownSag) + min(0, otherTurnSquared * leastShare)) / 8)
                : roughBend);
    if (least - offset - below >= -Tolerances.TOUCH) {
      return false;
    }
    near00 += centre00;
    near10 += centre10;
    near01 += centre01;
    near11 += centre11;
    double most = max(max(near00, near10), max(near01, near11));
    double ownBulge = ownTurnSquared * (most + roughBend) + max(firstSlide, lastSlide) + slideDoubt;
    double above =
        stray
            + (signed
                ? min(roughBend, (max(0, ownBulge) + max(0, otherTurnSquared * mostShare)) / 8)
                : roughBend);
    double p = (low10 - low00 + low11 - low01) / 2;
    double q = (low01 - low00 + low11 - low10) / 2;
    double floor = min(low00, low10 - p);
    double ceiling = max(max(near00, near10 - p), max(near01 - q, near11 - p - q));
    if (ceiling + max(p, 0) + max(q, 0) - offset + above > -Cell.SHARP) {
      base[planes] = floor - offset - below;
      alongP[planes] = p;
      alongQ[planes] = q;
      error[planes++] = ceiling - floor + below + above;
    }
    return true;
  }

  // Math.min and Math.max also order NaN and signed zeros, which makes them slower.
  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a > b ? a : b;
  }
}
