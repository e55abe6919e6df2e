package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.WayFile;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.resource.XtextResource;

/** A declaration: its class, its name, where the name stands, and all its text. */
public record OutlineEntry(EClass type, String name, Range nameRange, Range range) {
  static List<OutlineEntry> all(XtextResource resource) {
    if (!(resource.getParseResult().getRootASTElement() instanceof WayFile file)) {
      return List.of();
    }
    return file.getDeclarations().stream()
        .filter(each -> each.getName() != null && !each.getName().isEmpty())
        .map(
            each ->
                new OutlineEntry(each.eClass(), each.getName(), Range.nameOf(each), Range.of(each)))
        .toList();
  }

  /** The word that begins the declaration. */
  public String keyword() {
    return keyword(type);
  }

  static String keyword(EClass type) {
    return type.getName().replace("Decl", "").toLowerCase(Locale.ROOT);
  }
}
