package giveway.bench;

import giveway.dsl.files.FileContext;
import giveway.dsl.ide.LiveAnalysis;
import giveway.dsl.validation.Compilation;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.TearDown;

/**
 * From moving a point to the diagnostics, the pause for further keystrokes included. The layout is
 * a warehouse of 22 by 22 crossings with 2,310 links. Eight robots drive four paths across it, and
 * the point lies on one of those paths.
 */
public class LayoutEditorBenchmark extends Warm {
  private static final int SIZE = 22;
  private static final Path LAYOUT = Path.of("layout.way");
  private static final String SCENARIO =
      """
      model Amr { shape rectangle 1 m by 0.7 m  speed 1.5 m/s  acceleration 0.6 m/s2  braking 1 m/s2 }
      path East via H10_0, S10_20
      path West via H11_20, S11_0
      path Up via H0_10, S21_10
      path Across via H2_2, X12_12, S18_18
      robot a: Amr on East at 10 m  robot b: Amr on East
      robot c: Amr on West at 10 m  robot d: Amr on West
      robot e: Amr on Up at 10 m  robot f: Amr on Up
      robot g: Amr on Across at 10 m  robot h: Amr on Across
      priorities InTurn { otherwise nearest first }
      """;
  private static final String TRAFFIC =
      """
      simulation Named { priorities InTurn }
      simulation Shift { duration 1 h  flow Amr on East, West, Up, Across rate 100 per h }
      """;

  private final BlockingQueue<Compilation> results = new LinkedBlockingQueue<>();
  private final String aisles = aisles();
  private volatile String layout = "";
  private final LiveAnalysis analysis =
      new LiveAnalysis(
          FileContext.of(Path.of("scenario.way"), file -> layout),
          (text, result) -> results.add(result),
          failure -> System.err.println(failure));
  private int edits;

  /** One-way aisles that alternate in direction, with a rack and a home beside each stretch. */
  private static String aisles() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < SIZE; row++) {
      for (int column = 0; column < SIZE; column++) {
        text.append("point X%s_%s (%s, %s)\n".formatted(row, column, 8 * column, 8 * row));
        if (column + 1 < SIZE) {
          text.append(stretch(row, column));
        }
      }
    }
    return text.toString();
  }

  private static String stretch(int row, int column) {
    String here = row + "_" + column;
    int first = column + row % 2;
    int second = column + 1 - row % 2;
    int x = 8 * column + 4;
    return "point M%s (%s, %s)\n".formatted(here, x, 8 * row)
        + "point S%s (%s, %s)\n".formatted(here, x, 8 * row + 2.5)
        + "point H%s (%s, %s)\n".formatted(here, x, 8 * row - 2.5)
        + "link X%s_%s to M%s\n".formatted(row, first, here)
        + "link M%s to X%s_%s\n".formatted(here, row, second)
        + "link X%s_%s to X%s_%s\n".formatted(second, row, first, row)
        + "link M%s and S%s\nlink M%s and H%s\n".formatted(here, here, here, here);
  }

  /** The layout with one point where it has never been. */
  private String moved() {
    return aisles.replace("X10_10 (80, 80)", "X10_10 (80, " + (80 + ++edits * 1e-4) + ")");
  }

  private Compilation result() throws InterruptedException {
    Compilation result = results.take();
    if (result.verdicts().size() != 1) {
      throw new IllegalStateException("Not the case to measure: " + result.diagnostics());
    }
    return result;
  }

  @Benchmark
  public Compilation inOneFile() throws InterruptedException {
    analysis.update("scenario Warehouse\n" + moved() + SCENARIO);
    return result();
  }

  /** The same with traffic on those paths, which the check cuts into stretches. */
  @Benchmark
  public Compilation withTraffic() throws InterruptedException {
    analysis.update("scenario Warehouse\n" + moved() + SCENARIO + TRAFFIC);
    return result();
  }

  /** The diagnostics are those of the scenario that uses the layout. */
  @Benchmark
  public Compilation inAUsedFile() throws InterruptedException {
    layout = moved();
    if (edits == 1) {
      analysis.update("scenario Warehouse use \"" + LAYOUT + "\"\n" + SCENARIO);
    } else {
      analysis.fileChanged(LAYOUT);
    }
    return result();
  }

  @TearDown(Level.Trial)
  public void close() {
    analysis.close();
  }
}
