package giveway.geometry;

import giveway.Internal;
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
 */
@Internal
public record Span(
    double from, double to, DoubleFunction<Pose> poses, double bend, double swerve) {}
