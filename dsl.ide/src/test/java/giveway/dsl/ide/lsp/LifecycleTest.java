package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.DOCUMENT;
import static giveway.dsl.ide.lsp.Editor.at;
import static giveway.dsl.ide.lsp.Editor.code;
import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifecycleTest extends ProtocolCase {
  @Test
  void requestsBeforeInitializeAreRefused() throws IOException {
    for (String method : List.of("textDocument/hover", "shutdown", "unknown")) {
      assertThat(code(editor.ask(method, at(0, 0)))).isEqualTo(-32002);
    }
  }

  @Test
  void notificationsBeforeInitializeAreDropped() throws IOException {
    editor.open(GRIDLOCK);
    editor.initialize("");
    assertThat(code(editor.ask("textDocument/hover", at(0, 0)))).isEqualTo(-32803);
    assertThat(editor.unread()).isEmpty();
  }

  @Test
  void initializeSucceedsOnlyOnce() throws IOException {
    assertThat(code(editor.ask("initialize", ""))).isEqualTo(-32602);
    editor.initialize("");
    assertThat(code(editor.ask("initialize", "'capabilities': {}"))).isEqualTo(-32600);
  }

  @Test
  void malformedCapabilitiesAreNotOffered() throws IOException {
    JsonObject can = editor.initialize("'workspace': [], 'textDocument': {'rename': 3}, 'new': 1");
    assertThat(can.get("renameProvider")).isEqualTo(json("true"));
  }

  @Test
  void afterShutdownOnlyExitCounts() throws IOException {
    editor.initialize("");
    assertThat(part(editor.ask("shutdown", ""), "result").isJsonNull()).isTrue();
    editor.tell("textDocument/didClose", DOCUMENT);
    for (String method : List.of("textDocument/hover", "shutdown", "initialize")) {
      assertThat(code(editor.ask(method, at(0, 0)))).isEqualTo(-32600);
    }
    assertThat(editor.unread()).isEmpty();
    editor.send("'method': 'exit'");
    assertThat(editor.status()).isZero();
  }

  @Test
  void shutdownWaitsForEarlierRequests() throws IOException {
    openGridlock("");
    int hover = editor.begin("textDocument/hover", at(17, 13));
    editor.ask("shutdown", "");
    editor.send("'method': 'exit'");
    assertThat(editor.response("" + hover).has("result")).isTrue();
  }

  /** The exit races with the thread that answers the hover. */
  @RepeatedTest(50)
  void shutdownIsAnsweredThoughExitFollowsAtOnce() throws IOException {
    openGridlock("");
    editor.begin("textDocument/hover", at(17, 13));
    editor.send("'id': 'last', 'method': 'shutdown', 'params': null");
    editor.send("'method': 'exit'");
    assertThat(editor.response("'last'").has("result")).isTrue();
    assertThat(editor.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void exitWithoutShutdownFails(boolean initialized) throws IOException {
    if (initialized) {
      editor.initialize("");
    }
    editor.send("'method': 'exit'");
    assertThat(editor.status()).isEqualTo(1);
  }

  @Test
  void aHangUpWithinAMessageEndsIt() throws IOException {
    editor.write("Content-Length: 50\r\n\r\n{".getBytes(UTF_8));
    editor.hangUp();
    assertThat(editor.status()).isEqualTo(1);
  }

  @Test
  void itEndsWithTheEditorsProcess(@TempDir Path folder) throws IOException {
    String program = "class Idle { public static void main(String[] a) throws Exception { %s } }";
    Path source =
        Files.writeString(folder.resolve("Idle.java"), program.formatted("System.in.read();"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process idle = new ProcessBuilder(java, source.toString()).start();
    try {
      editor.ask("initialize", "'capabilities': {}, 'processId': " + idle.pid());
    } finally {
      idle.destroyForcibly();
    }
    assertThat(editor.status()).isEqualTo(1);
  }
}
