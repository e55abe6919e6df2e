package giveway.geometry;

import giveway.Internal;
import java.util.List;
import java.util.Optional;

/**
 * A steady turn on the spot. A body whose axles or drawbar leave it off its new line also slides
 * onto that. A swing that takes no progress is a <em>jump</em>.
 *
 * @param arriving the pose before it
 * @param turn the angle to the left
 */
@Internal
public record Swing(
    double from, double to, Pose arriving, double slideX, double slideY, double turn)
    implements Movement {
  /** The angle from one heading to another, the shorter way; to the left if they are opposite. */
  static double angle(double arriving, double leaving) {
    double shorter = Pose.wrap(leaving - arriving);
    return shorter < Centreline.CORNER - Math.PI ? shorter + 2 * Math.PI : shorter;
  }

  /** The body when so much of the swing is done, from 0 to 1. */
  public Pose after(double share) {
    return new Pose(
        arriving.x() + slideX * share,
        arriving.y() + slideY * share,
        arriving.heading() + turn * share);
  }

  /** How far a point at this distance from the body's centre moves, at most. */
  public double travel(double reach) {
    return Math.abs(turn) * reach + Math.hypot(slideX, slideY);
  }

  @Override
  public Pose poseAt(double progress) {
    return after(to == from ? 1 : Math.max(0, Math.min(1, share(progress))));
  }

  private double share(double progress) {
    return (progress - from) / (to - from);
  }

  @Override
  public void addSpans(double before, double after, List<Span> spans) {
    Swing whole = to == from ? this : part(from - before, to + after, 0);
    int count = (int) Math.max(1, Math.ceil(Math.abs(whole.turn) / Span.MOST_TURN));
    double each = (whole.to - whole.from) / count;
    for (int i = 0; i < count; i++) {
      int done = i;
      spans.add(
          new Span(
              whole.from + i * each,
              i + 1 == count ? whole.to : whole.from + (i + 1) * each,
              fraction -> whole.after((done + fraction) / count),
              0,
              0,
              orbit()));
    }
  }

  private Optional<Orbit> orbit() {
    return to > from && Math.abs(turn) >= Centreline.CORNER && travel(0) < Tolerances.TIE
        ? Optional.of(new Orbit(arriving.x(), arriving.y(), turn / (to - from), from, arriving))
        : Optional.empty();
  }

  @Override
  public void addJumps(double first, double last, List<Swing> jumps) {
    if (from == to && from > first + Tolerances.ROUNDING && from <= last + Tolerances.ROUNDING) {
      jumps.add(this);
    }
  }

  @Override
  public Swing part(double first, double last, double zero) {
    double kept = to == from ? 1 : share(last) - share(first);
    Pose start = to == from ? arriving : after(share(first));
    return new Swing(first - zero, last - zero, start, slideX * kept, slideY * kept, turn * kept);
  }

  @Override
  public Swing seenFrom(Pose origin) {
    double cos = Math.cos(origin.heading());
    double sin = Math.sin(origin.heading());
    return new Swing(
        Centreline.roundLength(from),
        Centreline.roundLength(to),
        Centreline.seen(arriving, origin, cos, sin),
        Centreline.roundLength(cos * slideX + sin * slideY),
        Centreline.roundLength(cos * slideY - sin * slideX),
        Centreline.roundAngle(turn));
  }
}
