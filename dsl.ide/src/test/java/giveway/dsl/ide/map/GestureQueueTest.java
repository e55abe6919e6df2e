package giveway.dsl.ide.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Gestures on a map that is behind its text. */
class GestureQueueTest {
  @Test
  void aDragWaitsForTheMapOfTheTextAsItStands() {
    Desk desk = new Desk("point A (2, 3)");
    desk.text = "// moved down\n" + desk.text;
    desk.drag(2, 3, 5, 3);
    assertThat(desk.applied).isEmpty();
    assertThat(desk.queue.unsettled()).hasSize(1);
    assertThat(desk.analyse().text).isEqualTo("// moved down\npoint A (5, 3)");
    desk.analyse();
    assertThat(desk.queue.unsettled()).isEmpty();
  }

  @Test
  void aDragOfWhatHasChangedMeanwhileIsRefused() {
    Desk desk = new Desk("point A (2, 3)");
    desk.text = "point A (2, 30)";
    assertThat(desk.drag(2, 3, 5, 3).analyse().text).isEqualTo("point A (2, 30)");
    assertThat(desk.refusals)
        .containsExactly("The text has changed under point A, so it was not moved.");
  }

  @Test
  void aLinkToAPointThatIsGoneIsRefused() {
    Desk desk = new Desk("point A (0, 0) point B (9, 0)");
    desk.text = "point A (0, 0)";
    desk.use(Tool.LINK).drag(0, 0, 9, 0).analyse();
    assertThat(desk.refusals)
        .containsExactly("The text no longer has point B, so no link was added.");
  }

  @Test
  void quickClicksAreAllKeptInOrder() {
    Desk desk = new Desk("").use(Tool.POINT).click(1, 1).click(5, 5).click(9, 9);
    assertThat(desk.analyse().analyse().text)
        .isEqualTo("point P1 (1, 1)\npoint P2 (5, 5)\npoint P3 (9, 9)\n");
  }

  @Test
  void whileNothingCanBeReadTheLastMapStaysAndCannotBeEdited() {
    Desk desk = new Desk("point A (2, 3)");
    desk.text = "use \"missing.way\"\npoint A (2, 3)";
    desk.analyse().drag(2, 3, 5, 3).click(2, 3);
    assertThat(desk.pointer.scene().content().handles()).hasSize(1);
    assertThat(desk.refusals)
        .containsExactly("The map cannot be edited until this error is mended.");
    assertThat(desk.clicks).isEmpty();
  }
}
