package giveway.region;

import giveway.Cancellation;
import giveway.geometry.Convex;
import giveway.geometry.Orbit;
import giveway.geometry.Pose;
import giveway.geometry.Span;
import giveway.geometry.Tolerances;
import giveway.region.Contact.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the angles at which two convex parts on orbits about one centre overlap. It holds the first
 * still and takes the second round once, halving that motion while its outline is rough.
 */
final class OverlapAngles {
  static final double CIRCLE = 2 * Math.PI;

  /** A span turns less than half a circle. */
  private static final int SPANS = 8;

  /** The angles, in radians, by which the second body has turned further left than the first. */
  record Range(double from, double to) {}

  private final Contact contact;
  private final BoundedMotion still;
  private final double radius;
  private final Window window = new Window();
  private final List<Range> ranges = new ArrayList<>();

  private OverlapAngles(Contact contact, BoundedMotion still, double radius) {
    this.contact = contact;
    this.still = still;
    this.radius = radius;
  }

  /**
   * The ranges within one circle that hold every overlap. A range that passes zero is in one piece.
   *
   * @param offCentre how far apart the two centres are, which counts as a doubt in position
   */
  static List<Range> of(Convex partA, Orbit a, Convex partB, Orbit b, double offCentre) {
    Pose held = a.aboutTheCentre(0);
    // A whole span drifts by an eighth of its bend.
    Span standing = new Span(0, 0, fraction -> held, 8 * offCentre, 0);
    double radius = 1 / Math.abs(b.curvature());
    OverlapAngles search =
        new OverlapAngles(
            Contact.of(partA, partB, Precision.Detail.OUTLINE),
            BoundedMotion.of(List.of(standing), partA.isDisc()),
            radius);
    search.cover(BoundedMotion.of(lap(b, radius), partB.isDisc()), 0);
    return search.joinedAtZero();
  }

  /** Once round to the left. Positions are in metres along the path, as tolerances are. */
  private static List<Span> lap(Orbit orbit, double radius) {
    double turn = CIRCLE / SPANS;
    Pose body = orbit.aboutTheCentre(0);
    double bend = BoundedMotion.distance(body.x(), body.y()) * turn * turn;
    return IntStream.range(0, SPANS)
        .mapToObj(
            i ->
                new Span(
                    i * turn * radius,
                    (i + 1) * turn * radius,
                    fraction -> orbit.aboutTheCentre((i + fraction) * turn),
                    bend,
                    0))
        .toList();
  }

  private void cover(BoundedMotion moving, int depth) {
    Cancellation.check();
    window.resetToUnitSquare();
    Outcome outcome = contact.outline(new Cell(still, moving, Cell.FINEST, depth), window);
    if (outcome != Outcome.APART && outcome != Outcome.OUTLINED && moving.canSplit()) {
      cover(moving.half(true), depth + 1);
      cover(moving.half(false), depth + 1);
    } else if (outcome != Outcome.APART) {
      double from = moving.from + window.least(0, 0, 1) * moving.length();
      double to = moving.from - window.least(0, 0, -1) * moving.length();
      add(from / radius, to / radius);
    }
  }

  private void add(double from, double to) {
    int last = ranges.size() - 1;
    if (last >= 0 && adjoin(ranges.get(last).to, from)) {
      ranges.set(last, new Range(ranges.get(last).from, to));
    } else {
      ranges.add(new Range(from, to));
    }
  }

  private List<Range> joinedAtZero() {
    int last = ranges.size() - 1;
    if (last > 0 && adjoin(ranges.get(last).to - CIRCLE, ranges.get(0).from)) {
      ranges.set(0, new Range(ranges.remove(last).from - CIRCLE, ranges.get(0).to));
    }
    return List.copyOf(ranges);
  }

  private boolean adjoin(double end, double nextStart) {
    return (nextStart - end) * radius <= Tolerances.TIE;
  }
}
