package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.Units;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.scenario.Cart;
import giveway.scenario.Leg;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The words for turning, reversing, waiting and towing reach the runtime. */
class MotionLanguageTest {
  private static final String LIMITS = "speed 1.5 m/s  acceleration 0.6 m/s^2  braking 1 m/s^2\n";

  private static Model model(String lets, String settings) {
    return Texts.scenario(
            "scenario S "
                + lets
                + " model M { shape circle diameter 1 m "
                + LIMITS
                + settings
                + "}")
        .models()
        .get(0);
  }

  private static Path path(String text) {
    return Texts.scenario("scenario S " + text).paths().get(0);
  }

  @Test
  void aLiftTruckHasAllThatIsWritten() {
    Scenario scenario =
        Texts.scenario(
            """
            scenario S
            model Lift {
              shape rectangle 2.4 m by 1.1 m
              shape polygon (1.2, -0.4) (2.3, -0.4) (2.3, 0.4) (1.2, 0.4)
              speed 1.5 m/s  acceleration 0.6 m/s^2  braking 1 m/s^2
              turning 45 deg/s
              reverse 0.5 m/s
              lateral 0.5 m/s^2
              cart rectangle 2 m by 1 m behind 2.6 m
            }
            path Pick from (0, 0) to (10, 0) wait 20 s
              to (4, 0) backward
              to (4, 8)
            point Aisle (0, 20) point Slot (5, 20)
            link Aisle to Slot backward
            robot a: Lift on Pick
            """);
    Model lift = scenario.models().get(0);
    assertThat(lift.shapes()).hasSize(2);
    assertThat(lift.turning()).hasValue(Units.degrees(45));
    assertThat(lift.slightBend()).isEqualTo(Units.degrees(5));
    assertThat(lift.reverse()).hasValue(0.5);
    assertThat(lift.lateral()).hasValue(0.5);
    assertThat(lift.carts()).containsExactly(new Cart(Shape.rectangle(2, 1), 2.6));
    assertThat(scenario.paths().get(0).waits()).containsExactly(new Path.Wait(10, 20));
    assertThat(scenario.paths().get(0).backward()).containsExactly(new Path.Backward(10, 16));
    assertThat(scenario.layout().links().get(0).isBackward()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "45 deg/s",
        "45°/s",
        "45 °/s",
        "0.785398163397 rad/s",
        "2700 deg/min",
        "90 deg / 2 s",
        "rate",
        "2 * 22.5 deg/s",
        "45 deg * 1 per s"
      })
  void aRateOfTurningIsAnAngleOverATime(String rate) {
    Model model = model("let rate = 45 deg/s", "turning " + rate + " above 10 deg");
    assertThat(model.turning().orElseThrow()).isCloseTo(Math.PI / 4, within(1e-9));
    assertThat(model.slightBend()).isEqualTo(Units.degrees(10));
  }

  @Test
  void anAngleIsStillDividedByAValueWithTheNameOfATime() {
    assertThat(
            path("path P from (0, 0) heading 0 deg left 360 deg/h radius 1 m let h = 4").length())
        .isCloseTo(Math.PI / 2, within(1e-9));
    assertThat(model("let s = 2 m", "turning 45 deg/s").turning()).hasValue(Units.degrees(45));
    assertThat(model("/* let s = 2 */ let r = 45 deg/s", "turning r").turning())
        .hasValue(Units.degrees(45));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "backward wait 3 s limit 1 m/s level 2",
        "limit 1 m/s wait 3 s level 2 backward",
        "level 2 backward limit 1 m/s wait 3 s",
        "wait 3 s level 2 limit 1 m/s backward"
      })
  void theSettingsOfASegmentComeInAnyOrder(String settings) {
    Path path = path("path P from (0, 0) to (9, 0) straight 4 m " + settings);
    assertThat(path.poseAt(13).x()).isCloseTo(5, within(1e-9));
    assertThat(path.backward()).containsExactly(new Path.Backward(9, 13));
    assertThat(path.waits()).containsExactly(new Path.Wait(13, 3));
    assertThat(path.limits()).containsExactly(new Path.SpeedLimit(9, 13, 1));
    assertThat(path.levels()).containsExactly(new Path.Level(9, 13, 2));
  }

  @Test
  void aPathAlongLinksWaitsAtAPointAndComesBackNoseFirst() {
    Scenario scenario =
        Texts.scenario(
            """
            scenario S point A (0, 0) point B (6, 0)
            link A and B backward limit 1 m/s
            path P via A, B wait 20 s, A
            """);
    assertThat(scenario.layout().links().get(0).legs())
        .extracting(Leg::isBackward)
        .containsExactly(true, false);
    assertThat(scenario.paths().get(0).waits()).containsExactly(new Path.Wait(6, 20));
    assertThat(scenario.paths().get(0).backward()).containsExactly(new Path.Backward(0, 6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"above", "backward", "behind", "cart", "lateral", "reverse", "turning", "wait"})
  void eachWordIsANameToo(String word) {
    Path path =
        path(
            "let X = 2 s point A (0, 0) point X (6, 0) link A to X path X via A, X wait X"
                .replace("X", word));
    assertThat(path.name()).isEqualTo(word);
    assertThat(path.waits()).containsExactly(new Path.Wait(6, 2));
  }
}
