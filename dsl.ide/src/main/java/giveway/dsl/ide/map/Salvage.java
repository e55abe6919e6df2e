package giveway.dsl.ide.map;

import giveway.Cancellation;
import giveway.dsl.ide.Lexeme;
import giveway.dsl.ide.WayServices;
import giveway.dsl.syntax.Forms;
import java.util.ArrayList;
import java.util.List;

/** Makes a text with syntax errors fit to draw, by blanking the declarations that have them. */
final class Salvage {

  private final String text;
  private final char[] rest;

  /** The start of the text, of each declaration that begins a line, and the end of the text. */
  private final List<Integer> cuts = new ArrayList<>(List.of(0));

  private Salvage(String text) {
    this.text = text;
    rest = text.toCharArray();
    for (Lexeme each : Lexeme.all(text)) {
      int start = each.range().start();
      if (start > 0
          && text.charAt(start - 1) == '\n'
          && Forms.DECLARATIONS.contains(each.range().in(text))) {
        cuts.add(start);
      }
    }
    cuts.add(text.length());
  }

  /**
   * Every character that is kept keeps its offset. If nothing but comments is left, the result is a
   * scenario with no declarations, so that there is a map to draw the first point on.
   */
  static String wellFormedPart(String text) {
    Salvage salvage = new Salvage(text);
    salvage.sift(0, salvage.cuts.size() - 1);
    String rest = new String(salvage.rest);
    boolean empty = Lexeme.all(rest).stream().allMatch(each -> each.kind() == Lexeme.Kind.COMMENT);
    return empty ? "scenario Empty" : rest;
  }

  /** Halves the text between two cuts until the faulty declarations stand alone. */
  private void sift(int first, int last) {
    Cancellation.check();
    if (WayServices.get().parses(text.substring(cuts.get(first), cuts.get(last)))) {
      return;
    }
    if (last - first > 1) {
      sift(first, (first + last) / 2);
      sift((first + last) / 2, last);
      return;
    }
    for (int i = cuts.get(first); i < cuts.get(last); i++) {
      rest[i] = Character.isWhitespace(rest[i]) ? rest[i] : ' ';
    }
  }
}
