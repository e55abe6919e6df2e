package giveway.dsl.ide.map;

import static giveway.dsl.ide.map.Desk.CAR;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.Edit;
import giveway.geometry.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edit that a drag of each kind of handle makes. */
class DraggingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (2, 3)                     | 2    | 3  | 7.1  | -4.4 | (7, -4.5)
          (1.75, 3)                  | 1.75 | 3  | 1.95 | 9    | (1.75, 9)
          ( 200 cm,/* y */0.003 km ) | 2    | 3  | 7.5  | 12   | ( 750 cm,/* y */0.012 km )
          (2000mm, 3 m)              | 2    | 3  | -1   | 0    | (-1000mm, 0 m)
          (-2, -/* y */3)            | -2   | -3 | 4    | -8   | (4, -/* y */8)
          (+2, +3)                   | 2    | 3  | 4    | -3   | (+4, -3)
          (\u22122, 3e0)             | -2   | 3  | -6   | 5    | (\u22126, 5)
          (2.00, 3.500)              | 2    | 3.5 | 4.5  | 6    | (4.50, 6.000)
          """)
  void onlyTheNumbersThatMustChangeDo(
      String before, double x, double y, double toX, double toY, String after) {
    Desk desk = new Desk("point A " + before + " map \"m\" // here\n").drag(x, y, toX, toY);
    assertThat(desk.text).isEqualTo("point A " + after + " map \"m\" // here\n");
    assertThat(desk.applied).hasSize(1);
    assertThat(desk.questions).isEmpty();
  }

  @Test
  void theStepFollowsTheZoomEvenInTheMillions() {
    Desk desk = new Desk("point A (5400000.125, 3)");
    Viewport close = new Viewport(new Point(5400000, 3), 500, 1200, 1200);
    desk.pointer.show(desk.pointer.scene().with(close));
    desk.drag(5400000.125, 3, 5400000.3321, 3.1279);
    assertThat(desk.text).isEqualTo("point A (5400000.33, 3.13)");
  }

  @Test
  void withShiftOneCoordinateChanges() {
    Desk desk = new Desk("point A (2, 3)");
    desk.drag(desk.at(2, 3), new MapPointer.At(desk.at(12, 6).pixel(), true, false));
    assertThat(desk.text).isEqualTo("point A (12, 3)");
  }

  @Test
  void anExpressionIsReplacedOnlyByConsent() {
    String text = "let w = 4 m\npoint A (w / 2, 3)";
    Desk desk = new Desk(text).drag(2, 3, 6, 8);
    assertThat(desk.questions).containsExactly("Replace the expression 'w / 2' with 6?");
    assertThat(desk.text).isEqualTo(text);
    desk.answer = Change::plain;
    assertThat(desk.drag(2, 3, 6, 8).text).endsWith("(w / 2, 8)");
    desk.answer = Change::all;
    assertThat(desk.analyse().drag(2, 8, 6, 9).text).isEqualTo("let w = 4 m\npoint A (6, 9)");
  }

  @Test
  void aNameASignedNameAndParenthesesCountAsExpressions() {
    assertThat(new Desk("let w = 4 m point A (w, -w)").drag(4, -4, 6, 8).questions)
        .containsExactly("Replace the expression 'w' with 6 and '-w' with 8?");
    assertThat(new Desk("point A ((4), 0)").drag(4, 0, 6, 0).questions).hasSize(1);
  }

  @Test
  void anExpressionThatDoesNotChangeIsLeftAlone() {
    Desk desk = new Desk("let w = 1 m point A (w / 3, 3)").drag(0.33, 3, 0.6, 9);
    assertThat(desk.text).endsWith("(w / 3, 9)");
    assertThat(desk.questions).isEmpty();
  }

  @Test
  void cornersAndControlPointsOfLinksAndPaths() {
    Desk desk =
        new Desk(
            """
            point A (0, 0) point B (20, 0)
            link A to B through (5, 5) (15, 5)
            link B to A curve (10, -10)
            path P from (0, 20) to (10, 20) curve (20, 20) (20, 30) to (30, 30)
            """);
    desk.drag(15, 5, 16, 8).analyse().drag(10, -10, 10, -12).analyse();
    desk.drag(0, 20, -5, 20).analyse().drag(20, 30, 22, 33).analyse().drag(30, 30, 40, 30);
    assertThat(desk.text)
        .contains("through (5, 5) (16, 8)", "curve (10, -12)")
        .contains("from (-5, 20) to (10, 20) curve (20, 20) (22, 33) to (40, 30)");
  }

  @Test
  void aCornerOfARotatedCopyChangesTheOriginal() {
    Desk desk =
        new Desk(
            """
            path P from (1.75, -40) to (1.75, 40)
            path Q = P rotated 90 deg
            path R = Q rotated 90 deg about (10, 0)
            """);
    assertThat(desk.drag(-40, 1.75, -30, 1.75).text).contains("to (1.75, 30)");
    assertThat(desk.analyse().drag(8.25, -40, 5, -40).text).contains("to (5, 30)");
  }

  @Test
  void theEndOfAStraightSlidesAlongIt() {
    String start =
        "path P from (0, 0) heading 0 deg straight 10 m left 90 deg radius 5 m straight ";
    Desk desk = new Desk(start + "2000 cm");
    assertThat(desk.drag(15, 25, 19, 31).text).isEqualTo(start + "2600 cm");
    assertThat(desk.analyse().drag(15, 31, 15, -20).text).isEqualTo(start + "50 cm");
  }

  @Test
  void aViaPathMovesWithItsPointsAndTheirLinksFollowTheDrag() {
    Desk desk = new Desk("point A (0, 0) point B (20, 0) link A to B path P via A, B");
    desk.pointer.press(desk.at(20, 0), false);
    desk.pointer.moveTo(desk.at(20, 10));
    assertThat(desk.pointer.gesture().orElseThrow().sketch())
        .containsExactly(List.of(new Point(0, 0), new Point(20, 10)));
    assertThat(desk.pointer.hint()).isEqualTo("Move point B to (20, 10).");
    desk.pointer.release(desk.at(20, 10));
    assertThat(desk.text).contains("point B (20, 10)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P // first               | 0 | 12 | 3  | P at 12 m // first
          P speed 1 m/s            | 0 | 23 | 10 | P at 30 m speed 1 m/s
          P speed 1 m/s at 500 cm  | 5 | 8  | 0  | P speed 1 m/s at 800 cm
          P at 5 m                 | 5 | -9 | 0  | P at 0 m
          P                        | 0 | -9 | 0  | P
          P                        | 0 | 20 | 50 | P at 39.5 m
          P parks                  | 0 | 20 | 50 | P at 40 m parks
          """)
  void aRobotSlidesAlongItsPath(String before, double x, double toX, double toY, String after) {
    String start = CAR + "path P from (0, 0) to (20, 0) to (20, 20)\nrobot r: Car on ";
    Desk desk = new Desk(start + before).drag(x, 0, toX, toY);
    assertThat(desk.text).isEqualTo(start + after);
    assertThat(desk.compilation().hasErrors()).isFalse();
  }

  @Test
  void aRobotKeepsToItsBranchWhereThePathRetracesItself() {
    Desk desk =
        new Desk(CAR + "path P from (0, 0) to (20, 0) to (0, 0)\nrobot r: Car on P at 25 m");
    assertThat(desk.drag(16, 0.5, 11, 0.5).text).endsWith("at 30 m");
  }

  @Test
  void aRobotsExpressionIsReplacedWithAUnit() {
    Desk desk =
        new Desk(CAR + "let d = 5 m path P from (0, 0) to (20, 0) robot r: Car on P at 2 * d");
    desk.answer = Change::all;
    assertThat(desk.drag(10, 0, 14, 0).text).endsWith("on P at 14 m");
    assertThat(desk.questions).containsExactly("Replace the expression '2 * d' with 14 m?");
  }

  @Test
  void ctrlReachesTheCornerUnderARobot() {
    Desk desk = new Desk(CAR + "path P from (0, 0) to (20, 0) robot r: Car on P");
    desk.pointer.moveTo(desk.at(0, 0));
    assertThat(desk.pointer.hint()).isEqualTo("Drag robot r. Hold Ctrl for the start of P.");
    desk.drag(new MapPointer.At(desk.at(0, 0).pixel(), false, true), desk.at(-5, 0));
    assertThat(desk.text).endsWith("from (-5, 0) to (20, 0) robot r: Car on P");
  }

  @Test
  void aRobotOfAFleetTakesItsHomeAlong() {
    Desk desk = new Desk(CAR + "point A (0, 0) point B (20, 0) link A and B fleet F: Car at A");
    assertThat(desk.drag(0.9, 0, 0.9, 6).text).contains("point A (0, 6)");
  }

  @Test
  void ofCornersInOnePlaceTheOneAtTheCaretIsTaken() {
    String text = "path P from (0, 0) to (20, 0)\npath Q from (0, 0) to (0, 20)";
    assertThat(new Desk(text).caretAt(text.indexOf('Q')).drag(0, 0, -4, 0).text)
        .isEqualTo(text.replace("Q from (0,", "Q from (-4,"));
  }

  @Test
  void onlyTheChosenLevelCanBeDragged() {
    Desk desk =
        new Desk(
            "point A (0, 0) point B (9, 0) point C (0, 0) point D (0, 9) link A to B link C to D level 1");
    desk.pointer.show(desk.pointer.scene().with(OptionalInt.of(1)));
    assertThat(desk.drag(0, 0, -4, 0).text).contains("A (0, 0)", "C (-4, 0)");
  }

  @Test
  void theEditsForAUsedFileNameThatFile(@TempDir Path folder) throws IOException {
    String layout = "// The site.\npoint A (2, 3)\n";
    Files.writeString(folder.resolve("site.way"), layout);
    Desk desk = new Desk("use \"site.way\"", FileContext.of(folder.resolve("main.way")));
    List<Edit> edits = desk.drag(2, 3, 5, 6).applied.get(0);
    assertThat(edits)
        .extracting(edit -> edit.range().file().map(SourceFile::name).orElse(""))
        .containsOnly("site.way");
    assertThat(Edit.apply(edits, layout)).isEqualTo("// The site.\npoint A (5, 6)\n");
  }
}
