package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.DOCUMENT;
import static giveway.dsl.ide.lsp.Editor.code;
import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static giveway.dsl.ide.lsp.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeActionsTest extends ProtocolCase {
  private static final String LITERALS =
      "'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}";

  private JsonArray actions(String only) throws IOException {
    String params = "%s, 'range': %s, 'context': {'diagnostics': [], 'only': %s}";
    return editor
        .result("codeAction", params.formatted(DOCUMENT, range(13, 17, 17), only))
        .getAsJsonArray();
  }

  private JsonObject openWithTypo(String capabilities) throws IOException {
    JsonObject can = editor.initialize(capabilities);
    editor.open(GRIDLOCK.replace("on North", "on Nort"));
    return can;
  }

  /** The params that execute the first fix. */
  private String command() throws IOException {
    JsonObject can = openWithTypo("'workspace': {'applyEdit': true}");
    JsonElement command = actions("null").get(0);
    assertThat(part(command, "command")).isEqualTo(part(can, "executeCommandProvider.commands.0"));
    return "'command': "
        + part(command, "command")
        + ", 'arguments': "
        + part(command, "arguments");
  }

  @Test
  void literalsComeWhenOfferedAndAskedFor() throws IOException {
    JsonObject can = openWithTypo("'textDocument': {" + LITERALS + "}");
    assertThat(part(can, "codeActionProvider.codeActionKinds")).isEqualTo(json("['quickfix']"));
    assertThat(part(actions("null"), "0.edit.changes").toString()).contains("North");
    assertThat(actions("['source', 'quickfix']")).isNotEmpty();
    assertThat(actions("['']")).isNotEmpty();
    assertThat(actions("['refactor', 'quickfix.other', 'quick']")).isEmpty();
  }

  @Test
  void aClientThatCannotApplyAFixGetsNone() throws IOException {
    assertThat(openWithTypo("").keySet())
        .doesNotContain("codeActionProvider", "executeCommandProvider");
    assertThat(actions("null")).isEmpty();
  }

  @Test
  void aCommandHasTheClientApplyTheEdit() throws IOException {
    int id = editor.begin("workspace/executeCommand", command());
    JsonObject apply = editor.call("workspace/applyEdit");
    assertThat(part(apply, "params.edit.changes"))
        .isEqualTo(
            json("{'file:///a.way': [{range: " + range(13, 16, 20) + ", newText: 'North'}]}"));
    editor.send("'id': " + apply.get("id") + ", 'result': {'applied': true}");
    assertThat(part(editor.response("" + id), "result").isJsonNull()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'result': {'applied': false, 'failureReason': 'Read only'}",
        "'error': {'code': -32603, 'message': 'Read only'}"
      })
  void aCommandFailsIfTheClientDoesNotApplyIt(String outcome) throws IOException {
    int id = editor.begin("workspace/executeCommand", command());
    editor.send("'id': " + editor.call("workspace/applyEdit").get("id") + ", " + outcome);
    assertThat(part(editor.response("" + id), "error"))
        .isEqualTo(json("{'code': -32803, 'message': 'Read only'}"));
  }

  @Test
  void staleAndUnknownCommandsAreRefused() throws IOException {
    String command = command();
    editor.change(2, "{'text': 'scenario Other'}");
    assertThat(code(editor.ask("workspace/executeCommand", command))).isEqualTo(-32801);
    assertThat(code(editor.ask("workspace/executeCommand", "'command': 'x'"))).isEqualTo(-32602);
  }

  @Test
  void aWaitingCommandHoldsItsIdUntilItIsCancelled() throws IOException {
    int id = editor.begin("workspace/executeCommand", command());
    JsonObject apply = editor.call("workspace/applyEdit");
    editor.send("'id': " + id + ", 'method': 'shutdown'");
    assertThat(code(editor.response("" + id))).isEqualTo(-32600);
    editor.tell("$/cancelRequest", "'id': " + id);
    assertThat(code(editor.response("" + id))).isEqualTo(-32800);
    editor.send("'id': " + apply.get("id") + ", 'result': {'applied': true}");
    editor.ask("shutdown", "");
    assertThat(editor.unread()).noneMatch(message -> message.has("id"));
  }
}
