package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.NameKinds;
import giveway.dsl.syntax.SyntaxErrors;
import giveway.dsl.way.WayFile;
import giveway.dsl.way.WayPackage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
    return !resource.getParseResult().hasSyntaxErrors()
        && resource.getParseResult().getRootASTElement() instanceof WayFile file
        && !SyntaxErrors.lacksHeader(file);
  }

  static Names of(XtextResource resource) {
    List<Use> uses = new ArrayList<>();
    if (resource.getParseResult().getRootASTElement() instanceof WayFile file
        && file.getName() != null) {
      uses.add(new Use(file.eClass(), file.getName(), Range.nameOf(file), true));
    }
    for (OutlineEntry entry : OutlineEntry.all(resource)) {
      if (WayPackage.Literals.DECLARATION.isSuperTypeOf(entry.type())) {
        uses.add(new Use(entry.type(), entry.name(), entry.nameRange(), true));
      }
    }
    for (INode node : resource.getParseResult().getRootNode().getAsTreeIterable()) {
      if (node.getGrammarElement() instanceof CrossReference reference && node.getLength() > 0) {
        EClass kind =
            NameKinds.of(node.getSemanticElement(), (EClass) reference.getType().getClassifier());
        uses.add(new Use(kind, NodeModelUtils.getTokenText(node), Range.of(node), false));
      }
    }
    uses.sort(Comparator.comparingInt(use -> use.range.start()));
    return new Names(uses, isWellFormed(resource));
  }

  Optional<Use> at(int offset) {
    return uses.stream().filter(use -> use.range.touches(offset)).findFirst();
  }

  /** The places where a name stands for the same thing as in one use, which may be elsewhere. */
  List<Use> sameAs(Use one) {
    return uses.stream().filter(one::namesSameAs).toList();
  }

  Optional<Use> declarationOf(Use one) {
    return uses.stream().filter(use -> use.declares && use.namesSameAs(one)).findFirst();
  }
}
