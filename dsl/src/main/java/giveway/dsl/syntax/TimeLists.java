package giveway.dsl.syntax;

import giveway.dsl.diagnostics.Range;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The long lists of arrival times in a text. An imported hour has thousands, and the parser would
 * spend a kilobyte on each, so the plain ones in the middle of a list are read here and blanked
 * out.
 */
public final class TimeLists {

  private static final int SHORTEST = 8;

  /**
   * A comment or quoted text; or a comma and a time that cannot be wrong, with another comma after
   * it.
   */
  private static final Pattern PART =
      Pattern.compile(
          "\"(?:[^\"\\\\\\n\\r]++|\\\\.)*+\"|"
              + "//[^\\n\\r]*+|/\\*(?s:.*?)(?:\\*/|\\z)|,\\s*+(\\d{1,7}+(?:\\.\\d{1,9}+)?+) ?s(?=,)");

  /** For a text that is parsed whole. */
  public static final TimeLists NONE = new TimeLists("");

  private final NavigableMap<Integer, double[]> lists = new TreeMap<>();
  private final char[] rest;

  /** Finds the lists. */
  public TimeLists(String text) {
    rest = text.toCharArray();
    DoubleStream.Builder times = DoubleStream.builder();
    int from = 0;
    int to = -1;
    for (Matcher part = PART.matcher(text); part.find(); ) {
      if (part.start(1) < 0) {
        continue;
      }
      if (part.start() == to) {
        times.add(Double.parseDouble(part.group(1)));
      } else {
        // The first stays, so that a list in the wrong place is still an error there.
        take(from, to, times.build().toArray());
        times = DoubleStream.builder();
        from = part.end();
      }
      to = part.end();
    }
    take(from, to, times.build().toArray());
  }

  private void take(int from, int to, double[] times) {
    if (times.length >= SHORTEST) {
      lists.put(from, times);
      for (int i = from; i < to; i++) {
        rest[i] = rest[i] == '\n' || rest[i] == '\r' ? rest[i] : ' ';
      }
    }
  }

  /** The text for the parser. Everything else is where it was. */
  public String rest() {
    return new String(rest);
  }

  /** The times, in seconds, that were taken from this range. */
  public double[] within(Range range) {
    return lists.subMap(range.start(), range.end()).values().stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
