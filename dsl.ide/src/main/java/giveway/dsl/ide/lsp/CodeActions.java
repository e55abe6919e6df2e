package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.Fix;
import giveway.dsl.ide.WayServices;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Quick fixes. A client with no code action literals gets each as a command, which has the server
 * ask the client to apply the edits.
 */
record CodeActions(Client client, Outbox outbox, Documents documents) {
  static final String APPLY_FIX = "giveway.applyFix";

  List<?> offer(Document document, Fields params) {
    Range range = document.range(params.at("range").range());
    if (!wantsFixes(params.at("context").object().at("only"))
        || !(client.takesActionLiterals() || client.appliesEdits())) {
      return List.of();
    }
    List<Fix> fixes =
        WayServices.get()
            .fixes(document.text(), range, documents.workspace().contextOf(document.uri()));
    return client.takesActionLiterals()
        ? fixes.stream().map(fix -> literal(fix, document)).toList()
        : fixes.stream().map(fix -> command(fix, changedBy(fix, document))).toList();
  }

  /** Kinds form a hierarchy, whose root is the empty kind. */
  private static boolean wantsFixes(Fields only) {
    return !only.isPresent()
        || only.list().isEmpty()
        || only.list().stream()
            .map(Fields::string)
            .anyMatch(kind -> kind.isEmpty() || kind.equals(CodeActionKind.QuickFix));
  }

  private Map<String, Object> literal(Fix fix, Document document) {
    return Map.of(
        "title", fix.title(),
        "kind", CodeActionKind.QuickFix,
        "diagnostics", List.of(document.diagnostic(fix.diagnostic(), client)),
        "edit", changedBy(fix, document).change(fix.edits(), client));
  }

  /** The document that a fix's edits are for. */
  private Document changedBy(Fix fix, Document inHand) {
    return fix.edits().stream()
        .findFirst()
        .map(edit -> documents.workspace().documentOf(edit.range(), inHand))
        .orElse(inHand);
  }

  private static Command command(Fix fix, Document document) {
    Map<String, Object> argument =
        Map.of(
            "title", fix.title(),
            "uri", document.uri(),
            "textHash", document.text().hashCode(),
            "edits", document.edits(fix.edits()));
    return new Command(fix.title(), APPLY_FIX, List.of(argument));
  }

  /** Completes, with null, when the client has applied the fix. */
  CompletableFuture<?> execute(Fields params) {
    Fields command = params.at("command");
    command.require(command.string().equals(APPLY_FIX), APPLY_FIX);
    Fields arguments = params.at("arguments");
    arguments.require(arguments.list().size() == 1, "one fix");
    if (!client.appliesEdits()) {
      throw new Refusal(ResponseErrorCode.RequestFailed, "The editor did not offer applyEdit.");
    }
    Fields fix = arguments.list().get(0);
    Document document = documents.snapshot(fix.at("uri").string()).get();
    if (fix.at("textHash").integer() != document.text().hashCode()) {
      throw new Refusal(
          ResponseErrorCode.ContentModified, "The text has changed since the fix was offered.");
    }
    List<Edit> edits =
        fix.at("edits").list().stream()
            .map(it -> new Edit(document.range(it.at("range").range()), it.at("newText").string()))
            .toList();
    return outbox
        .ask(
            "workspace/applyEdit",
            Map.of("label", fix.at("title").string(), "edit", document.change(edits, client)))
        .thenAccept(CodeActions::requireApplied);
  }

  private static void requireApplied(Fields result) {
    if (!result.at("applied").isTrue()) {
      throw new Refusal(
          ResponseErrorCode.RequestFailed,
          result.at("failureReason").stringOr("The editor did not apply the fix."));
    }
  }
}
