package giveway.cli;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** Prints diagnostics with their place, their source lines and a marker under what is wrong. */
final class DiagnosticPrinter {
  private static final int MOST_LINES = 12;
  private static final int WIDEST = 160;

  private DiagnosticPrinter() {}

  static void print(Source source, PrintWriter out) {
    source.diagnostics().forEach(diagnostic -> print(source, diagnostic, out));
  }

  static void print(Source source, Diagnostic diagnostic, PrintWriter out) {
    out.print(text(source, diagnostic));
  }

  private static String text(Source source, Diagnostic diagnostic) {
    List<String> message = diagnostic.message().lines().toList();
    StringBuilder text = new StringBuilder();
    text.append(
        "%s: %s: %s [%s]\n"
            .formatted(
                source.place(diagnostic),
                diagnostic.severity(),
                message.get(0),
                diagnostic.code().id()));
    Lines lines = source.linesOf(diagnostic.range());
    List<Range> ranges =
        diagnostic.ranges().stream()
            .filter(range -> range.file().equals(diagnostic.range().file()))
            .toList();
    int[] numbers =
        ranges.stream()
            .flatMapToInt(
                range ->
                    IntStream.rangeClosed(
                        lines.line(range.start()),
                        lines.line(Math.max(range.start(), range.end() - 1))))
            .distinct()
            .sorted()
            .limit(MOST_LINES)
            .toArray();
    String margin = " ".repeat(Integer.toString(numbers[numbers.length - 1]).length() + 2);
    for (int number : numbers) {
      text.append(excerpt(lines, number, ranges, margin));
    }
    message.stream().skip(1).forEach(line -> text.append(margin + " = " + line + "\n"));
    return text.append('\n').toString();
  }

  private static String excerpt(Lines lines, int number, List<Range> ranges, String margin) {
    String line = lines.text(number).replaceAll("\\p{Cntrl}", " ");
    int indent = line.length() - line.stripLeading().length();
    StringBuilder marks = new StringBuilder();
    for (int column = 0; column < Math.max(1, line.length()); column++) {
      int offset = lines.start(number) + column;
      boolean marked =
          ranges.stream()
              .anyMatch(r -> offset == r.start() || (offset > r.start() && offset < r.end()));
      marks.append(marked && column >= indent ? '^' : ' ');
    }
    // Of a very long line, only the part round the marker is shown.
    int from = line.length() <= WIDEST ? 0 : Math.max(0, marks.indexOf("^") - WIDEST / 4);
    String label = (margin + number).substring(Integer.toString(number).length());
    return (label + " | " + window(line, from)).stripTrailing()
        + "\n"
        + (margin + " | " + window(marks.toString(), from)).stripTrailing()
        + "\n";
  }

  private static String window(String text, int from) {
    return text.substring(from, Math.min(text.length(), from + WIDEST));
  }
}
