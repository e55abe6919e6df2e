package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.report.HtmlReport;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The reports of the packaged jar, in a real browser. */
class ReportTest extends InTheBrowser {
  @ParameterizedTest
  @CsvSource({"tour, 15", "noisy-traffic, 400"})
  void robotsAreWhereTheTraceSaysAtAnyZoom(String example, int every) throws IOException {
    Path trace = folder.resolve("trace.csv");
    report("run", "examples/" + example + ".way", "--trace", trace.toString());
    for (int look = 1; look <= 6; look++) {
      assertAsTraced(trace, (long) look * every, 0.1);
      assertThat(browser.clashes()).isEmpty();
      browser.press(look % 3 == 0 ? "-" : "+", Keys.chord(Keys.SHIFT, Keys.ARROW_LEFT));
    }
    assertThat(browser.count(".interval"))
        .isEqualTo(example.equals("tour") ? 0 : 2 * browser.count(".body"));
  }

  private static double time() {
    return Double.parseDouble(browser.find(".time").getText().replaceFirst(" .*", ""));
  }

  private static void until(BooleanSupplier condition) {
    for (int look = 0; !condition.getAsBoolean(); look++) {
      assertThat(look).isLessThan(5000);
    }
  }

  @Test
  void theControlsWorkByMouseAndByKeyboard() {
    report("run", "examples/gridlock.way", "--force");
    browser.find(".forward").click();
    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    assertThat(time()).isEqualTo(0.2);
    browser.press("[", "[");
    assertThat(browser.find(".speed").getDomProperty("value")).isEqualTo("0.25");
    browser.find(".play").click();
    until(() -> time() > 0.3);
    browser.press(" ");
    assertThat(browser.find(".play").getText()).isEqualTo("Play");
    browser.press("]]]]]]", " ");
    until(() -> time() == 7.2 && browser.find(".play").getText().equals("Play"));
    assertThat(browser.count(".body[data-state=waiting]")).isEqualTo(4);

    int width = browser.find(".body[data-name=w]").getRect().width;
    browser.find(".zoom-in").click();
    assertThat(browser.find(".body[data-name=w]").getRect().width)
        .isCloseTo(width * 3 / 2, within(2));
    browser.find(".body[data-name=w]").click();
    assertThat(browser.find(".picked").getText())
        .isEqualTo("w is waiting at 38.59 m, at 0.0 m/s. It waits for s.");
    assertThat(browser.count(".stage .waits")).isEqualTo(1);
    browser.press("n", Keys.HOME);
    assertThat(browser.find(".picked").getText())
        .isEqualTo("s is driving at 0.00 m, at 0.0 m/s. It waits for nobody.");

    browser.find(".choice select").sendKeys(Keys.ARROW_DOWN);
    assertThat(browser.find(".choice figure:not([hidden]) > svg").getDomAttribute("aria-label"))
        .isEqualTo("Coordination space of n and e: n > e");
  }

  @Test
  void anHourOfHeavyNoisyTrafficIsThinnedAndSmall() throws IOException {
    Path file = folder.resolve("heavy.way");
    Files.writeString(
        file,
        Files.readString(Launch.ROOT.resolve("examples/noisy-traffic.way"))
            .replace("5 min", "1 h")
            .replace("400 per h", "1000 per h"));
    Path page = report("run", file.toString());
    assertThat(Files.size(page)).isLessThan(20_000_000);
    assertThat(browser.find(".thinned").getText()).startsWith("The playback is thinned");
    browser.press(Keys.END);
    assertThat(browser.count(".body[data-state$=outside]")).isPositive();
  }

  @Test
  void aDistrictsWorstJunctionIsFoundOnBothMaps() throws IOException {
    StringBuilder text =
        new StringBuilder(
            Files.readString(Launch.ROOT.resolve("examples/town.way"))
                .replaceFirst("(?s)path East.*", "path Avenue from (0, 0) to (9600, 0)\n"));
    StringBuilder flows = new StringBuilder("flow Car on Avenue, S3 rate 700 per h\n");
    for (int i = 1; i <= 31; i++) {
      text.append("path S%s from (%s, -300) to (%s, 300)\n".formatted(i, 300 * i, 300 * i));
      flows.append(i == 3 ? "" : "flow Car on S" + i + " rate 5 per h\n");
    }
    text.append("simulation Day { duration 5 min\n").append(flows).append("}\n");
    report("run", Files.writeString(folder.resolve("district.way"), text).toString());
    assertThat(browser.find(".worst button").getText()).isEqualTo("J3");
    browser.find(".worst button").click();
    assertThat(browser.find(".map .world").getDomAttribute("transform"))
        .contains("scale(5.")
        .isEqualTo(browser.find(".stage .world").getDomAttribute("transform"));
    browser.press(Keys.END, "n");
    assertThat(browser.count("canvas.crowd")).isEqualTo(1);
    assertThat(browser.find(".picked").getText()).startsWith("Avenue.");
  }

  @Test
  void aSweepShowsAnIntervalForEachValue() {
    report(
        "sweep",
        "examples/noisy-median.way",
        "--seeds",
        "5",
        "--set",
        "error=10,30,50 cm",
        "--set",
        "spacing=9,12");
    assertThat(browser.count("figure")).isEqualTo(4);
    assertThat(browser.count(".area .mark")).isEqualTo(4 * 6);
    assertThat(browser.find("figure").getText())
        .contains("error (cm)", "mean delay (s)", "Trouble, spacing=12 m");
  }

  @Test
  void theRealJunctionHasNoOverlappingLabels() {
    Path file = Path.of(System.getProperty("giveway.data"), "junctions/heckstrasse.way");
    assumeTrue(Files.exists(file), "needs the real junctions: see -Dgiveway.data");
    report("run", file.toString());
    assertThat(browser.find("figure").getText())
        .contains("sideRight", "westLeft", "EastThrough", "WestLeft");
  }

  @Test
  void namesFullOfMarkupStayText() throws IOException {
    String nasty = "</script><img src=x onerror=alert(1)>\"'&amp;<!--]]>\u2028";
    Model model =
        Model.named(nasty).shape(Shape.circle(1)).speed(5).acceleration(2).braking(2).build();
    giveway.geometry.Path east =
        giveway.geometry.Path.named("e" + nasty).from(-9, 0).to(9, 0).build();
    Robot a = Robot.named("a" + nasty, model, east).build();
    Robot b = Robot.named("b" + nasty, model, east.rotated("n" + nasty, 1.5)).build();
    Simulation run =
        Simulation.named(nasty).priorities(Priorities.named(nasty).chain(b, a).build()).build();
    Regions regions = Regions.of(Scenario.named(nasty).robots(a, b).simulations(run).build());
    HtmlReport report = new HtmlReport(regions, 1);
    report.add(Simulator.of(regions, run));
    browser.open(
        Files.writeString(
            folder.resolve("<b> #&.html".replaceAll(File.separatorChar == '\\' ? "[<>]" : "/", "")),
            report.html()));
    assertThat(browser.count("img")).isZero();
    assertThat(browser.find("h1").getDomProperty("textContent")).isEqualTo(nasty);
    assertThat(browser.robots()).containsOnlyKeys("a" + nasty, "b" + nasty);
    browser.press("n");
    assertThat(browser.find(".picked").getDomProperty("textContent"))
        .startsWith("a" + nasty + " is driving");
  }
}
