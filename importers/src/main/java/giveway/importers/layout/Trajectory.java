package giveway.importers.layout;

import com.google.common.collect.Lists;
import giveway.Internal;
import giveway.Require;
import giveway.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The line of an edge, from its first node to its second, as a NURBS. */
@Internal
public final class Trajectory {
  private static final int HIGHEST_DEGREE = 25;
  private static final int MOST_POINTS = 10_000;

  private final int degree;
  private final List<Point> points;
  private final double[] knots;
  private final double[] weights;

  /**
   * Any NURBS. The points include the two ends.
   *
   * @throws IllegalArgumentException with the cause, if the numbers do not make a curve
   */
  public Trajectory(int degree, List<Point> points, double[] knots, double[] weights) {
    Require.that(
        degree >= 1 && degree <= HIGHEST_DEGREE,
        "its degree is " + degree + ", and must be from 1 to " + HIGHEST_DEGREE);
    Require.that(
        points.size() > degree,
        "degree " + degree + " takes " + (degree + 1) + " control points at least");
    Require.that(points.size() <= MOST_POINTS, "it has more than 10,000 control points");
    Require.that(
        knots.length == points.size() + degree + 1,
        "it has %d knots, and needs %d".formatted(knots.length, points.size() + degree + 1));
    Require.that(
        IntStream.range(1, knots.length).allMatch(i -> knots[i] >= knots[i - 1])
            && knots[degree] < knots[points.size()],
        "its knots do not rise");
    Require.that(
        Arrays.stream(weights).allMatch(weight -> weight >= 1e-9), "a weight is not positive");
    this.degree = degree;
    this.points = List.copyOf(points);
    this.knots = knots.clone();
    this.weights = weights.clone();
  }

  /** Straight lines through these points, which include the two ends. */
  public static Trajectory polyline(List<Point> points) {
    return beziers(1, points);
  }

  /** Bezier curves of one degree, each of which begins at the last point of the one before. */
  public static Trajectory beziers(int degree, List<Point> points) {
    int spans = (points.size() - 1) / degree;
    Require.that(spans * degree + 1 == points.size(), "it has the wrong number of control points");
    double[] knots =
        IntStream.range(0, points.size() + degree + 1)
            .mapToDouble(i -> Math.min(spans, Math.max(0, i - 1) / degree))
            .map(span -> span / spans)
            .toArray();
    return new Trajectory(
        degree, points, knots, DoubleStream.generate(() -> 1).limit(points.size()).toArray());
  }

  public int degree() {
    return degree;
  }

  public List<Point> points() {
    return points;
  }

  public double[] knots() {
    return knots.clone();
  }

  /** The same line, from its other end. */
  public Trajectory reversed() {
    int last = knots.length - 1;
    return new Trajectory(
        degree,
        Lists.reverse(points),
        IntStream.rangeClosed(0, last).mapToDouble(i -> -knots[last - i]).toArray(),
        IntStream.range(0, weights.length)
            .mapToDouble(i -> weights[weights.length - 1 - i])
            .toArray());
  }

  /** Whether it is one Bezier curve with its points as they are. */
  public boolean isBezier() {
    return points.size() == degree + 1
        && knots[0] == knots[degree]
        && knots[degree + 1] == knots[knots.length - 1]
        && Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
  }

  /** Points on it from end to end: so many steps between every two knots that differ. */
  public List<Point> sample(int steps) {
    List<Point> line = new ArrayList<>();
    for (int span = degree; span < points.size(); span++) {
      for (int i = line.isEmpty() ? 0 : 1; knots[span] < knots[span + 1] && i <= steps; i++) {
        line.add(at(span, (double) i / steps));
      }
    }
    return line;
  }

  /** De Boor's algorithm, in homogeneous coordinates. */
  private Point at(int span, double share) {
    double parameter = knots[span] + share * (knots[span + 1] - knots[span]);
    double[][] blend = new double[degree + 1][];
    for (int j = 0; j <= degree; j++) {
      int i = span - degree + j;
      blend[j] =
          new double[] {points.get(i).x() * weights[i], points.get(i).y() * weights[i], weights[i]};
    }
    for (int round = 1; round <= degree; round++) {
      for (int j = degree; j >= round; j--) {
        double low = knots[span - degree + j];
        double part = Math.min(1, (parameter - low) / (knots[span + 1 + j - round] - low));
        for (int axis = 0; axis < 3; axis++) {
          blend[j][axis] = (1 - part) * blend[j - 1][axis] + part * blend[j][axis];
        }
      }
    }
    return new Point(blend[degree][0] / blend[degree][2], blend[degree][1] / blend[degree][2]);
  }
}
