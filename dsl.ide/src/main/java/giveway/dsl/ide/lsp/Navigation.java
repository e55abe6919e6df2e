package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.Jump;
import giveway.dsl.ide.WayServices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The requests about the name at a position: where it is declared and used, and renaming it. */
record Navigation(Client client, Workspace workspace) {
  List<Location> definition(Document document, Position position) {
    return declaration(document, position).stream()
        .map(range -> location(range, document))
        .toList();
  }

  List<Location> references(Document document, Position position, boolean withDeclaration) {
    Optional<Location> omitted =
        withDeclaration ? Optional.empty() : definition(document, position).stream().findFirst();
    return WayServices.get()
        .references(document.text(), document.offset(position), context(document))
        .stream()
        .map(range -> location(range, document))
        .filter(location -> !omitted.equals(Optional.of(location)))
        .toList();
  }

  List<DocumentHighlight> highlights(Document document, Position position) {
    int offset = document.offset(position);
    Optional<Range> declaration = WayServices.get().definition(document.text(), offset);
    return WayServices.get().references(document.text(), offset).stream()
        .map(
            range ->
                new DocumentHighlight(
                    document.range(range),
                    declaration.equals(Optional.of(range))
                        ? DocumentHighlightKind.Write
                        : DocumentHighlightKind.Read))
        .toList();
  }

  org.eclipse.lsp4j.@Nullable Range prepareRename(Document document, Position position) {
    int offset = document.offset(position);
    return orRefuse(() -> WayServices.get().renameable(document.text(), offset, context(document)))
        .map(document::range)
        .orElse(null);
  }

  Map<String, Object> rename(Document document, Position position, String newName) {
    int offset = document.offset(position);
    Map<Optional<SourceFile>, List<Edit>> byFile =
        orRefuse(
                () -> WayServices.get().rename(document.text(), offset, newName, context(document)))
            .stream()
            .collect(
                Collectors.groupingBy(
                    edit -> edit.range().file(), LinkedHashMap::new, Collectors.toList()));
    Map<Document, List<Edit>> edits = new LinkedHashMap<>();
    byFile
        .values()
        .forEach(own -> edits.put(workspace.documentOf(own.get(0).range(), document), own));
    return Document.change(edits, client);
  }

  private Optional<Range> declaration(Document document, Position position) {
    return WayServices.get()
        .definition(document.text(), document.offset(position), context(document))
        .map(Jump::to);
  }

  private Location location(Range range, Document inHand) {
    return workspace.documentOf(range, inHand).location(range);
  }

  private FileContext context(Document document) {
    return workspace.contextOf(document.uri());
  }

  private static <T> T orRefuse(Supplier<T> renaming) {
    try {
      return renaming.get();
    } catch (IllegalArgumentException reason) {
      throw new Refusal(
          ResponseErrorCode.RequestFailed,
          Objects.requireNonNullElse(reason.getMessage(), "This cannot be renamed."));
    }
  }
}
