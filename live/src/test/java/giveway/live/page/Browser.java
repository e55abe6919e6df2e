package giveway.live.page;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/**
 * A headless Chromium that can reach 127.0.0.1 alone, for tests of the live page. The page changes
 * several times a second, so each method reads it in one go and keeps no elements.
 */
public final class Browser implements AutoCloseable {
  /** Only a test that fails waits so long. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Defines metres(element, x, y), which reads a point of an element against its plan's axes. */
  private static final String METRES =
      """
      const metres = (element, x, y) => {
        const at = new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
        const read = (axis, part) => {
          const ticks = [...element.closest('.stage').querySelectorAll(`.${axis}-ticks > g`)]
            .map(tick => [tick.getScreenCTM()[part], Number(tick.textContent.replace('\\u2212', '-'))]);
          const [a, b] = [ticks[0], ticks[ticks.length - 1]];
          return a[1] + (at[axis] - a[0]) * (b[1] - a[1]) / (b[0] - a[0]);
        };
        return [read('x', 'e'), read('y', 'f')];
      };
      """;

  private final ChromeDriver driver;

  public Browser() {
    ChromeOptions options = new ChromeOptions();
    // The sandbox cannot start for root, which is who runs most containers.
    options.addArguments(
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--window-size=1400,1100",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    onThePath("chromium").ifPresent(options::setBinary);
    File program =
        onThePath("chromedriver")
            .orElseThrow(() -> new AssertionError("These tests need chromedriver on the PATH."));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  private static Optional<File> onThePath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Opens a live page, and waits until it shows an overview. */
  public void open(URI address) {
    driver.get(address.toString());
    await("body[data-feed=live]");
  }

  /** Leaves the page, which else fills the console with failed requests once its server is gone. */
  public void leave() {
    driver.get("about:blank");
  }

  /** Waits until some element matches a selector. */
  public void await(String selector) {
    await(selector, () -> count(selector) > 0);
  }

  /** Waits until a condition holds, and fails with this description if it never does. */
  public void await(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (Instant.now().isAfter(end)) {
        throw new AssertionError("The page never showed " + what + ". Its console: " + console());
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }

  public int count(String selector) {
    return texts(selector).size();
  }

  /** The texts of the elements that match a selector, hidden or not. */
  public List<String> texts(String selector) {
    return each(selector, "e => e.textContent", new TypeToken<List<String>>() {});
  }

  /** The text that can be seen of the first element that matches; empty if it is hidden. */
  public String text(String selector) {
    return each(
            selector,
            "e => e.checkVisibility() ? e.textContent : ''",
            new TypeToken<List<String>>() {})
        .get(0);
  }

  /** The texts of the cells of the table rows that match a selector. */
  public List<List<String>> rows(String selector) {
    return each(
        selector,
        "e => [...e.cells].map(cell => cell.textContent)",
        new TypeToken<List<List<String>>>() {});
  }

  /**
   * Of each body or cart that matches: x and y by the axes on the screen, and heading in degrees.
   */
  public List<double[]> poses(String selector) {
    return each(
        selector,
        "e => [...metres(e, 0, 0), Math.atan2(-e.getScreenCTM().b, e.getScreenCTM().a) * 180 / Math.PI]",
        new TypeToken<List<double[]>>() {});
  }

  /** Of each line that matches: x and y of its start and of its end, by the axes on the screen. */
  public List<double[]> ends(String selector) {
    return each(
        selector,
        "e => [0, e.getTotalLength()].map(at => e.getPointAtLength(at)).flatMap(at => metres(e, at.x, at.y))",
        new TypeToken<List<double[]>>() {});
  }

  /** Of each shape that matches, before it is turned: its least x and y, and its greatest. */
  public List<double[]> bounds(String selector) {
    return each(
        selector,
        """
        e => {
          const box = e.getBBox();
          const [a, b] = [metres(e, box.x, box.y), metres(e, box.x + box.width, box.y + box.height)];
          return [Math.min, Math.max].flatMap(pick => [pick(a[0], b[0]), pick(a[1], b[1])]);
        }""",
        new TypeToken<List<double[]>>() {});
  }

  private <T> T each(String selector, String function, TypeToken<T> type) {
    String script =
        METRES
            + "return JSON.stringify([...document.querySelectorAll(arguments[0])].map("
            + function
            + "));";
    return new Gson().fromJson((String) driver.executeScript(script, selector), type);
  }

  /** Whether a JavaScript expression is true of the page. */
  public boolean holds(String expression) {
    return Boolean.TRUE.equals(driver.executeScript("return " + expression));
  }

  public void click(String selector) {
    driver.findElement(By.cssSelector(selector)).click();
  }

  /** Gives the page so many pixels. A window itself cannot be made as narrow as a phone. */
  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  public void screenshot(Path png) throws IOException {
    Files.write(png, driver.getScreenshotAs(OutputType.BYTES));
  }

  /** What the console has said since the last call. */
  public List<String> console() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
