package giveway.cli;

import giveway.dsl.units.Unit;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time such as 5, 5s or 2min. A bare number is seconds. */
final class Seconds implements ITypeConverter<Duration> {
  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *(ms|s|min|h)?");

  @Override
  public Duration convert(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new TypeConversionException("'" + text + "' is not a time such as 5, 500ms or 2min");
    }
    Unit unit = Unit.named(Objects.requireNonNullElse(time.group(2), "s")).orElseThrow();
    return Duration.ofNanos((long) (unit.of(Double.parseDouble(time.group(1))).value() * 1e9));
  }
}
