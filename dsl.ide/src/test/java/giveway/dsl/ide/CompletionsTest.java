package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.WayStandaloneSetup;
import giveway.dsl.files.FileContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
  private static List<Proposal> complete(Caret caret) {
    return SERVICES.complete(caret.text(), caret.offset());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          robot x: |                                   # Car
          robot x: Car |                               # on
          robot x: Car on |                            # North West South East
          robot x: Car on no|                          # North
          robot x: Car on North at |                   # lane
          robot x: Car on North speed 5 k|             # km/h
          robot x: Car on North speed 5 km/|           # km/h
          robot x: Car on North speed 5 km/h pa|       # parks path path
          let x = 7 m/l|                               # lane
          model B { ~ | ~ }                            # shape speed acceleration braking wheelbase clearance disturbance sensing turning turning reverse lateral cart cart id
          model B { turning 45 |                       # deg/s rad/s above shape speed acceleration braking wheelbase clearance disturbance sensing turning turning reverse lateral cart cart id
          model B { turning 45 deg/| }                 # deg/s
          model B { turning 45 deg/s ab| }             # above
          model B { turning 45 deg/s above 9 de| }     # deg
          model B { reverse 1 k| }                     # km/h
          model B { lateral 1 m| }                     # m/s^2
          model B { cart |                             # rectangle circle polygon
          model B { cart circle diameter 1 m b|        # behind
          path P from (0, 0) to (1, 1) b|              # backward
          path P from (0, 0) to (1, 1) limit 1 m/s w|  # wait
          path P from (0, 0) to (1, 1) wait 2 mi|      # min
          path P via A, B w|                           # wait
          link A to B b|                               # backward
          model B { braking 3 m| }                     # m/s^2
          model B { shape |                            # rectangle circle polygon
          path P from (0, 0) heading 90 d|             # deg
          path P from (0, 0) to (1, 1) l|              # limit level left let let link link
          link A to B lev|                             # level
          link A to B level 1 k|                       # ''
          priorities P { | }                           # n w s e order otherwise
          priorities P { n > | }                       # n w s e
          priorities P { otherwise | }                 # right left nearest
          simulation S { control | }                   # acceleration velocity smooth
          simulation S { brake | }                     # n w s e all
          simulation S { priorities | } priorities Z {} # Z
          simulation S { flow Car on North, | }        # North West South East
          simulation S { controller { policy | } }     # exact headway fcfs platoon
          simulation S { controller { l| } }           # latency lock
          robot ( broken ~ robot x: Car on W|          # West
          point A (0, 0) link A to |                   # A
          point A (0, 0) link A |                      # to and
          point to (0, 0) path P via to, |             # to
          point A (0, 0) link A and A th|              # through
          link A to B for |                            # Car
          link A to B limit 5 k|                       # km/h
          point A (0, 0) h|                            # heading
          point A (0, 0) id "1" ma|                    # map
          point A (0, 0) map "m" h|                    # heading
          link A to B ma|                              # ''
          point A (0, 0) id "l|                        # ''
          // on |                                      # ''
          """)
  void offers(String marked, String labels) {
    assertThat(complete(Caret.afterScene(marked)))
        .extracting(Proposal::label)
        .containsExactlyInAnyOrderElementsOf(
            labels.isEmpty() ? List.of() : List.of(labels.split(" ", -1)));
  }

  @Test
  void anEmptyFileBeginsWithItsNameOrIsALayout() {
    assertThat(complete(Caret.in("|")))
        .extracting(Proposal::label)
        .contains("scenario", "point", "use");
  }

  @Test
  void theSnippetsTogetherMakeAValidFile() {
    String all =
        complete(Caret.in("scenario S\n|")).stream()
            .filter(proposal -> proposal.kind() == Proposal.Kind.SNIPPET)
            .map(proposal -> proposal.text().replaceAll("\\$\\{(\\w+)}", "$1"))
            .collect(Collectors.joining("\n", "scenario S\n", "\n"));
    FileContext layout = FileContext.of(Path.of("s.way"), file -> "point B (9, 9)");
    assertThat(SERVICES.outline(all)).hasSize(11);
    assertThat(SERVICES.compile(all, layout).diagnostics()).isEmpty();
  }

  /** An import in Eclipse sets the language up a second time, without the editor's services. */
  @Test
  void itOutlivesAnotherSetUpOfTheLanguage() {
    WayServices services = WayServices.get();
    new WayStandaloneSetup().createInjectorAndDoEMFRegistration();
    assertThat(services.complete("scenario S\nmod", 14)).map(Proposal::label).contains("model");
  }
}
