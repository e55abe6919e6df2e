package giveway.importers.plant;

import giveway.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.math.Vector2D;

/**
 * Fits one cubic Bezier curve to a line of many points, with the line's own ends and directions
 * there. The method is Schneider's (Graphics Gems, 1990): least squares for the lengths of the two
 * handles, in turn with Newton's step for the parameter of each point.
 */
final class CubicFit {
  private static final int ROUNDS = 40;

  private final List<Vector2D> line;
  private final Vector2D start;
  private final Vector2D end;
  private final Vector2D out;
  private final Vector2D in;
  private final double[] parameters;

  private CubicFit(List<Vector2D> line) {
    this.line = line;
    int last = line.size() - 1;
    start = line.get(0);
    end = line.get(last);
    out = direction(start, line.get(1), line.get(2));
    in = direction(end, line.get(last - 1), line.get(last - 2));
    parameters = new double[line.size()];
    for (int i = 1; i <= last; i++) {
      parameters[i] = parameters[i - 1] + line.get(i).distance(line.get(i - 1));
    }
    double length = parameters[last];
    Arrays.setAll(parameters, i -> parameters[i] / length);
  }

  /** A difference of the second order, which takes the curvature out of the first chord. */
  private static Vector2D direction(Vector2D end, Vector2D next, Vector2D further) {
    return next.subtract(end).multiply(4).subtract(further.subtract(end)).normalize();
  }

  /** The curve's four points, if it passes each of three or more within the tolerance. */
  static Optional<List<Point>> of(List<Point> line, double tolerance) {
    CubicFit fit =
        new CubicFit(line.stream().map(each -> new Vector2D(each.x(), each.y())).toList());
    List<Vector2D> curve = List.of();
    double error = Double.NaN;
    for (int round = 0; round < ROUNDS; round++) {
      curve = fit.bestCurve();
      if (curve.isEmpty()) {
        return Optional.empty();
      }
      error = fit.moveParameters(curve);
    }
    return error <= tolerance
        ? Optional.of(curve.stream().map(each -> new Point(each.getX(), each.getY())).toList())
        : Optional.empty();
  }

  /** Empty if a handle would point the wrong way. */
  private List<Vector2D> bestCurve() {
    double outOut = 0;
    double outIn = 0;
    double inIn = 0;
    double outGap = 0;
    double inGap = 0;
    List<Vector2D> bare = List.of(start, start, end, end);
    for (int i = 0; i < line.size(); i++) {
      double t = parameters[i];
      Vector2D first = out.multiply(3 * t * (1 - t) * (1 - t));
      Vector2D second = in.multiply(3 * t * t * (1 - t));
      Vector2D gap = line.get(i).subtract(at(bare, t));
      outOut += first.dot(first);
      outIn += first.dot(second);
      inIn += second.dot(second);
      outGap += first.dot(gap);
      inGap += second.dot(gap);
    }
    double determinant = outOut * inIn - outIn * outIn;
    double first = (outGap * inIn - inGap * outIn) / determinant;
    double second = (inGap * outOut - outGap * outIn) / determinant;
    return first > 0 && second > 0 && Double.isFinite(first + second)
        ? List.of(start, start.add(out.multiply(first)), end.add(in.multiply(second)), end)
        : List.of();
  }

  /** Moves each parameter toward the curve's nearest point, and returns the largest gap before. */
  private double moveParameters(List<Vector2D> curve) {
    double largest = 0;
    for (int i = 1; i < line.size() - 1; i++) {
      double t = parameters[i];
      Vector2D gap = line.get(i).subtract(at(curve, t));
      Vector2D tangent = at(curve, t + 1e-6).subtract(at(curve, t - 1e-6)).divide(2e-6);
      largest = Math.max(largest, gap.length());
      parameters[i] = Math.max(0, Math.min(1, t + gap.dot(tangent) / tangent.lengthSquared()));
    }
    return largest;
  }

  private static Vector2D at(List<Vector2D> curve, double t) {
    double s = 1 - t;
    return curve
        .get(0)
        .multiply(s * s * s)
        .add(curve.get(1).multiply(3 * s * s * t))
        .add(curve.get(2).multiply(3 * s * t * t))
        .add(curve.get(3).multiply(t * t * t));
  }
}
