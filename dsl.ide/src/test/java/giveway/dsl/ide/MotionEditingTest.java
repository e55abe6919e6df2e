package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor's services on turning, reversing, waiting and towing. */
class MotionEditingTest {
  private static final String BODY =
      "shape rectangle 2 m by 1 m  speed 2 m/s  acceleration 1 m/s^2  braking 1 m/s^2";
  private static final String SITE =
      """
      scenario S
      model Plain { BODY }
      model Lift { BODY  turning 45 deg/s  reverse 1 m/s }
      point A (0, 0) point B (10, 0) point C (10, 10)
      """;

  private static Caret caret(String marked) {
    return Caret.in((SITE + marked).replace("BODY", BODY).replace('~', '\n'));
  }

  private static List<Fix> fixes(Caret caret, FileContext context) {
    return SERVICES.fixes(caret.text(), new Range(caret.offset(), caret.offset()), context);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          path P from (0, 0) to (|9, 0) to (9, 9)                          # CORNER 90 9.00
          path P from (0, 0) to (|9, 0) to (9, 9) robot a: Lift on P       # CORNER 90 9.00~Lift stops, and turns for 2.00 s.
          path P from (0, 0) to (9, 0|) to (1, 0) path Q = P rotated 9 deg robot a: Lift on Q # CORNER 180 9.00~Lift stops, and turns for 4.00 s.
          path P from (0, 0) to (9, 0) straight 4 m backward to |(5, 3) to (9, 3) # CORNER 90 16.00
          path P from (0, 0) to (|9, 0) to (9, 9) simulation R { arrivals Lift on P at 0 s } # CORNER 90 9.00~Lift stops, and turns for 2.00 s.
          model W { BODY turning 9 deg/s above 60 deg } path P from (0, 0) to (|9, 0) to (18, 9) robot a: W on P # CORNER 45 9.00~W takes it in no time too: it turns on the spot only above 60 deg.
          link A to C through (5, 0) (|5, 10) path P via A, C robot a: Lift on P # CORNER 90 15.00~Lift stops, and turns for 2.00 s.
          link A to B link B to C path P via A, |B, C                      # B is at (10, 0).~Links lead to C.~Links lead here from A.~CORNER 90 10.00
          path P from (0, 0) to (|9, 0) to (1, 0) backward                 # ""
          path P from (0, 0) to (|9, 0) to (19, 0.5)                       # ""
          path P from (0, 0) to (9, 0) to (|9, 9)                          # ""
          path P from (0, 0) to (|0, 0) to (9, 9)                          # ""
          path P from (0, 0) curve (|5, 5) to (9, 0) to (20, 9)            # ""
          path |P from (0, 0) to (9, 0) wait 20 s to (4, 0) backward       # P is 14.00 m long.~Backward from 9.00 m to 14.00 m.~A wait of 20 s at 9.00 m.
          path P from (0, 0) to (9, 0) w|ait 20 s to (9, 9)                # Every robot on the path stops on arriving here, and stands for so long.
          let wait = 2 s path P from (0, 0) to (9, 0) wait w|ait           # wait = 2 s
          let |r = 90 deg / 2 s                                            # r = 0.785398 rad/s (45 deg/s)
          l|ink A and B backward                                           # The link A and B is 10.00 m long, and driven both ways.~It is driven tail first from A, and nose first back.
          model W { BODY l|ateral 1 m/s^2 }                                # The robot slows on curves, to keep its acceleration across the path within this.
          model |W { BODY shape circle diameter 1 m turning 30 deg/s reverse 1 m/s lateral 1 m/s^2 cart circle diameter 1 m behind 3 m } # W has a braking distance of 2.00 m from its top speed of 2 m/s (7.2 km/h).~Its body is made of 2 shapes.~It stops at corners of more than 5 deg, and turns at 30 deg/s.~It reverses at up to 1 m/s (3.6 km/h).~It slows on curves with a radius below 4.00 m, to stay within 1 m/s^2.~It tows 1 cart, 3.00 m behind it.
          """)
  void hoverAnswers(String marked, String answer) {
    Caret caret = caret(marked);
    assertThat(SERVICES.hover(caret.text(), caret.offset()).map(Explanation::text).orElse(""))
        .isEqualTo(
            answer
                .replaceAll(
                    "CORNER (\\d+) ([\\d.]+)",
                    "A corner of $1 deg, at $2 m. A model without 'turning' takes it in no time.")
                .replace('~', '\n'));
  }

  @Test
  void aTurnBeforeAnEntryLineAddsNothingToItsPosition() {
    String traffic =
        """
        path P from (-30, -20) to (0, -20) to (0, 20)
        path Q from (-40, 0) to (20, 0)
        simulation |R { arrivals MODEL on P, Q at 0 s }
        """;
    Caret caret = caret(traffic.replace("MODEL", "Lift"));
    // The bodies first touch 1.5 m before the crossing, which is 50 m along P.
    assertThat(SERVICES.hover(caret.text(), caret.offset()).orElseThrow().text())
        .containsPattern("lane of P .* first conflict at 48\\.[45]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          path P from (0, 0) to (9, 0) backward robot a: |Plain on P                   # Add 'reverse 0.5 m/s' to Plain
          path P from (0, 0) to (9, 0) back|ward path Q = P rotated 9 deg robot a: Plain on Q # Add 'reverse 0.5 m/s' to Plain
          link A to B backward path P via A, B simulation R { arrivals |Plain on P at 0 s } # Add 'reverse 0.5 m/s' to Plain
          link A to B backward for Lift, |Plain                                        # Add 'reverse 0.5 m/s' to Plain
          model W { shape circle diameter 1 m speed 1 km/h acceleration 1 m/s^2 braking 1 m/s^2 } link A to B backward for |W # Add 'reverse 0.27 m/s' to W
          model W { BODY cart circle diameter 1 m behind 3 m cart circle diameter 1 m behind |2 m } # Change to '5 m'
          model W { BODY turning |45 }                                                 # Change to '45 deg/s'
          model W { BODY turning |1 rad }                                              # Change to '1 rad/s'
          model W { BODY turning 45 |deg/sec }                                         # Change to 'deg/s'
          model W { BODY turning 45 |deg per s }                                       # Change to 'deg/s'
          path P from (0, 0) to (9, 0) |backwards                                      # Change to 'backward'
          """)
  void aFixLeavesNoError(String marked, String title) {
    Caret caret = caret(marked);
    List<Fix> fixes = fixes(caret, FileContext.NONE);
    assertThat(fixes).extracting(Fix::title).containsExactly(title);
    assertThat(SERVICES.compile(Edit.apply(fixes.get(0).edits(), caret.text())).diagnostics())
        .isEmpty();
  }

