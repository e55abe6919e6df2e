package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.LiveAnalysis;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The open documents, and the requests about them. Messages arrive on one thread. */
final class Documents implements TextDocumentService {
  private final Map<String, Document> documents = new HashMap<>();
  private final Map<String, LiveAnalysis> analyses = new HashMap<>();
  private final Consumer<PublishDiagnosticsParams> publish;
  private final Consumer<RuntimeException> failures;
  private boolean snippets;

  Documents(Consumer<PublishDiagnosticsParams> publish, Consumer<RuntimeException> failures) {
    this.publish = publish;
    this.failures = failures;
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    update(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      Document old = documents.getOrDefault(uri, new Document(uri, ""));
      Range range =
          change.getRange() == null
              ? new Range(0, old.text().length())
              : old.range(change.getRange());
      update(uri, Edit.apply(List.of(new Edit(range, change.getText())), old.text()));
    }
  }

  private void update(String uri, String text) {
    documents.put(uri, new Document(uri, text));
    analyses
        .computeIfAbsent(
            uri,
            unused ->
                new LiveAnalysis((done, result) -> show(new Document(uri, done), result), failures))
        .update(text);
  }

  private void show(Document document, Compilation compilation) {
    publish.accept(
        new PublishDiagnosticsParams(
            document.uri(), compilation.diagnostics().stream().map(document::diagnostic).toList()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    documents.remove(uri);
    Optional.ofNullable(analyses.remove(uri)).ifPresent(LiveAnalysis::close);
    publish.accept(new PublishDiagnosticsParams(uri, List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  /** Answers from the document as it is now, on another thread, so that edits keep coming in. */
  private <T extends @Nullable Object> CompletableFuture<T> answer(
      TextDocumentIdentifier id, BiFunction<WayServices, Document, T> request) {
    Document document = documents.getOrDefault(id.getUri(), new Document(id.getUri(), ""));
    return CompletableFuture.supplyAsync(() -> request.apply(WayServices.get(), document));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            Either.forLeft(
                services.complete(doc.text(), doc.offset(params.getPosition())).stream()
                    .map(proposal -> Items.completion(proposal, doc, snippets))
                    .toList()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            services
                .hover(doc.text(), doc.offset(params.getPosition()))
                .map(
                    it ->
                        new Hover(
                            new MarkupContent(MarkupKind.PLAINTEXT, it.text()),
                            doc.range(it.range())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            Either.forLeft(
                services.definition(doc.text(), doc.offset(params.getPosition())).stream()
                    .map(doc::location)
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return answer(
        params.getTextDocument(),
        (services, doc) -> {
          int offset = doc.offset(params.getPosition());
          Optional<Range> declaration = services.definition(doc.text(), offset);
          return services.references(doc.text(), offset).stream()
              .filter(range -> all || !declaration.equals(Optional.of(range)))
              .map(doc::location)
              .toList();
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) -> {
          try {
            return doc.change(
                services.rename(doc.text(), doc.offset(params.getPosition()), params.getNewName()));
          } catch (IllegalArgumentException refusal) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
          }
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            services.outline(doc.text()).stream()
                .map(
                    entry ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Items.symbol(entry, doc)))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            services.folds(doc.text()).stream().map(range -> Items.fold(range, doc)).toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            doc.edits(Edit.between(doc.text(), services.format(doc.text()).orElse(doc.text()))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        (services, doc) ->
            services.fixes(doc.text(), doc.range(params.getRange())).stream()
                .map(fix -> Either.<Command, CodeAction>forRight(Items.action(fix, doc)))
                .toList());
  }
}
