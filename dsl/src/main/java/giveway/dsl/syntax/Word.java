package giveway.dsl.syntax;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;

/**
 * A token that is neither space nor comment.
 *
 * @param keywordAsName whether it is a keyword that the parser took for a name
 */
record Word(String text, Range range, boolean startsLine, boolean keywordAsName) {
  static List<Word> all(ICompositeNode root, Lines lines) {
    List<Word> words = new ArrayList<>();
    int lastLine = 0;
    for (ILeafNode leaf : root.getLeafNodes()) {
      // What the lexer could not read is hidden too, but belongs to no rule.
      boolean unreadable = leaf.getGrammarElement() == null && !leaf.getText().isBlank();
      if ((!leaf.isHidden() || unreadable) && leaf.getLength() > 0) {
        int offset = leaf.getTotalOffset();
        String text = unreadable ? leaf.getText().stripTrailing() : leaf.getText();
        int line = lines.line(offset);
        boolean asName =
            leaf.getGrammarElement() instanceof Keyword keyword
                && GrammarUtil.containingRule(keyword).getName().startsWith("Name");
        words.add(
            new Word(text, new Range(offset, offset + text.length()), line > lastLine, asName));
        lastLine = line;
      }
    }
    return words;
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isNumber() {
    return Character.isDigit(text.charAt(0)) || (text.length() > 1 && text.charAt(0) == '.');
  }

  boolean touches(Word next) {
    return range.end() == next.range.start();
  }

  String quoted() {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}
