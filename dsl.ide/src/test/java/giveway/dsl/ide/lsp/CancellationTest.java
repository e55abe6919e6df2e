package giveway.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Cancels work that only an interrupt can end, which no real request is sure to be. */
@Timeout(300)
class CancellationTest {
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch interrupted = new CountDownLatch(1);

  private String endlessWork() {
    started.countDown();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException expected) {
      interrupted.countDown();
    }
    return "partial";
  }

  private static Inbox message(String members) {
    String content = Editor.json("{'jsonrpc': '2.0', " + members + "}").toString();
    String frame = "Content-Length: " + content.length() + "\r\n\r\n" + content;
    return new Inbox(new ByteArrayInputStream(frame.getBytes(UTF_8)));
  }

  @Test
  void aCancelledRequestIsInterruptedAndAnsweredOnce() throws IOException, InterruptedException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Outbox outbox = new Outbox(out, () -> {});
        Workers workers = new Workers()) {
      Dispatcher dispatcher =
          new Dispatcher(
              outbox,
              new Dispatcher.Receiver() {
                @Override
                public CompletableFuture<?> request(String method, Fields params) {
                  return workers.start(() -> endlessWork());
                }

                @Override
                public void notification(String method, Fields params) {
                  throw new AssertionError(method);
                }
              });
      dispatcher.receive(message("'id': 'a', 'method': 'work'"));
      started.await();
      dispatcher.receive(message("'method': '$/cancelRequest', 'params': {'id': 'a'}"));
      interrupted.await();
    }
    assertThat(out.toString(UTF_8)).containsOnlyOnce("Content-Length").contains("-32800");
  }
}
