package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.validation.Compilation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the check finds about fleets: where it is underlined, and that its fix mends it. */
class FleetFindingsTest {
  private static final String SITE =
      """
      model Lift { shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2 }
      model Tug { shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2 }
      point A (0, 0) point B (10, 0) point C (20, 0) point P (0, 5) point Q (10, 5)
      link A and B link A and P link B and Q
      station Dock at A
      """;

  /** In each text, '|' is where the underline begins. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          link B to C station Rack at C fleet F: Lift at P simulation R { jobs F from Dock to |Rack at 0 s }             # no-route Rack # Make the link B to C two-way
          link C to B station |Rack at C fleet F: Lift at P simulation R { jobs F at 0 s }                               # no-route Rack # Make the link C to B two-way
          link B and C for Tug station Rack at C fleet F: Lift at P simulation R { duration 1 h tour F via Dock, |Rack } # no-route Rack # Open the link B and C to Lift
          link B and C backward station Rack at C fleet F: Lift at P simulation R { jobs F from |Rack at 0 s }           # no-route Rack # Add 'reverse 0.5 m/s' to Lift
          link B and C station Rack at C fleet F: Lift at P, |B simulation R { jobs F at 0 s }                           # blocked-by-parked B # Move the home of F.2 to Q
          link B and C station Rack at C fleet F: Lift at P, |P simulation R { jobs F at 0 s }                           # start-overlap P # Move the home of F.2 to Q
          """)
  void aFindingIsUnderlinedAndMended(String marked, String finding, String title) {
    Caret caret = Caret.in("scenario S\n" + SITE + marked);
    Compilation compilation = SERVICES.compile(caret.text());
    assertThat(compilation.diagnostics())
        .map(each -> each.code().id() + " " + each.range().in(caret.text()))
        .containsExactly(finding);
    Diagnostic diagnostic = compilation.diagnostics().get(0);
    assertThat(diagnostic.range().start()).isEqualTo(caret.offset());
    assertThat(WayServices.mayHaveFixes(diagnostic.code())).isTrue();
    assertThat(Preview.at(compilation, caret.offset()).orElseThrow().html()).contains("<svg");

    List<Fix> fixes = SERVICES.fixes(caret.text(), diagnostic.range());
    assertThat(fixes).extracting(Fix::title).containsExactly(title);
    assertThat(SERVICES.compile(Edit.apply(fixes.get(0).edits(), caret.text())).diagnostics())
        .isEmpty();
  }

  @Test
  void aStationInAUsedFileIsShownOnTheUseAndMendedThere() {
    String site = SITE + "link B to C station Rack at C fleet F: Lift at P";
    String text = "scenario S use \"site.way\" simulation R { jobs F at 0 s }";
    FileContext context = FileContext.of(Path.of("s.way"), file -> site);
    Range underlined = SERVICES.compile(text, context).diagnostics().get(0).range();
    assertThat(underlined.in(text)).isEqualTo("\"site.way\"");
    Fix fix = SERVICES.fixes(text, underlined, context).get(0);
    assertThat(fix.title()).isEqualTo("Make the link B to C two-way in site.way");
    assertThat(Edit.apply(fix.edits(), site)).isEqualTo(site.replace("B to C", "B and C"));
  }

  @Test
  void thePreviewShowsAFindingAndPlaysAFleetThatHasNone() {
    String text =
        "scenario S\n"
            + SITE
            + "link B and C station Rack at C fleet F: Lift at P, %s simulation R { jobs F at 0 s }";
    Preview blocked = Preview.at(SERVICES.compile(text.formatted("B")), 0).orElseThrow();
    assertThat(blocked.html())
        .contains("F.2 at its home, B, leaves F.1 no way", "robot in the way");
    String mended = text.formatted("Q");
    Preview sound = Preview.at(SERVICES.compile(mended), mended.indexOf("jobs")).orElseThrow();
    assertThat(sound.html()).contains("F.2 at its home, Q").doesNotContain("robot in the way");
    assertThat(sound.play(sound.suggested().orElseThrow()))
        .contains("1 of 1 job done", "Timelines");
  }
}
