package giveway.dsl.ide.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New points and links: their names, their place in the text, and what is refused. */
class DrawingTest {
  private static final String POINTS = "point A (0, 0)\npoint B (20, 0)\n";

  /** A '~' stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                   | point P1 (5, -2.5)~
          scenario S // new~                   | scenario S // new~~point P1 (5, -2.5)~
          point A (0, 0) // a~~let w = 1 m     | point A (0, 0) // a~point P1 (5, -2.5)~~let w = 1 m
          '  point P1 (0, 0) /* P2 */~'        | '  point P1 (0, 0) /* P2 */~  point P3 (5, -2.5)~'
          point A (0, 0) /* a~b */~            | point A (0, 0)~point P1 (5, -2.5) /* a~b */~
          let w = 1 m~~path P from (0, 0) to (0, 9) | let w = 1 m~~point P1 (5, -2.5)~~path P from (0, 0) to (0, 9)
          """)
  void aPointGetsAFreeNameBesideItsKind(String before, String after) {
    Desk desk = new Desk(before.replace('~', '\n')).use(Tool.POINT).click(5.1, -2.4);
    assertThat(desk.text).isEqualTo(after.replace('~', '\n'));
    assertThat(desk.compilation().hasErrors()).isFalse();
  }

  @Test
  void lineEndingsAreThoseOfTheText() {
    assertThat(new Desk("point A (0, 0) // a\r\n").use(Tool.POINT).click(5, 5).text)
        .isEqualTo("point A (0, 0) // a\r\npoint P1 (5, 5)\r\n");
  }

  @Test
  void aDragOfThePointToolPansAndAddsNothing() {
    Desk desk = new Desk(POINTS).use(Tool.POINT).drag(5, 5, 10, 5);
    assertThat(desk.text).isEqualTo(POINTS);
    assertThat(desk.pointer.scene().viewport().centre().x()).isEqualTo(-5);
  }

  @Test
  void aLinkIsDrawnByADragOrByTwoClicks() {
    Desk desk = new Desk(POINTS + "point C (0, 20)\n").use(Tool.LINK).drag(20, 0, 0, 0).analyse();
    desk.use(Tool.TWO_WAY).click(0, 0).drag(30, 30, 35, 30).click(0, 20);
    assertThat(desk.text).isEqualTo(POINTS + "point C (0, 20)\n\nlink B to A\nlink A and C\n");
  }

  @Test
  void aLinkGoesOnTheChosenLevel() {
    Desk desk = new Desk(POINTS + "point C (0, 20)\nlink A to B level 2\n");
    desk.pointer.show(desk.pointer.scene().with(OptionalInt.of(2)));
    assertThat(desk.use(Tool.LINK).drag(20, 0, 0, 20).text).endsWith("link B to C level 2\n");
  }

  @Test
  void withNoLevelChosenALinkGoesOnThatOfItsPoints() {
    String floors =
        POINTS
            + "point C (0, 20)\npoint D (20, 20)\nlink A to B level 2\nlink C to D level 2\nlink B to D level 1\n";
    assertThat(new Desk(floors).use(Tool.LINK).drag(20, 0, 0, 20).text)
        .endsWith("link B to C level 2\n");
    assertThat(new Desk(floors + "point E (9, 9)\n").use(Tool.LINK).drag(0, 0, 9, 9).text)
        .contains("link A to E level 2\n");
  }

  @Test
  void aLinkThatEndsNowhereOrOnItsStartIsDropped() {
    Desk desk = new Desk(POINTS).use(Tool.LINK).drag(0, 0, 9, 9);
    assertThat(desk.pointer.looseLink()).isEmpty();
    desk.click(0, 0).click(0, 0).click(9, 9).click(20, 0);
    assertThat(desk.text).isEqualTo(POINTS);
    assertThat(desk.pointer.hint()).isEqualTo("Link point B to which point?");
  }

  @Test
  void aLinkThatIsThereIsRefusedButTheWayBackIsNot() {
    Desk desk = new Desk(POINTS + "link A to B\n");
    desk.use(Tool.LINK).drag(0, 0, 20, 0).use(Tool.TWO_WAY).drag(20, 0, 0, 0);
    assertThat(desk.refusals).hasSize(2).containsOnly("There is already a link A to B.");
    assertThat(desk.use(Tool.LINK).drag(20, 0, 0, 0).text).endsWith("link A to B\nlink B to A\n");
    assertThat(desk.compilation().hasErrors()).isFalse();
  }
}
