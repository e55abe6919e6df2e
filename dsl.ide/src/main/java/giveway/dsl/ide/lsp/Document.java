package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.ide.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * One version of a document. It converts between offsets and the protocol's terms.
 *
 * @param version the client's number for it; null if it was read from disk
 */
record Document(String uri, @Nullable Integer version, String text, Lines lines) {
  Document(String uri, @Nullable Integer version, String text) {
    this(uri, version, text, new Lines(text));
  }

  /** A file that is not open, as it was read. */
  static Document of(SourceFile file) {
    return new Document(file.path().toUri().toString(), null, file.text(), file.lines());
  }

  /** A position past the end of a line, or of the text, stands for that end. */
  int offset(Position position) {
    return lines.offset(
        Math.min(position.getLine(), text.length() + 1) + 1,
        Math.min(position.getCharacter(), text.length()) + 1);
  }

  Range range(org.eclipse.lsp4j.Range range) {
    return new Range(offset(range.getStart()), offset(range.getEnd()));
  }

  org.eclipse.lsp4j.Range range(Range range) {
    return new org.eclipse.lsp4j.Range(position(range.start()), position(range.end()));
  }

  Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  Location location(Range range) {
    return new Location(uri, range(range));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.range()), edit.text())).toList();
  }

  /** A WorkspaceEdit for this document alone. */
  Map<String, Object> change(List<Edit> edits, Client client) {
    return change(Map.of(this, edits), client);
  }

  /** A WorkspaceEdit. It names the versions if it can, so that the client refuses a stale one. */
  static Map<String, Object> change(Map<Document, List<Edit>> edits, Client client) {
    if (!client.takesVersionedEdits()
        || edits.keySet().stream().allMatch(it -> it.version == null)) {
      Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
      edits.forEach((document, own) -> changes.put(document.uri, document.edits(own)));
      return Map.of("changes", changes);
    }
    List<Map<String, Object>> changes = new ArrayList<>();
    edits.forEach(
        (document, own) ->
            changes.add(
                Map.of(
                    "textDocument",
                    new VersionedTextDocumentIdentifier(document.uri, document.version),
                    "edits",
                    document.edits(own))));
    return Map.of("documentChanges", changes);
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic, Client client) {
    org.eclipse.lsp4j.Diagnostic result =
        new org.eclipse.lsp4j.Diagnostic(
            range(diagnostic.range()),
            diagnostic.message(),
            diagnostic.code().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "giveway",
            diagnostic.code().id());
    if (client.takesRelatedInformation()) {
      result.setRelatedInformation(
          diagnostic.ranges().stream()
              .skip(1)
              .map(
                  range ->
                      new DiagnosticRelatedInformation(
                          range.file().map(Document::of).orElse(this).location(range),
                          "This is part of it."))
              .toList());
    }
    return result;
  }
}
