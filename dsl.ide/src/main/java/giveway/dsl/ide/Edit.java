package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A change to a text. Edits that go together do not overlap, and all refer to the old text. */
public record Edit(Range range, String text) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Range(offset, offset), text);
  }

  public static String apply(List<Edit> edits, String text) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(e -> e.range.start())).toList()) {
      result.append(text, done, edit.range.start()).append(edit.text);
      done = edit.range.end();
    }
    return result.append(text, done, text.length()).toString();
  }

  /** One edit that turns a text into another, leaving alone what they share at both ends. */
  public static List<Edit> between(String before, String after) {
    if (before.equals(after)) {
      return List.of();
    }
    // Whole lines, so that no edit falls inside a line ending or a surrogate pair.
    int start =
        before.lastIndexOf('\n', Arrays.mismatch(before.toCharArray(), after.toCharArray()) - 1)
            + 1;
    int shared = 0;
    int kept = 0;
    int most = Math.min(before.length(), after.length()) - start;
    while (shared < most
        && before.charAt(before.length() - 1 - shared)
            == after.charAt(after.length() - 1 - shared)) {
      kept = before.charAt(before.length() - 1 - shared) == '\n' ? shared : kept;
      shared++;
    }
    return List.of(
        new Edit(
            new Range(start, before.length() - kept),
            after.substring(start, after.length() - kept)));
  }
}
