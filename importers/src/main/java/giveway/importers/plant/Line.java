package giveway.importers.plant;

import com.google.common.collect.Lists;
import giveway.Text;
import giveway.Units;
import giveway.geometry.Chords;
import giveway.geometry.Point;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.Trajectory;
import giveway.scenario.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.LineSegment;

/** A link's line between its points: a Bezier curve's control points, corners, or neither. */
record Line(List<Point> controls, List<Point> corners) {
  static final Line STRAIGHT = new Line(List.of(), List.of());

  private static final Remark MISSES =
      Remark.fault("curve-misses", "curve%s not ending at a node: bent to meet it");
  private static final Remark ASTRAY =
      Remark.fault("curve-astray", "curve%s far from a node: taken as straight");
  private static final Remark BACKWARDS =
      Remark.fault(
          "curve-reversed", "curve%s leading from the end node to the start: turned round");

  /** An end that is this near to its node is on it. */
  private static final double ON_NODE = 0.02;

  /** How far a line may stray from the curve that it stands for. */
  private static final double TOLERANCE = 0.005;

  /** A model takes up to 5 degrees without a stop, and rounding adds a little to each bend. */
  private static final double LARGEST_BEND = Units.degrees(3);

  private static final int MOST_SAMPLES = 20_000;
  private static final int STEPS = 256;

  /** The line of an edge between these places. A curve that misses them is reported. */
  static Line of(SourceLayout.Edge edge, Point from, Point to, Remarks remarks) {
    if (edge.trajectory().isEmpty()) {
      return STRAIGHT;
    }
    Trajectory curve = edge.trajectory().get();
    List<Point> coarse = curve.sample(1);
    double miss = miss(coarse, from, to);
    if (miss > ON_NODE && miss(Lists.reverse(coarse), from, to) <= ON_NODE) {
      remarks.add(BACKWARDS, edge.label());
      return of(curve.reversed(), from, to);
    }
    boolean astray =
        miss
            > Math.max(
                2 * ON_NODE, Math.max(from.distanceTo(to), Chords.length(curve.sample(8))) / 4);
    if (miss > ON_NODE) {
      remarks.add(astray ? ASTRAY : MISSES, edge.label() + ", by " + Text.metres(miss));
    }
    return astray ? STRAIGHT : of(curve, from, to);
  }

  private static double miss(List<Point> line, Point from, Point to) {
    return Math.max(line.get(0).distanceTo(from), line.get(line.size() - 1).distanceTo(to));
  }

  private static Line of(Trajectory curve, Point from, Point to) {
    if (curve.degree() == 1) {
      return polyline(curve.sample(1), from, to);
    }
    int spans = curve.sample(1).size() - 1;
    List<Point> fine =
        pinned(curve.sample(Math.max(2, Math.min(STEPS, MOST_SAMPLES / spans))), from, to);
    if (isStraight(fine, 0, fine.size() - 1)) {
      return STRAIGHT;
    }
    Optional<List<Point>> bezier =
        curve.isBezier() && curve.degree() <= 3 && miss(curve.points(), from, to) <= ON_NODE
            ? Optional.of(curve.points())
            : CubicFit.of(fine, TOLERANCE);
    return bezier
        .map(points -> new Line(inner(points, 1e4), List.of()))
        .orElseGet(() -> polyline(thinned(fine), from, to));
  }

  /** Shares out the misses of the two ends along the line, so that no kink comes of them. */
  private static List<Point> pinned(List<Point> line, Point from, Point to) {
    Point first = line.get(0);
    Point last = line.get(line.size() - 1);
    return IntStream.range(0, line.size())
        .mapToObj(
            i -> {
              double share = (double) i / (line.size() - 1);
              return new Point(
                  line.get(i).x()
                      + (1 - share) * (from.x() - first.x())
                      + share * (to.x() - last.x()),
                  line.get(i).y()
                      + (1 - share) * (from.y() - first.y())
                      + share * (to.y() - last.y()));
            })
        .toList();
  }

  /** Keeps as few of a curve's points as follow it closely, and with slight bends. */
  private static List<Point> thinned(List<Point> fine) {
    List<Point> kept = new ArrayList<>(List.of(fine.get(0)));
    for (int start = 0, end = 1; end < fine.size(); end++) {
      if (end == fine.size() - 1 || !isStraight(fine, start, end + 1)) {
        kept.add(fine.get(end));
        start = end;
      }
    }
    return kept;
  }

  private static boolean isStraight(List<Point> line, int start, int end) {
    LineSegment chord = segment(line.get(start), line.get(end));
    for (int i = start; i < end; i++) {
      LineSegment step = segment(line.get(i), line.get(i + 1));
      if (chord.distance(step.p0) > TOLERANCE
          || (step.getLength() > 1e-6
              && Angle.diff(step.angle(), chord.angle()) > LARGEST_BEND / 2)) {
        return false;
      }
    }
    return true;
  }

  private static LineSegment segment(Point a, Point b) {
    return new LineSegment(a.x(), a.y(), b.x(), b.y());
  }

  /** Corners that all but repeat the point before, or the end, are left out. */
  private static Line polyline(List<Point> line, Point from, Point to) {
    List<Point> corners = new ArrayList<>();
    Point last = from;
    for (Point corner : inner(line, 1e4)) {
      if (corner.distanceTo(last) >= TOLERANCE && corner.distanceTo(to) >= TOLERANCE) {
        corners.add(corner);
        last = corner;
      }
    }
    return new Line(List.of(), corners);
  }

  private static List<Point> inner(List<Point> line, double parts) {
    return line.subList(1, line.size() - 1).stream()
        .map(each -> Points.rounded(each, parts))
        .toList();
  }

  Line reversed() {
    return new Line(Lists.reverse(controls), Lists.reverse(corners));
  }

  void giveTo(Link.Builder link) {
    if (controls.isEmpty()) {
      link.through(corners.toArray(Point[]::new));
    } else {
      link.curve(controls.toArray(Point[]::new));
    }
  }
}
