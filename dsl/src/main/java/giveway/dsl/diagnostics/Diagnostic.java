package giveway.dsl.diagnostics;

import giveway.check.Code;
import java.util.List;

/**
 * An error or a warning.
 *
 * @param message what is wrong, on its first line; further lines give the evidence and the remedy
 * @param ranges the text to underline; the first range is the diagnostic's place
 */
public record Diagnostic(Code code, String message, List<Range> ranges) {
  public Diagnostic(Code code, String message, Range range) {
    this(code, message, List.of(range));
  }

  public Range range() {
    return ranges.get(0);
  }

  public String severity() {
    return code.isError() ? "error" : "warning";
  }
}
