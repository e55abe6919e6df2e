package giveway.dsl.ide.map;

import static giveway.dsl.ide.map.Desk.CAR;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.files.FileContext;
import giveway.picture.MapOverlay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is on the map of a text, with errors or without. */
class MapContentTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("giveway.root"), "examples");

  private static Desk example(Path file) throws IOException {
    return new Desk(Files.readString(file), FileContext.of(file));
  }

  private static MapOverlay overlay(String name) throws IOException {
    return example(EXAMPLES.resolve(name)).pointer.scene().findings().overlay();
  }

  @Test
  void declarationsWithSyntaxErrorsAreLeftOutAndTheRestCanBeDragged() {
    String text = "point A (1,\npoint B (5, 5)\nmodel {\n/*\npoint C (0, 0) */\npoint D (9, 9)\n";
    Desk desk = new Desk(text);
    assertThat(desk.pointer.scene().content().handles())
        .extracting(Handle::name)
        .containsExactly("point B", "point D");
    assertThat(desk.drag(9, 9, 12, 9).text).isEqualTo(text.replace("(9,", "(12,"));
  }

  @Test
  void aDragThatCausesAnErrorCanBeDraggedBack() {
    Desk desk = new Desk("path P from (0, 0) to (9, 0)").drag(9, 0, 0, 0).analyse();
    assertThat(desk.compilation().hasErrors()).isTrue();
    assertThat(desk.drag(0, 0, -9, 0).compilation().hasErrors()).isFalse();
  }

  @Test
  void unknownNamesAndCirclesOfCopiesDoNoHarm() {
    Desk desk =
        new Desk(
            CAR
                + "point A (0, 0) point B (x, 0) link A to B link A to Z\n"
                + "path P = Q rotated 9 deg path Q = P rotated 9 deg robot r: Car on P");
    assertThat(desk.pointer.scene().content().handles())
        .extracting(Handle::name)
        .containsExactly("point A");
  }

  @Test
  void theVerdictAndTheDeadlockFollowADrag() throws IOException {
    Desk desk = example(EXAMPLES.resolve("gridlock.way"));
    MapOverlay before = desk.pointer.scene().findings().overlay();
    assertThat(MapFindings.verdict(desk.compilation())).contains("must deadlock");
    assertThat(before.stuck()).hasSize(4);
    assertThat(before.arrows()).hasSize(4);
    assertThat(before.conflicts().get(0).rings()).hasSize(4);
    desk.drag(1.75, 40, 12, 40).analyse();
    assertThat(MapFindings.verdict(desk.compilation())).startsWith("RightFirst: feasible");
    assertThat(desk.pointer.scene().findings().overlay().stuck()).isEmpty();
  }

  @Test
  void trafficHasEntryLinesAndFleetsHaveRobotsAndFaults() throws IOException {
    assertThat(overlay("rush-hour.way").entryLines()).isNotEmpty();
    assertThat(overlay("plant.way").atHome()).isNotEmpty();
    assertThat(overlay("plant.way").fault()).isEmpty();
    Desk overlapping =
        new Desk(CAR + "point A (0, 0) point B (1, 0) link A and B fleet F: Car at A, B");
    assertThat(overlapping.pointer.scene().findings().overlay().fault()).isPresent();
  }

  /** Each corner lies on its own line, which ties the handles to what the runtime built. */
  @Test
  void inEveryExampleTheCornersLieOnTheirLines() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(EXAMPLES)) {
      files = all.filter(file -> file.toString().endsWith(".way")).toList();
    }
    for (Path file : files) {
      MapContent map = example(file).pointer.scene().content();
      assertThat(map.handles()).as("%s", file).isNotEmpty();
      for (Handle corner : map.handles()) {
        if (corner.kind() == Handle.Kind.CORNER) {
          assertThat(map.lines())
              .as("%s in %s", corner.name(), file)
              .anyMatch(
                  line ->
                      line.owner().equals(corner.owner())
                          && line.kind() != Line.Kind.GUIDE
                          && Polylines.distance(line.points(), corner.place()) < 0.01);
        }
      }
    }
  }
}
