package giveway.dsl.diagnostics;

import giveway.check.Code;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An error or a warning.
 *
 * @param message what is wrong, on its first line; further lines give the evidence and the remedy
 * @param ranges the text to underline; the first range is the diagnostic's place
 * @param replacements texts that would mend it if put in that place, the likeliest first
 */
public record Diagnostic(Code code, String message, List<Range> ranges, List<String> replacements) {
  public Diagnostic(Code code, String message, List<Range> ranges) {
    this(code, message, ranges, List.of());
  }

  public Diagnostic(Code code, String message, Range range, String... replacements) {
    this(code, message, List.of(range), List.of(replacements));
  }

  public Range range() {
    return ranges.get(0);
  }

  /** The same diagnostic about another file. */
  public Diagnostic inFile(SourceFile file) {
    List<Range> there = ranges.stream().map(each -> each.inFile(Optional.of(file))).toList();
    return new Diagnostic(code, message, there, replacements);
  }

  /** Gives file:line:column. It takes the file and lines of the text in hand. */
  public String place(Path inHand, Lines itsLines) {
    Lines lines = range().file().map(SourceFile::lines).orElse(itsLines);
    return "%s:%s:%s"
        .formatted(
            range().file().map(SourceFile::path).orElse(inHand),
            lines.line(range().start()),
            lines.column(range().start()));
  }

  public String severity() {
    return code.isError() ? "error" : "warning";
  }
}
