package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SCENE;
import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          priorities P {~  w >| n > e > s > w // all~}  # Break the deadlock: reverse 'e > s' # priorities P {~  w > n > e~  s > e~  s > w // all~}
          priorities P { |otherwise right first }       # Break the deadlock: reverse 'e > s' # priorities P { otherwise right first  s > e }
          priorities |P {~  w > n > e > s~}             # Add 'w > s'                         # priorities P {~  w > n > e > s~  w > s~}
          priorities |P {}                              # Add 4 missing priorities            # priorities P {~  n > w~  n > e~  w > s~  s > e~}
          priorities P {~  order n, w, s, e~  n >| s~}  # Remove 'n > s'                      # priorities P {~  order n, w, s, e~}
          priorities P { e > n >| s > w  n > w  e > s } # Remove 'n > s'                      # priorities P { e > n  s > w  n > w  e > s }
          robot x: Car on North at 1|0                  # Change to '10 m'                    # robot x: Car on North at 10 m
          robot x: Car on Nro|th at 9 m                 # Change to 'North'                   # robot x: Car on North at 9 m
          Let| x = 1                                    # Change to 'let'                     # let x = 1
          """)
  void fixes(String marked, String title, String result) {
    Caret caret = Caret.afterScene(marked);
    Fix fix = SERVICES.fixes(caret.text(), new Range(caret.offset(), caret.offset())).get(0);
    String fixed = Edit.apply(fix.edits(), caret.text());
    assertThat(fix.title() + "\n" + fixed)
        .isEqualTo(title + "\n" + SCENE + result.replace('~', '\n'));
    assertThat(SERVICES.compile(fixed).diagnostics()).isEmpty();
  }

  @Test
  void repeatedFixesMendAnyBlockAndKeepItsComments() {
    SplittableRandom random = new SplittableRandom(1);
    String scene =
        SCENE
            + "path Hook from (-20, 20) to (20, 20) to (20, -20) to (-20, -20)\nrobot h: Car on Hook\n";
    List<String> rules =
        List.of(
            "w > n /* why */ > e",
            "e > s // this\n > w",
            "order e, s, w",
            "w > n",
            "n > h in zone 2",
            "h > n > e",
            "s > n",
            "n > w > n",
            "h > s in zone 2");
    for (int trial = 0; trial < 60; trial++) {
      String block =
          random
              .ints(1 + random.nextInt(5), 0, rules.size())
              .mapToObj(rules::get)
              .collect(Collectors.joining(trial % 2 == 0 ? "\n" : " "));
      String text =
          scene + "priorities P { " + block + (trial % 3 == 0 ? " otherwise right first }" : "}");
      long comments = comments(text);
      for (int round = 0; round < 20 && !SERVICES.compile(text).diagnostics().isEmpty(); round++) {
        List<Fix> fixes = SERVICES.fixes(text, new Range(0, text.length()));
        text = Edit.apply(fixes.get(random.nextInt(fixes.size())).edits(), text);
      }
      assertThat(SERVICES.compile(text).diagnostics()).as(block).isEmpty();
      assertThat(comments(text)).isEqualTo(comments);
    }
  }

  private static long comments(String text) {
    return Lexeme.all(text).stream().filter(each -> each.kind() == Lexeme.Kind.COMMENT).count();
  }

  /** Proving the fewest reversals among 20 robots that all meet would take years. */
  @Test
  void aFixWhoseSearchWasCutShortSaysSo() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text =
        new StringBuilder(
            Caret.SCENE.substring(0, Caret.SCENE.indexOf("robot"))
                + "path Axis from (0, -90) to (0, 90)\n");
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      text.append("path P%d = Axis rotated %d deg robot r%1$d: Car on P%1$d\n".formatted(i, 9 * i));
      for (int j = 0; j < i; j++) {
        rules.append((random.nextBoolean() ? "r%d > r%d " : "r%2$d > r%1$d ").formatted(i, j));
      }
    }
    text.append("priorities P { ").append(rules).append("}");
    assertThat(
            SERVICES.fixes(
                text.toString(),
                new Range(0, text.length()),
                Duration.ofSeconds(3),
                FileContext.NONE))
        .extracting(Fix::title)
        .singleElement()
        .asString()
        .endsWith("(the search was cut short: fewer may do)");
  }
}
