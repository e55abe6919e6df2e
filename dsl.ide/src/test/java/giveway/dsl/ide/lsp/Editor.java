package giveway.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Speaks the raw protocol to a server in this process. Its JSON may use single quotes. */
final class Editor {
  static final String DOCUMENT = "'textDocument': {'uri': 'file:///a.way'}";

  private final PipedOutputStream toServer = new PipedOutputStream();
  private final PipedInputStream fromServer = new PipedInputStream(1 << 20);
  private final CompletableFuture<Integer> status;
  private final List<JsonObject> unread = new ArrayList<>();
  private int requests;

  Editor() {
    try {
      PipedInputStream in = new PipedInputStream(toServer, 1 << 20);
      PipedOutputStream out = new PipedOutputStream(fromServer);
      status =
          CompletableFuture.supplyAsync(
              () -> WayServer.serve(in, out), work -> Workers.daemon(work, "Server").start());
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  static String position(int line, int character) {
    return "{'line': " + line + ", 'character': " + character + "}";
  }

  static String range(int line, int from, int to) {
    return "{'start': " + position(line, from) + ", 'end': " + position(line, to) + "}";
  }

  static String at(int line, int character) {
    return DOCUMENT + ", 'position': " + position(line, character);
  }

  /** The part at a path of names and indices, such as {@code result.0.kind}. */
  static JsonElement part(JsonElement whole, String path) {
    JsonElement part = whole;
    for (String step : path.split("\\.", -1)) {
      part =
          part instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : part.getAsJsonObject().get(step);
      assertThat(part).as("%s in %s", path, whole).isNotNull();
    }
    return part;
  }

  static int code(JsonObject response) {
    assertThat(response.has("result")).as("a result in %s", response).isFalse();
    return part(response, "error.code").getAsInt();
  }

  void write(byte[] bytes) throws IOException {
    toServer.write(bytes);
    toServer.flush();
  }

  void frame(String content) throws IOException {
    int length = content.getBytes(UTF_8).length;
    write(("Content-Length: " + length + "\r\n\r\n" + content).getBytes(UTF_8));
  }

  void send(String members) throws IOException {
    frame(json("{'jsonrpc': '2.0', " + members + "}").toString());
  }

  void tell(String method, String params) throws IOException {
    send("'method': '" + method + "', 'params': {" + params + "}");
  }

  /** Sends a request, and gives its id. */
  int begin(String method, String params) throws IOException {
    send("'id': " + ++requests + ", 'method': '" + method + "', 'params': {" + params + "}");
    return requests;
  }

  JsonObject ask(String method, String params) throws IOException {
    return response(String.valueOf(begin(method, params)));
  }

  /** The result of a request whose method begins with {@code textDocument/}. */
  JsonElement result(String method, String params) throws IOException {
    return part(ask("textDocument/" + method, params), "result");
  }

  JsonObject response(String id) throws IOException {
    return receive(it -> !it.has("method") && json(id).equals(it.get("id")));
  }

  /** The server's next request or notification with this method. */
  JsonObject call(String method) throws IOException {
    return receive(it -> new JsonPrimitive(method).equals(it.get("method")));
  }

  JsonObject diagnostics() throws IOException {
    return call("textDocument/publishDiagnostics").getAsJsonObject("params");
  }

  /** The messages that came before the last one waited for, and were not waited for. */
  List<JsonObject> unread() {
    return unread;
  }

  /** Gives the server's capabilities. */
  JsonObject initialize(String capabilities) throws IOException {
    JsonObject response = ask("initialize", "'capabilities': {" + capabilities + "}");
    tell("initialized", "");
    return part(response, "result.capabilities").getAsJsonObject();
  }

  void open(String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "'textDocument': {'uri': 'file:///a.way', 'languageId': 'way', 'version': 1, 'text': "
            + new JsonPrimitive(text)
            + "}");
  }

  void change(int version, String changes) throws IOException {
    tell(
        "textDocument/didChange",
        "'textDocument': {'uri': 'file:///a.way', 'version': %d}, 'contentChanges': [%s]"
            .formatted(version, changes));
  }

  void hangUp() throws IOException {
    toServer.close();
  }

  int status() {
    return status.join();
  }

  private JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
    while (unread.stream().noneMatch(wanted)) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        int next = fromServer.read();
        assertThat(next).as("more from the server").isNotNegative();
        header.append((char) next);
      }
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      unread.add(json(new String(fromServer.readNBytes(length), UTF_8)).getAsJsonObject());
    }
    JsonObject message = unread.stream().filter(wanted).findFirst().orElseThrow();
    unread.remove(message);
    assertThat(part(message, "jsonrpc").getAsString()).isEqualTo("2.0");
    return message;
  }
}
