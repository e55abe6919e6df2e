package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.check.Code;
import giveway.check.Finding;
import giveway.check.Remedy;
import giveway.check.Subject;
import giveway.geometry.Shape;
import giveway.scenario.Admission;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import giveway.scenario.Simulation;
import giveway.scenario.Tour;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FleetCheckTest {
  private static final Model AMR = Plants.amr("Amr").build();

  private final Plants plant = Plants.ring().siding("H", "A", 0, -3);

  private static Simulation.Builder anyJobs(Fleet fleet) {
    return Simulation.named("Shift").jobs(Jobs.of(fleet).at(0).build());
  }

  private Finding only(Fleet fleet, Code code) {
    List<Finding> findings = plant.check(anyJobs(fleet));
    assertThat(findings).extracting(Finding::code).containsExactly(code);
    assertThatThrownBy(() -> plant.simulator(anyJobs(fleet))).hasMessage(findings.get(0).message());
    return findings.get(0);
  }

  private static Optional<Remedy> remedy(Finding finding) {
    return finding.subject() instanceof Subject.Home home
        ? home.remedy()
        : ((Subject.Unserved) finding.subject()).remedy();
  }

  @Test
  void aStationWithNoWayBack() {
    plant.point("Pit", 25, 0).oneWay("B", "Pit").station("Pit", 0);
    plant.station("D", 0);
    Finding finding = only(plant.fleet("Amrs", AMR, "H"), Code.NO_ROUTE);
    assertThat(finding.message())
        .startsWith(
            "Amrs.1 has no way back from Pit at Pit to its home, H.\nThe link B to Pit is one way.");
    assertThat(finding.subject()).isInstanceOf(Subject.Unserved.class);
    assertThat(remedy(finding)).containsInstanceOf(Remedy.TwoWay.class);
  }

  @Test
  void aStationBehindALinkForAnotherModel() {
    plant
        .point("Pit", 25, 0)
        .add(Link.twoWay(plant.at("B"), plant.at("Pit")).onlyFor(Plants.amr("Tug").build()))
        .station("Pit", 0);
    plant.station("D", 0);
    assertThat(remedy(only(plant.fleet("Amrs", AMR, "H"), Code.NO_ROUTE)))
        .containsInstanceOf(Remedy.Open.class);
  }

  @Test
  void aSlotForAModelThatCannotReverse() {
    plant
        .point("Slot", 25, 0)
        .add(Link.twoWay(plant.at("B"), plant.at("Slot")).backward())
        .station("Slot", 0);
    plant.station("D", 0);
    assertThat(remedy(only(plant.fleet("Amrs", AMR, "H"), Code.NO_ROUTE)))
        .contains(new Remedy.Reverse(AMR));
  }

  @Test
  void aDeadEndForAxlesThatCannotTurnOnTheSpot() {
    plant.siding("Pit", "B", 5, 0).station("Pit", 0);
    plant.station("D", 0);
    Model car =
        Model.named("Car")
            .shape(Shape.rectangle(2, 1))
            .wheelbase(1.5)
            .speed(1)
            .acceleration(1)
            .braking(1)
            .build();
    assertThat(only(plant.fleet("Cars", car, "C"), Code.NO_ROUTE).message())
        .contains("no way to Pit", "axles 1.5 m apart would meet");
  }

  @Test
  void aLaneAlongTheBaysShutsNobodyIn() {
    Plants bays = Plants.ring().point("P", 6, 0).point("Q", 12, 0).oneWay("A", "P", "Q", "B");
    bays.point("H1", 0, -4)
        .point("H2", 6, -4)
        .point("H3", 12, -4)
        .twoWay("H1", "H2", "H3")
        .twoWay("A", "H1")
        .twoWay("P", "H2")
        .twoWay("Q", "H3");
    bays.station("C", 0);
    bays.station("D", 0);
    Model train = Plants.amr("Train").cart(Shape.rectangle(1, 0.7), 1.2).build();
    assertThat(bays.check(anyJobs(bays.fleet("Trains", train, "H1", "H2", "H3")))).isEmpty();
  }

  @Test
  void aTrainThatAHomeShutsInIsBlockedAndNotWithoutARoute() {
    plant.point("Siding", -6, 2).oneWay("D", "Siding", "A").station("B", 0);
    plant.station("D", 0);
    plant.fleet("Resting", AMR, "C");
    Model train =
        Plants.amr("Train")
            .cart(Shape.rectangle(1, 0.7), 1.2)
            .cart(Shape.rectangle(1, 0.7), 2.4)
            .build();
    assertThat(only(plant.fleet("Trains", train, "Siding"), Code.BLOCKED_BY_PARKED).message())
        .startsWith("Resting.1 at its home, C,");
  }

  @Test
  void aTrainGetsOutOfAShortSlantedSpurAndAxlesTakeASharpCorner() {
    Model train =
        Plants.amr("Train")
            .cart(Shape.rectangle(1, 0.7), 1.5)
            .cart(Shape.rectangle(1, 0.7), 3)
            .build();
    plant.siding("Spur", "B", 1.5, 2).station("Spur", 0);
    plant.station("D", 0);
    assertThat(plant.run(anyJobs(plant.fleet("Trains", train, "H"))).jobsDone()).isEqualTo(1);

    Plants triangle =
        new Plants()
            .point("A", 0, 0)
            .point("M", 10, 0)
            .point("B", 30, 0)
            .point("C", 0, 20)
            .oneWay("A", "M", "B", "C", "A");
    Model car =
        Model.named("Car")
            .shape(Shape.rectangle(1, 0.7))
            .wheelbase(0.8)
            .speed(1)
            .acceleration(1)
            .braking(1)
            .build();
    triangle.station("A", 0);
    triangle.station("C", 0);
    assertThat(triangle.run(anyJobs(triangle.fleet("Cars", car, "M"))).jobsDone()).isEqualTo(1);
  }

  @Test
  void theHomeThatIsBlamedIsTheOneThatMustGo() {
    plant.siding("Close", "B", 0, -0.9).siding("G", "C", 0, 3).station("A", 0);
    plant.station("D", 0);
    assertThat(only(plant.fleet("Amrs", AMR, "H", "Close", "G"), Code.BLOCKED_BY_PARKED).message())
        .startsWith("Amrs.2 at its home, Close,");
  }

  @Test
  void aRingOfManyKilometresIsCheckedAndDriven() {
    Plants wide = new Plants();
    String[] names =
        IntStream.rangeClosed(0, 120).mapToObj(i -> "P" + i % 120).toArray(String[]::new);
    for (int i = 0; i < 120; i++) {
      wide.point(
          names[i], 20_000 * Math.cos(i * Math.PI / 60), 20_000 * Math.sin(i * Math.PI / 60));
    }
    Jobs jobs =
        Jobs.of(wide.oneWay(names).fleet("Amrs", AMR, "P0"))
            .origins(wide.station("P1", 0))
            .destinations(wide.station("P2", 0))
            .at(0)
            .build();
    assertThat(wide.run(Simulation.named("Shift").step(1).jobs(jobs)).robots().get(0).distance())
        .isCloseTo(2094, within(1.0));
  }

  @Test
  void aHomeThatNoLinkLeadsToIsBlamedOnceAndNotEveryStation() {
    plant.point("Off", 0, 14).oneWay("Off", "D").station("B", 0);
    plant.station("C", 0);
    Finding finding = only(plant.fleet("Amrs", AMR, "H", "Off"), Code.NO_ROUTE);
    assertThat(finding.subject())
        .isInstanceOfSatisfying(Subject.Home.class, home -> assertThat(home.index()).isEqualTo(1));
    assertThat(finding.message()).contains("to its home, Off.", "Off to D is one way");
  }

  @Test
  void aHomeOnTheOnlyWay() {
    plant.siding("Free", "C", 0, 3).station("B", 0);
    plant.station("D", 0);
    Fleet fleet = plant.fleet("Amrs", AMR, "H", "C");
    Finding finding = only(fleet, Code.BLOCKED_BY_PARKED);
    assertThat(finding.message())
        .startsWith("Amrs.2 at its home, C, leaves Amrs.1 no way to B and back.");
    assertThat(remedy(finding)).contains(new Remedy.MoveHome(fleet, 1, plant.at("Free")));
  }

  /** A robot that passes reaches 0.35 m aside, and one at home 0.5 m back toward the aisle. */
  @ParameterizedTest
  @ValueSource(doubles = {0.849, 0.85, 0.851})
  void aHomeBesideTheAisleBlocksItJustIfTheFootprintsOverlap(double aside) {
    plant
        .point("Near", 10, -aside)
        .point("R", 10, -6)
        .point("T", 20, -6)
        .twoWay("B", "T", "R")
        .add(Link.twoWay(plant.at("R"), plant.at("Near")));
    plant.station("B", 0);
    plant.station("D", 0);
    Simulation.Builder run = anyJobs(plant.fleet("Amrs", AMR, "H"));
    plant.fleet("Resting", AMR, "Near");
    assertThat(plant.check(run).isEmpty()).isEqualTo(aside >= 0.85);
    if (aside >= 0.85) {
      assertThat(plant.run(run).jobsDone()).isEqualTo(1);
    }
  }

  @Test
  void aHomeInAnAisleIsFineIfThereIsAWayRound() {
    plant.point("M", 10, 5).twoWay("A", "M", "C").station("B", 0);
    plant.station("D", 0);
    assertThat(plant.run(anyJobs(plant.fleet("Amrs", AMR, "H", "M"))).jobsDone()).isEqualTo(1);
  }

  @Test
  void twoHomesThatOverlap() {
    plant.siding("Beside", "A", 0.5, -3).station("B", 0);
    plant.station("D", 0);
    assertThat(only(plant.fleet("Amrs", AMR, "H", "Beside"), Code.START_OVERLAP).message())
        .startsWith("Amrs.2 at Beside overlaps Amrs.1 at H, 0.50 m away.");
  }

  @Test
  void twoRobotsWithOneHome() {
    plant.station("B", 0);
    plant.station("D", 0);
    assertThat(only(plant.fleet("Amrs", AMR, "H", "H"), Code.START_OVERLAP).message())
        .startsWith("Amrs.1 and Amrs.2 have the same home, H.");
  }

  @Test
  void twoRobotsCannotTourOneTwoWayAisle() {
    Plants aisle = new Plants().point("A", 0, 0).point("B", 30, 0).twoWay("A", "B");
    Tour tour =
        Tour.of(
            aisle.fleet("Shuttles", AMR, "A", "B"), aisle.station("A", 0), aisle.station("B", 0));
    assertThat(aisle.check(Simulation.named("Shift").duration(100).tour(tour)))
        .isNotEmpty()
        .allMatch(
            finding ->
                finding.code() == Code.BLOCKED_BY_PARKED
                    && finding.message().contains("No such order"));
  }

  @Test
  void settingsThatFleetsTakeNoNoticeOf() {
    plant.station("B", 0);
    plant.station("D", 0);
    Simulation.Builder run =
        Simulation.named("Shift")
            .duration(100)
            .admission(Admission.builder().policy(Policy.FCFS).build())
            .jobs(Jobs.of(plant.fleet("Amrs", AMR, "H")).at(0, 200).build())
            .close(plant.at("A"), plant.at("B"), 100, 5);
    assertThat(plant.check(run))
        .extracting(Finding::code)
        .containsExactly(Code.NO_EFFECT, Code.NO_EFFECT, Code.NO_EFFECT);
  }
}
