package giveway.dsl.ide.map;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/** Puts a new declaration on a line of its own, beside those of its kind. */
final class Insertion {
  /** The rest of a line, if it has nothing but comments. */
  private static final Pattern COMMENTS =
      Pattern.compile("[ \\t]*+(?>/\\*.*?\\*/[ \\t]*+)*+(//.*)?(?=\\R|\\z)");

  private Insertion() {}

  /**
   * The line follows the last of its peers. With none, it opens a paragraph after the last of its
   * forerunners, or else at the end of the text.
   */
  static Change of(
      String line,
      String text,
      List<? extends EObject> peers,
      List<? extends EObject> forerunners) {
    String newline = text.contains("\r\n") ? "\r\n" : "\n";
    List<? extends EObject> before = peers.isEmpty() ? forerunners : peers;
    if (before.isEmpty()) {
      int end = text.stripTrailing().length();
      String gap = end == 0 ? "" : newline + newline;
      String ending = text.indexOf('\n', end) < 0 ? newline : "";
      return Change.of(List.of(Edit.insert(end, gap + line + ending)));
    }
    Range last =
        before.stream().map(Range::of).max(Comparator.comparingInt(Range::end)).orElseThrow();
    Matcher rest = COMMENTS.matcher(text).region(last.end(), text.length());
    String lead = text.substring(text.lastIndexOf('\n', last.start()) + 1, last.start());
    String gap = peers.isEmpty() ? newline + newline : newline;
    return Change.of(
        List.of(
            Edit.insert(
                rest.lookingAt() ? rest.end() : last.end(),
                gap + (lead.isBlank() ? lead : "") + line)));
  }
}
