package giveway.dsl.ide.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The server's life: from the handshake to the exit. */
public final class WayServer {
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Outbox outbox;
  private final Dispatcher dispatcher;
  private volatile @Nullable Session session;
  private volatile boolean shutDown;

  private WayServer(OutputStream out) {
    outbox = new Outbox(out, this::exit);
    dispatcher = new Dispatcher(outbox, new Lifecycle());
  }

  /** Serves until the client says exit, hangs up or dies. The status is 0 only after a shutdown. */
  public static int serve(InputStream in, OutputStream out) {
    WayServer server = new WayServer(out);
    Workers.daemon(() -> server.listen(new Inbox(in)), "Giveway input").start();
    try {
      return server.status.join();
    } finally {
      server.close();
    }
  }

  private void listen(Inbox inbox) {
    try {
      while (!status.isDone()) {
        dispatcher.receive(inbox);
      }
    } catch (IOException hungUp) {
      exit();
    } catch (RuntimeException | Error fault) {
      status.completeExceptionally(fault);
    }
  }

  private void exit() {
    status.complete(shutDown ? 0 : 1);
  }

  private void close() {
    dispatcher.cancelAll();
    Session open = session;
    if (open != null) {
      open.close();
    }
    outbox.close();
  }

  private CompletableFuture<?> initialize(Fields params) {
    Client client = new Client(params.at("capabilities").object());
    Fields editor = params.at("processId");
    if (editor.isPresent() && editor.integer() > 0) {
      // A process that cannot be seen may be alive, outside the server's container.
      ProcessHandle.of(editor.integer()).ifPresent(this::exitAfter);
    }
    Session started = new Session(Workspace.rootsIn(params), client, outbox);
    session = started;
    return CompletableFuture.completedFuture(
        new InitializeResult(started.capabilities(), new ServerInfo("Giveway")));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Exiting cannot fail.
  private void exitAfter(ProcessHandle editor) {
    if (!editor.equals(ProcessHandle.current())) {
      editor.onExit().thenRun(this::exit);
    }
  }

  /** Lets a message through only between initialize and shutdown. */
  private final class Lifecycle implements Dispatcher.Receiver {
    @Override
    public CompletableFuture<?> request(String method, Fields params) {
      Session open = session;
      if (shutDown) {
        throw new Refusal(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
      }
      if (method.equals("initialize")) {
        if (open != null) {
          throw new Refusal(ResponseErrorCode.InvalidRequest, "initialize may be sent only once.");
        }
        return initialize(params);
      }
      if (open == null) {
        throw new Refusal(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
      }
      if (method.equals("shutdown")) {
        shutDown = true;
        open.stopAnalyses();
        return dispatcher.allAnswered();
      }
      return open.request(method, params);
    }

    @Override
    public void notification(String method, Fields params) {
      Session open = session;
      if (method.equals("exit")) {
        exit();
      } else if (open != null && !shutDown) {
        open.notification(method, params);
      }
    }
  }
}
