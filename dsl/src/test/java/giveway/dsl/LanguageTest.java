package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.dsl.translation.Translation;
import giveway.dsl.units.Dimension;
import giveway.dsl.units.Quantity;
import giveway.geometry.Path;
import giveway.scenario.Scenario;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2m                      | 2       | 1 | 0  | 0
          -1.5 km + .5 cm         | -1499.995 | 1 | 0 | 0
          1e-3 h - 600 ms         | 3       | 0 | 1  | 0
          36 km/h                 | 10      | 1 | -1 | 0
          10 mph                  | 4.4704  | 1 | -1 | 0
          1 m/s^2 + 1 m/s2 + 1m/s² | 3      | 1 | -2 | 0
          90° / 2 rad             | 0.7853981634 | 0 | 0 | 0
          180 deg                 | 3.1415926536 | 0 | 0 | 1
          1800 per h + 30 per min | 1       | 0 | -1 | 0
          2 * (3 m + 4 m) / 7 s   | 2       | 1 | -1 | 0
          8 - 4 - 2 * -1          | 6       | 0 | 0  | 0
          m/s                     | 3       | 0 | 0  | 0
          8 m/sides               | 2       | 1 | 0  | 0
          8 m / s                 | 4       | 1 | 0  | 0
          8 m/2                   | 4       | 1 | 0  | 0
          """)
  void expressions(String expression, double value, int length, int time, int angle) {
    Translation translation =
        Texts.compile("scenario S let x = " + expression + " let m = 6 let s = 2 let sides = 4")
            .translation()
            .orElseThrow();
    Quantity x =
        (Quantity) translation.meaning(translation.file().getDeclarations().get(0)).orElseThrow();
    assertThat(x.value()).isCloseTo(value, within(1e-9));
    assertThat(x.dimension()).isEqualTo(new Dimension(length, time, angle));
  }

  static Stream<String> names() {
    IGrammarAccess grammar =
        WayLanguage.standalone().parse("").getResourceServiceProvider().get(IGrammarAccess.class);
    return Stream.concat(
        GrammarUtil.getAllKeywords(grammar.getGrammar()).stream()
            .filter(k -> k.matches("\\w+"))
            .sorted(),
        Stream.of("n", "s", "e", "w", "m", "h", "start", "rué", "e2", "_x", "東"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyWordWorksAsEveryKindOfName(String name) {
    Scenario scenario =
        Texts.scenario(
            """
            scenario @
            let @ = 10 m
            model @ { shape circle diameter @ / 10 speed 1 m/s acceleration 1 m/s2 braking 1 m/s2 }
            path @ from (-@, 0) heading 0 deg straight @ straight @
            path Other = @ rotated 90 deg
            robot @: @ on @ at @ / 10
            robot other: @ on Other
            priorities @ { @ > other  order @, other  @ > other in zone 1  @ > other }
            simulation @ { priorities @ brake @ from 1 s for 1 s }
            """
                .replace("@", name));
    assertThat(scenario.robots().get(0).name()).isEqualTo(name);
  }

  @Test
  void declarationsMayComeInAnyOrderAndBareNumbersInPointsAreMetres() {
    Scenario scenario =
        Texts.scenario(
            """
            scenario S
            path B = A rotated 90 deg about (k, 0)
            path A from (k, 0) to (lane + 1, 0) limit 18 km/h
            let lane = k * 2 m
            let k = 2
            """);
    Path turned = scenario.paths().get(0);
    assertThat(turned.poseAt(3).x()).isCloseTo(2, within(1e-12));
    assertThat(turned.poseAt(3).y()).isCloseTo(3, within(1e-12));
    assertThat(turned.limits()).containsExactly(new Path.SpeedLimit(0, 3, 5));
  }
}
