package giveway.bench;

import giveway.dsl.ide.LiveAnalysis;
import giveway.dsl.validation.Compilation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From an edit to its diagnostics, the pause for further keystrokes included. The file has 40 cars
 * and buses on 12 Bezier paths, of which nine are turned copies of three.
 */
public class EditorBenchmark extends Warm {
  private final BlockingQueue<Compilation> results = new LinkedBlockingQueue<>();
  private final LiveAnalysis analysis =
      new LiveAnalysis(
          (text, result) -> results.add(result), failure -> System.err.println(failure));
  private int edits;

  private static String text(double bend, int swapped) {
    StringBuilder text =
        new StringBuilder(
            """
            scenario Edited
            model Car { shape rectangle 4.5 m by 1.8 m wheelbase 2.7 m speed 50 km/h acceleration 2.6 m/s2 braking 4.5 m/s2 }
            model Bus { shape rectangle 12 m by 2.55 m wheelbase 6 m speed 40 km/h acceleration 1.2 m/s2 braking 3 m/s2 }
            path P0 from (1.75, -200) to (1.75, -12) curve (1.75, %s) to (-12, 1.75) straight 50 m
            path P1 from (1.75, -200) to (1.75, -12) curve (1.75, 0) (2.25, 0) to (2.25, 12) straight 50 m
            path P2 from (1.75, -200) to (1.75, -12) curve (1.75, -1.75) to (12, -1.75) straight 50 m
            """
                .formatted(bend));
    for (int i = 3; i < 12; i++) {
      text.append("path P%s = P%s rotated %s deg\n".formatted(i, i % 3, i / 3 * 90));
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      names.add("r" + i);
      text.append(
          "robot r%s: %s on P%s at %s m\n"
              .formatted(i, i % 10 == 9 ? "Bus" : "Car", i % 4 * 3 + i / 4 % 3, 170 - i / 4 * 16));
    }
    Collections.swap(names, swapped % 39, swapped % 39 + 1);
    return text
        + "priorities InTurn { order "
        + String.join(", ", names)
        + " }\npriorities Rule { otherwise right first }\n";
  }

  private Compilation edit(String text) throws InterruptedException {
    analysis.update(text);
    Compilation result = results.take();
    if (result.verdicts().size() != 2) {
      throw new IllegalStateException("Not the case to measure: " + result.diagnostics());
    }
    return result;
  }

  @Benchmark
  public Compilation priorityEdit() throws InterruptedException {
    return edit(text(1.75, ++edits));
  }

  /** It moves a path and its three copies to where they have never been. */
  @Benchmark
  public Compilation pathEdit() throws InterruptedException {
    return edit(text(1.75 + ++edits * 1e-4, 0));
  }

  /** A thousand edits, a tenth of them to a path. It prints the live heap on the way. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void heapWhileEditing() throws InterruptedException {
    for (int i = 1; i <= 1000; i++) {
      int moves = i / 10;
      edit(text(1.75 + moves * 1e-4, i));
      if (i == 50 || i % 250 == 0) {
        System.out.println(i + " edits: " + liveKilobytes() + " kB live");
      }
    }
  }

  @TearDown(Level.Trial)
  public void close() {
    analysis.close();
  }
}
