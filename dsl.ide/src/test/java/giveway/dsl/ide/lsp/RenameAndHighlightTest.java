package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.at;
import static giveway.dsl.ide.lsp.Editor.code;
import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static giveway.dsl.ide.lsp.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RenameAndHighlightTest extends ProtocolCase {
  @Test
  void prepareRenameGivesTheNameOrNothing() throws IOException {
    JsonObject can = editor.initialize("'textDocument': {'rename': {'prepareSupport': true}}");
    assertThat(can.get("renameProvider")).isEqualTo(json("{'prepareProvider': true}"));
    editor.open(GRIDLOCK);
    assertThat(editor.result("prepareRename", at(13, 18))).isEqualTo(json(range(13, 16, 21)));
    assertThat(editor.result("prepareRename", at(13, 2)).isJsonNull()).isTrue();
  }

  @Test
  void prepareRenameSaysWhyNot() throws IOException {
    editor.initialize("");
    editor.open(GRIDLOCK + "robot {");
    JsonObject response = editor.ask("textDocument/prepareRename", at(9, 6));
    assertThat(code(response)).isEqualTo(-32803);
    assertThat(response.toString()).contains("syntax error");
  }

  @Test
  void aRenameNamesTheVersionWhenOffered() throws IOException {
    editor.initialize("'workspace': {'workspaceEdit': {'documentChanges': true}}");
    editor.open(GRIDLOCK);
    JsonElement edit = editor.result("rename", at(9, 6) + ", 'newName': 'Up'");
    assertThat(part(edit, "documentChanges.0.textDocument.version").getAsInt()).isEqualTo(1);
    assertThat(part(edit, "documentChanges.0.edits").getAsJsonArray()).hasSize(5);
  }

  @Test
  void highlightsTellTheDeclarationFromItsUses() throws IOException {
    assertThat(editor.initialize("").get("documentHighlightProvider")).isEqualTo(json("true"));
    editor.open(GRIDLOCK);
    assertThat(editor.result("documentHighlight", at(14, 17)))
        .isEqualTo(
            json(
                "[{range: %s, kind: 3}, {range: %s, kind: 2}]"
                    .formatted(range(10, 5, 9), range(14, 16, 20))));
    assertThat(editor.result("documentHighlight", at(0, 3)).getAsJsonArray()).isEmpty();
  }
}
