package giveway.geometry;

import giveway.Internal;
import java.util.stream.IntStream;

/**
 * A convex part of a footprint: a counter-clockwise polygon, or a disc about the origin, which has
 * one corner and a radius. Side i runs from corner i to the next.
 */
@Internal
public final class Convex {
  private final double[] xs;
  private final double[] ys;
  private final double[] normalXs;
  private final double[] normalYs;
  private final double radius;
  private final double reach;

  Convex(double[] xs, double[] ys, double radius) {
    this.xs = xs;
    this.ys = ys;
    this.radius = radius;
    int sides = xs.length == 1 ? 0 : xs.length;
    normalXs = new double[sides];
    normalYs = new double[sides];
    double farthest = 0;
    for (int i = 0; i < sides; i++) {
      double dx = xs[(i + 1) % sides] - xs[i];
      double dy = ys[(i + 1) % sides] - ys[i];
      normalXs[i] = dy / Math.hypot(dx, dy);
      normalYs[i] = -dx / Math.hypot(dx, dy);
      farthest = Math.max(farthest, Math.hypot(xs[i], ys[i]));
    }
    reach = farthest;
  }

  public boolean isDisc() {
    return radius > 0;
  }

  public int corners() {
    return xs.length;
  }

  public int sides() {
    return normalXs.length;
  }

  public double x(int corner) {
    return xs[corner];
  }

  public double y(int corner) {
    return ys[corner];
  }

  public double normalX(int side) {
    return normalXs[side];
  }

  public double normalY(int side) {
    return normalYs[side];
  }

  /** How far the side lies from the origin, along its outward normal. */
  public double offset(int side) {
    return normalXs[side] * xs[side] + normalYs[side] * ys[side];
  }

  /** Whether the origin lies inside it, and by more than the touching depth. */
  public boolean holdsTheOrigin() {
    return IntStream.range(0, sides()).allMatch(side -> offset(side) > Tolerances.TOUCH);
  }

  /** The disc's radius; zero for a polygon. */
  public double radius() {
    return radius;
  }

  /** The distance from the origin to the farthest corner; zero for a disc. */
  public double reach() {
    return reach;
  }

  /** How far the part extends in the direction of a unit vector. */
  public double extent(double directionX, double directionY) {
    double extent = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      double along = directionX * xs[i] + directionY * ys[i];
      extent = along > extent ? along : extent;
    }
    return extent + radius;
  }
}
