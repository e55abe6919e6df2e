package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SCENE;
import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.dsl.diagnostics.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
  @Test
  void aReferenceLeadsToTheDeclarationOfItsOwnKind() {
    Caret caret = Caret.afterScene("let North = 1 m robot x: Car on Nor|th at North");
    assertThat(SERVICES.definition(caret.text(), caret.offset()).orElseThrow().start())
        .isEqualTo(SCENE.indexOf("North"));
    assertThat(SERVICES.references(caret.text(), caret.offset())).hasSize(6);
  }

  private static String rename(String marked, String name) {
    Caret caret = Caret.afterScene(marked);
    return Edit.apply(SERVICES.rename(caret.text(), caret.offset(), name), caret.text());
  }

  @Test
  void renameChangesEveryUseAndNoUnitOrComment() {
    assertThat(
            rename(
                "priorities P { s| > w } simulation S { brake s from 1 s for 1 s } // s", "left"))
        .contains("robot left: Car", "{ left > w }", "brake left from 1 s for 1 s } // s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          priorities P { s| > w }                         # w   # is taken
          priorities P { s| > w }                         # 2a  # letters, digits
          priorities P { s| > }                           # x   # syntax error
          simulation S { brake s| from 1 s for 1 s }      # all # mean something else
          let k| = 2 let x = 8 m/k                        # h   # mean something else
          """)
  void renameRefusesToChangeTheMeaning(String marked, String name, String why) {
    assertThatThrownBy(() -> rename(marked, name)).hasMessageContaining(why);
  }

  @Test
  void theScenarioIsRenamedLikeAnyOtherName() {
    assertThat(
            Edit.apply(
                SERVICES.rename("scenario Old let Old = 1", 10, "New"), "scenario Old let Old = 1"))
        .isEqualTo("scenario New let Old = 1");
  }

  @Test
  void theOutlineHasTheLinesOfEachBlock() {
    OutlineEntry simulation =
        SERVICES
            .outline(
                "scenario S simulation T {\n step  1 s // short\n controller {\n policy exact } }")
            .get(0);
    assertThat(simulation.children())
        .extracting(OutlineEntry::name)
        .containsExactly("step 1 s", "controller");
    assertThat(simulation.children().get(1).children())
        .extracting(OutlineEntry::name)
        .containsExactly("policy exact");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    // Kerb to~// kerb.~let |x = 1                 # Kerb to~kerb.~~x = 1
    /**~ * Wide.~ */~let x = 1 let y = |x          # Wide.~~x = 1
    let |x = 1 // Beside it.~// Below it.          # Beside it.~~x = 1
    // Apart.~~let |x = 1                          # x = 1
    let y = 2 // About y.~let |x = 1~// Below it.  # x = 1
    """)
  void hoverBeginsWithTheDeclarationsComment(String marked, String answer) {
    Caret caret = Caret.afterScene(marked);
    assertThat(SERVICES.hover(caret.text(), caret.offset()).orElseThrow().text())
        .isEqualTo(answer.replace('~', '\n'));
  }

  @Test
  void outlineAndFolds() {
    String text = "scenario S /* a\nb */ let a = 1\npriorities P {\n}\n";
    assertThat(SERVICES.outline(text))
        .extracting(e -> e.keyword() + " " + e.name())
        .containsExactly("let a", "priorities P");
    assertThat(SERVICES.folds(text))
        .extracting(r -> r.in(text))
        .containsExactly("/* a\nb */", "priorities P {\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          priorities |P { w > n > e > s > w }  # P: infeasible, 1.40 m short on the loop w > n > e > s > w.
          prio|rities P { order n, w, s, e }   # P: feasible, no cycle.
          priorities P { w |> n > e }          # w > n: they conflict with n from 38.60 m to 44.90 m, w from 35.10 m to 41.40 m.
          priorities P { s |> n }              # s > n: they have no such zone.
          path |Q = North rotated 1 rad        # Q is 80.00 m long.
          let x = |lane                        # lane = 3.5 m
          let |v = 36 km/h                     # v = 10 m/s (36 km/h)
          robot |x: Car on North at 9 m        # x starts at 9.00 m of the 80.00 m of North.~It has a braking distance of 21.43 m from its top speed of 13.8889 m/s (50 km/h).
          """)
  void hoverAnswers(String marked, String answer) {
    Caret caret = Caret.afterScene(marked);
    assertThat(SERVICES.hover(caret.text(), caret.offset()).orElseThrow().text())
        .isEqualTo(answer.replace('~', '\n'));
  }

  @Test
  void noServiceFailsAnywhereInAHalfTypedFile() throws IOException {
    String tour =
        Files.readString(Path.of(System.getProperty("giveway.root"), "examples/tour.way"));
    for (int end = 0; end <= tour.length(); end += 11) {
      for (String text : List.of(tour, tour.substring(0, end))) {
        Range whole = new Range(0, text.length());
        assertThat(SERVICES.complete(text, end))
            .allMatch(proposal -> whole.holds(proposal.replaces()));
        assertThat(SERVICES.hover(text, end).stream())
            .allMatch(hover -> whole.holds(hover.range()));
        assertThat(SERVICES.references(text, end)).allMatch(whole::holds);
        assertThat(SERVICES.folds(text)).allMatch(whole::holds);
        assertThat(SERVICES.fixes(text, whole)).allMatch(fix -> !fix.edits().isEmpty());
      }
    }
  }
}
