package giveway.examples;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.report.HtmlReport;
import giveway.scenario.Flow;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import giveway.simulation.Observer;
import giveway.simulation.Simulator;
import giveway.simulation.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Playback of turns, reversals, waits and carts in a real browser, against the run's snapshots. */
class MotionPlaybackTest extends InTheBrowser {
  private static final Path ERRAND =
      Path.named("Errand")
          .from(0, 0)
          .to(6, 0)
          .waitFor(3)
          .to(6, 5)
          .left(Math.PI / 2, 3)
          .straight(5)
          .to(1, 8)
          .backward()
          .to(0, 4)
          .to(-5, 6)
          .build();

  /** A robot in one step, with the pose of its own body and then those of its carts. */
  private record Seen(List<Pose> poses, double position, double speed, boolean waiting) {}

  private final NavigableMap<Long, Map<String, Seen>> steps = new TreeMap<>();

  private static Model.Builder model(Shape shape) {
    return Model.named("M")
        .shape(shape)
        .speed(1.5)
        .acceleration(1)
        .braking(1)
        .turning(Math.PI / 4)
        .reverse(0.7);
  }

  private static Model.Builder tug(Shape shape) {
    return model(shape).cart(Shape.rectangle(1.5, 1), 2.2).cart(Shape.circle(1), 4.2);
  }

  /** Opens a report that has one of so many shares of the budget. */
  private void open(Scenario.Builder scenario, Simulation run, int shares) throws IOException {
    Regions regions = Regions.of(scenario.simulations(run).build());
    HtmlReport report = new HtmlReport(regions, shares);
    report.add(
        Simulator.of(regions, run),
        new Observer() {
          @Override
          public void observe(double time, Robot robot, double position, double speed) {}

          @Override
          public void observe(Snapshot seen) {
            List<Pose> poses = new ArrayList<>(List.of(seen.pose()));
            poses.addAll(seen.carts());
            steps
                .computeIfAbsent(Math.round(seen.time() / run.step()), unused -> new HashMap<>())
                .put(
                    seen.robot().name(),
                    new Seen(poses, seen.position(), seen.speed(), seen.isWaiting()));
          }
        });
    browser.open(Files.writeString(folder.resolve("report.html"), report.html()));
  }

  private void openAlone(Model model, int shares) throws IOException {
    open(
        Scenario.named("S").robots(Robot.named("a", model, ERRAND).build()),
        Simulation.named("S").build(),
        shares);
  }

  private Seen seenAt(long step) {
    return requireNonNull(requireNonNull(steps.get(step)).get("a"));
  }

  private static boolean isAt(double[] drawn, Seen seen, double metres, double degrees) {
    return drawn.length == 3 * seen.poses.size()
        && IntStream.range(0, seen.poses.size())
            .allMatch(
                i -> {
                  Pose pose = seen.poses.get(i);
                  double turn = drawn[3 * i + 2] - Math.toDegrees(pose.heading());
                  return Math.hypot(drawn[3 * i] - pose.x(), drawn[3 * i + 1] - pose.y()) < metres
                      && Math.abs(Math.IEEEremainder(turn, 360)) < degrees;
                });
  }

  private void assertAsSeen(int every) {
    assertThat(steps).hasSizeGreaterThan(20 * every);
    steps.forEach(
        (step, robots) -> {
          if (step % every == 0) {
            browser.scrubTo((double) step);
            Map<String, double[]> drawn = browser.poses(".body, .cart");
            assertThat(drawn.keySet()).isEqualTo(robots.keySet());
            robots.forEach(
                (name, seen) ->
                    assertThat(drawn.get(name))
                        .as("%s in step %s: %s", name, step, seen)
                        .matches(poses -> isAt(poses, seen, 0.01, 0.5)));
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "false, 0.8", "true, 0"})
  void aRobotAndItsCartsAreWhereTheRunHasThem(boolean disc, double wheelbase) throws IOException {
    Model.Builder model = tug(disc ? Shape.circle(1) : Shape.rectangle(1.8, 1));
    openAlone((wheelbase > 0 ? model.wheelbase(wheelbase) : model).build(), 1);
    assertAsSeen(7);
  }

  @Test
  void noisyTrafficAlongLinksIsWhereTheRunHasIt() throws IOException {
    Waypoint gate = Waypoint.named("Gate", -20, 0).build();
    Waypoint aisle = Waypoint.named("Aisle", 0, 0).build();
    Waypoint slot = Waypoint.named("Slot", 0, 9).build();
    Waypoint exit = Waypoint.named("Exit", 12, 9).build();
    Layout layout =
        Layout.builder()
            .add(gate)
            .add(aisle)
            .add(slot)
            .add(exit)
            .add(Link.oneWay(gate, aisle).build())
            .add(Link.oneWay(aisle, slot).backward().build())
            .add(Link.oneWay(slot, exit).build())
            .build();
    Path path = layout.path("P").via("Gate", "Slot").waitFor(4).via("Exit").build();
    Model noisy = tug(Shape.rectangle(1.8, 1)).sensing(0.2, 0.05).build();
    open(
        Scenario.named("S").layout(layout),
        Simulation.named("S").duration(80).flow(Flow.of(noisy, path).at(0, 10).build()).build(),
        1);
    assertAsSeen(13);
  }

  @Test
  void betweenThinnedFramesARobotTakesOnlyPosesThatItHadBetweenThem() throws IOException {
    openAlone(model(Shape.rectangle(1.8, 1)).build(), 36_000);
    int stride = Integer.parseInt(browser.find(".thinned").getText().replaceAll("\\D", ""));
    assertThat(stride).isGreaterThanOrEqualTo(16);
    assertThat(browser.count(".cut")).isZero();
    for (long frame = 0; (frame + 1) * stride <= steps.lastKey(); frame++) {
      List<Seen> between =
          steps.subMap(frame * stride, true, (frame + 1) * stride, true).keySet().stream()
              .map(this::seenAt)
              .toList();
      for (double share : List.of(0.3, 0.7)) {
        browser.scrubTo(frame + share);
        double[] drawn = requireNonNull(browser.robots().get("a"));
        // A step is 0.15 m or 4.5 degrees at most.
        assertThat(between).as("frame %s", frame).anyMatch(seen -> isAt(drawn, seen, 0.08, 2.5));
      }
    }
  }

  /** The words for the robot in the third step in which it is so. */
  private String wordsWhen(Predicate<Seen> state) {
    long step =
        steps.keySet().stream()
            .filter(each -> state.test(seenAt(each)))
            .skip(2)
            .findFirst()
            .orElseThrow();
    browser.scrubTo((double) step);
    return browser.find(".picked").getText();
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aPickedRobotSaysWhatItDoesAndItsPosition(boolean disc) throws IOException {
    openAlone(model(disc ? Shape.circle(1) : Shape.rectangle(1.8, 1)).build(), 1);
    browser.press("n");
    assertThat(wordsWhen(Seen::waiting)).startsWith("a is waiting as planned at 6.00 m, at 0.0");
    assertThat(browser.find(".body").getDomAttribute("fill")).isEqualTo("#009e73");
    assertThat(wordsWhen(seen -> seen.poses.get(0).heading() > 0.3))
        .startsWith("a is turning at 6.00 m, at 0.0 m/s");
    String backing = wordsWhen(seen -> seen.position > 21.5);
    assertThat(backing).startsWith("a is reversing at ");
    assertThat(Double.parseDouble(backing.split(" ", -1)[4])).isCloseTo(21.67, within(0.05));
  }
}
