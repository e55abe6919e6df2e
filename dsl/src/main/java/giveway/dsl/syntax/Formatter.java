package giveway.dsl.syntax;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.BoundsSetting;
import giveway.dsl.way.BreakdownSetting;
import giveway.dsl.way.RuleDef;
import giveway.dsl.way.Setting;
import giveway.dsl.way.Signed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;

/**
 * The standard layout. It changes only white space: each declaration, and each entry of a block,
 * begins a line. Other line breaks, single blank lines and all comments stay where they are.
 */
public final class Formatter {
  private final IParseResult parsed;
  private final String text;
  private final String ending;

  /** The offsets of the tokens that begin an entry or close a block, with their depth. */
  private final Map<Integer, Integer> depths = new HashMap<>();

  /**
   * Those of them that may stay on the line: a block of one entry or of bounds, written on one
   * line.
   */
  private final Set<Integer> inline = new HashSet<>();

  /** Takes a text with no syntax error, and its parse. */
  public Formatter(IParseResult parsed, String text) {
    this.parsed = parsed;
    this.text = text;
    ending = new Lines(text).ending();
    depths.put(Range.of(parsed.getRootASTElement()).start(), 0);
    parsed.getRootASTElement().eContents().forEach(declaration -> note(declaration, 0));
  }

  /** Returns whether the entry can stay on one line. */
  private boolean note(EObject entry, int depth) {
    Range range = Range.of(entry);
    depths.put(range.start(), depth);
    if (text.charAt(range.end() - 1) != '}') {
      return true;
    }
    List<EObject> entries =
        entry.eContents().stream()
            .filter(each -> each instanceof Setting || each instanceof RuleDef)
            .toList();
    boolean oneLine =
        (entries.size() <= 1 || entry instanceof BoundsSetting)
            && range.in(text).lines().count() == 1;
    for (EObject each : entries) {
      oneLine &= note(each, depth + 1);
    }
    depths.put(range.end() - 1, depth);
    if (oneLine) {
      entries.forEach(each -> inline.add(Range.of(each).start()));
      inline.add(range.end() - 1);
    }
    return oneLine;
  }

  public String format() {
    List<ILeafNode> tokens = new ArrayList<>();
    for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
      if (!leaf.isHidden() || isComment(leaf)) {
        tokens.add(leaf);
      }
    }
    StringBuilder out = new StringBuilder(text.startsWith("\uFEFF") ? "\uFEFF" : "");
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      ILeafNode token = tokens.get(i);
      depth = depths.getOrDefault(token.getTotalOffset(), depth);
      if (i > 0) {
        out.append(space(tokens.get(i - 1), token, indent(tokens, i, depth)));
      }
      out.append(token.getText().stripTrailing());
    }
    return out.append(ending).toString();
  }

  /** A comment is indented as what follows it, and a line that continues an entry one step more. */
  private int indent(List<ILeafNode> tokens, int index, int depth) {
    int next = index;
    while (next < tokens.size() && isComment(tokens.get(next))) {
      next++;
    }
    if (next == tokens.size()) {
      return 0;
    }
    int own = depths.getOrDefault(tokens.get(next).getTotalOffset(), depth + 1);
    return next > index && tokens.get(next).getText().equals("}") ? own + 1 : own;
  }

  private String space(ILeafNode before, ILeafNode token, int indent) {
    int offset = token.getTotalOffset();
    String old = text.substring(before.getTotalEndOffset(), offset);
    long breaks = (old + " ").lines().count() - 1;
    if (token.getText().equals("{") && !isComment(before)) {
      return " ";
    }
    if (breaks > 0 || (depths.containsKey(offset) && !inline.contains(offset))) {
      boolean blank = breaks > 1 && !before.getText().equals("{") && !token.getText().equals("}");
      return ending.repeat(blank ? 2 : 1) + "  ".repeat(indent);
    }
    if (isComment(token)
        || (inline.contains(offset)
            && !before.getText().equals("{")
            && !token.getText().equals("}"))) {
      // Comments at the ends of lines are often aligned, and entries on one line set apart.
      return old.matches(" +") ? old : " ";
    }
    boolean sign =
        Lookalikes.plain(before.getText()).matches("[-+]")
            && NodeModelUtils.findActualSemanticObjectFor(before) instanceof Signed;
    boolean robotNumber =
        token.getText().startsWith(".")
            && !isComment(before)
            && token.getParent().getSemanticElement() instanceof BreakdownSetting;
    return sign
            || robotNumber
            || before.getText().equals("(")
            || Lookalikes.plain(token.getText()).matches("[),:]|°.*")
        ? ""
        : " ";
  }

  private static boolean isComment(ILeafNode leaf) {
    return leaf.isHidden() && leaf.getText().startsWith("/");
  }
}
