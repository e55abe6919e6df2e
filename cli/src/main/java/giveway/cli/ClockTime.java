package giveway.cli;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time on a clock: as {@link Seconds} does, or as h:m:s or d:h:m:s. */
final class ClockTime implements ITypeConverter<Duration> {
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4}):)?(\\d{1,6}):(\\d{1,2}):(\\d{1,2}(?:\\.\\d*)?)");

  @Override
  public Duration convert(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return new Seconds()
          .convert(clock.group(4))
          .plusMinutes(Long.parseLong(clock.group(3)))
          .plusHours(Long.parseLong(clock.group(2)))
          .plusDays(clock.group(1) == null ? 0 : Long.parseLong(clock.group(1)));
    }
    try {
      return new Seconds().convert(text);
    } catch (TypeConversionException noTime) {
      throw new TypeConversionException(
          "'" + text + "' is not a time such as 25200, 7h or 7:00:00");
    }
  }
}
