package giveway.dsl.ide;

import giveway.Require;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.WayFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Where each name is declared and used. It works from the text, so it needs no linking. */
record Names(List<Use> uses, boolean wellFormed) {
  static final Names NONE = new Names(List.of(), false);

  /**
   * A name in the text.
   *
   * @param kind the class of the declaration that it names
   */
  record Use(EClass kind, String name, Range range, boolean declares) {
    boolean namesSameAs(Use other) {
      return kind.equals(other.kind) && name.equals(other.name);
    }
  }

  static boolean isWellFormed(XtextResource resource) {
    return !resource.getParseResult().hasSyntaxErrors() && !resource.getContents().isEmpty();
  }

  static Names of(XtextResource resource) {
    List<Use> uses = new ArrayList<>();
    if (resource.getParseResult().getRootASTElement() instanceof WayFile file
        && file.getName() != null) {
      uses.add(new Use(file.eClass(), file.getName(), Range.nameOf(file), true));
    }
    for (OutlineEntry entry : OutlineEntry.all(resource)) {
      uses.add(new Use(entry.type(), entry.name(), entry.nameRange(), true));
    }
    for (INode node : resource.getParseResult().getRootNode().getAsTreeIterable()) {
      if (node.getGrammarElement() instanceof CrossReference reference && node.getLength() > 0) {
        EClass kind = (EClass) reference.getType().getClassifier();
        uses.add(new Use(kind, NodeModelUtils.getTokenText(node), Range.of(node), false));
      }
    }
    uses.sort(Comparator.comparingInt(use -> use.range.start()));
    return new Names(uses, isWellFormed(resource));
  }

  Optional<Use> at(int offset) {
    return uses.stream().filter(use -> use.range.touches(offset)).findFirst();
  }

  List<Use> sameAs(int offset) {
    return at(offset).map(one -> uses.stream().filter(one::namesSameAs).toList()).orElse(List.of());
  }

  Optional<Use> definitionOf(int offset) {
    return sameAs(offset).stream().filter(Use::declares).findFirst();
  }

  /** {@code after} gives the names of the text as some edits would leave it. */
  List<Edit> rename(int offset, String newName, Function<List<Edit>, Names> after) {
    Require.that(wellFormed, "Mend the syntax error first: it may hide uses of the name.");
    Use old =
        at(offset)
            .orElseThrow(() -> new IllegalArgumentException("There is no name here to rename."));
    List<Lexeme> words = Lexeme.all(newName);
    Require.that(
        words.size() == 1
            && words.get(0).is(newName)
            && Set.of(Lexeme.Kind.NAME, Lexeme.Kind.KEYWORD).contains(words.get(0).kind()),
        "A name is made of letters, digits and '_', and does not begin with a digit.");
    Use renamed = new Use(old.kind, newName, old.range, true);
    Require.that(
        newName.equals(old.name)
            || uses.stream().noneMatch(use -> use.declares && use.namesSameAs(renamed)),
        "The name " + newName + " is taken.");
    List<Edit> edits = sameAs(offset).stream().map(use -> new Edit(use.range, newName)).toList();
    Names then = after.apply(edits);
    Require.that(
        then.wellFormed && then.uses.size() == uses.size(),
        newName
            + " would mean something else in one of the places where "
            + old.name
            + " is used.");
    return edits;
  }
}
