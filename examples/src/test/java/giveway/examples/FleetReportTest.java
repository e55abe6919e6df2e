package giveway.examples;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The reports of fleets, in a real browser. */
class FleetReportTest extends InTheBrowser {
  private static final String PLANT = "cli/src/test/resources/sites/plant.way";

  @Test
  void robotsAreWhereTheTraceSaysAndCartsFollow() throws IOException {
    Path trace = folder.resolve("trace.csv");
    report("run", PLANT, "--trace", trace.toString());
    for (int look = 0; look < 6; look++) {
      assertAsTraced(trace, 2345L * look, 0.1);
      double[] tug = requireNonNull(browser.robots().get("Tugs.1"));
      double[] carts = requireNonNull(browser.poses(".cart").get("Tugs.1"));
      // On a bend the chord is a little shorter than the track.
      assertThat(Math.hypot(carts[0] - tug[0], carts[1] - tug[1])).isCloseTo(2.2, within(0.1));
      assertThat(Math.hypot(carts[3] - carts[0], carts[4] - carts[1])).isCloseTo(2.2, within(0.1));
      assertThat(browser.clashes()).isEmpty();
      browser.press(look % 2 == 0 ? "+" : "-");
    }
  }

  private static String stateOfTheFirstLiftAt(double seconds) {
    browser.scrubTo(10 * seconds);
    return String.valueOf(browser.find(".body[data-name='Lifts.1']").getDomAttribute("data-state"));
  }

  @Test
  void thePlayerTellsOfJobsBreakdownsAndClosures() {
    report("run", PLANT);
    assertThat(stateOfTheFirstLiftAt(5)).isEqualTo("driving empty");
    browser.find(".duties button").click();
    assertThat(browser.find(".picked").getText())
        .isEqualTo("Lifts.1 is driving, empty, to fetch job 1 from Dock to Rack.");
    assertThat(browser.count(".stage .bound")).isOne();
    assertThat(browser.find(".duties").getText())
        .contains("idle at home", "driving on its tour to Press");
    assertThat(stateOfTheFirstLiftAt(35)).isEqualTo("working empty");
    assertThat(browser.count(".breakdown")).isZero();
    assertThat(stateOfTheFirstLiftAt(80)).isEqualTo("broken down");
    assertThat(browser.count(".breakdown")).isOne();
    assertThat(browser.find(".picked").getText()).contains("loaded with job 1");
    for (int frame : new int[] {2999, 3000, 4799, 4800}) {
      browser.scrubTo(frame);
      assertThat(browser.count(".closure[display=inline]"))
          .isEqualTo(frame >= 3000 && frame < 4800 ? 1 : 0);
    }
  }

  /** The colour in the middle of a robot's timeline, at a share of the run. */
  private static String timelineAt(int robot, double share) {
    return String.valueOf(
        browser.driver.executeScript(
            """
            const row = [...document.querySelectorAll('.timeline')].reverse()[arguments[0]];
            row.scrollIntoView({ block: 'center' });
            const frame = row.closest('figure').querySelector('.frame').getBoundingClientRect();
            const bar = row.getBoundingClientRect();
            return document.elementFromPoint(frame.left + arguments[1] * frame.width, bar.top + bar.height / 2).getAttribute('fill');
            """,
            robot,
            share));
  }

  @Test
  void theTimelinesTheMapAndTheTableAgreeWithTheRun() {
    report("run", PLANT);
    assertThat(timelineAt(0, 80.0 / 1200)).as("broken down").isEqualTo("#1a1a1a");
    assertThat(timelineAt(0, 35.0 / 1200)).as("working").isEqualTo("#009e73");
    assertThat(timelineAt(2, 10.0 / 1200)).as("idle").isEqualTo("#b0b0b0");
    assertThat(browser.count(".shifts tr")).isEqualTo(1 + 4);
    String worst = browser.find(".worst button").getText();
    assertThat(browser.find("pre").getText())
        .containsPattern("most waiting: [\\d.]+ s at \\Q" + worst);
    browser.find(".worst button").click();
    assertThat(browser.find(".map .world").getDomAttribute("transform")).contains("scale(2)");
  }

  @Test
  void aLargeFleetsLongRunIsThinnedCutAndSmall() throws IOException {
    int robots = 160;
    String site =
        IntStream.rangeClosed(1, robots)
            .mapToObj(
                i ->
                    "point A%1$d (%2$d, 0) point H%1$d (%2$d, -3) link A%3$d and A%1$d link A%1$d and H%1$d\n"
                        .formatted(i, 3 * i, i - 1))
            .collect(Collectors.joining());
    String homes =
        IntStream.rangeClosed(1, robots).mapToObj(i -> "H" + i).collect(Collectors.joining(", "));
    String text =
        """
        scenario Row
        model Amr { shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2 }
        point A0 (0, 0)
        %s
        station Dock at A0
        station Rack at A9
        fleet Amrs: Amr at %s
        simulation Day { duration 8 h  step 0.5 s  jobs Amrs rate 20 per h  jobs Amrs at 0 s }
        """
            .formatted(site, homes);
    Path page = report("run", Files.writeString(folder.resolve("row.way"), text).toString());
    assertThat(Files.size(page)).isLessThan(3_000_000);
    assertThat(browser.find(".thinned").getText()).contains("one step in 4");
    assertThat(browser.find(".cut").getText()).contains("first 12500.00 s of 28800.00 s");
    assertThat(browser.count("canvas.crowd")).isOne();
    assertThat(browser.count(".timeline")).isEqualTo(robots);
    assertThat(browser.count(".choice option")).isEqualTo(4);
    assertThat(browser.find("pre").getText()).contains("the 30 robots of 160 that wait longest");
    browser.press(Keys.ARROW_RIGHT);
    browser.find(".duties tr:nth-child(4) button").click();
    assertThat(browser.find(".picked").getText()).contains("is driving, empty, to fetch job 1");
  }

  @Test
  void aSweepChartsJobsPerHourAgainstTheSize() {
    report("sweep", PLANT, "--seeds", "2", "--set", "n=1,2,3");
    assertThat(browser.count(".area .mark")).isEqualTo(4 * 3);
    assertThat(browser.find("figure").getText()).contains("Jobs per hour against n");
    assertThat(browser.find("figure .x-ticks").getText()).isEqualToIgnoringWhitespace("1 2 3");
  }
}
