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

/** The editor's services on stations, fleets and their work. */
class FleetEditingTest {
  private static final String PLANT =
      """
      model Lift { shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2 }
      point A (0, 0) point B (10, 0) point C (20, 0) point P (0, 5) point Q (20, 5)
      link A and B link B and C link A and P link C and Q
      station Dock at A wait 20 s
      station Rack at C
      fleet Lifts: Lift at P, Q size 1
      path Aisle via A, C
      """;

  private static Caret caret(String marked) {
    return Caret.in("scenario S\n" + PLANT + marked.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          sta|                                                     # station station
          station X at |~point Z (1, 1)                            # A B C P Q Z
          station X at A w|                                        # wait
          station X at A wait 2 mi|                                # min
          fleet F: |                                               # Lift
          fleet F: Lift at A, |                                    # A B C P Q
          fleet F: Lift at A siz|                                  # size
          fleet F: Lift at A size 1 k|                             # ''
          simulation R { jo| }                                     # jobs jobs
          simulation R { jobs | }                                  # Lifts
          simulation R { jobs Lifts | }                            # from to rate at always
          simulation R { jobs Lifts from | }                       # Dock Rack
          simulation R { jobs Lifts from Dock to Rack, | }         # Dock Rack
          simulation R { jobs Lifts always for 1 mi| }             # min
          simulation R { tour Lifts via | }                        # Dock Rack
          simulation R { close A | }                               # to and
          simulation R { close A to | }                            # A B C P Q
          simulation R { jobs Lifts always brake | }               # Lifts.1 all
          simulation R { jobs Lifts always brake Lifts.1 | }       # from
          simulation R { arrivals Lift on Aisle at 0 s brake | }   # Aisle.1 all
          station fleet at A simulation R { jobs Lifts from fleet to | } # Dock Rack fleet
          """)
  void completionOffers(String marked, String labels) {
    Caret caret = caret(marked);
    assertThat(SERVICES.complete(caret.text(), caret.offset()))
        .extracting(Proposal::label)
        .containsExactlyInAnyOrder(labels.isEmpty() ? new String[0] : labels.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          simulation R { jobs Lifts from |Dock at 0 s }   # Dock is at A. Loading or unloading takes 20 s.
          simulation R { jobs Lifts to |Rack at 0 s }     # Rack is at C. Loading or unloading takes no time.
          simulation R { jobs |Lifts at 0 s }             # Lifts has 1 robot of model Lift, at home at P.~Its size leaves 1 listed point empty.
          simulation |R { jobs Lifts at 0 s }             # R runs fleets until every job is done.~Lifts has 1 source of jobs.
          simulation |R { duration 1 min tour Lifts via Dock, Rack } # R runs fleets for 60 s.~Lifts tours Dock and Rack.
          simulation R { jobs Lifts al|ways for 1 h }     # One job is always waiting, so the run shows the fleet's capacity.
          simulation R { jobs Lifts at 0 s brake Lifts.|1 from 0 s for 1 s } # Lifts.1 has its home at P.
          simulation R { jobs Lifts at 0 s brake Lifts.|2 from 0 s for 1 s } # Lifts.2 is beyond the fleet's size, so it takes no part.
          simulation R { jobs Lifts at 0 s brake Lifts.|3 from 0 s for 1 s } # ""
          station X at B w|ait 1 s                        # X is at B. Loading or unloading takes 1 s.~The time that a robot takes here to load, or to unload.
          """)
  void hoverAnswers(String marked, String answer) {
    Caret caret = caret(marked);
    assertThat(SERVICES.hover(caret.text(), caret.offset()).map(Explanation::text).orElse(""))
        .isEqualTo(answer.replace('~', '\n'));
  }

  @Test
  void theNameOfANumberedRobotFollowsItsFleetOrItsPath() {
    String text =
        caret(
                """
                path Lifts via C, A
                simulation R { jobs Lifts at 0 s brake Lifts.1 from 0 s for 1 s }
                simulation T { arrivals Lift on Lifts at 0 s brake Lifts.2 from 0 s for 1 s }
                """)
            .text();
    int ofFleet = text.indexOf("Lifts.1");
    int ofPath = text.indexOf("Lifts.2");
    assertThat(SERVICES.definition(text, ofFleet).map(Range::start))
        .hasValue(text.indexOf("Lifts:"));
    assertThat(SERVICES.definition(text, ofPath).map(Range::start))
        .hasValue(text.indexOf("Lifts via"));
    assertThat(Edit.apply(SERVICES.rename(text, ofFleet, "size"), text))
        .contains("fleet size:", "jobs size at", "size.1", "path Lifts", "on Lifts", "Lifts.2");
    assertThat(Edit.apply(SERVICES.rename(text, ofPath, "Back"), text))
        .contains("fleet Lifts:", "jobs Lifts at", "Lifts.1", "path Back", "on Back", "Back.2");
  }

  @Test
  void stationsAndPointsAreFollowedIntoAUsedFile() {
    FileContext context = FileContext.of(Path.of("s.way"), file -> PLANT);
    String text =
        "scenario S use \"plant.way\" simulation R { tour Lifts via Dock, Rack close C to B from 0 s for 1 s }";
    assertThat(SERVICES.references(text, text.indexOf("Dock"), context))
        .extracting(Range::start)
        .containsExactly(text.indexOf("Dock"), PLANT.indexOf("Dock"));
    List<Edit> edits = SERVICES.rename(text, text.indexOf("C to"), "End", context);
    assertThat(Edit.apply(edits.stream().filter(edit -> !edit.range().isLocal()).toList(), PLANT))
        .contains("point End", "station Rack at End");
  }

  @Test
  void theFormatterGivesEachLineItsPlaceAndTheOutlineShowsThem() {
    String formatted =
        """
        scenario S
        station Dock at D wait 2 s
        fleet F: M at A, B size 1
        simulation R {
          jobs F from Dock, X to Y rate 4 per h for .5 h
          tour F via Dock, X
          brake F.2 from .5 s for 1 s
          close A to B from 0 s for 1 s
        }
        """;
    assertThat(
            SERVICES.format(
                "scenario S station Dock at D wait 2s fleet F:M at A,B size 1 simulation R{jobs F from Dock,X to Y"
                    + " rate 4 per h for .5h tour F via Dock,X brake F .2 from .5s for 1s close A to B from 0s for 1s}"))
        .hasValue(formatted);
    assertThat(SERVICES.format(formatted)).hasValue(formatted);
    List<OutlineEntry> outline = SERVICES.outline(formatted);
    assertThat(outline)
        .map(entry -> entry.keyword() + " " + entry.name())
        .containsExactly("station Dock", "fleet F", "simulation R");
    assertThat(outline.get(2).children())
        .map(line -> line.nameRange().in(formatted))
        .containsExactly("jobs", "tour", "brake", "close");
  }

  @Test
  void theWordsAreColouredAsKeywordsExceptWhereTheyAreNames() {
    assertThat(
            Lexeme.all(
                "station tour at close fleet jobs: M at A size size jobs fleet from station always"))
        .filteredOn(each -> each.kind() == Lexeme.Kind.KEYWORD)
        .extracting(Lexeme::text)
        .containsExactly("station", "at", "fleet", "at", "size", "jobs", "from", "always");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          station |X at B                                # B
          fleet |F: Lift at Q, B                         # Q B
          fleet F: Lift at Q, |B                         # B
          simulation R { jobs Lifts to |Rack at 0 s }    # C
          """)
  void thePreviewMarksThePointsAtTheCaret(String marked, String points) {
    Caret caret = caret(marked);
    Preview preview = Preview.at(SERVICES.compile(caret.text()), caret.offset()).orElseThrow();
    assertThat(preview.marked()).map(String::valueOf).containsExactlyInAnyOrder(points.split(" "));
    assertThat(preview.html()).contains("<svg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          simulation R { jobs Lifts at 0 s brake |Lifts from 0 s for 1 s }    # Change to 'Lifts.1'
          simulation R { jobs Lifts at 0 s brake |Lifts 1 from 0 s for 1 s }  # Change to 'Lifts.1'
          simulation R { jobs Lifts from |Dock Rack at 0 s }                  # Change to 'Dock,'
          simulation R { jobs Lifts from |Dokc at 0 s }                       # Change to 'Dock'
          simulation R { duration 1 h tour Lifts |from Dock, Rack }           # Change to 'via'
          """)
  void aFixForASlipLeavesNoError(String marked, String title) {
    Caret caret = caret(marked);
    List<Fix> fixes = SERVICES.fixes(caret.text(), new Range(caret.offset(), caret.offset()));
    assertThat(fixes).extracting(Fix::title).containsExactly(title);
    assertThat(SERVICES.compile(Edit.apply(fixes.get(0).edits(), caret.text())).diagnostics())
        .isEmpty();
  }
}
