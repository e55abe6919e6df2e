package giveway.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.LiveAnalysis;
import giveway.dsl.validation.Compilation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Keeps the open documents in step with the editor, and publishes their diagnostics. */
final class Documents {
  private static final String PUBLISH = "textDocument/publishDiagnostics";

  private final Map<String, Document> documents = new ConcurrentHashMap<>();
  private final Map<String, LiveAnalysis> analyses = new ConcurrentHashMap<>();
  private final List<Path> roots;
  private final Client client;
  private final Outbox outbox;

  Documents(List<Path> roots, Client client, Outbox outbox) {
    this.roots = roots;
    this.client = client;
    this.outbox = outbox;
  }

  void open(Fields params) {
    Fields item = params.at("textDocument");
    update(
        new Document(
            item.at("uri").string(), item.at("version").integer(), item.at("text").string()));
  }

  /** Each change refers to the text after the one before. If one is invalid, none is made. */
  void change(Fields params) {
    Document now = opened(params);
    int version = params.at("textDocument.version").integer();
    for (Fields change : params.at("contentChanges").list()) {
      Fields part = change.at("range");
      Range range = part.isPresent() ? now.range(part.range()) : new Range(0, now.text().length());
      Edit edit = new Edit(range, change.at("text").string());
      now = new Document(now.uri(), version, Edit.apply(List.of(edit), now.text()));
    }
    update(new Document(now.uri(), version, now.text(), now.lines()));
  }

  void close(Fields params) {
    String uri = opened(params).uri();
    Optional.ofNullable(analyses.remove(uri)).ifPresent(LiveAnalysis::close);
    documents.remove(uri);
    outbox.tell(PUBLISH, new PublishDiagnosticsParams(uri, List.of()));
    refreshUsersOf(uri);
  }

  /** Files have been made, changed or removed on the disk. */
  void changeOnDisk(Fields params) {
    params.at("changes").list().forEach(change -> refreshUsersOf(change.at("uri").string()));
  }

  private void refreshUsersOf(String uri) {
    Workspace.pathOf(uri)
        .ifPresent(file -> analyses.values().forEach(each -> each.fileChanged(file)));
  }

  /** The workspace with the open documents as they are now. */
  Workspace workspace() {
    return new Workspace(roots, Map.copyOf(documents));
  }

  void stopAnalyses() {
    analyses.values().forEach(LiveAnalysis::close);
  }

  /** The document as it is now. One that is not open is read from disk when it is needed. */
  Supplier<Document> snapshot(String uri) {
    Document open = documents.get(uri);
    return () -> open != null ? open : read(uri);
  }

  private static Document read(String uri) {
    String trouble = "is not a file";
    try {
      URI parsed = URI.create(uri);
      if ("file".equalsIgnoreCase(parsed.getScheme()) && Files.isRegularFile(Path.of(parsed))) {
        String text = new String(Files.readAllBytes(Path.of(parsed)), UTF_8);
        // Editors do not count a byte order mark.
        return new Document(uri, null, text.startsWith("\uFEFF") ? text.substring(1) : text);
      }
    } catch (IOException | IllegalArgumentException unreadable) {
      trouble = "cannot be read";
    }
    throw new Refusal(ResponseErrorCode.RequestFailed, uri + " is not open and " + trouble + ".");
  }

  private Document opened(Fields params) {
    String uri = params.at("textDocument.uri").string();
    Document document = documents.get(uri);
    if (document == null) {
      throw new Refusal(ResponseErrorCode.InvalidParams, uri + " is not open.");
    }
    return document;
  }

  private void update(Document document) {
    documents.put(document.uri(), document);
    analyses.computeIfAbsent(document.uri(), this::analysis).update(document.text());
    refreshUsersOf(document.uri());
  }

  private LiveAnalysis analysis(String uri) {
    return new LiveAnalysis(
        new Workspace(roots, documents).contextOf(uri),
        (text, compilation) -> publish(uri, text, compilation),
        failure -> outbox.log("Could not check " + uri + ": " + failure));
  }

  private void publish(String uri, String text, Compilation compilation) {
    Document document = documents.get(uri);
    if (document == null || !document.text().equals(text)) {
      return;
    }
    PublishDiagnosticsParams params =
        new PublishDiagnosticsParams(
            uri,
            compilation.diagnostics().stream().map(it -> document.diagnostic(it, client)).toList());
    if (client.takesDiagnosticVersions()) {
      params.setVersion(document.version());
    }
    outbox.tell(PUBLISH, params);
  }
}
