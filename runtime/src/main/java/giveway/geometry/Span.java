package giveway.geometry;

import giveway.Internal;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A stretch over which a body moves smoothly, by a fraction that runs from 0 to 1. The body turns
 * less than half a circle in it.
 *
 * @param from the position at the start
 * @param to the position at the end; the same as {@code from} for a turn on the spot
 * @param poses the body's pose at a fraction
 * @param bend a bound on the second derivative of the body's centre by the fraction
 * @param swerve a bound on the second derivative of its heading by the fraction
 * @param orbit the motion as a rigid turn, if the body is wholly on one arc
 */
@Internal
public record Span(
    double from,
    double to,
    DoubleFunction<Pose> poses,
    double bend,
    double swerve,
    Optional<Orbit> orbit) {
  /** The most that a body turns in one span, in radians. */
  static final double MOST_TURN = 1;

  /** A span that is not known to be a rigid turn. */
  public Span(double from, double to, DoubleFunction<Pose> poses, double bend, double swerve) {
    this(from, to, poses, bend, swerve, Optional.empty());
  }
}
