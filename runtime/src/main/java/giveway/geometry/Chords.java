package giveway.geometry;

import giveway.Internal;
import java.util.ArrayList;
import java.util.List;

/** Quick stand-ins for a Bezier curve, made of straight chords. */
@Internal
public final class Chords {
  private Chords() {}

  /** The ends of so many chords along the curve with this start, control points and end. */
  public static List<Point> ofCurve(List<Point> curve, int count) {
    List<Point> ends = new ArrayList<>(count + 1);
    double[] xs = new double[curve.size()];
    double[] ys = new double[curve.size()];
    for (int chord = 0; chord <= count; chord++) {
      double share = (double) chord / count;
      for (int i = 0; i < xs.length; i++) {
        xs[i] = curve.get(i).x();
        ys[i] = curve.get(i).y();
      }
      // De Casteljau's construction.
      for (int last = xs.length - 1; last > 0; last--) {
        for (int i = 0; i < last; i++) {
          xs[i] += share * (xs[i + 1] - xs[i]);
          ys[i] += share * (ys[i + 1] - ys[i]);
        }
      }
      ends.add(new Point(xs[0], ys[0]));
    }
    return ends;
  }

  /** The length of a polyline. */
  public static double length(List<Point> corners) {
    double length = 0;
    for (int i = 1; i < corners.size(); i++) {
      length += corners.get(i - 1).distanceTo(corners.get(i));
    }
    return length;
  }

  /** The length of a curve, by Richardson's extrapolation from two numbers of chords. */
  public static double curveLength(List<Point> curve) {
    return (4 * length(ofCurve(curve, 32)) - length(ofCurve(curve, 16))) / 3;
  }
}
