package giveway.region;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Body;
import giveway.geometry.Levels;
import giveway.geometry.Orbit;
import giveway.geometry.Pose;
import giveway.geometry.Span;
import giveway.geometry.Tolerances;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a track, modelled as a steady slide and turn from its first pose to its last, with
 * bounds on how far the true motion strays from that. Motions form a binary tree that grows on
 * demand; the bounds shrink with the square of a motion's length.
 */
final class BoundedMotion {
  /** A span is not split below this fraction of itself. */
  private static final double FINEST = 0x1p-40;

  /** A pose with its cosine and sine. A disc has no heading, so it is given zero. */
  record Station(double x, double y, double heading, double cos, double sin) {
    static Station of(Pose pose, boolean disc) {
      double heading = disc ? 0 : pose.heading();
      return new Station(pose.x(), pose.y(), heading, Math.cos(heading), Math.sin(heading));
    }
  }

  /** The part of a span between two fractions, in which the body keeps to one set of levels. */
  private record Cut(Span span, boolean disc, long levels, double from, double to) {
    double position(double fraction) {
      if (span.from() == span.to()) {
        return span.from();
      }
      return span.from() * (1 - fraction) + span.to() * fraction;
    }
  }

  private record Halves(BoundedMotion first, BoundedMotion second) {}

  final double from;
  final double to;
  final Station start;
  final Station end;

  /** The change of heading from start to end, whole circles included. */
  final double turn;

  /** The straight distance from start to end. */
  final double slide;

  /** How far the centre strays from the model, at most. */
  final double drift;

  /** How far the heading strays from the model, at most. */
  final double sway;

  /** Whether this is a turn at one position. */
  final boolean onTheSpot;

  /** The motion as a rigid turn, if all of it is on one arc. */
  final Optional<Orbit> orbit;

  // The sets of levels that the body is on somewhere in this motion, and throughout it.
  final long someLevels;
  final long steadyLevels;

  /** How many spans it covers, in whole or in part. */
  final int spans;

  private final @Nullable Cut cut;
  private volatile @Nullable Halves halves;

  private BoundedMotion(Cut cut, Station start, Station end) {
    this.cut = cut;
    this.start = start;
    this.end = end;
    spans = 1;
    someLevels = cut.levels;
    steadyLevels = cut.levels;
    orbit = cut.span.orbit();
    onTheSpot = cut.span.from() == cut.span.to();
    from = cut.position(cut.from) - (onTheSpot ? Tolerances.OVERHANG : 0);
    to = cut.position(cut.to);
    turn = Pose.wrap(end.heading - start.heading);
    slide = distance(end.x - start.x, end.y - start.y);
    double interpolationError = (cut.to - cut.from) * (cut.to - cut.from) / 8;
    drift = cut.span.bend() * interpolationError;
    sway = cut.disc ? 0 : cut.span.swerve() * interpolationError;
  }

  private BoundedMotion(BoundedMotion first, BoundedMotion second) {
    cut = null;
    halves = new Halves(first, second);
    spans = first.spans + second.spans;
    someLevels = first.someLevels | second.someLevels;
    steadyLevels = first.steadyLevels & second.steadyLevels;
    orbit = first.orbit.equals(second.orbit) ? first.orbit : Optional.empty();
    onTheSpot = first.onTheSpot && second.onTheSpot && first.from == second.from;
    from = Math.min(first.from, second.from);
    to = Math.max(first.to, second.to);
    start = first.start;
    end = second.end;
    double turnToSecond = first.turn + Pose.wrap(second.start.heading - first.end.heading);
    turn = turnToSecond + second.turn;
    slide = distance(end.x - start.x, end.y - start.y);
    drift = Math.max(driftOf(first), driftOf(second));
    sway = Math.max(swayOf(first, 0), swayOf(second, turnToSecond));
  }

  /** The motion of a body's round parts, which have no heading, or of its others. */
  static BoundedMotion of(Body body, boolean disc, Levels levels) {
    return of(body.spans(Tolerances.OVERHANG), span -> byLevels(span, disc, levels));
  }

  /** The motion of a body that is on every level. */
  static BoundedMotion of(List<Span> spans, boolean disc) {
    return of(spans, span -> of(new Cut(span, disc, -1, 0, 1)));
  }

  private static BoundedMotion of(List<Span> spans, Function<Span, BoundedMotion> leaves) {
    if (spans.size() > 1) {
      int split = split(spans);
      return new BoundedMotion(
          of(spans.subList(0, split), leaves), of(spans.subList(split, spans.size()), leaves));
    }
    return leaves.apply(spans.get(0));
  }

  private static BoundedMotion of(Cut cut) {
    return new BoundedMotion(
        cut,
        Station.of(cut.span.poses().apply(cut.from), cut.disc),
        Station.of(cut.span.poses().apply(cut.to), cut.disc));
  }

