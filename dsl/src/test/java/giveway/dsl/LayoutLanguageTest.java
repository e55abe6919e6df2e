package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.scenario.Layout;
import giveway.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutLanguageTest {
  private static final String MODELS =
      """
      scenario Hall
      model Lift { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }
      model Tug { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }
      """;

  @Test
  void everyFormOfPointAndLinkIsRead() {
    Scenario scenario =
        Texts.scenario(
            MODELS
                + """
                point A (0, 0)
                point B (20, 0) heading 90 deg
                point C (30, 10) id "Point-0003 // \\"x\\""
                point D (30, 40)
                link A to B
                link B to C curve (30, 0) limit 1 m/s
                link C and D
                link D to A through (10, 40) (0, 30) for Lift, Tug
                path Main via A, C, D
                """);
    Layout layout = scenario.layout();
    assertThat(layout.point("B").heading()).hasValue(Math.PI / 2);
    assertThat(layout.point("C").id()).hasValue("Point-0003 // \"x\"");
    assertThat(layout.links()).hasToString("[A to B, B to C, C and D, D to A]");
    assertThat(layout.links().get(3).corners())
        .containsExactly(new Point(10, 40), new Point(0, 30));
    assertThat(layout.links().get(3).models()).isEqualTo(scenario.models());
    // The length of this parabola in closed form.
    double curve = 10 + 5 * Math.sqrt(2) * Math.log(1 + Math.sqrt(2));
    Path main = scenario.paths().get(0);
    assertThat(main.length()).isCloseTo(20 + curve + 30, within(1e-5));
    assertThat(main.limits())
        .singleElement()
        .satisfies(
            limit -> {
              assertThat(limit.from()).isEqualTo(20);
              assertThat(limit.to()).isCloseTo(20 + curve, within(1e-5));
            });
  }

  @Test
  void linksStationsAndModelsHaveIds() {
    Scenario scenario =
        Texts.scenario(
            """
        scenario Ids
        model M { shape circle diameter 1 m id "acme.m" speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }
        point A (0, 0) point B (9, 0) point C (9, 9)
        link A and B id "forth", "back" limit 1 m/s
        link B and C id "both"
        link C to A
        station S at A id "007" wait 2 s
        station T at B wait 3 s id "007"
        """);
    assertThat(scenario.models().get(0).id()).contains("acme.m");
    assertThat(scenario.layout().links().stream().flatMap(link -> link.legs().stream()))
        .map(leg -> leg.id().orElse("none"))
        .containsExactly("forth", "back", "both", "both", "none");
    assertThat(scenario.stations())
        .map(each -> each.id().orElseThrow() + " " + each.waitTime())
        .containsExactly("007 2.0", "007 3.0");
  }

  @Test
  void pointsShareMapsWhichLeaveTheWaysAlone() {
    Scenario scenario =
        Texts.scenario(
            """
        scenario Maps
        let map = 90 deg
        point A (0, 0) map "hall-2" id "1"
        point B (9, 0) heading map map "hall-2"
        point map (9, 9) id "hall-2" map "yard" heading map
        point D (0, 9)
        link A to B link B to map link map to D
        path P via A, D
        """);
    assertThat(scenario.layout().points())
        .map(point -> point.id().orElse("none") + " on " + point.map().orElse("none"))
        .containsExactly("1 on hall-2", "none on hall-2", "hall-2 on yard", "none on none");
    assertThat(scenario.layout().point("B").heading()).hasValue(Math.PI / 2);
    assertThat(scenario.paths().get(0).length()).isEqualTo(27);
    assertThat(scenario.paths().get(0).levelAt(20)).isZero();
  }

  @Test
  void levelsAreReadInAnyOrderAndReachEveryKindOfPath() {
    Scenario scenario =
        Texts.scenario(
            MODELS
                + """
                let level = 2
                point A (0, 0) point B (10, 0) point C (20, 0) point D (30, 0)
                link A to B level level limit 1 m/s
                link B to C for Lift level 2
                link D and C limit 1 m/s level -1
                path Via via A, D
                path Copy = Via rotated 90 deg
                path Plain from (0, 0) to (10, 0) level 2 limit 1 m/s to (20, 0) level 2
                  to (30, 0) limit 1 m/s level -1
                """);
    assertThat(scenario.paths())
        .hasSize(3)
        .allSatisfy(
            path -> {
              assertThat(path.levels())
                  .containsExactly(new Path.Level(0, 20, 2), new Path.Level(20, 30, -1));
              assertThat(path.limits()).hasSize(2);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "'', 8",
    "robot a: Lift on P, 8",
    "robot a: Tug on P, 10",
    "robot a: Lift on P robot b: Tug on P at 5 m, 10",
    "simulation S { arrivals Tug on P at 0 s }, 10"
  })
  void aPathGoesRoundLinksThatAreClosedToItsDrivers(String drivers, double length) {
    String site =
        "point A (0, 0) point B (8, 0) link A to B for Lift link A to B through (4, 3) path P via A, B\n";
    assertThat(Texts.scenario(MODELS + site + drivers).paths().get(0).length()).isEqualTo(length);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "point", "link", "use", "via", "and", "through", "id", "to", "for", "curve", "level", "map"
      })
  void theWordsOfLayoutsAreNamesEverywhere(String word) {
    String text =
        """
        scenario @
        let @ = 2 m
        model @ { shape circle diameter @ speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }
        point @ (@, @) point B (20, @)
        link @ to B for @ link B and @ through (9, 9)
        path @ via @, B
        path Q = @ rotated 90 deg about (10, 2)
        robot b: @ on Q at @
        robot @: @ on @
        let other = @
        priorities @ { @ > b }
        simulation @ { priorities @ brake @ from 0 s for 1 s }
        """;
    Scenario scenario = Texts.scenario(text.replace("@", word));
    assertThat(scenario.robots().get(1).path().length()).isEqualTo(18);
    assertThat(scenario.layout().links()).hasSize(2);
  }
}
