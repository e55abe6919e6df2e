package giveway.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.NoRouteException;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Model LIFT = model("Lift");
  private static final Model TUG = model("Tug");
  private static final Waypoint A = Waypoint.named("A", 0, 0).build();
  private static final Waypoint B = Waypoint.named("B", 20, 0).build();

  private static Model model(String name) {
    return Model.named(name).shape(Shape.circle(1)).speed(1).acceleration(1).braking(1).build();
  }

  private static Point anywhere(SplittableRandom random) {
    return new Point(random.nextDouble(100), random.nextDouble(100));
  }

  private static Layout random(SplittableRandom random, int size) {
    Layout.Builder layout = Layout.builder();
    for (int i = 0; i < size; i++) {
      layout.add(Waypoint.named("P" + i, random.nextDouble(100), random.nextDouble(100)).build());
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        if (random.nextInt(3) == 0) {
          boolean up = random.nextBoolean();
          Waypoint from = layout.point("P" + (up ? j : i));
          Waypoint to = layout.point("P" + (up ? i : j));
          Link.Builder link = random.nextBoolean() ? Link.oneWay(from, to) : Link.twoWay(from, to);
          switch (random.nextInt(4)) {
            case 0 -> link.curve(anywhere(random));
            case 1 -> link.through(anywhere(random), anywhere(random));
            case 2 -> link.onlyFor(random.nextBoolean() ? LIFT : TUG);
            default -> link.limit(0.1);
          }
          layout.add(link.build());
        }
      }
    }
    return layout.build();
  }

  /** By Floyd and Warshall, on the exact lengths. */
  private static double[][] distances(Layout layout, Model model) {
    int size = layout.points().size();
    double[][] distance = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(distance[i], Double.POSITIVE_INFINITY);
      distance[i][i] = 0;
    }
    for (Link link : layout.links()) {
      for (Leg leg : link.allows(model) ? link.legs() : List.<Leg>of()) {
        distance[layout.points().indexOf(leg.from())][layout.points().indexOf(leg.to())] =
            leg.path().length();
      }
    }
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          distance[i][j] = Math.min(distance[i][j], distance[i][k] + distance[k][j]);
        }
      }
    }
    return distance;
  }

  @Test
  void waysAreAsShortAsAnotherAlgorithmFinds() {
    SplittableRandom random = new SplittableRandom(1);
    int unreachable = 0;
    for (int trial = 0; trial < 20 * Integer.getInteger("giveway.seeds", 1); trial++) {
      Layout layout = random(random, 9);
      double[][] distance = distances(layout, LIFT);
      for (int i = 0; i < 9; i++) {
        for (int j = 0; j < 9; j++) {
          RouteBuilder route = layout.path("P", LIFT).via("P" + i);
          String end = "P" + j;
          if (Double.isInfinite(distance[i][j])) {
            unreachable++;
            assertThatThrownBy(() -> route.via(end)).isInstanceOf(NoRouteException.class);
          } else if (i != j) {
            assertThat(route.via(end).build().length()).isCloseTo(distance[i][j], within(1e-3));
          }
        }
      }
    }
    assertThat(unreachable).isPositive();
  }

  private static String acrossAGrid(double shift) {
    Layout.Builder grid = Layout.builder();
    for (int i = 0; i < 36; i++) {
      int row = i / 6;
      Waypoint point = Waypoint.named("P" + i, shift + 0.7 * (i % 6), shift + 0.7 * row).build();
      grid.add(point);
      if (i % 6 > 0) {
        grid.add(Link.twoWay(grid.point("P" + (i - 1)), point).build());
      }
      if (row > 0) {
        grid.add(Link.twoWay(grid.point("P" + (i - 6)), point).build());
      }
    }
    return grid.build().shortestWay(grid.point("P0"), grid.point("P35")).orElseThrow().toString();
  }

  @Test
  void equalWaysAreChosenAlikeWhereverTheLayoutLies() {
    assertThat(Stream.of(0.0, 0.1, 1234.567, 4e6).map(LayoutTest::acrossAGrid).distinct())
        .hasSize(1);
  }

  @Test
  void noRobotOrFlowGetsOntoALinkThatIsClosedToItsModel() {
    Layout layout =
        Layout.builder().add(A).add(B).add(Link.oneWay(A, B).onlyFor(LIFT).build()).build();
    Path path = layout.path("P").via("A", "B").build();
    assertThatThrownBy(() -> Robot.named("t", TUG, path).build())
        .isInstanceOf(NoRouteException.class)
        .hasMessage("Tug cannot drive P: the link A to B is for Lift only.");
    assertThatThrownBy(() -> Flow.of(TUG, path.rotated("Q", 0)))
        .isInstanceOf(NoRouteException.class);
    Scenario scenario = Scenario.named("S").robots(Robot.named("l", LIFT, path).build()).build();
    assertThat(scenario.layout()).isSameAs(layout);
  }

  @Test
  void aLinkNeedsThePointsOfItsOwnLayoutAndAScenarioHasOneLayout() {
    assertThatThrownBy(() -> Layout.builder().add(A).add(Link.oneWay(A, B).build()))
        .hasMessage("Point B is not in this layout.");
    Scenario.Builder scenario = Scenario.named("S").layout(Layout.builder().add(A).build());
    assertThatThrownBy(() -> scenario.layout(Layout.builder().add(B).build()))
        .hasMessage("A scenario has one layout.");
  }
}
