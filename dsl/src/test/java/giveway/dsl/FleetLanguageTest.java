package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import giveway.dsl.files.FileContext;
import giveway.dsl.validation.Compilation;
import giveway.scenario.Closure;
import giveway.scenario.Jobs;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FleetLanguageTest {
  @Test
  void stationsAndFleetsAreTranslated() {
    Scenario scenario = Texts.scenario(Texts.SHIFT);
    assertThat(scenario.stations())
        .extracting(Station::name, each -> each.point().name(), Station::waitTime)
        .containsExactly(
            tuple("Dock", "SA", 20.0), tuple("RackA", "SB", 0.0), tuple("RackB", "SC", 0.0));
    assertThat(scenario.fleets())
        .map(each -> each + " " + each.model() + " " + each.homes() + " " + each.listed())
        .containsExactly("Lifts Lift [P1, P2] [P1, P2, P3]", "Tugs Lift [P4] [P4]");
  }

  @Test
  void everyLineOfWorkIsTranslated() {
    List<Simulation> runs = Texts.scenario(Texts.SHIFT).simulations();
    Simulation shift = runs.get(0);
    assertThat(shift.jobs())
        .extracting(
            each -> each.origins() + " " + each.destinations(),
            each -> Math.round(each.rate().orElse(0) * 3600),
            Jobs::times,
            Jobs::isAlways,
            Jobs::from,
            each -> each.duration().orElse(-1))
        .containsExactly(
            tuple("[Dock] [RackA, RackB]", 40L, List.of(), false, 0.0, -1.0),
            tuple("[RackA] [Dock]", 0L, List.of(0.0, 30.0), false, 0.0, -1.0),
            tuple("[] []", 10L, List.of(), false, 5.0, 3600.0),
            tuple("[] []", 0L, List.of(), true, 0.0, -1.0));
    assertThat(shift.tours())
        .map(tour -> tour.fleet() + " " + tour.stations())
        .containsExactly("Tugs [Dock, RackA, RackB]");
    assertThat(shift.closures())
        .extracting(each -> each.first() + " " + each.second(), Closure::from, Closure::duration)
        .containsExactly(tuple("A B", 3600.0, 1200.0), tuple("C B", 7200.0, 60.0));
    assertThat(shift.brakes())
        .containsExactly(new Simulation.Brake(Optional.empty(), Optional.of("Lifts.2"), 600, 300));
    assertThat(runs.get(1).brakes())
        .containsExactly(new Simulation.Brake(Optional.empty(), Optional.of("Aisle.1"), 1, 2));
  }

  @Test
  void aLongListOfTimesIsKeptWhole() {
    String times = IntStream.range(0, 50).mapToObj(i -> i + " s").collect(Collectors.joining(", "));
    Scenario scenario =
        Texts.scenario(Texts.PLANT + "simulation S { jobs Lifts to Dock at " + times + " }");
    assertThat(scenario.simulations().get(0).jobs().get(0).times())
        .isEqualTo(IntStream.range(0, 50).asDoubleStream().boxed().toList());
  }

  @Test
  void aRobotBeyondTheSizeMayBeNamed() {
    Compilation compilation =
        Texts.compile(
            Texts.PLANT + "simulation S { jobs Lifts at 0 s  brake Lifts.3 from 0 s for 1 s }");
    assertThat(compilation.hasErrors()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("giveway.dsl.LanguageTest#names")
  void everyWordWorksAsEveryKindOfName(String name) {
    Scenario scenario =
        Texts.scenario(
            """
            scenario @
            let @ = 1
            model @ { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s2 braking 1 m/s2 }
            point @ (0, 0) point X (9, 0) point Y (18, 0)
            link @ and X link X and Y
            station @ at X wait @ * 1 s
            station Far at Y
            fleet @: @ at @ size @
            path @ via @, Y
            simulation A {
              duration 1 h
              jobs @ from @ to Far rate @ / 1 h from @ * 1 s
              jobs @ from Far to @ always
              close @ to X from @ * 1 s for 1 s
              brake @.1 from 1 s for 1 s
            }
            simulation B { duration 1 h tour @ via @, Far close X and @ from 0 s for 1 s }
            simulation C { arrivals @ on @ at 0 s brake @.1 from 1 s for 1 s }
            """
                .replace("@", name));
    assertThat(scenario.fleets().get(0).robotName(0)).isEqualTo(name + ".1");
    assertThat(scenario.simulations())
        .allSatisfy(run -> assertThat(run.brakes()).allMatch(brake -> brake.name().isPresent()));
  }

  @Test
  void stationsAndFleetsAreSeenThroughAUse() {
    Compilation compilation =
        WayLanguage.standalone()
            .compile(
                "scenario S use \"plant.way\" simulation R { jobs Lifts from Dock at 0 s brake Lifts.1 from 0 s for 1 s }",
                FileContext.of(
                    Path.of("s.way"), file -> Texts.PLANT.replace("scenario Plant", "")));
    assertThat(compilation.diagnostics()).isEmpty();
    Scenario scenario = compilation.regions().orElseThrow().scenario();
    assertThat(scenario.stations()).hasSize(3);
    assertThat(scenario.simulations().get(0).jobs().get(0).fleet())
        .isSameAs(scenario.fleets().get(0));
  }
}
