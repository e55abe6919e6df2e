package giveway.geometry;

import static giveway.Units.degrees;
import static giveway.testing.Scenes.pathFrom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.LimitException;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.testing.Scenes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PathTest {
  private static void assertPose(Pose pose, double x, double y, double headingInDegrees) {
    assertThat(pose.x()).isCloseTo(x, within(1e-9));
    assertThat(pose.y()).isCloseTo(y, within(1e-9));
    assertThat(Pose.wrap(pose.heading() - degrees(headingInDegrees))).isCloseTo(0, within(1e-9));
  }

  @Test
  void turnsFollowCircles() {
    Path path =
        pathFrom(1, -10)
            .heading(degrees(90))
            .straight(5)
            .left(degrees(90), 6)
            .right(Math.PI, 2)
            .build();
    assertThat(path.length()).isCloseTo(5 + 5 * Math.PI, within(1e-12));
    assertPose(path.poseAt(5 + 3 * Math.PI), -5, 1, 180);
    assertPose(path.poseAt(path.length()), -5, 5, 0);
    assertPose(path.poseAt(path.length() + 2), -3, 5, 0);
    assertPose(path.poseAt(-2), 1, -12, 90);
  }

  @Test
  void rotationKeepsLimitsAndTurnsAboutThePointGiven() {
    Path path = pathFrom(2, 1).to(5, 1).to(5, 1).to(9, 1).limit(3).build();
    Path turned = path.rotated("Turned", degrees(90), new Point(1, 1));
    assertPose(turned.poseAt(1), 1, 3, 90);
    assertThat(turned.limits()).containsExactly(new Path.SpeedLimit(3, 7, 3));
  }

  @Test
  void axlesLieOnThePathAndTheCentreMidwayBetween() {
    Model model = Scenes.model(Shape.rectangle(4, 2)).wheelbase(2).build();
    Robot robot = Scenes.robot("r", model, pathFrom(0, 0).to(10, 0).to(10, 10).build());
    assertPose(robot.poseAt(10), 9.5, 0.5, 45);
    assertPose(robot.poseAt(0), 0, 0, 0);
  }

  @Test
  void axlesThatWouldMeetAreRefused() {
    Model model = Scenes.model(Shape.rectangle(4, 2)).wheelbase(2).build();
    Path back = pathFrom(0, 0).to(10, 0).to(0, 0).build();
    assertThatThrownBy(() -> Scenes.robot("r", model, back)).hasMessageContaining("turns back");
  }

  static Stream<double[]> cubics() {
    return Stream.of(
        new double[] {0, 0, 5, 0, 10, 5, 10, 10},
        new double[] {0, 0, 0, 0, 10, 0, 10, 10},
        new double[] {0, 0, 20, 10, -10, 10, 10, 0},
        new double[] {0, 0, 10, 10, 0, 10, 10, 0},
        new double[] {0, 0, 10, 5, 10, -5, 0, 0},
        new double[] {0, 0, 30, 0, -10, 0, 5, 0},
        new double[] {5e6, 5e6, 5e6 + 800, 5e6, 5e6, 5e6 + 900, 5e6 + 700, 5e6 + 700});
  }

  @ParameterizedTest
  @MethodSource("cubics")
  void curvesFollowTheBezierByArcLength(double[] c) {
    Path path =
        pathFrom(c[0], c[1])
            .curve(new Point(c[2], c[3]), new Point(c[4], c[5]), new Point(c[6], c[7]))
            .build();
    int count = 200_000;
    double length = 0;
    double lastX = 0;
    double lastY = 0;
    for (int i = 1; i <= count; i++) {
      double x = cubic((double) i / count, c[2] - c[0], c[4] - c[0], c[6] - c[0]);
      double y = cubic((double) i / count, c[3] - c[1], c[5] - c[1], c[7] - c[1]);
      length += Math.hypot(x - lastX, y - lastY);
      lastX = x;
      lastY = y;
      if (i % 997 == 0) {
        Pose pose = path.poseAt(length);
        assertThat(Math.hypot(pose.x() - c[0] - x, pose.y() - c[1] - y)).isLessThan(3e-6);
      }
    }
    assertThat(path.length()).isCloseTo(length, within(3e-6));
  }

  private static double cubic(double t, double first, double second, double end) {
    return 3 * (1 - t) * (1 - t) * t * first + 3 * (1 - t) * t * t * second + t * t * t * end;
  }

  @Test
  void senselessPathsSayWhy() {
    assertThatThrownBy(() -> pathFrom(0, 0).straight(1)).hasMessageContaining("no direction");
    assertThatThrownBy(() -> pathFrom(0, 0).to(0, 0).build()).hasMessageContaining("no length");
    assertThatThrownBy(() -> pathFrom(0, 0).heading(0).left(1, 0)).hasMessageContaining("radius");
    assertThatThrownBy(() -> pathFrom(0, 0).to(1e6, 0)).isInstanceOf(LimitException.class);
  }
}
