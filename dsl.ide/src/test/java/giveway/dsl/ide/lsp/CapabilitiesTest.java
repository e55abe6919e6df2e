package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.DOCUMENT;
import static giveway.dsl.ide.lsp.Editor.at;
import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static giveway.dsl.ide.lsp.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CapabilitiesTest extends ProtocolCase {
  private static List<Integer> kinds(JsonElement items) {
    return items.getAsJsonArray().asList().stream()
        .filter(item -> item.getAsJsonObject().has("kind"))
        .map(item -> part(item, "kind").getAsInt())
        .toList();
  }

  @Test
  void symbolsAreFlatAndOfBasicKindsByDefault() throws IOException {
    openGridlock("");
    JsonElement symbols = editor.result("documentSymbol", DOCUMENT);
    assertThat(part(symbols, "0.location.uri").getAsString()).isEqualTo("file:///a.way");
    assertThat(symbols.toString()).doesNotContain("children", "selectionRange");
    assertThat(kinds(symbols)).hasSize(10).allMatch(kind -> kind <= 18);
  }

  @Test
  void symbolsNestAndKeepToTheValueSet() throws IOException {
    openGridlock(
        "'documentSymbol': {'hierarchicalDocumentSymbolSupport': true,"
            + " 'symbolKind': {'valueSet': [5, 19]}}");
    JsonElement symbols = editor.result("documentSymbol", DOCUMENT);
    assertThat(part(symbols, "0.children.1.name").getAsString()).isEqualTo("speed 50 km/h");
    assertThat(part(symbols, "0.children.1.selectionRange")).isEqualTo(json(range(5, 2, 7)));
    assertThat(kinds(symbols)).containsOnly(5, 19);
    assertThat(kinds(part(symbols, "0.children"))).containsOnly(5);
  }

  @Test
  void completionsKeepToTheValueSetAndHaveNoSnippetSyntax() throws IOException {
    openGridlock("'completion': {'completionItemKind': {'valueSet': [14]}}");
    JsonElement items = editor.result("completion", at(18, 0));
    assertThat(kinds(items)).allMatch(kind -> kind == 14);
    assertThat(items.toString()).contains("robot name: Car").doesNotContain("${");
  }

  @Test
  void completionsAreSnippetsWhenOffered() throws IOException {
    openGridlock("'completion': {'completionItem': {'snippetSupport': true}}");
    JsonElement items = editor.result("completion", at(18, 0));
    assertThat(kinds(items)).contains(15);
    assertThat(items.toString()).contains("robot ${1:name}", "\"insertTextFormat\":2");
  }

  @Test
  void hoverIsPlainTextWhenOffered() throws IOException {
    openGridlock("'hover': {'contentFormat': ['markdown', 'plaintext']}");
    assertThat(part(editor.result("hover", at(17, 13)), "contents.kind").getAsString())
        .isEqualTo("plaintext");
  }

  @Test
  void hoverIsFencedForMarkdown() throws IOException {
    openGridlock("'hover': {'contentFormat': ['markdown']}");
    JsonElement contents = part(editor.result("hover", at(17, 13)), "contents");
    assertThat(part(contents, "kind").getAsString()).isEqualTo("markdown");
    assertThat(part(contents, "value").getAsString()).startsWith("```text\n").endsWith("\n```");
  }

  @Test
  void hoverIsAMarkedStringByDefault() throws IOException {
    openGridlock("");
    assertThat(part(editor.result("hover", at(17, 13)), "contents").getAsJsonObject().keySet())
        .containsOnly("language", "value");
  }

  @Test
  void foldsAreWholeLines() throws IOException {
    openGridlock("'foldingRange': {'lineFoldingOnly': true}");
    assertThat(editor.result("foldingRange", DOCUMENT))
        .isEqualTo(
            json("[{startLine: 0, endLine: 1, kind: 'comment'}, {startLine: 3, endLine: 8}]"));
  }

  @Test
  void foldsKeepToTheLimitAndTheKinds() throws IOException {
    openGridlock("'foldingRange': {'rangeLimit': 1, 'foldingRangeKind': {'valueSet': ['region']}}");
    assertThat(editor.result("foldingRange", DOCUMENT))
        .isEqualTo(json("[{startLine: 0, endLine: 1}]"));
  }
}
