package giveway.region;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.picture.Pictures;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.Body;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A roundabout as an import gives it: polylines, uneven arms, two lanes and mixed vehicles. */
class LargeRoundaboutTest {
  private static final int ARMS = 6;

  /** A car, a truck, a trailer, a bus and a moped. */
  private static final List<Model> MODELS =
      List.of(
          vehicle(5, 1.8),
          vehicle(7.1, 2.4),
          vehicle(16.5, 2.55),
          vehicle(12, 2.5),
          vehicle(2.1, 0.8));

  private static Model vehicle(double length, double width) {
    return Scenes.model(Shape.rectangle(length, width)).wheelbase(length).build();
  }

  private static double angleOf(int arm) {
    return 2 * Math.PI * arm / ARMS + 0.1 * Math.sin(3 * (arm % ARMS) + 1);
  }

  /** From each arm to each other one, and to the first one on the outer lane too: 36 ways. */
  private static List<Path> ways() {
    List<Path> ways = new ArrayList<>();
    for (int arm = 0; arm < ARMS; arm++) {
      for (int exit = 0; exit < ARMS; exit++) {
        ways.add(way(angleOf(arm), angleOf(arm + Math.max(1, exit)), exit % 2));
      }
    }
    return ways;
  }

  private static Path way(double in, double out, int lane) {
    double side = 4.8 - 3.2 * lane;
    double radius = 34 - 3.2 * lane;
    List<Point> corners = new ArrayList<>(List.of(at(in, 42, side)));
    for (int i = (int) Math.ceil(10 * (in + 0.25)); i < 10 * (out - 0.25); i++) {
      corners.add(at(i / 10.0, radius, 0));
    }
    corners.add(at(out, 42, -side));
    corners.add(at(out, 80, -side));
    PathBuilder path = Scenes.pathFrom(at(in, 160, side).x(), at(in, 160, side).y());
    corners.forEach(corner -> path.to(corner.x(), corner.y()));
    return path.build();
  }

  private static Point at(double angle, double along, double left) {
    return new Point(
        along * Math.cos(angle) - left * Math.sin(angle),
        along * Math.sin(angle) + left * Math.cos(angle));
  }

  @Test
  void namedRobotsHaveMorePatchesThanAreKeptAndCanStillBeDrawn() {
    List<Path> ways = ways();
    Robot[] robots = new Robot[2 * ways.size()];
    for (int i = 0; i < robots.length; i++) {
      // The six ways from an arm take its two lanes in turn, and each has two robots.
      int row = i / 2 % ARMS / 2 * 2 + i % 2;
      robots[i] = Scenes.robot("r" + i, MODELS.get(i % 5), ways.get(i / 2), 18 * row);
    }
    Regions regions = Scenes.regions(robots);
    long patches = 0;
    for (Zone zone : regions.zones()) {
      List<List<Point>> cover = zone.patches(zone.first());
      patches += cover.size();
      Point corner = cover.get(cover.size() / 2).get(0);
      Body first = Body.of(zone.first().model()).at(zone.first().poseAt(corner.x()));
      Body second = Body.of(zone.second().model()).at(zone.second().poseAt(corner.y()));
      assertThat(first.comesWithin(second, 0.02)).as("%s", zone).isTrue();
    }
    assertThat(patches).isGreaterThan(800_000);
    assertThat(Pictures.junction(regions).svg()).contains("conflict area");
  }

  @Test
  void mixedTrafficGetsThrough() {
    Path[] ways = ways().toArray(Path[]::new);
    Simulation.Builder builder = Simulation.named("S");
    MODELS.forEach(model -> builder.flow(Flow.of(model, ways).rate(0.002).duration(300).build()));
    Simulation simulation = builder.build();
    Regions regions = Regions.of(Scenario.named("S").simulations(simulation).build());
    RunResult result = Simulator.of(regions, simulation).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(50);
  }
}
