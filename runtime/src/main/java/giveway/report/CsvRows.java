package giveway.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts CSV into rows before its separator is known. A quoted field may hold line breaks, which
 * become spaces.
 */
final class CsvRows {
  private static final int MOST_LINES = 100;

  /** A row, and the number of its first line. */
  record Row(String text, int line) {}

  private final BufferedReader lines;
  private final Predicate<String> standsAlone;
  private @Nullable String ahead;
  private int number = 1;

  /** A line that stands alone always begins a row, so that a stray quote cannot swallow it. */
  CsvRows(Reader csv, Predicate<String> standsAlone) throws IOException {
    this.standsAlone = standsAlone;
    lines = new BufferedReader(csv);
    ahead = lines.readLine();
  }

  Optional<Row> next() throws IOException {
    if (ahead == null) {
      return Optional.empty();
    }
    int first = number;
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    do {
      parts.add(ahead);
      quoted ^= ahead.chars().filter(each -> each == '"').count() % 2 == 1;
      ahead = lines.readLine();
      number++;
    } while (ahead != null && quoted && parts.size() < MOST_LINES && !standsAlone.test(ahead));
    return Optional.of(new Row(String.join(" ", parts), first));
  }

  static List<String> fields(String line, char separator) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        fields.add(field.toString().replace('\u00A0', ' ').strip());
        field.setLength(0);
      } else if (line.charAt(i) != '"') {
        field.append(line.charAt(i));
      } else {
        quoted = !quoted;
        if (quoted && i > 0 && line.charAt(i - 1) == '"') {
          field.append('"');
        }
      }
    }
    return fields;
  }
}
