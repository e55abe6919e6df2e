package giveway.dsl.ide.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Point;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Panning, zooming, clicking and cancelling: all that leaves the text alone. */
class NavigatingTest {
  private static final String TEXT = "point A (0, 0)\npoint B (20, 0)\nlink A to B\n";
  private static final Viewport VIEW = new Viewport(new Point(0, 0), 10, 400, 300);

  @Test
  void aZoomKeepsWhatIsUnderThePointerEvenAtItsLimit() {
    Pixel pointer = new Pixel(50, 70);
    for (double factor : List.of(0.3, 2.0, 1e9)) {
      assertThat(VIEW.zoomed(factor, pointer).pixel(VIEW.place(pointer)).distanceTo(pointer))
          .isLessThan(1e-6);
    }
    assertThat(VIEW.zoomed(2, pointer).scale()).isEqualTo(20);
  }

  @Test
  void fittingShowsEverythingEvenALineOrALonePoint() {
    for (List<Point> points :
        List.of(
            List.of(new Point(-5, 2), new Point(900, 40)),
            List.of(new Point(3, 0), new Point(3, 50)),
            List.of(new Point(7e6, 7e6)))) {
      Viewport fitted = Viewport.fitting(Bounds.of(points), 400, 300);
      assertThat(points).allMatch(fitted.shown()::holds);
      assertThat(fitted.scale()).isBetween(0.3, 10.0);
    }
  }

  @Test
  void aLongLineIsCutDownToTheScreen() {
    List<Pixel> line = Clipping.onScreen(List.of(new Point(-1e7, 1), new Point(1e7, 1)), VIEW);
    assertThat(line).hasSize(2).allMatch(each -> each.y() == 140);
    assertThat(line.get(0).x()).isCloseTo(-32, within(1e-3));
    assertThat(Clipping.onScreen(List.of(new Point(99, 0), new Point(99, 5)), VIEW)).isEmpty();
  }

  @Test
  void aDragOfTheBackgroundPansAndAnEditLeavesTheViewport() {
    Desk desk = new Desk(TEXT).drag(5, 5, 8, 1);
    Viewport panned = desk.pointer.scene().viewport();
    assertThat(panned.centre()).isEqualTo(new Point(-3, 4));
    desk.drag(20, 0, 50, 0).analyse();
    assertThat(desk.text).contains("B (50, 0)");
    assertThat(desk.pointer.scene().viewport()).isEqualTo(panned);
  }

  @Test
  void aClickWithATremorRevealsAndChangesNothing() {
    Desk desk = new Desk(TEXT).drag(20, 0, 20.2, 0.2).click(10, 0).click(10, 10);
    assertThat(desk.clicks).extracting(range -> range.in(TEXT)).containsExactly("B", "link A to B");
    assertThat(desk.applied).isEmpty();
  }

  @Test
  void aDragThatIsCancelledOrComesBackChangesNothing() {
    Desk desk = new Desk(TEXT);
    desk.pointer.press(desk.at(20, 0), false);
    desk.pointer.moveTo(desk.at(30, 0));
    assertThat(desk.pointer.cancel()).isTrue();
    desk.pointer.release(desk.at(30, 0));
    desk.pointer.press(desk.at(20, 0), false);
    desk.pointer.moveTo(desk.at(30, 0));
    desk.pointer.release(desk.at(20.1, 0));
    assertThat(desk.applied).isEmpty();
    assertThat(desk.clicks).isEmpty();
  }

  @Test
  void whereHandlesCrowdADragPans() {
    Desk desk =
        new Desk(
            IntStream.range(0, 900)
                .mapToObj(i -> "point N%d (%d, %d)\n".formatted(i, i % 30, i / 30))
                .collect(Collectors.joining()));
    desk.pointer.show(desk.pointer.scene().with(new Viewport(new Point(15, 15), 10, 400, 400)));
    assertThat(desk.drag(5, 5, 7, 5).applied).isEmpty();
    assertThat(desk.pointer.hint()).isEqualTo("Zoom in to edit.");
  }

  @Test
  void findingGoesToWhatTheCaretIsOn() {
    Scene scene = new Desk(TEXT).caretAt(TEXT.indexOf("link")).pointer.scene();
    assertThat(scene.centredOnMarked().viewport().centre()).isEqualTo(new Point(10, 0));
  }
}
