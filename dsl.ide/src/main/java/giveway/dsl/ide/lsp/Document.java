package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** One version of an open document. It converts between offsets and the protocol's terms. */
record Document(String uri, String text, Lines lines) {
  Document(String uri, String text) {
    this(uri, text, new Lines(text));
  }

  int offset(Position position) {
    return lines.offset(position.getLine() + 1, position.getCharacter() + 1);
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

  WorkspaceEdit change(List<Edit> edits) {
    return new WorkspaceEdit(Map.of(uri, edits(edits)));
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
    org.eclipse.lsp4j.Diagnostic result =
        new org.eclipse.lsp4j.Diagnostic(
            range(diagnostic.range()),
            diagnostic.message(),
            diagnostic.code().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "giveway",
            diagnostic.code().id());
    result.setRelatedInformation(
        diagnostic.ranges().stream()
            .skip(1)
            .map(range -> new DiagnosticRelatedInformation(location(range), "This is part of it."))
            .toList());
    return result;
  }
}
