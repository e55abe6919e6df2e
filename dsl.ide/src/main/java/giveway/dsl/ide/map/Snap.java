package giveway.dsl.ide.map;

import giveway.Text;

/**
 * How a drag is rounded, in metres.
 *
 * @param step a value that changes becomes a multiple of this
 * @param slack a value that would change by less than this stays exactly as it is
 * @param oneAxis whether only the coordinate that would change most may change
 */
record Snap(double step, double slack, boolean oneAxis) {
  /** A hand cannot be relied on to within so many pixels. */
  static final double STEADINESS = 4;

  static Snap of(Viewport viewport, boolean oneAxis) {
    double step = viewport.roundLength(STEADINESS);
    return new Snap(step, Math.max(step / 2, STEADINESS / viewport.scale()), oneAxis);
  }

  double round(double value) {
    return Text.rounded(Math.rint(value / step) * step).doubleValue();
  }

  double change(double old, double wanted) {
    return Math.abs(wanted - old) < slack ? old : round(wanted);
  }
}
