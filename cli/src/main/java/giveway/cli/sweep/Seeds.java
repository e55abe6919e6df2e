package giveway.cli.sweep;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The seeds from one to another, both included. */
public record Seeds(long first, long last) {
  private static final Pattern FORM = Pattern.compile("(?:(\\d{1,15})(?:\\.\\.|-))?(\\d{1,15})");

  /** Reads {@code 100}, which stands for 1 to 100, or {@code 101..200}. */
  public static Optional<Seeds> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      return Optional.empty();
    }
    long first = form.group(1) == null ? 1 : Long.parseLong(form.group(1));
    return Optional.of(new Seeds(first, Long.parseLong(form.group(2))))
        .filter(seeds -> seeds.count() > 0);
  }

  public long count() {
    return last - first + 1;
  }

  LongStream stream() {
    return LongStream.rangeClosed(first, last);
  }
}
