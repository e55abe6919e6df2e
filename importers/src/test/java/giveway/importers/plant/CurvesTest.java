package giveway.importers.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.importers.layout.Trajectory;
import giveway.scenario.Link;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvesTest {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  /** Quarters of a circle round the origin, from (radius, 0), as the usual rational quadratic. */
  private static Trajectory arc(double radius, int quarters) {
    List<Point> points =
        IntStream.rangeClosed(0, 2 * quarters)
            .mapToObj(
                i -> {
                  double far = i % 2 == 0 ? radius : radius / HALF_ROOT;
                  return new Point(
                      far * Math.cos(i * Math.PI / 4), far * Math.sin(i * Math.PI / 4));
                })
            .toList();
    return new Trajectory(
        2,
        points,
        Trajectory.beziers(2, points).knots(),
        IntStream.range(0, points.size()).mapToDouble(i -> i % 2 == 0 ? 1 : HALF_ROOT).toArray());
  }

  private static ImportedPlant between(Point from, Point to, Trajectory line) {
    return new Sketch()
        .node("A", from.x(), from.y())
        .node("B", to.x(), to.y())
        .edge("A", "B", line)
        .ways("B>A")
        .imported();
  }

  private static Link first(ImportedPlant plant) {
    return plant.regions().scenario().layout().links().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 1, true",
    "2, 1, true",
    "10, 1, true",
    "100, 1, false",
    "0.3, 3, false",
    "2, 2, false",
    "40, 3, false"
  })
  void anArcKeepsToItsCircleAndNeedsNoStop(double radius, int quarters, boolean oneCurve) {
    Trajectory arc = arc(radius, quarters);
    ImportedPlant plant = between(arc.points().get(0), arc.points().get(2 * quarters), arc);
    assertThat(plant.faults()).isEmpty();
    assertThat(first(plant).controls()).hasSize(oneCurve ? 2 : 0);
    giveway.geometry.Path path = first(plant).legs().get(0).path();
    assertThat(path.length())
        .isCloseTo(radius * quarters * Math.PI / 2, within(0.002 * radius * quarters));
    for (int i = 0; i <= 1000; i++) {
      Pose pose = path.poseAt(path.length() * i / 1000);
      assertThat(Math.hypot(pose.x(), pose.y())).isCloseTo(radius, within(0.006));
      double tangent = Math.atan2(pose.y(), pose.x()) + Math.PI / 2;
      assertThat(Math.IEEEremainder(pose.heading() - tangent, 2 * Math.PI))
          .isCloseTo(0, within(Math.toRadians(2.5)));
    }
  }

  @Test
  void aSplineOfTwoSpansPassesItsKnot() {
    List<Point> points =
        List.of(new Point(5, 0), new Point(5, 5), new Point(15, 5), new Point(15, 0));
    Trajectory spline =
        new Trajectory(2, points, new double[] {0, 0, 0, 0.5, 1, 1, 1}, new double[] {1, 1, 1, 1});
    // The first span is the Bezier curve (5, 0) (5, 5) (10, 5).
    assertThat(spline.sample(2))
        .containsExactly(
            new Point(5, 0),
            new Point(6.25, 3.75),
            new Point(10, 5),
            new Point(13.75, 3.75),
            new Point(15, 0));
    assertThat(spline.reversed().sample(2)).isEqualTo(Lists.reverse(spline.sample(2)));
  }

  @Test
  void bezierCurvesAndPolylinesKeepTheirPoints() {
    List<Point> points =
        List.of(new Point(0, 0), new Point(4, 0), new Point(6, 2), new Point(6, 6));
    assertThat(
            first(between(points.get(0), points.get(3), Trajectory.beziers(3, points))).controls())
        .isEqualTo(points.subList(1, 3));
    assertThat(first(between(points.get(0), points.get(3), Trajectory.polyline(points))).corners())
        .isEqualTo(points.subList(1, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2.1 | 0  | 0   | 2 | 1 curve not ending at a node: bent to meet it (AB, by 0.10 m)
      9   | 0  | 0   | 2 | 1 curve far from a node: taken as straight (AB, by 7.00 m)
      0   | 2  | 2   | 0 | 1 curve leading from the end node to the start: turned round (AB)
      """)
  void aCurveThatMissesItsNodeIsNamed(double ax, double ay, double bx, double by, String fault) {
    assertThat(Sketch.texts(between(new Point(ax, ay), new Point(bx, by), arc(2, 1)).faults()))
        .containsExactly(fault);
  }
}
