package giveway.fleet;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.simulation.Duty;
import giveway.simulation.FleetResult;
import giveway.simulation.Simulator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which way a robot takes from A to B. */
class RoutingTest {
  private final Plants plant =
      new Plants().point("A", 0, 0).point("B", 20, 0).siding("H", "A", -3, 0);

  private Set<String> links(Model model, UnaryOperator<Simulator> layers) {
    Jobs jobs =
        Jobs.of(plant.fleet("Amrs", model, "H"))
            .origins(plant.station("A", 0))
            .destinations(plant.station("B", 0))
            .at(0)
            .build();
    Set<String> driven = new HashSet<>();
    Plants.run(
        layers.apply(plant.simulator(Simulation.named("Shift").jobs(jobs))),
        seen -> driven.add(seen.duty().flatMap(Duty::link).orElseThrow().toString()));
    return driven;
  }

  private void zigzagAndBow() {
    plant.add(
        Link.twoWay(plant.at("A"), plant.at("B"))
            .through(new Point(4, 1), new Point(8, 0), new Point(12, 1), new Point(16, 0)));
    plant.point("C", 10, -4).twoWay("A", "C", "B");
  }

  @Test
  void aRobotThatStopsToTurnTakesALongerWayWithFewerCorners() {
    zigzagAndBow();
    assertThat(links(Plants.amr("Amr").build(), same -> same))
        .contains("A and C")
        .doesNotContain("A and B");
  }

  @Test
  void oneThatNeedNotStopTakesTheShorter() {
    zigzagAndBow();
    assertThat(links(Plants.amr("Amr").turning(degrees(90), degrees(60)).build(), same -> same))
        .contains("A and B")
        .doesNotContain("A and C");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1})
  void reversingCountsAtItsOwnSpeed(double reverse) {
    plant
        .add(Link.twoWay(plant.at("A"), plant.at("B")).backward())
        .point("C", 10, -15)
        .twoWay("A", "C", "B");
    assertThat(links(Plants.amr("Amr").reverse(reverse).build(), same -> same).contains("A and B"))
        .isEqualTo(reverse == 1);
  }

  /**
   * The short link has its one standing place on its corner, where a disc turns with no progress.
   */
  @Test
  void aDiscGetsANewWayWhileItTurnsAtAStandingPlace() {
    plant
        .point("P", 0.6, 0)
        .add(Link.twoWay(plant.at("A"), plant.at("P")).through(new Point(0.3, 0.4)))
        .twoWay("P", "B");
    Fleet fleet =
        plant.fleet(
            "Discs", Plants.amr("Disc").shape(Shape.circle(1)).turning(degrees(20)).build(), "H");
    plant.siding("Far", "B", 5, 0);
    Jobs jobs =
        Jobs.of(fleet)
            .origins(plant.station("H", 0))
            .destinations(plant.station("Far", 0))
            .at(0)
            .build();
    for (int second = 10; second < 30; second++) {
      Simulation.Builder run =
          Simulation.named("Shift").jobs(jobs).close(plant.at("B"), plant.at("Far"), second, 0.1);
      assertThat(plant.run(run).jobsDone()).isEqualTo(1);
    }
  }

  /** The second robot is promised the straight way before the first begins to load in it. */
  @ParameterizedTest
  @ValueSource(doubles = {12, 300})
  void aRobotGoesRoundOneThatLoadsInTheAisleIfThatIsQuicker(double loading) {
    plant
        .point("M", 10, 0)
        .point("C", 10, -15)
        .oneWay("A", "M", "B")
        .oneWay("A", "C", "B")
        .siding("G", "M", 0, 5)
        .siding("Far", "A", 0, 30);
    plant.add(
        Link.oneWay(plant.at("B"), plant.at("A")).through(new Point(20, 10), new Point(4, 10)));
    Fleet loader = plant.fleet("Loader", Plants.amr("Loader").build(), "G");
    Fleet passer = plant.fleet("Passer", Plants.amr("Passer").build(), "Far");
    Set<String> driven = new HashSet<>();
    FleetResult result =
        plant.run(
            Simulation.named("Shift")
                .jobs(
                    Jobs.of(loader)
                        .origins(plant.station("M", loading))
                        .destinations(plant.station("G", 0))
                        .at(5)
                        .build())
                .jobs(
                    Jobs.of(passer)
                        .origins(plant.station("Far", 0))
                        .destinations(plant.station("B", 0))
                        .at(0)
                        .build()),
            seen -> driven.add(seen.duty().flatMap(Duty::link).orElseThrow().toString()));
    assertThat(driven.contains("A to C")).isEqualTo(loading == 300);
    assertThat(result.byFleet().get(passer).maxLead()).isLessThan(80);
  }

  @Test
  void aRouterOfOnesOwnIsFollowed() {
    plant.twoWay("A", "B").point("C", 10, -15).twoWay("A", "C", "B");
    Router scenic = request -> request.cheapest(leg -> leg.toString().equals("A to B") ? 100 : 1);
    assertThat(links(Plants.amr("Amr").build(), run -> run.router(standard -> scenic)))
        .contains("A and C", "C and B");
  }

  @Test
  void aWayThatCannotBeTakenIsReplacedAndCounted() {
    plant.twoWay("A", "B").siding("G", "B", 3, 0);
    Fleet fleet = plant.fleet("Amrs", Plants.amr("Amr").build(), "H", "G");
    Simulator simulator =
        plant.simulator(
            Simulation.named("Shift")
                .jobs(
                    Jobs.of(fleet)
                        .origins(plant.station("A", 0))
                        .destinations(plant.station("B", 0))
                        .at(0)
                        .build()));
    Layout layout = plant.layout();
    Router throughAHome =
        request -> {
          List<Leg> way =
              new ArrayList<>(layout.shortestWay(request.from(), layout.point("G")).orElseThrow());
          way.addAll(layout.shortestWay(layout.point("G"), request.to()).orElseThrow());
          assertThat(request.canTake(way)).isFalse();
          assertThat(
                  request.canTake(layout.shortestWay(request.from(), request.to()).orElseThrow()))
              .isTrue();
          return way;
        };
    FleetResult result = Plants.run(simulator.router(standard -> throughAHome), seen -> {});
    assertThat(result.jobsDone()).isEqualTo(1);
    assertThat(result.routesReplaced()).isEqualTo(3);
  }

  @Test
  void robotsThatMeetHeadOnShareOutTwoAisles() {
    plant
        .twoWay("A", "B")
        .point("C", 10, -2)
        .twoWay("A", "C", "B")
        .siding("G", "B", 3, 0)
        .siding("P", "A", 0, 3)
        .siding("Q", "B", 0, 3);
    Fleet fleet = plant.fleet("Amrs", Plants.amr("Amr").build(), "H", "G");
    Station p = plant.station("P", 0);
    Station q = plant.station("Q", 0);
    FleetResult result =
        plant.run(
            Simulation.named("Shift")
                .jobs(Jobs.of(fleet).origins(p).destinations(q).at(0).build())
                .jobs(Jobs.of(fleet).origins(q).destinations(p).at(0).build()));
    // In one aisle, the second would wait for all 20 s of it.
    assertThat(result.robots()).allMatch(robot -> robot.waiting() < 12);
  }
}
