package giveway.traffic;

import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.pathFrom;
import static giveway.testing.Scenes.robot;
import static giveway.traffic.NetworkTest.AMR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.region.Regions;
import giveway.scenario.Admission;
import giveway.scenario.Policy;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Journey;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.Witness;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Named robots with a controller in place of priorities. */
class NamedRobotsTest {
  private static final Simulation AUTO = under(Admission.builder());

  private static Simulation under(Admission.Builder admission) {
    return Simulation.named("Auto").admission(admission.build()).build();
  }

  private static Regions regions(Simulation simulation, Robot... robots) {
    return Regions.of(Scenario.named("S").robots(robots).simulations(simulation).build());
  }

  private static RunResult completed(Robot... robots) {
    Regions regions = regions(AUTO, robots);
    assertThat(Check.of(regions).findings()).isEmpty();
    RunResult result = Simulator.of(regions, AUTO).run(new Witness(AUTO));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.journeys()).extracting(Journey::robot).containsExactly(robots);
    assertThat(result.exited()).isEqualTo(robots.length);
    return result;
  }

  @Test
  void eachJunctionHasAnOrderOfItsOwn() {
    // The robot in the aisle is first at one crossing, and second at the other.
    RunResult result =
        completed(
            robot("a", AMR, line(-5, 0, 30, 0)),
            robot("b", AMR, line(0, -12, 0, 5)),
            robot("c", AMR, line(20, -15, 20, 5)));
    assertThat(result.junctions()).hasSize(2);
    assertThat(result.maxDelay()).isLessThan(1e-6);
  }

  @Test
  void robotsThatStartInEachOthersStreetsRoundABlockAreAdmittedThere() {
    Path round = pathFrom(0, -20).to(20, -20).to(20, 10).build();
    Robot[] robots = new Robot[4];
    Arrays.setAll(robots, i -> robot("r" + i, AMR, round.rotated("P" + i, Math.PI / 2 * i)));
    RunResult result = completed(robots);
    assertThat(result.junctions()).hasSize(4);
    assertThat(result.maxDelay()).isLessThan(1e-6);
  }

  @Test
  void aRobotThatParksInTheWayGoesLast() {
    Robot parks = Robot.named("parks", AMR, line(0, -5, 0, 0)).parks().build();
    RunResult result = completed(parks, robot("passes", AMR, line(-30, 0, 5, 0)));
    assertThat(result.journeys().get(0).delay()).isGreaterThan(10);
    assertThat(result.journeys().get(1).delay()).isLessThan(1e-6);
  }

  @Test
  void aRobotThatParksBehindAnotherDoesNotHoldIt() {
    Path main = line(0, 0, 40, 0);
    Robot parks = Robot.named("parks", AMR, line(0, 0, 8, 0)).parks().build();
    completed(
        parks,
        robot("ahead", AMR, main, 10),
        robot("across", AMR, line(5, -9, 5, 9), 12),
        robot("far", AMR, line(30, -9, 30, 9)));
  }

  private static Robot[] pastEachOther() {
    // They face each other in an aisle, and can only pass at the bay between them.
    Path east = pathFrom(0, 0).to(8, 0).to(9, -1).to(11, -1).to(12, 0).to(20, 0).build();
    return new Robot[] {
      robot("a", AMR, east),
      robot("b", AMR, east.rotated("West", Math.PI, new Point(10, 0))),
      Robot.named("c", AMR, line(-9, 0, 0, 0)).parks().build()
    };
  }

  @Test
  void whereNoOneOrderIsSafeThePrioritiesAreFixed() {
    assertThat(completed(pastEachOther()).junctions()).isEmpty();
    Simulation exact = under(Admission.builder().policy(Policy.EXACT));
    Regions regions = regions(exact, pastEachOther());
    assertThat(Check.of(regions).findings())
        .extracting(Finding::code)
        .containsExactly(Code.NO_EFFECT);
    assertThatThrownBy(() -> Simulator.of(regions, exact).behaviour(vehicle -> 0))
        .hasMessageContaining("must be fixed");
  }

  @Test
  void twoThatParkInEachOthersWayHaveNoOrder() {
    Robot a = Robot.named("a", AMR, pathFrom(-9, 0).to(5, 0).build()).parks().build();
    Robot b = Robot.named("b", AMR, pathFrom(5, 9).to(5, 0).to(0, 0).build()).parks().build();
    Regions regions = regions(AUTO, a, b);
    assertThat(Check.of(regions).findings()).extracting(Finding::code).contains(Code.NO_ORDER);
    assertThatThrownBy(() -> Simulator.of(regions, AUTO))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
