package giveway.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pins each message. In the files, a case is a title after "===", a text, "---" and what is said
 * about it. A text follows {@link Texts#SCENE}, or {@link Texts#PLANT} in the file on fleets,
 * unless its title ends with "(alone)".
 */
class DiagnosticsTest {
  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String file : List.of("syntax", "values", "scenario", "layout", "motion", "fleets")) {
      try (InputStream in =
          DiagnosticsTest.class.getResourceAsStream("/diagnostics/" + file + ".txt")) {
        for (String block : new String(in.readAllBytes(), UTF_8).split("(?m)^=== ", -1)) {
          if (!block.isEmpty()) {
            String title = block.substring(0, block.indexOf('\n'));
            String[] parts = block.substring(title.length() + 1).split("(?m)^---\n", -1);
            String scene = file.equals("fleets") ? Texts.PLANT : Texts.SCENE;
            String text = (title.endsWith("(alone)") ? "" : scene) + parts[0];
            cases.add(Arguments.of(title, text, parts[1]));
          }
        }
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void says(String title, String text, String expected) {
    assertThat(Texts.diagnostics(text)).as(title).isEqualTo(expected);
  }

  @Test
  void xtextsValidatorGivesTheSameDiagnostics() {
    XtextResource resource = WayLanguage.standalone().parse(Texts.SCENE + "robot a: Cat on North");
    assertThat(
            resource
                .getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
        .extracting(
            issue -> issue.getCode() + " " + issue.getLineNumber() + ":" + issue.getColumn())
        .containsExactly("unknown-name 7:10");
  }

  @Test
  void deepNestingIsALimit() {
    assertThat(Texts.diagnostics("scenario S let x = " + "(".repeat(50_000))).startsWith("limit");
  }

  @Test
  void noDamagedTextMakesTheCompilerThrow() throws IOException {
    damage(Files.readString(Path.of(System.getProperty("giveway.root"), "examples/tour.way")));
    damage(Texts.MOTION);
    damage(Texts.SHIFT);
  }

  private static void damage(String whole) {
    String[] words = whole.replaceAll("//.*", "").split("(?<=[ \\n(),])", -1);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 500 * Integer.getInteger("giveway.seeds", 1); trial++) {
      List<String> damaged = new ArrayList<>(List.of(words));
      int at = random.nextInt(words.length);
      switch (random.nextInt(4)) {
        case 0 -> damaged.remove(at);
        case 1 -> damaged.add(at, words[random.nextInt(words.length)]);
        case 2 -> damaged.set(at, " !\"#$'*-./0:<>e{}".charAt(random.nextInt(17)) + words[at]);
        default -> damaged.subList(at, words.length).clear();
      }
      String text = String.join("", damaged);
      assertThat(Texts.diagnostics(text)).as(text).doesNotContain("RULE_", "EOF", "null");
    }
  }
}
