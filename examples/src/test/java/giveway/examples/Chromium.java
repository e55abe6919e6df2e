package giveway.examples;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** A headless Chromium with no network but loopback, driven as a user would. */
final class Chromium implements AutoCloseable {
  final ChromeDriver driver;

  Chromium() {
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

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  void press(CharSequence... keys) {
    find(".player").sendKeys(keys);
  }

  /** The frame may lie between two. */
  void scrubTo(double frame) {
    driver.executeScript(
        "const s = document.querySelector('.scrub'); s.step = 'any'; s.value = arguments[0]; s.dispatchEvent(new Event('input')); s.step = 1;",
        frame);
  }

  /**
   * By name, x, y and heading of each robot, read off the screen against the numbers on the axes.
   */
  Map<String, double[]> robots() {
    return poses(".body");
  }

  /** The same for the shapes of a selector. Those of one name have their numbers in a row. */
  Map<String, double[]> poses(String selector) {
    String json =
        (String)
            driver.executeScript(
                """
        const read = (axis, part) => {
          const ticks = [...document.querySelectorAll(`.stage .${axis}-ticks > g`)]
            .map(tick => [tick.getScreenCTM()[part], Number(tick.textContent.replace('\\u2212', '-'))]);
          const [a, b] = [ticks[0], ticks[ticks.length - 1]];
          return pixel => a[1] + (pixel - a[0]) * (b[1] - a[1]) / (b[0] - a[0]);
        };
        const [x, y] = [read('x', 'e'), read('y', 'f')];
        const poses = new Map();
        for (const body of document.querySelectorAll(arguments[0])) {
          const m = body.getScreenCTM();
          const name = body.dataset.name;
          poses.set(name, [...(poses.get(name) || []), x(m.e), y(m.f), Math.atan2(-m.b, m.a) * 180 / Math.PI]);
        }
        return JSON.stringify(Object.fromEntries(poses));
        """,
                selector);
    return new Gson().fromJson(json, new TypeToken<Map<String, double[]>>() {});
  }

  /** Texts of one picture that cover each other, or that stick out of it. */
  String clashes() {
    return (String)
        driver.executeScript(
            """
        const found = [];
        for (const svg of document.querySelectorAll('figure:not([hidden]) > svg, .stage > svg')) {
          const whole = svg.getBoundingClientRect();
          const texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect(), text.getScreenCTM()])
            .filter(([, box, m]) => box.width > 0 && Math.abs(m.a * m.b) < 1e-3);
          texts.forEach(([name, a], i) => {
            if (a.left < whole.left || a.right > whole.right || a.top < whole.top || a.bottom > whole.bottom) found.push(name);
            texts.slice(0, i).filter(([, b]) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1)
              .forEach(([other]) => found.push(name + ' on ' + other));
          });
        }
        return found.join('; ');
        """);
  }

  /** What the console has said since the last call. */
  List<String> console() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
