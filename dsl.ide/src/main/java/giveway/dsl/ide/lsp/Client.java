package giveway.dsl.ide.lsp;

import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;

/**
 * What the client offered in initialize. A capability that is absent or malformed is not offered.
 */
record Client(Fields capabilities) {
  /** A client that lists no symbol or completion kinds knows those up to this one. */
  private static final int LAST_BASIC_KIND = 18;

  boolean takesSnippets() {
    return feature("completion.completionItem.snippetSupport").isTrue();
  }

  boolean takesRelatedInformation() {
    return feature("publishDiagnostics.relatedInformation").isTrue();
  }

  boolean takesDiagnosticVersions() {
    return feature("publishDiagnostics.versionSupport").isTrue();
  }

  boolean takesNestedSymbols() {
    return feature("documentSymbol.hierarchicalDocumentSymbolSupport").isTrue();
  }

  boolean takesActionLiterals() {
    return feature("codeAction.codeActionLiteralSupport").json().isJsonObject();
  }

  boolean takesVersionedEdits() {
    return capabilities.at("workspace.workspaceEdit.documentChanges").isTrue();
  }

  boolean takesHoverIn(String markupKind) {
    return feature("hover.contentFormat").holds(new JsonPrimitive(markupKind));
  }

  boolean takesFoldKind(String kind) {
    Fields kinds = feature("foldingRange.foldingRangeKind.valueSet");
    return !kinds.isPresent() || kinds.holds(new JsonPrimitive(kind));
  }

  boolean appliesEdits() {
    return capabilities.at("workspace.applyEdit").isTrue();
  }

  boolean watchesFiles() {
    return capabilities.at("workspace.didChangeWatchedFiles.dynamicRegistration").isTrue();
  }

  boolean preparesRenames() {
    return feature("rename.prepareSupport").isTrue();
  }

  int mostFolds() {
    Fields limit = feature("foldingRange.rangeLimit");
    return limit.isInteger() && limit.integer() >= 0 ? limit.integer() : Integer.MAX_VALUE;
  }

  boolean knows(CompletionItemKind kind) {
    return knows("completion.completionItemKind.valueSet", kind.getValue());
  }

  private boolean knows(String valueSet, int kind) {
    Fields kinds = feature(valueSet);
    return kinds.json().isJsonArray()
        ? kinds.holds(new JsonPrimitive(kind))
        : kind <= LAST_BASIC_KIND;
  }

  /** The first of these kinds that the client knows, or else any that it knows. */
  SymbolKind symbolKind(SymbolKind... preferred) {
    return Stream.concat(Arrays.stream(preferred), Arrays.stream(SymbolKind.values()))
        .filter(kind -> knows("documentSymbol.symbolKind.valueSet", kind.getValue()))
        .findFirst()
        .orElse(SymbolKind.Variable);
  }

  private Fields feature(String path) {
    return capabilities.at("textDocument." + path);
  }
}