  @Test
  void aModelInAUsedFileIsMendedThere() {
    String fleet = "model Tug {\r\n  " + BODY + " // slow\r\n}\r\n";
    Caret caret =
        caret("use \"fleet.way\" path P from (0, 0) to (9, 0) backward robot a: |Tug on P");
    Fix fix = fixes(caret, FileContext.of(Path.of("s.way"), file -> fleet)).get(0);
    assertThat(fix.title()).isEqualTo("Add 'reverse 0.5 m/s' to Tug in fleet.way");
    assertThat(fix.edits()).noneMatch(edit -> edit.range().isLocal());
    assertThat(Edit.apply(fix.edits(), fleet))
        .isEqualTo(fleet.replace("}", "  reverse 0.5 m/s\r\n}"));
  }

  @Test
  void anErrorInAUsedFileIsMendedFromItsUse() {
    String site =
        "model Tug { " + BODY + " } point X (0, 0) point Y (5, 0) link X to Y backward for Tug";
    Fix fix =
        fixes(caret("use \"si|te.way\""), FileContext.of(Path.of("s.way"), file -> site)).get(0);
    assertThat(Edit.apply(fix.edits(), site)).contains("braking 1 m/s^2  reverse 0.5 m/s }");
  }

  @Test
  void theFormatterGivesEachSettingItsLineAndOutlineShowsThem() {
    String formatted =
        """
        model M {
          turning 45°/s above 10 deg
          reverse 1 m/s
          cart circle diameter 1 m behind 2 m
        }
        path P from (0, 0) to (9, 0) wait 2 s
          to (4, 0) backward
        path Q via A, B wait 2 s, C
        """;
    assertThat(
            SERVICES.format(
                "model M{turning 45 °/s  above 10deg reverse 1m/s cart circle diameter 1 m behind 2 m}"
                    + "path P from(0,0)to(9,0)wait 2s\nto(4,0)backward path Q via A,B wait 2 s,C"))
        .hasValue(formatted);
    assertThat(SERVICES.format(formatted)).hasValue(formatted);
    assertThat(SERVICES.outline(formatted))
        .flatExtracting(OutlineEntry::children)
        .extracting(OutlineEntry::name)
        .containsExactly(
            "turning 45°/s above 10 deg",
            "reverse 1 m/s",
            "cart circle diameter 1 m behind 2 m",
            "to (9, 0) wait 2 s",
            "to (4, 0) backward");
  }

  @Test
  void theWordsAreColouredAsKeywordsAndTheRateAsAUnit() {
    assertThat(Lexeme.all("turning 45 deg/s link A to wait backward"))
        .extracting(each -> each.kind().name())
        .containsExactly(
            "KEYWORD", "NUMBER", "UNIT", "KEYWORD", "NAME", "KEYWORD", "NAME", "KEYWORD");
  }
}
