package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.Declaration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds the comment that belongs to a declaration. */
final class Comments {
  private Comments() {}

  /**
   * The comments on the lines right above it, with no blank line between; failing those, the one at
   * the end of its first line. The comment signs are left out.
   */
  static Optional<String> of(Declaration declaration) {
    String text = NodeModelUtils.getNode(declaration).getRootNode().getText();
    Range range = Range.of(declaration);
    Deque<String> above = new ArrayDeque<>();
    Optional<Range> after = Optional.empty();
    int end = 0;
    for (Lexeme lexeme : Lexeme.all(text)) {
      int start = lexeme.range().start();
      long breaks = (text.substring(end, start) + " ").lines().count() - 1;
      boolean comment = lexeme.kind() == Lexeme.Kind.COMMENT;
      if (start > range.start() && (comment || breaks > 0)) {
        after = breaks == 0 ? Optional.of(lexeme.range()) : after;
        break;
      }
      if (breaks > 1 || (!comment && start < range.start())) {
        above.clear();
      }
      // A comment at the end of a line belongs to that line.
      if (comment && (breaks > 0 || end == 0 || !above.isEmpty())) {
        above.add(lexeme.text());
      }
      end = lexeme.range().end();
    }
    Stream<String> comments =
        above.isEmpty() ? after.stream().map(place -> place.in(text)) : above.stream();
    String plain =
        comments
            .flatMap(String::lines)
            .map(line -> line.replaceAll("\\*+/\\s*$|^\\s*(//+|/\\*+|\\*+(?!/))", "").strip())
            .collect(Collectors.joining("\n"))
            .strip();
    return plain.isEmpty() ? Optional.empty() : Optional.of(plain);
  }
}
