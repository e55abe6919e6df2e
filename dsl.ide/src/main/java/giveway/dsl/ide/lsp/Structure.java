package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.OutlineEntry;
import giveway.dsl.ide.WayServices;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SymbolKind;

/** The requests about a document's structure: its symbols and its folds. */
record Structure(Client client) {
  /** A client that cannot nest symbols gets only the declarations. */
  List<?> symbols(Document document) {
    List<OutlineEntry> outline = WayServices.get().outline(document.text());
    return client.takesNestedSymbols()
        ? nested(outline, document)
        : outline.stream().map(entry -> flat(entry, document)).toList();
  }

  /** A SymbolInformation. */
  private Map<String, Object> flat(OutlineEntry entry, Document document) {
    return Map.of(
        "name", entry.name(), "kind", kind(entry), "location", document.location(entry.range()));
  }

  /** The protocol forbids a blank name, which a half-written line can have. */
  private List<DocumentSymbol> nested(List<OutlineEntry> entries, Document document) {
    return entries.stream()
        .filter(entry -> !entry.name().isBlank())
        .map(entry -> symbol(entry, document))
        .toList();
  }

  private DocumentSymbol symbol(OutlineEntry entry, Document document) {
    DocumentSymbol symbol =
        new DocumentSymbol(
            entry.name(),
            kind(entry),
            document.range(entry.range().through(entry.nameRange())),
            document.range(entry.nameRange()));
    if (entry.isDeclaration()) {
      symbol.setDetail(entry.keyword());
    }
    if (!entry.children().isEmpty()) {
      symbol.setChildren(nested(entry.children(), document));
    }
    return symbol;
  }

  private SymbolKind kind(OutlineEntry entry) {
    return switch (entry.keyword()) {
      case "" -> client.symbolKind(SymbolKind.Property, SymbolKind.Field);
      case "let" -> client.symbolKind(SymbolKind.Constant, SymbolKind.Variable);
      case "model" -> client.symbolKind(SymbolKind.Class);
      case "path" -> client.symbolKind(SymbolKind.Array, SymbolKind.Variable);
      case "point" -> client.symbolKind(SymbolKind.Key, SymbolKind.Variable);
      case "link" -> client.symbolKind(SymbolKind.Operator, SymbolKind.Variable);
      case "use" -> client.symbolKind(SymbolKind.File, SymbolKind.Module);
      case "robot" -> client.symbolKind(SymbolKind.Object, SymbolKind.Variable);
      case "station" -> client.symbolKind(SymbolKind.Event, SymbolKind.Variable);
      case "fleet" -> client.symbolKind(SymbolKind.Enum);
      case "priorities" -> client.symbolKind(SymbolKind.Struct, SymbolKind.Namespace);
      default -> client.symbolKind(SymbolKind.Function);
    };
  }

  /** Folds are whole lines, which suits every client. */
  List<FoldingRange> folds(Document document) {
    return WayServices.get().folds(document.text()).stream()
        .limit(client.mostFolds())
        .map(range -> fold(range, document))
        .toList();
  }

  private FoldingRange fold(Range range, Document document) {
    FoldingRange fold =
        new FoldingRange(
            document.position(range.start()).getLine(), document.position(range.end()).getLine());
    if (document.text().startsWith("/*", range.start())
        && client.takesFoldKind(FoldingRangeKind.Comment)) {
      fold.setKind(FoldingRangeKind.Comment);
    }
    return fold;
  }
}
