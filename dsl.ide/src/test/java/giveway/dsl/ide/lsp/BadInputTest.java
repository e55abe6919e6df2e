package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.DOCUMENT;
import static giveway.dsl.ide.lsp.Editor.at;
import static giveway.dsl.ide.lsp.Editor.code;
import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends ProtocolCase {
  @ParameterizedTest
  @ValueSource(strings = {"", "{", "{'id': 1}", "{\"id\": 1,}", "{} {}", "nonsense"})
  void malformedJsonIsAParseError(String content) throws IOException {
    editor.frame(content);
    assertThat(code(editor.response("null"))).isEqualTo(-32700);
    editor.initialize("");
  }

  @Test
  void endlessNestingIsAParseError() throws IOException {
    editor.frame("[".repeat(50_000) + "]".repeat(50_000));
    assertThat(code(editor.response("null"))).isEqualTo(-32700);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: -2\r\n\r\n",
        "Other: 2\r\n\r\n{}",
        "Content-Length: 3\r\n\r\n\"ÿ\"",
        "Content-Length: 2\r\nContent-Type: application/json; charset=utf-16\r\n\r\n{}"
      })
  void itRecoversFromABadFrame(String frame) throws IOException {
    editor.write(frame.getBytes(ISO_8859_1));
    assertThat(code(editor.response("null"))).isEqualTo(-32700);
    editor.initialize("");
  }

  @Test
  void theOldNameOfUtf8IsAccepted() throws IOException {
    editor.write("Content-Type: application/vscode-jsonrpc; charset=utf8\r\n".getBytes(UTF_8));
    editor.initialize("");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "3",
        "{}",
        "{'jsonrpc': '2.0', 'method': 1}",
        "{'jsonrpc': '2.0', 'id': null, 'method': 'shutdown'}",
        "{'jsonrpc': '2.0', 'id': 1.5, 'method': 'shutdown'}",
        "{'jsonrpc': '2.0', 'id': {}, 'method': 'shutdown'}"
      })
  void anInvalidRequestWithNoUsableIdGetsANullOne(String message) throws IOException {
    editor.frame(json(message).toString());
    assertThat(code(editor.response("null"))).isEqualTo(-32600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'id': 7, 'method': 'shutdown'}",
        "{'jsonrpc': '1.0', 'id': 7, 'method': 'shutdown'}",
        "{'jsonrpc': '2.0', 'id': 7}",
        "{'jsonrpc': '2.0', 'id': 7, 'method': 'shutdown', 'params': 3}"
      })
  void anInvalidRequestKeepsItsId(String message) throws IOException {
    editor.frame(json(message).toString());
    assertThat(code(editor.response("7"))).isEqualTo(-32600);
  }

  @Test
  void unknownRequestsAreNotFound() throws IOException {
    editor.initialize("");
    for (String method : List.of("unknown", "$/unknown", "textDocument/codeLens", "exit")) {
      assertThat(code(editor.ask(method, ""))).isEqualTo(-32601);
    }
  }

  @Test
  void unknownNotificationsAndStrayResponsesAreIgnored() throws IOException {
    editor.initialize("");
    for (String method :
        List.of("unknown", "$/unknown", "$/setTrace", "$/cancelRequest", "shutdown")) {
      editor.tell(method, "");
    }
    editor.send("'id': 40, 'result': null");
    assertThat(editor.ask("shutdown", "").has("result")).isTrue();
    assertThat(editor.unread()).isEmpty();
  }

  @Test
  void invalidParamsAreNamed() throws IOException {
    openGridlock("");
    for (String params :
        List.of("", DOCUMENT, at(-1, 0), at(0, -1), DOCUMENT + ", 'position': {'line': '1'}")) {
      assertThat(code(editor.ask("textDocument/hover", params))).isEqualTo(-32602);
    }
    assertThat(part(editor.ask("textDocument/rename", at(9, 6)), "error"))
        .isEqualTo(json("{'code': -32602, 'message': 'params.newName must be a string.'}"));
  }

  @Test
  void anInvalidNotificationIsLogged() throws IOException {
    editor.initialize("");
    editor.tell("textDocument/didOpen", DOCUMENT);
    assertThat(editor.call("window/logMessage").toString()).contains("textDocument.version");
  }
}
