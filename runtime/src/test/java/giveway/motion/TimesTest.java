package giveway.motion;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.check.Check;
import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A lone robot's run is the sum of its legs, turns and waits. */
class TimesTest {
  private static final double STEP = 0.05;
  private static final Model LIFT = Yards.lift().turning(degrees(45)).reverse(0.5).build();

  private static double time(Model model, PathBuilder path, ControlLaw law) {
    return time(Scenes.robot("a", model, path.build()), law);
  }

  private static double time(Robot robot, ControlLaw law) {
    Simulation simulation = Simulation.named("S").control(law).step(STEP).build();
    RunResult run =
        Simulator.of(Scenes.regions(robot), simulation).run(new MotionWitness(simulation));
    assertThat(run.succeeded()).isTrue();
    if (robot.model().noise().isNone()) {
      assertThat(run.maxDelay()).isCloseTo(0, within(1e-9));
    }
    return run.journeys().get(0).exitTime().orElseThrow();
  }

  /** From rest, at 0.5 m/s^2 up to a speed, and at 1 m/s^2 back to rest if it stops. */
  private static double leg(double length, double top, boolean stops, ControlLaw law) {
    if (law == ControlLaw.VELOCITY) {
      return length / top;
    }
    double perSpeed = stops ? 1 / 0.5 + 1 : 1 / 0.5;
    double peak = Math.min(top, Math.sqrt(2 * length / perSpeed));
    return length / peak + peak * perSpeed / 2;
  }

  @ParameterizedTest
  @EnumSource
  void aPickIsItsLegsItsWaitAndItsTurn(ControlLaw law) {
    PathBuilder pick = Scenes.pathFrom(0, 0).to(10, 0).waitFor(20).to(4, 0).backward().to(4, 8);
    double sum = leg(10, 2, true, law) + 20 + leg(6, 0.5, true, law) + 2 + leg(8, 2, false, law);
    assertThat(time(LIFT, pick, law)).isBetween(sum - 1e-6, sum + 4 * STEP);
  }

  @ParameterizedTest
  @EnumSource
  void aDiscAndAxlesTurnAsLongAsABoxDoes(ControlLaw law) {
    double sum = 2 * leg(1, 2, true, law) + 4 + 3 + leg(Math.sqrt(2), 2, false, law);
    for (Model.Builder model :
        List.of(Yards.lift(), Yards.lift().shape(Shape.circle(1)), Yards.lift().wheelbase(1.5))) {
      PathBuilder path = Scenes.pathFrom(0, 0).to(1, 0).to(0, 0).to(1, 1);
      assertThat(time(model.turning(degrees(45)).build(), path, law))
          .isBetween(sum - 1e-6, sum + 4 * STEP);
    }
  }

  @ParameterizedTest
  @EnumSource
  void waitsAtTheStartAndAtTheEndCount(ControlLaw law) {
    Path path = Scenes.pathFrom(0, 0).to(0, 0).waitFor(3).to(10, 0).waitFor(5).build();
    double sum = 3 + leg(10, 2, true, law) + 5;
    assertThat(time(Scenes.robot("a", LIFT, path), law)).isBetween(sum - 1e-6, sum + 2 * STEP);
    assertThat(time(Robot.named("a", LIFT, path).parks().build(), law))
        .isBetween(sum - 1e-6, sum + 2 * STEP);
  }

  @Test
  void aRobotThatStartsOnACornerHasTurnedButNotWaited() {
    Path path = Scenes.pathFrom(0, 0).to(10, 0).waitFor(3).to(10, 8).build();
    assertThat(time(Scenes.robot("a", LIFT, path, 10), ControlLaw.VELOCITY))
        .isCloseTo(7, within(1e-6));
  }

  @Test
  void aSlightBendNeedsNoStopAndAModelSaysHowSlight() {
    Path five =
        Scenes.pathFrom(-10, 0)
            .to(0, 0)
            .to(10 * Math.cos(degrees(5)), 10 * Math.sin(degrees(5)))
            .build();
    ControlLaw law = ControlLaw.ACCELERATION;
    assertThat(time(Scenes.robot("a", LIFT, five), law))
        .isCloseTo(leg(20, 2, false, law), within(1e-6));
    Model fussy = Yards.lift().turning(degrees(5), degrees(4)).build();
    double sum = leg(10, 2, true, law) + 1 + leg(10, 2, false, law);
    assertThat(time(Scenes.robot("a", fussy, five), law)).isBetween(sum - 1e-6, sum + 2 * STEP);
  }

  @Test
  void onAnArcTheSpeedIsTheRootOfLateralTimesRadiusUntilTheLastCartIsOff() {
    Path path = Scenes.pathFrom(0, 0).to(10, 0).left(degrees(90), 2).straight(10).build();
    ControlLaw law = ControlLaw.VELOCITY;
    assertThat(time(Scenes.robot("a", Yards.lift().lateral(0.5).build(), path), law))
        .isCloseTo(10 + Math.PI, within(2 * STEP));
    Model train = Yards.lift().lateral(0.5).cart(Shape.circle(1), 4).build();
    assertThat(time(Scenes.robot("a", train, path), law)).isCloseTo(12 + Math.PI, within(2 * STEP));
  }

  @Test
  void onABezierCurveTheLimitFollowsTheCurvature() {
    // The parabola y = x^2 / 2, from x = -2 to 2.
    PathBuilder parabola = Scenes.pathFrom(-2, 2).curve(new Point(0, -2), new Point(2, 2));
    double sum = 0;
    for (double x = -1.9995; x < 2; x += 0.001) {
      sum += 0.001 * Math.hypot(1, x) / Math.min(2, Math.sqrt(0.1 * Math.pow(1 + x * x, 1.5)));
    }
    assertThat(time(Yards.lift().lateral(0.1).build(), parabola, ControlLaw.VELOCITY))
        .isBetween(sum, 1.04 * sum);
  }

  @ParameterizedTest
  @EnumSource
  void underNoiseARobotDocksAndLosesLittle(ControlLaw law) {
    Model noisy =
        Yards.lift()
            .turning(degrees(45))
            .reverse(0.5)
            .sensing(0.3, 0.2)
            .disturbance(0.1, 0.1)
            .build();
    PathBuilder pick = Scenes.pathFrom(0, 0).to(10, 0).waitFor(20).to(4, 0).backward().to(4, 8);
    assertThat(time(noisy, pick, law)).isCloseTo(time(LIFT, pick, law), within(4.0));
  }

  @Test
  void aStartTooFastForAHaltIsAnError() {
    Path path = Scenes.pathFrom(0, 0).to(1, 0).to(1, 8).build();
    assertThat(Check.of(Scenes.regions(Robot.named("a", LIFT, path).speed(2).build())).findings())
        .singleElement()
        .asString()
        .contains("not-brake-safe", "to stop at 1.00 m", "where it turns", "2.00 m");
  }
}
