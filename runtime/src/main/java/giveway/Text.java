package giveway;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers and lists as people read them, the same in every locale. */
@Internal
public final class Text {
  private Text() {}

  /** Rounds to so many decimals; never gives a minus zero. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Up to six significant digits, with no trailing zeros. */
  public static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /**
   * For machines: rounded to a millionth, which is below every tolerance, with one decimal at
   * least.
   */
  public static BigDecimal rounded(double value) {
    BigDecimal rounded = new BigDecimal(fixed(value, 6)).stripTrailingZeros();
    return rounded.setScale(Math.max(1, rounded.scale()));
  }

  /** A position or a distance, to the centimetre. */
  public static String metres(double value) {
    return fixed(value, 2) + " m";
  }

  /** A time, to the hundredth of a second. */
  public static String seconds(double value) {
    return fixed(value, 2) + " s";
  }

  /** A part of a whole, to a tenth of a percent. A part of nothing is zero. */
  public static String percent(double part, double whole) {
    return fixed(whole == 0 ? 0 : 100 * part / whole, 1) + " %";
  }

  /** The size of a margin, rounded to the millimetre on the safe side. */
  public static String margin(double margin) {
    // The hundredth of a millimetre undoes the solver's own allowance, so that 0.85 stays 0.85.
    String digits = fixed(Math.abs(Math.floor(margin * 1000 + 0.01)) / 1000, 3);
    return (digits.endsWith("0") ? digits.substring(0, digits.length() - 1) : digits) + " m";
  }

  /** Gives "1 robot" or "2 robots". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Gives "a", "a and b" or "a, b and c", with the conjunction given. */
  public static String list(List<?> items, String conjunction) {
    List<String> words = items.stream().map(String::valueOf).toList();
    int last = words.size() - 1;
    return last <= 0
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }
}
