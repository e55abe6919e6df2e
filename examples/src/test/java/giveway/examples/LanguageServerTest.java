package giveway.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Speaks the protocol, byte for byte, to the packaged server. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerTest {
  private static final String DOCUMENT = "'textDocument': {'uri': 'file:///a.way'}";

  private Process server;
  private int requests;

  @BeforeEach
  void start() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    server =
        new ProcessBuilder(java, "-jar", "cli/target/giveway.jar", "lsp")
            .directory(Launch.ROOT.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  @AfterEach
  void stop() {
    server.destroyForcibly();
  }

  private void send(String fields) throws IOException {
    byte[] body =
        JsonParser.parseString("{'jsonrpc': '2.0', " + fields + "}").toString().getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        int next = server.getInputStream().read();
        assertThat(next).as("more from the server").isNotNegative();
        header.append((char) next);
      }
      byte[] body =
          server
              .getInputStream()
              .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
      JsonObject message = JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private JsonObject ask(String method, String params) throws IOException {
    send("'id': " + ++requests + ", 'method': '" + method + "', 'params': {" + params + "}");
    return receive(message -> message.has("id"));
  }

  private String askAt(String method, int line, int column, String more) throws IOException {
    return ask(
            "textDocument/" + method, DOCUMENT + ", 'position': " + position(line, column) + more)
        .toString();
  }

  private static String position(int line, int column) {
    return "{'line': " + line + ", 'character': " + column + "}";
  }

  private JsonArray diagnostics() throws IOException {
    return receive(message -> message.has("params"))
        .getAsJsonObject("params")
        .getAsJsonArray("diagnostics");
  }

  private void change(String range, JsonElement text) throws IOException {
    send(
        "'method': 'textDocument/didChange', 'params': {'textDocument': {'uri': 'file:///a.way', 'version': 2},"
            + " 'contentChanges': [{'range': "
            + range
            + ", 'text': "
            + text
            + "}]}");
  }

  @Test
  void aWholeSession() throws IOException, InterruptedException {
    assertThat(
            ask(
                    "initialize",
                    "'capabilities': {'textDocument': {'completion': {'completionItem': {'snippetSupport': true}},"
                        + " 'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}}")
                .toString())
        .contains("\"renameProvider\":true");
    send("'method': 'initialized', 'params': {}");
    String text =
        Files.readString(Launch.ROOT.resolve("examples/gridlock.way")).replace("\n", "\r\n");
    send(
        "'method': 'textDocument/didOpen', 'params': {'textDocument': {'uri': 'file:///a.way', 'languageId': 'way', 'version': 1, 'text': "
            + new JsonPrimitive(text)
            + "}}");

    JsonObject error = diagnostics().get(0).getAsJsonObject();
    assertThat(error.get("code").getAsString()).isEqualTo("infeasible-cycle");
    assertThat(error.get("range"))
        .isEqualTo(
            JsonParser.parseString(
                "{'start': " + position(20, 24) + ", 'end': " + position(20, 41) + "}"));
    assertThat(askAt("hover", 20, 13, "")).contains("1.40 m short");
    assertThat(askAt("hover", 2, 0, "")).contains("\"result\":null");
    assertThat(askAt("definition", 15, 17, "")).contains("\"line\":10,\"character\":5");
    assertThat(
            askAt("references", 10, 6, ", 'context': {'includeDeclaration': false}")
                .split("a.way", -1))
        .hasSize(1 + 4);
    assertThat(askAt("rename", 10, 6, ", 'newName': 'rué'").split("rué", -1)).hasSize(1 + 5);
    assertThat(askAt("rename", 10, 6, ", 'newName': 'West'")).contains("error", "is taken");
    assertThat(askAt("completion", 2, 0, "")).contains("robot ${1:name}: ${2:Car}");
    assertThat(ask("textDocument/documentSymbol", DOCUMENT).getAsJsonArray("result")).hasSize(10);
    assertThat(ask("textDocument/foldingRange", DOCUMENT).toString())
        .contains("\"startLine\":3,\"endLine\":8");

    JsonObject fix =
        ask(
                "textDocument/codeAction",
                DOCUMENT + ", 'context': {'diagnostics': []}, 'range': " + error.get("range"))
            .getAsJsonArray("result")
            .get(0)
            .getAsJsonObject();
    JsonObject edit =
        fix.getAsJsonObject("edit")
            .getAsJsonObject("changes")
            .getAsJsonArray("file:///a.way")
            .get(0)
            .getAsJsonObject();
    change(edit.get("range").toString(), edit.get("newText"));
    assertThat(diagnostics()).isEmpty();
    assertThat(
            ask(
                    "textDocument/formatting",
                    DOCUMENT + ", 'options': {'tabSize': 2, 'insertSpaces': true}")
                .toString())
        .contains("priorities RightFirst {\\r\\n  w ");

    send("'id': 99, 'method': 'shutdown'");
    receive(message -> message.has("id"));
    send("'method': 'exit'");
    assertThat(server.waitFor()).isZero();
  }

  @Test
  void itEndsWhenTheEditorHangsUp() throws IOException, InterruptedException {
    server.getOutputStream().close();
    assertThat(server.waitFor()).isEqualTo(1);
  }
}
