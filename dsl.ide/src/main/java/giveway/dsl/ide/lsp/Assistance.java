package giveway.dsl.ide.lsp;

import giveway.dsl.ide.Edit;
import giveway.dsl.ide.Proposal;
import giveway.dsl.ide.WayServices;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The requests that help with writing: completion, hover and formatting. */
record Assistance(Client client, Workspace workspace) {
  private static final Pattern PLACE = Pattern.compile("\\$\\{(\\w+)}");

  List<CompletionItem> completions(Document document, Position position) {
    return WayServices.get()
        .complete(document.text(), document.offset(position), workspace.contextOf(document.uri()))
        .stream()
        .map(proposal -> completion(proposal, document))
        .toList();
  }

  private CompletionItem completion(Proposal proposal, Document document) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.detail());
    CompletionItemKind kind =
        switch (proposal.kind()) {
          case UNIT -> CompletionItemKind.Unit;
          case NAME -> CompletionItemKind.Reference;
          case KEYWORD -> CompletionItemKind.Keyword;
          case SNIPPET -> CompletionItemKind.Snippet;
        };
    if (client.knows(kind)) {
      item.setKind(kind);
    }
    boolean snippet = client.takesSnippets() && proposal.kind() == Proposal.Kind.SNIPPET;
    if (snippet) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
    AtomicInteger places = new AtomicInteger();
    String text =
        PLACE
            .matcher(proposal.text())
            .replaceAll(place -> snippet ? "\\${" + places.incrementAndGet() + ":$1}" : "$1");
    item.setTextEdit(Either.forLeft(new TextEdit(document.range(proposal.replaces()), text)));
    return item;
  }

  @Nullable Map<String, Object> hover(Document document, Position position) {
    return WayServices.get()
        .hover(document.text(), document.offset(position), workspace.contextOf(document.uri()))
        .map(it -> Map.of("contents", contents(it.text()), "range", document.range(it.range())))
        .orElse(null);
  }

  /** The text is plain, so a client that would read it as Markdown gets it as a code block. */
  private Object contents(String text) {
    if (client.takesHoverIn(MarkupKind.PLAINTEXT)) {
      return new MarkupContent(MarkupKind.PLAINTEXT, text);
    }
    if (client.takesHoverIn(MarkupKind.MARKDOWN)) {
      String fence = "```";
      while (text.contains(fence)) {
        fence += "`";
      }
      return new MarkupContent(MarkupKind.MARKDOWN, fence + "text\n" + text + "\n" + fence);
    }
    return Map.of("language", "text", "value", text);
  }

  /** The language has one layout, so the client's options do not matter. */
  List<TextEdit> formatting(Document document) {
    String text = document.text();
    return document.edits(Edit.between(text, WayServices.get().format(text).orElse(text)));
  }
}
