package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.WayServices;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The requests about the name at a position: where it is declared and used, and renaming it. */
record Navigation(Client client) {
  List<Location> definition(Document document, Position position) {
    return declaration(document, position).stream().map(document::location).toList();
  }

  List<Location> references(Document document, Position position, boolean withDeclaration) {
    Optional<Range> omitted = withDeclaration ? Optional.empty() : declaration(document, position);
    return uses(document, position).stream()
        .filter(range -> !omitted.equals(Optional.of(range)))
        .map(document::location)
        .toList();
  }

  List<DocumentHighlight> highlights(Document document, Position position) {
    Optional<Range> declaration = declaration(document, position);
    return uses(document, position).stream()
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
    return orRefuse(() -> WayServices.get().renameable(document.text(), offset))
        .map(document::range)
        .orElse(null);
  }

  Map<String, Object> rename(Document document, Position position, String newName) {
    int offset = document.offset(position);
    return document.change(
        orRefuse(() -> WayServices.get().rename(document.text(), offset, newName)), client);
  }

  private static Optional<Range> declaration(Document document, Position position) {
    return WayServices.get().definition(document.text(), document.offset(position));
  }

  private static List<Range> uses(Document document, Position position) {
    return WayServices.get().references(document.text(), document.offset(position));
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
