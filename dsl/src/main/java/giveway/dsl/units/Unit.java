package giveway.dsl.units;

import static java.util.Objects.requireNonNull;

import giveway.Units;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit that may follow a number. */
public record Unit(Dimension dimension, DoubleUnaryOperator toSi) {
  private static final Map<String, Unit> SIMPLE =
      Map.ofEntries(
          Map.entry("m", new Unit(Dimension.LENGTH, value -> value)),
          Map.entry("cm", new Unit(Dimension.LENGTH, value -> value / 100)),
          Map.entry("mm", new Unit(Dimension.LENGTH, value -> value / 1000)),
          Map.entry("km", new Unit(Dimension.LENGTH, value -> value * 1000)),
          Map.entry("s", new Unit(Dimension.TIME, value -> value)),
          Map.entry("ms", new Unit(Dimension.TIME, value -> value / 1000)),
          Map.entry("min", new Unit(Dimension.TIME, value -> value * 60)),
          Map.entry("h", new Unit(Dimension.TIME, value -> value * 3600)),
          Map.entry("rad", new Unit(Dimension.ANGLE, value -> value)),
          Map.entry("deg", new Unit(Dimension.ANGLE, Units::degrees)),
          Map.entry("°", new Unit(Dimension.ANGLE, Units::degrees)),
          Map.entry("km/h", new Unit(Dimension.SPEED, Units::kmh)),
          Map.entry("mph", new Unit(Dimension.SPEED, Units::mph)));

  /** Any length or angle over any time, or over its square. */
  public static final Pattern RATIO =
      Pattern.compile("([cmk]?m|deg|°|rad)/(ms|s|min|h)(\\^2|2|²)?");

  private static final Pattern RATE = Pattern.compile("per\\s+(ms|s|min|h)");

  /** The unit with this spelling, if there is one. */
  public static Optional<Unit> named(String name) {
    if (SIMPLE.containsKey(name)) {
      return Optional.of(simple(name));
    }
    Matcher ratio = RATIO.matcher(name);
    if (ratio.matches()) {
      Unit speed = simple(ratio.group(1)).over(simple(ratio.group(2)));
      return Optional.of(ratio.group(3) == null ? speed : speed.over(simple(ratio.group(2))));
    }
    Matcher rate = RATE.matcher(name);
    return rate.matches()
        ? Optional.of(new Unit(Dimension.NUMBER, value -> value).over(simple(rate.group(1))))
        : Optional.empty();
  }

  /** The unit that people mean by another spelling, if that is plain. */
  public static Optional<String> meant(String spelling) {
    String unit =
        spelling
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\b(hours?|hrs?)\\b", "h")
            .replaceAll("\\b(secs?|seconds?)\\b", "s")
            .replaceAll("\\b(mins|minutes?)\\b", "min")
            .replaceAll("\\bmet(er|re)s?\\b", "m")
            .replaceAll("^(degs|degrees?)\\b", "deg")
            .replaceAll("^(rads|radians?)/", "rad/")
            .replaceAll("^dps$", "deg/s")
            .replaceAll("^(kmh|kph|kmph)$", "km/h")
            .replace("/s/s", "/s^2");
    return named(unit).map(found -> unit);
  }

  private static Unit simple(String name) {
    return requireNonNull(SIMPLE.get(name));
  }

  private Unit over(Unit divisor) {
    return new Unit(
        dimension.over(divisor.dimension),
        value -> toSi.applyAsDouble(value) / divisor.toSi.applyAsDouble(1));
  }

  public Quantity of(double value) {
    return new Quantity(toSi.applyAsDouble(value), dimension);
  }
}