  /** The motion over a span, cut wherever the body's levels change. */
  private static BoundedMotion byLevels(Span span, boolean disc, Levels levels) {
    if (span.from() == span.to()) {
      long set = levels.anywhere(span.from() - Tolerances.OVERHANG, span.to());
      return of(new Cut(span, disc, set, 0, 1));
    }
    double[] changes = levels.changesBetween(span.from(), Math.nextDown(span.to()));
    return byLevels(span, disc, levels, changes, 0, changes.length);
  }

  /** The part of a span from the change before {@code first} to the change {@code last}. */
  private static BoundedMotion byLevels(
      Span span, boolean disc, Levels levels, double[] changes, int first, int last) {
    if (first < last) {
      int middle = (first + last) / 2;
      return new BoundedMotion(
          byLevels(span, disc, levels, changes, first, middle),
          byLevels(span, disc, levels, changes, middle + 1, last));
    }
    double from = first == 0 ? span.from() : changes[first - 1];
    double to = last == changes.length ? span.to() : changes[last];
    double length = span.to() - span.from();
    long set = levels.anywhere(from, from);
    return of(new Cut(span, disc, set, (from - span.from()) / length, (to - span.from()) / length));
  }

  /** The joint nearest to half way, which keeps long straights apart from the curves. */
  private static int split(List<Span> spans) {
    double middle = (spans.get(0).from() + spans.get(spans.size() - 1).to()) / 2;
    int best = spans.size() / 2;
    for (int i = 1; i < spans.size(); i++) {
      if (Math.abs(spans.get(i).from() - middle) < Math.abs(spans.get(best).from() - middle)) {
        best = i;
      }
    }
    return best;
  }

  /** Two linear models differ most at the ends of the shorter one. */
  private double driftOf(BoundedMotion part) {
    return part.drift + Math.max(offset(part.start, part.from), offset(part.end, part.to));
  }

  private double offset(Station station, double position) {
    double fraction = fraction(position);
    return distance(
        start.x + (end.x - start.x) * fraction - station.x,
        start.y + (end.y - start.y) * fraction - station.y);
  }

  private double swayOf(BoundedMotion part, double turnBefore) {
    double atStart = Math.abs(turnBefore - turn * fraction(part.from));
    double atEnd = Math.abs(turnBefore + part.turn - turn * fraction(part.to));
    return part.sway + Math.max(atStart, atEnd);
  }

  private double fraction(double position) {
    return to > from ? (position - from) / (to - from) : 0;
  }

  double length() {
    return to - from;
  }

  /** How far a point at this distance from the centre strays from the model, at most. */
  double stray(double reach) {
    return drift + reach * Math.min(sway, 2);
  }

  /** A box in the plane round all points that come within a distance of the centre. */
  Box around(double distance) {
    if (cut == null) {
      return half(true).around(distance).union(half(false).around(distance));
    }
    double margin = distance + drift;
    return new Box(
        Math.min(start.x, end.x) - margin,
        Math.max(start.x, end.x) + margin,
        Math.min(start.y, end.y) - margin,
        Math.max(start.y, end.y) + margin);
  }

  /**
   * Whether this body and another both keep their centres at one and the same point. The turns of a
   * fleet's robot at the two ends of a stand count as that.
   */
  boolean sharesItsPivotWith(BoundedMotion other) {
    return slide + drift + other.slide + other.drift < Tolerances.ROUNDING
        && distance(start.x - other.start.x, start.y - other.start.y) < 2 * Tolerances.TOUCH;
  }

  boolean isStraight() {
    return Math.abs(turn) + sway + drift < 1e-12;
  }

  /**
   * The halves of a body that stands, as a cart does while its tractor turns, would say no more.
   */
  boolean canSplit() {
    return cut == null || (cut.to - cut.from > FINEST && !stands(cut));
  }

  private boolean stands(Cut part) {
    return part.to - part.from > 1e-3
        && length() > Tolerances.TOUCH
        && slide < Tolerances.TIE
        && isStraight();
  }

  BoundedMotion half(boolean firstHalf) {
    // Two threads may both split it, and get the same halves.
    Halves both = halves;
    if (both == null) {
      Cut whole = requireNonNull(cut);
      double middle = (whole.from + whole.to) / 2;
      Station between = Station.of(whole.span.poses().apply(middle), whole.disc);
      both =
          new Halves(
              new BoundedMotion(
                  new Cut(whole.span, whole.disc, whole.levels, whole.from, middle),
                  start,
                  between),
              new BoundedMotion(
                  new Cut(whole.span, whole.disc, whole.levels, middle, whole.to), between, end));
      halves = both;
    }
    return firstHalf ? both.first : both.second;
  }

  static double distance(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}
