package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share a browser, and after each of which the page must be clean. */
abstract class InTheBrowser {
  @TempDir static Path folder;
  static Chromium browser;

  @BeforeAll
  static void start() {
    browser = new Chromium();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  @AfterEach
  void theConsoleIsSilentAndNoLabelsOverlap() {
    assertThat(browser.clashes()).isEmpty();
    assertThat(browser.console()).isEmpty();
  }

  /** Runs a command of the packaged jar, and opens its report. */
  static Path report(String... arguments) {
    Path page = folder.resolve("report.html");
    Launch launch =
        Launch.giveway(
            Stream.concat(Stream.of(arguments), Stream.of("--report", page.toString()))
                .toArray(String[]::new));
    assertThat(launch.status()).as(launch.err()).isLessThan(2);
    browser.open(page);
    return page;
  }

  static void assertAsTraced(Path trace, long frame, double step) throws IOException {
    browser.scrubTo((double) frame);
    Map<String, double[]> drawn = browser.robots();
    try (Stream<String> lines = Files.lines(trace)) {
      List<String[]> rows =
          lines
              .skip(1)
              .map(line -> line.split(",", -1))
              .filter(row -> Math.abs(Double.parseDouble(row[0]) - frame * step) < 1e-6)
              .toList();
      assertThat(drawn.keySet())
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(rows.stream().map(row -> row[1]).toList());
      for (String[] row : rows) {
        double[] at = drawn.get(row[1]);
        assertThat(
                Math.hypot(at[0] - Double.parseDouble(row[6]), at[1] - Double.parseDouble(row[7])))
            .as(row[1])
            .isLessThan(0.01);
        assertThat(Math.IEEEremainder(at[2] - Double.parseDouble(row[8]), 360))
            .as(row[1])
            .isCloseTo(0, within(0.2));
      }
    }
  }
}
