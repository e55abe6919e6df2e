package giveway.dsl.ide.lsp;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Fix;
import giveway.dsl.ide.OutlineEntry;
import giveway.dsl.ide.Proposal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The services' results as the protocol's. */
final class Items {
  private static final Pattern PLACE = Pattern.compile("\\$\\{(\\w+)}");

  private Items() {}

  static CompletionItem completion(Proposal proposal, Document document, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.detail());
    item.setKind(
        switch (proposal.kind()) {
          case UNIT -> CompletionItemKind.Unit;
          case NAME -> CompletionItemKind.Reference;
          case KEYWORD -> CompletionItemKind.Keyword;
          case SNIPPET -> CompletionItemKind.Snippet;
        });
    if (snippets && proposal.kind() == Proposal.Kind.SNIPPET) {
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
    AtomicInteger places = new AtomicInteger();
    String text =
        PLACE
            .matcher(proposal.text())
            .replaceAll(place -> snippets ? "\\${" + places.incrementAndGet() + ":$1}" : "$1");
    item.setTextEdit(Either.forLeft(new TextEdit(document.range(proposal.replaces()), text)));
    return item;
  }

  static DocumentSymbol symbol(OutlineEntry entry, Document document) {
    SymbolKind kind =
        switch (entry.keyword()) {
          case "let" -> SymbolKind.Constant;
          case "model" -> SymbolKind.Class;
          case "path" -> SymbolKind.Array;
          case "robot" -> SymbolKind.Object;
          case "priorities" -> SymbolKind.Struct;
          default -> SymbolKind.Function;
        };
    return new DocumentSymbol(
        entry.name(),
        kind,
        document.range(entry.range()),
        document.range(entry.nameRange()),
        entry.keyword());
  }

  static FoldingRange fold(Range range, Document document) {
    return new FoldingRange(
        document.position(range.start()).getLine(), document.position(range.end()).getLine());
  }

  static CodeAction action(Fix fix, Document document) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(document.diagnostic(fix.diagnostic())));
    action.setEdit(document.change(fix.edits()));
    return action;
  }
}
