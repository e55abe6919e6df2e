package giveway.dsl.ide.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * JSON-RPC: tells requests, notifications and responses apart, and gives each request exactly one
 * response. LSP4J's own endpoint is not used, because it meets bad input with stack traces.
 */
final class Dispatcher {
  /** What the messages mean. Its methods may throw a {@link Refusal}. */
  interface Receiver {
    CompletableFuture<?> request(String method, Fields params);

    void notification(String method, Fields params);
  }

  /** A request's result, and what completes once that has been sent. */
  private record Pending(CompletableFuture<?> result, CompletableFuture<?> sent) {}

  private final Map<JsonElement, Pending> pending = new ConcurrentHashMap<>();
  private final Outbox outbox;
  private final Receiver receiver;
  private volatile @Nullable CompletableFuture<?> waiting;
  private volatile CompletableFuture<?> waitingAnswered = CompletableFuture.completedFuture(true);

  Dispatcher(Outbox outbox, Receiver receiver) {
    this.outbox = outbox;
    this.receiver = receiver;
  }

  /** Waits for a message and acts on it. */
  void receive(Inbox inbox) throws IOException {
    try {
      dispatch(new Fields("", inbox.next()));
    } catch (Refusal malformed) {
      outbox.refuse(JsonNull.INSTANCE, malformed);
    }
  }

  private void dispatch(Fields message) {
    if (!(message.json() instanceof JsonObject members)) {
      throw invalid("A message must be an object; the protocol has no batches.");
    }
    JsonElement id = id(message.at("id"));
    Fields method = message.at("method");
    Fields params = message.at("params");
    if (!members.has("method") && (members.has("result") || members.has("error"))) {
      outbox.settle(id, message);
    } else if (!message.at("jsonrpc").stringOr("").equals("2.0")) {
      outbox.refuse(id, invalid("jsonrpc must be \"2.0\"."));
    } else if (!method.isString()) {
      outbox.refuse(id, invalid("method must be a string."));
    } else if (params.json().isJsonPrimitive()) {
      outbox.refuse(id, invalid("params must be an object or an array."));
    } else if (!members.has("id")) {
      notification(method.string(), params);
    } else if (id.isJsonNull()) {
      outbox.refuse(id, invalid("id must be an integer or a string."));
    } else if (pending.containsKey(id)) {
      outbox.refuse(id, invalid("A request with this id has not been answered yet."));
    } else {
      request(id, method.string(), params);
    }
  }

  /** JSON's null stands for an id that is absent or invalid. */
  private static JsonElement id(Fields id) {
    if (id.isInteger()) {
      return new JsonPrimitive(id.integer());
    }
    return id.isString() ? id.json() : JsonNull.INSTANCE;
  }

  private void request(JsonElement id, String method, Fields params) {
    CompletableFuture<?> result;
    try {
      result = receiver.request(method, params);
    } catch (RuntimeException failure) {
      result = CompletableFuture.failedFuture(failure);
    }
    CompletableFuture<?> sent =
        result.whenComplete((value, failure) -> respond(id, value, failure));
    if (result == waiting) {
      waitingAnswered = sent;
    }
    pending.put(id, new Pending(result, sent));
    if (result.isDone()) {
      pending.remove(id);
    }
  }

  /** {@link #allAnswered} must not find a request gone whose response is not on its way yet. */
  private synchronized void respond(
      JsonElement id, @Nullable Object value, @Nullable Throwable failure) {
    pending.remove(id);
    if (failure == null) {
      outbox.answer(id, value);
    } else {
      outbox.refuse(id, Refusal.of(failure));
    }
  }

  private void notification(String method, Fields params) {
    if (method.equals("$/cancelRequest")) {
      Pending request = pending.get(id(params.at("id")));
      if (request != null) {
        request.result().cancel(true);
      }
      return;
    }
    try {
      receiver.notification(method, params);
    } catch (RuntimeException failure) {
      outbox.log("Ignored " + method + ": " + Refusal.of(failure).getMessage());
    }
  }

  /** Completes, with null, when all requests so far have their responses. */
  synchronized CompletableFuture<?> allAnswered() {
    CompletableFuture<?> all =
        CompletableFuture.allOf(
            pending.values().stream()
                .map(request -> request.sent().handle((value, failure) -> true))
                .toArray(CompletableFuture<?>[]::new));
    waiting = all;
    return all;
  }

  /** Cancels the requests that are at work. One that only waits for them still gets its result. */
  void cancelAll() {
    for (Pending request : List.copyOf(pending.values())) {
      if (request.result() != waiting) {
        request.result().cancel(true);
      }
    }
    // The thread that finished the last of them may still be sending that result.
    waitingAnswered.handle((value, failure) -> true).join();
  }

  private static Refusal invalid(String reason) {
    return new Refusal(ResponseErrorCode.InvalidRequest, reason);
  }
}
