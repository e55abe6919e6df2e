package giveway.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LiveAnalysisTest {
  @Test
  void theLastTextIsDeliveredOffTheCallersThread() throws InterruptedException {
    BlockingQueue<String> seen = new LinkedBlockingQueue<>();
    try (LiveAnalysis analysis =
        new LiveAnalysis(
            (text, compilation) -> seen.add(Thread.currentThread().getName() + ": " + text),
            failure -> seen.add(failure.toString()))) {
      // Holding the lock keeps an earlier text from being delivered in between.
      synchronized (analysis) {
        analysis.update(Caret.SCENE);
        analysis.update("scenario Last");
      }
      assertThat(seen.poll(1, TimeUnit.MINUTES)).isEqualTo("Giveway analysis: scenario Last");
    }
  }

  @Test
  void anInterruptAbandonsTheAnalysis() {
    Caret.SERVICES.compile(Caret.SCENE);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Caret.SERVICES.compile(Caret.SCENE))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
