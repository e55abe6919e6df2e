package giveway.dsl.diagnostics;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the line and column of an offset. Both count from 1. */
public final class Lines {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    starts =
        IntStream.concat(IntStream.of(0), LINE_END.matcher(text).results().mapToInt(m -> m.end()))
            .toArray();
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - start(line(offset)) + 1;
  }

  /** The offset of a line and column; those past an end stand for that end. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start(line) && "\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return (int) Math.min((long) start(line) + column - 1, end);
  }

  /** The line ending that the text uses. */
  public String ending() {
    return starts.length > 1 && text.startsWith("\r\n", starts[1] - 2) ? "\r\n" : "\n";
  }

  /** The offset at which a line begins. */
  public int start(int line) {
    return starts[line - 1];
  }

  /** A line's text, without trailing space. */
  public String text(int line) {
    return text.substring(start(line), line < starts.length ? starts[line] : text.length())
        .stripTrailing();
  }
}
