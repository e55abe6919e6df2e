package giveway.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Sends messages to the client, in order. Any thread may call it, and sending never blocks. */
final class Outbox implements AutoCloseable {
  /** How long a client that has stopped reading can delay the exit. */
  private static final long LAST_WRITE_SECONDS = 5;

  private final Gson gson = new MessageJsonHandler(Map.of()).getGson();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(work -> Workers.daemon(work, "Giveway output"));
  private final Map<JsonElement, CompletableFuture<Fields>> asked = new ConcurrentHashMap<>();
  private final AtomicInteger ids = new AtomicInteger();
  private final OutputStream out;
  private final Runnable onHangUp;

  Outbox(OutputStream out, Runnable onHangUp) {
    this.out = out;
    this.onHangUp = onHangUp;
  }

  void answer(JsonElement id, @Nullable Object result) {
    send(Map.of("id", id, "result", gson.toJsonTree(result)));
  }

  void refuse(JsonElement id, Refusal refusal) {
    JsonObject error = new JsonObject();
    error.addProperty("code", refusal.code().getValue());
    error.addProperty("message", refusal.getMessage());
    send(Map.of("id", id, "error", error));
  }

  void tell(String method, Object params) {
    send(Map.of("method", new JsonPrimitive(method), "params", gson.toJsonTree(params)));
  }

  /** Writes to the editor's log. */
  void log(String message) {
    tell("window/logMessage", new MessageParams(MessageType.Error, message));
  }

  /** Sends a request, and gives the client's result. */
  CompletableFuture<Fields> ask(String method, Object params) {
    JsonElement id = new JsonPrimitive("giveway-" + ids.incrementAndGet());
    CompletableFuture<Fields> result = new CompletableFuture<>();
    asked.put(id, result);
    send(Map.of("id", id, "method", new JsonPrimitive(method), "params", gson.toJsonTree(params)));
    return result;
  }

  /** Takes the client's response to a request. One that nothing waits for is dropped. */
  void settle(JsonElement id, Fields response) {
    CompletableFuture<Fields> result = asked.remove(id);
    if (result != null && response.at("error").isPresent()) {
      String reason = response.at("error.message").stringOr("The editor refused.");
      result.completeExceptionally(new Refusal(ResponseErrorCode.RequestFailed, reason));
    } else if (result != null) {
      result.complete(response.at("result"));
    }
  }

  private synchronized void send(Map<String, JsonElement> members) {
    JsonObject message = new JsonObject();
    message.addProperty("jsonrpc", "2.0");
    members.forEach(message::add);
    if (!writer.isShutdown()) {
      writer.execute(() -> write(message.toString().getBytes(UTF_8)));
    }
  }

  private void write(byte[] content) {
    try {
      out.write(("Content-Length: " + content.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(content);
      out.flush();
    } catch (IOException closed) {
      onHangUp.run();
    }
  }

  /** Waits for what has been sent to be written. Later messages are dropped. */
  @Override
  public void close() {
    synchronized (this) {
      writer.shutdown();
    }
    try {
      writer.awaitTermination(LAST_WRITE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }
}
