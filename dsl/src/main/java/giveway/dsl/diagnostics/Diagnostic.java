package giveway.dsl.diagnostics;

import giveway.check.Code;
import java.util.List;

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

  public String severity() {
    return code.isError() ? "error" : "warning";
  }
}
