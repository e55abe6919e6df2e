package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.geometry.Tolerances;
import giveway.region.Regions;
import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Roadmap;
import giveway.roadmap.Site;
import giveway.roadmap.Trip;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import giveway.testing.RandomScenes;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A move covers the same ground whichever way a robot came to it, and whichever it goes on by. */
class RoadmapTest {
  /**
   * The turns on arriving and on leaving are a stand's length apart, and the fork ties with the
   * side of the body.
   */
  @Test
  void twoTurnsAtTheEndsOfAStandMeetEverywhere() {
    Model lift =
        Plants.amr("Lift")
            .shape(Shape.rectangle(1, 1))
            .addShape(
                Shape.polygon(
                    new Point(0.5, -0.2),
                    new Point(1, -0.2),
                    new Point(1, 0.2),
                    new Point(0.5, 0.2)))
            .build();
    Plants plant =
        new Plants()
            .point("A", 0.247, 6.029)
            .point("B", 6, 6)
            .add(Waypoint.named("Slot", 0.197, 9.25).heading(Math.PI / 4))
            .twoWay("Slot", "A", "B");
    plant.station("Slot", 0);
    plant.fleet("Lifts", lift, "B");
    Site site = Site.of(Regions.of(plant.scenario(Simulation.named("None"))));
    List<Move> leaving =
        site.roadmap().standsAt(lift, plant.at("Slot")).stream()
            .flatMap(stand -> stand.out().stream())
            .toList();
    assertThat(leaving).isNotEmpty();
    for (Move leader : leaving) {
      for (Move follower : site.sweeps().touching(leader.from())) {
        assertThat(site.sweeps().frontier(leader, follower)).isPresent();
      }
    }
  }

  static IntStream seeds() {
    return RandomScenes.seeds(40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMoveWithinATripIsThatMoveAlone(int seed) {
    Roadmap roadmap = Site.of(Regions.of(new RandomPlant(seed).everywhere())).roadmap();
    SplittableRandom random = new SplittableRandom(seed);
    int compared = 0;
    for (int walk = 0; walk < 20; walk++) {
      Place start = roadmap.places().get(random.nextInt(roadmap.places().size()));
      List<Move> moves = new ArrayList<>();
      for (Place at = start;
          moves.size() < 30 && !at.out().isEmpty();
          at = moves.get(moves.size() - 1).to()) {
        moves.add(List.copyOf(at.out()).get(random.nextInt(at.out().size())));
      }
      Trip whole = roadmap.trip("r", start, moves);
      for (int i = 0; i < moves.size(); i++, compared++) {
        Move move = moves.get(i);
        Trip alone = roadmap.trip("r", move.from(), List.of(move));
        double length = alone.progressAfter(1) - alone.progressAfter(0);
        assertThat(whole.progressAfter(i + 1) - whole.progressAfter(i))
            .as("%s", move)
            .isCloseTo(length, within(1e-9));
        for (double share : new double[] {0, 0.113, 0.371, 0.619, 0.883, 1}) {
          standAlike(
              move,
              whole,
              whole.progressAfter(i) + share * length,
              alone,
              alone.progressAfter(0) + share * length);
        }
        Trip standing = roadmap.trip("r", move.to(), List.of());
        standAlike(move, whole, whole.progressAfter(i + 1), standing, standing.progressAfter(0));
      }
    }
    assertThat(compared).isGreaterThan(10);
  }

  /** To within the length of a stand, whose ends are that far off its legs. */
  private static void standAlike(Move move, Trip a, double onA, Trip b, double onB) {
    for (int body = 0; body < a.robot().track().bodies().size(); body++) {
      Pose first = a.robot().track().bodies().get(body).poseAt(onA);
      Pose second = b.robot().track().bodies().get(body).poseAt(onB);
      double apart =
          Math.hypot(first.x() - second.x(), first.y() - second.y())
              + Math.abs(Pose.wrap(first.heading() - second.heading()));
      assertThat(apart).as("body %d on %s", body, move).isLessThan(Tolerances.TOUCH);
    }
  }
}
