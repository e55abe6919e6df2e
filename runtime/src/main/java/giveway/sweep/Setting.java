package giveway.sweep;

import giveway.Internal;
import giveway.Require;
import java.math.BigDecimal;

/** The value that a variant gives to a swept name. It labels rows, tables and charts. */
public final class Setting {
  private final String name;
  private final double value;
  private final String text;
  private final String unit;
  private final double unitSize;

  private Setting(String name, double value, String text, String unit, double unitSize) {
    this.name = name;
    this.value = value;
    this.text = text;
    this.unit = unit;
    this.unitSize = unitSize;
  }

  /** A value in SI units. The unit is only shown, and is empty for a plain number. */
  public static Setting of(String name, double value, String unit) {
    Require.that(Double.isFinite(value), "The value of " + name + " must be a finite number.");
    return new Setting(name, value, (digits(value) + " " + unit).strip(), unit, 1);
  }

  /**
   * A value in SI units that is shown as its author wrote it.
   *
   * @param unitSize how many SI units make the unit in which charts show it
   */
  @Internal
  public static Setting written(
      String name, double value, String text, String unit, double unitSize) {
    return new Setting(name, value, text, unit, unitSize);
  }

  /** The name that is swept. */
  public String name() {
    return name;
  }

  /** The value, in SI units. */
  public double value() {
    return value;
  }

  String text() {
    return text;
  }

  String unit() {
    return unit;
  }

  double inTheUnitOf(Setting other) {
    return value / other.unitSize;
  }

  /** The value in SI units, as the log holds it. */
  String digits() {
    return digits(value);
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return name + "=" + text;
  }
}
