package giveway.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Bezier curve, and its replacement by pairs of tangent arcs (biarcs). Arcs have exact lengths
 * and curvatures, which the bounds on obstacle regions need.
 */
final class Bezier {
  private static final double PLACE_TOLERANCE = 1e-6;
  private static final double HEADING_TOLERANCE = 1e-5;

  /** A part this short, as at a cusp, is left out; its turn becomes a corner of the path. */
  private static final double NEGLIGIBLE = 1e-7;

  /** The control points, relative to {@link #origin} so that map coordinates lose no digits. */
  private final double[] xs;

  private final double[] ys;
  private final Point origin;

  private Bezier(Point origin, double[] xs, double[] ys) {
    this.origin = origin;
    this.xs = xs;
    this.ys = ys;
  }

  /** The arcs that follow the curve with these control points, starting at a path position. */
  static List<Piece> arcs(List<Point> points, double from) {
    Point origin = points.get(0);
    List<Piece> arcs = new ArrayList<>();
    new Bezier(
            origin,
            points.stream().mapToDouble(point -> point.x() - origin.x()).toArray(),
            points.stream().mapToDouble(point -> point.y() - origin.y()).toArray())
        .addArcs(from, arcs);
    return arcs;
  }

  private double addArcs(double from, List<Piece> arcs) {
    int last = xs.length - 1;
    double size = IntStream.range(0, last).mapToDouble(i -> distance(i, i + 1)).sum();
    if (size < NEGLIGIBLE) {
      return from;
    }
    Bezier head = half(true);
    Bezier tail = half(false);
    if (size < 1.01 * distance(0, last)) {
      double chord = direction(0, last);
      double leave = Pose.wrap(startHeading() - chord);
      double arrive = Pose.wrap(endHeading() - chord);
      double joint = -(leave + arrive) / 2;
      double halfChord = distance(0, last) / (2 * Math.cos((arrive - leave) / 4));
      Piece first = arc(from, new Pose(xs[0], ys[0], chord + leave), halfChord, joint - leave);
      Piece second = arc(first.to(), first.end(), halfChord, arrive - joint);
      if (Stream.of(head.half(false), tail, tail.half(false))
          .allMatch(sample -> sample.startsOn(first, second))) {
        arcs.add(placed(first));
        arcs.add(placed(second));
        return second.to();
      }
    }
    return tail.addArcs(head.addArcs(from, arcs), arcs);
  }

  private static Piece arc(double from, Pose start, double chord, double turn) {
    if (Math.abs(turn) < 1e-13) {
      return new Piece(from, chord, start, 0);
    }
    double length = chord * (turn / 2) / Math.sin(turn / 2);
    return new Piece(from, length, start, turn / length);
  }

  private Piece placed(Piece arc) {
    Pose at = arc.start();
    Pose start = new Pose(origin.x() + at.x(), origin.y() + at.y(), at.heading());
    return new Piece(arc.from(), arc.length(), start, arc.curvature());
  }

  /** Whether this curve starts on the biarc and along it, within the tolerances. */
  private boolean startsOn(Piece first, Piece second) {
    double beyondJoint = ahead(second.start());
    Piece arc = beyondJoint < 0 ? first : second;
    double position = second.from() + beyondJoint;
    position += ahead(arc.poseAt(position));
    Pose near = arc.poseAt(position);
    return Math.hypot(xs[0] - near.x(), ys[0] - near.y()) <= PLACE_TOLERANCE
        && Math.abs(Pose.wrap(startHeading() - near.heading())) <= HEADING_TOLERANCE;
  }

  private double ahead(Pose of) {
    return (xs[0] - of.x()) * Math.cos(of.heading()) + (ys[0] - of.y()) * Math.sin(of.heading());
  }

  private Bezier half(boolean first) {
    return new Bezier(origin, half(xs, first), half(ys, first));
  }

  /** De Casteljau's construction. */
  private static double[] half(double[] values, boolean first) {
    double[] level = values.clone();
    double[] half = new double[values.length];
    for (int last = values.length - 1; last >= 0; last--) {
      if (first) {
        half[values.length - 1 - last] = level[0];
      } else {
        half[last] = level[last];
      }
      for (int i = 0; i < last; i++) {
        level[i] = (level[i] + level[i + 1]) / 2;
      }
    }
    return half;
  }

  private double startHeading() {
    int next = 1;
    while (next < xs.length - 1 && distance(0, next) < 1e-12) {
      next++;
    }
    return direction(0, next);
  }

  private double endHeading() {
    int last = xs.length - 1;
    int before = last - 1;
    while (before > 0 && distance(before, last) < 1e-12) {
      before--;
    }
    return direction(before, last);
  }

  private double distance(int from, int to) {
    return Math.hypot(xs[to] - xs[from], ys[to] - ys[from]);
  }

  private double direction(int from, int to) {
    return Math.atan2(ys[to] - ys[from], xs[to] - xs[from]);
  }
}
