package giveway.dsl.units;

import giveway.Text;
import giveway.Units;

/** A value in SI units, with its dimension. */
public record Quantity(double value, Dimension dimension) {
  /** In SI units, and in the everyday unit too where that differs. */
  @Override
  public String toString() {
    String si = Text.number(value) + dimension.siUnit();
    if (dimension.equals(Dimension.SPEED)) {
      return si + " (" + Text.number(value / Units.kmh(1)) + " km/h)";
    }
    if (dimension.equals(Dimension.TURNING_RATE)) {
      return si + " (" + Text.number(Math.toDegrees(value)) + " deg/s)";
    }
    return dimension.equals(Dimension.ANGLE)
        ? si + " (" + Text.number(Math.toDegrees(value)) + " deg)"
        : si;
  }
}
