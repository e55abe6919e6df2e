package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.DOCUMENT;
import static giveway.dsl.ide.lsp.Editor.at;
import static giveway.dsl.ide.lsp.Editor.code;
import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static giveway.dsl.ide.lsp.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest extends ProtocolCase {
  @Test
  void plainClientsGetPlainDiagnostics() throws IOException {
    openGridlock("");
    assertThat(editor.diagnostics().toString())
        .contains("infeasible-cycle")
        .doesNotContain("relatedInformation", "\"version\"");
  }

  @Test
  void versionsAndRelatedInformationComeWhenOffered() throws IOException {
    openGridlock("'publishDiagnostics': {'relatedInformation': true, 'versionSupport': true}");
    assertThat(part(editor.diagnostics(), "version").getAsInt()).isEqualTo(1);
    editor.change(5, "{'range': " + range(17, 29, 29) + ", 'text': '\\n n'}");
    JsonObject published = editor.diagnostics();
    assertThat(part(published, "version").getAsInt()).isEqualTo(5);
    assertThat(part(published, "diagnostics.0.relatedInformation.0.location.uri").getAsString())
        .isEqualTo("file:///a.way");
  }

  @Test
  void closingClearsTheDiagnostics() throws IOException {
    openGridlock("");
    editor.diagnostics();
    editor.tell("textDocument/didClose", DOCUMENT);
    assertThat(editor.diagnostics().getAsJsonArray("diagnostics")).isEmpty();
  }

  @Test
  void aChangeDoesNotOpenADocument() throws IOException {
    editor.initialize("");
    editor.change(2, "{'text': 'scenario A'}");
    assertThat(editor.call("window/logMessage").toString()).contains("is not open");
    assertThat(code(editor.ask("textDocument/documentSymbol", DOCUMENT))).isEqualTo(-32803);
  }

  @Test
  void aDocumentThatIsNotOpenIsReadFromDisk(@TempDir Path folder) throws IOException {
    editor.initialize("");
    Path file = Files.writeString(folder.resolve("a b.way"), "\uFEFF" + GRIDLOCK);
    String id = "'textDocument': {'uri': '%s'}";
    assertThat(editor.result("documentSymbol", id.formatted(file.toUri())).getAsJsonArray())
        .hasSize(10);
    for (String uri : List.of(folder.toUri().toString(), "untitled:1", "not a uri")) {
      assertThat(code(editor.ask("textDocument/foldingRange", id.formatted(uri))))
          .isEqualTo(-32803);
    }
  }

  @Test
  void aPositionPastAnEndStandsForThatEnd() throws IOException {
    editor.initialize("");
    editor.open(GRIDLOCK.replace("\n", "\r\n"));
    int far = Integer.MAX_VALUE;
    assertThat(part(editor.result("definition", at(13, far)), "0.range"))
        .isEqualTo(json(range(9, 5, 10)));
    editor.change(2, "{'range': " + range(far, far, far) + ", 'text': 'let last = 1'}");
    assertThat(editor.result("prepareRename", at(18, 5))).isEqualTo(json(range(18, 4, 8)));
  }

  @Test
  void positionsCountUtf16Units() throws IOException {
    JsonObject can = editor.initialize("'general': {'positionEncodings': ['utf-8', 'utf-16']}");
    assertThat(part(can, "positionEncoding").getAsString()).isEqualTo("utf-16");
    editor.open("scenario A\n/* 🚗é */ let x = 1\n");
    assertThat(editor.result("prepareRename", at(1, 14))).isEqualTo(json(range(1, 14, 15)));
  }

  @Test
  void changesApplyInOrderOrNotAtAll() throws IOException {
    openGridlock("");
    editor.change(2, "{'text': 'scenario A'}, {'range': " + range(0, 10, 10) + ", 'text': 'bc'}");
    editor.change(3, "{'text': ''}, {'range': " + range(0, 5, 2) + ", 'text': ''}");
    assertThat(editor.call("window/logMessage").toString()).contains("contentChanges[1].range");
    assertThat(editor.result("prepareRename", at(0, 9))).isEqualTo(json(range(0, 9, 12)));
  }
}
