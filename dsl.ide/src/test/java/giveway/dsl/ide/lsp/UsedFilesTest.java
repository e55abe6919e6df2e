package giveway.dsl.ide.lsp;

import static giveway.dsl.ide.lsp.Editor.json;
import static giveway.dsl.ide.lsp.Editor.part;
import static giveway.dsl.ide.lsp.Editor.position;
import static giveway.dsl.ide.lsp.Editor.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsedFilesTest extends ProtocolCase {
  private static final String LAYOUT = "point Dock (0, 0)\npoint B (9, 0)\nlink Dock to B\n";
  private static final String MAIN = "scenario Main\nuse \"my layout.way\"\npath P via Dock, B\n";

  @TempDir Path folder;

  private String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private String document(String name) {
    return "'textDocument': {'uri': '" + uri(name) + "'}";
  }

  private void open(String name, String text) throws IOException {
    editor.tell(
        "textDocument/didOpen",
        "'textDocument': {'uri': '%s', 'languageId': 'way', 'version': 3, 'text': %s}"
            .formatted(uri(name), new JsonPrimitive(text)));
  }

  /** The next diagnostics that are published for the main file. */
  private JsonArray diagnostics() throws IOException {
    JsonObject published = editor.diagnostics();
    return published.get("uri").getAsString().equals(uri("main.way"))
        ? published.getAsJsonArray("diagnostics")
        : diagnostics();
  }

  private void start(String capabilities) throws IOException {
    editor.ask(
        "initialize",
        "'rootUri': '%s', 'capabilities': {%s}".formatted(folder.toUri(), capabilities));
    editor.tell("initialized", "");
  }

  @Test
  void diagnosticsFollowAUsedFileOnTheDiskAndInItsEditor() throws IOException {
    start(
        "'workspace': {'didChangeWatchedFiles': {'dynamicRegistration': true}}, 'textDocument': {'publishDiagnostics': {'relatedInformation': true}}");
    JsonObject watch = editor.call("client/registerCapability");
    assertThat(watch.toString()).contains("**/*.way");
    editor.send("'id': " + watch.get("id") + ", 'result': null");
    open("main.way", MAIN);
    assertThat(part(diagnostics(), "0.code").getAsString()).isEqualTo("unreadable-file");

    Files.writeString(folder.resolve("my layout.way"), LAYOUT);
    editor.tell(
        "workspace/didChangeWatchedFiles",
        "'changes': [{'uri': '" + uri("my layout.way") + "', 'type': 1}]");
    assertThat(diagnostics()).isEmpty();

    open("my layout.way", LAYOUT.replace("(9, 0)", "(0, 0)"));
    JsonArray found = diagnostics();
    assertThat(part(found, "0.range")).isEqualTo(json(range(1, 4, 19)));
    assertThat(part(found, "0.message").getAsString())
        .startsWith("my layout.way:3:6: This link has no length");
    assertThat(part(found, "0.relatedInformation.0.location"))
        .isEqualTo(json("{uri: '%s', range: %s}".formatted(uri("my layout.way"), range(2, 5, 14))));

    editor.tell("textDocument/didClose", document("my layout.way"));
    assertThat(diagnostics()).isEmpty();
  }

  @Test
  void aFixReachesTheFileThatDeclaresTheModel() throws IOException {
    Files.writeString(
        folder.resolve("fleet.way"),
        "model M {\n  shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2\n}");
    start(
        "'textDocument': {'codeAction': {'codeActionLiteralSupport': {'codeActionKind': {'valueSet': ['quickfix']}}}}");
    open(
        "main.way",
        "scenario Main use \"fleet.way\" path P from (0, 0) to (9, 0) backward\nrobot a: M on P");
    String params = "%s, 'range': %s, 'context': {'diagnostics': []}";
    assertThat(
            part(
                editor.result("codeAction", params.formatted(document("main.way"), range(1, 9, 9))),
                "0.edit.changes"))
        .isEqualTo(
            json(
                "{'%s': [{range: %s, newText: '  reverse 0.5 m/s\\n'}]}"
                    .formatted(uri("fleet.way"), range(2, 0, 0))));
  }

  @Test
  void navigationAndRenameReachUnsavedAndUnopenedFiles() throws IOException {
    Files.writeString(folder.resolve("my layout.way"), LAYOUT);
    Files.createDirectories(folder.resolve("more"));
    Files.writeString(folder.resolve("more/other.way"), "use \"../my layout.way\"\nlink B to Dock");
    start("'workspace': {'workspaceEdit': {'documentChanges': true}}");
    open("my layout.way", "\n" + LAYOUT);
    open("main.way", MAIN);
    String dock = document("main.way") + ", 'position': " + position(2, 12);
    assertThat(editor.result("definition", dock))
        .isEqualTo(
            json("[{uri: '%s', range: %s}]".formatted(uri("my layout.way"), range(1, 6, 10))));
    assertThat(
            part(
                    editor.result(
                        "definition", document("main.way") + ", 'position': " + position(1, 8)),
                    "0.uri")
                .getAsString())
        .isEqualTo(uri("my layout.way"));
    assertThat(
            editor
                .result("references", dock + ", 'context': {'includeDeclaration': false}")
                .getAsJsonArray())
        .hasSize(3);
    JsonArray changes =
        part(editor.result("rename", dock + ", 'newName': 'Bay'"), "documentChanges")
            .getAsJsonArray();
    assertThat(changes)
        .extracting(change -> part(change, "textDocument"))
        .containsExactly(
            json("{uri: '%s', version: 3}".formatted(uri("main.way"))),
            json("{uri: '%s', version: 3}".formatted(uri("my layout.way"))),
            json("{uri: '%s', version: null}".formatted(uri("more/other.way"))));
    assertThat(part(changes, "2.edits"))
        .isEqualTo(json("[{range: %s, newText: 'Bay'}]".formatted(range(1, 10, 14))));
  }
}
