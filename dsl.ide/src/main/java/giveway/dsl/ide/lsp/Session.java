package giveway.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The methods that an initialized server has, and where each goes. */
final class Session implements Dispatcher.Receiver, AutoCloseable {
  private final Workers workers = new Workers();
  private final Client client;
  private final Documents documents;
  private final Outbox outbox;
  private final Structure structure;
  private final CodeActions actions;

  Session(List<Path> roots, Client client, Outbox outbox) {
    this.outbox = outbox;
    this.client = client;
    documents = new Documents(roots, client, outbox);
    structure = new Structure(client);
    actions = new CodeActions(client, outbox, documents);
  }

  ServerCapabilities capabilities() {
    ServerCapabilities can = new ServerCapabilities();
    // Every client must support UTF-16, whatever else it lists.
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions());
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setDocumentFormattingProvider(true);
    if (client.preparesRenames()) {
      can.setRenameProvider(new RenameOptions(true));
    } else {
      can.setRenameProvider(true);
    }
    if (client.takesActionLiterals()) {
      can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else if (client.appliesEdits()) {
      can.setCodeActionProvider(true);
      can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.APPLY_FIX)));
    }
    return can;
  }

  @Override
  public CompletableFuture<?> request(String method, Fields params) {
    if (method.equals("workspace/executeCommand")) {
      return actions.execute(params);
    }
    Function<Document, @Nullable Object> query = query(method, params);
    Supplier<Document> document = documents.snapshot(params.at("textDocument.uri").string());
    return workers.start(() -> query.apply(document.get()));
  }

  private Function<Document, @Nullable Object> query(String method, Fields params) {
    Fields at = params.at("position");
    Workspace workspace = documents.workspace();
    Assistance assistance = new Assistance(client, workspace);
    Navigation navigation = new Navigation(client, workspace);
    return switch (method) {
      case "textDocument/completion" -> doc -> assistance.completions(doc, at.position());
      case "textDocument/hover" -> doc -> assistance.hover(doc, at.position());
      case "textDocument/formatting" -> assistance::formatting;
      case "textDocument/definition" -> doc -> navigation.definition(doc, at.position());
      case "textDocument/references" ->
          doc ->
              navigation.references(
                  doc, at.position(), params.at("context.includeDeclaration").bool());
      case "textDocument/documentHighlight" -> doc -> navigation.highlights(doc, at.position());
      case "textDocument/prepareRename" -> doc -> navigation.prepareRename(doc, at.position());
      case "textDocument/rename" ->
          doc -> navigation.rename(doc, at.position(), params.at("newName").string());
      case "textDocument/documentSymbol" -> structure::symbols;
      case "textDocument/foldingRange" -> structure::folds;
      case "textDocument/codeAction" -> doc -> actions.offer(doc, params);
      default ->
          throw new Refusal(
              ResponseErrorCode.MethodNotFound, "There is no request named " + method + ".");
    };
  }

  @Override
  public void notification(String method, Fields params) {
    switch (method) {
      case "textDocument/didOpen" -> documents.open(params);
      case "textDocument/didChange" -> documents.change(params);
      case "textDocument/didClose" -> documents.close(params);
      case "workspace/didChangeWatchedFiles" -> documents.changeOnDisk(params);
      case "initialized" -> watchFiles();
      default -> {
        // There are no settings, so nothing else matters.
      }
    }
  }

  /** A used file may change on the disk while it is not open. */
  private void watchFiles() {
    if (client.watchesFiles()) {
      Map<String, Object> watch =
          Map.of(
              "id", "way-files",
              "method", "workspace/didChangeWatchedFiles",
              "registerOptions", Map.of("watchers", List.of(Map.of("globPattern", "**/*.way"))));
      CompletableFuture<?> unused =
          outbox
              .ask("client/registerCapability", Map.of("registrations", List.of(watch)))
              .whenComplete(
                  (answer, refusal) -> {
                    if (refusal != null) {
                      outbox.log("The editor does not watch used files: " + refusal.getMessage());
                    }
                  });
    }
  }

  void stopAnalyses() {
    documents.stopAnalyses();
  }

  @Override
  public void close() {
    stopAnalyses();
    workers.close();
  }
}
