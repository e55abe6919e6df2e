package giveway.dsl.ide;

import static giveway.dsl.ide.Caret.SERVICES;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Code;
import giveway.check.Remedy;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.translation.Translation;
import giveway.scenario.Fleet;
import giveway.scenario.Link;
import giveway.scenario.Scenario;
import giveway.scenario.Waypoint;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The edit for each kind of remedy, where what it changes is in a used file. */
class RemedyFixTest {
  private static final String BODY =
      "{ shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2 }";
  private static final String SITE =
      """
      model Lift BODY
      model Tug BODY
      point to (0, 0) point B (10, 0) point C (20, 0)
      link to /* to */ to B
      link B and C for Lift limit 1 m/s
      fleet Lifts: Lift at to, B
      """
          .replace("BODY", BODY);
  private static final String TEXT =
      "scenario S use \"site.way\" point Own (0, 9) model Van " + BODY;

  private final Translation translation =
      SERVICES
          .compile(TEXT, FileContext.of(Path.of("s.way"), file -> SITE))
          .translation()
          .orElseThrow();
  private final Scenario scenario = translation.scenario().orElseThrow();
  private final RemedyFix fixes =
      new RemedyFix(TEXT, translation, new Diagnostic(Code.NO_ROUTE, "", new Range(0, 0)));

  private void assertChanges(Remedy remedy, String title, String before, String after) {
    Fix fix = fixes.of(remedy).orElseThrow();
    assertThat(fix.title()).isEqualTo(title + " in site.way");
    assertThat(fix.edits()).noneMatch(edit -> edit.range().isLocal());
    assertThat(Edit.apply(fix.edits(), SITE)).isEqualTo(SITE.replace(before, after));
  }

  private Link link(int index) {
    return scenario.layout().links().get(index);
  }

  @Test
  void aLinkBecomesTwoWayWhateverItsPointsAreCalled() {
    assertChanges(new Remedy.TwoWay(link(0)), "Make the link to to B two-way", "to B", "and B");
  }

  @Test
  void aModelJoinsTheListOfALink() {
    assertChanges(
        new Remedy.Open(link(1), scenario.models().get(1)),
        "Open the link B and C to Tug",
        "for Lift",
        "for Lift, Tug");
  }

  @Test
  void aLinkThatCannotNameTheModelLosesItsList() {
    assertChanges(
        new Remedy.Open(link(1), scenario.models().get(2)),
        "Open the link B and C to every model",
        " for Lift",
        "");
  }

  @Test
  void aModelLearnsToReverse() {
    assertChanges(
        new Remedy.Reverse(scenario.models().get(1)),
        "Add 'reverse 0.5 m/s' to Tug",
        " }\npoint",
        "  reverse 0.5 m/s }\npoint");
  }

  @Test
  void aHomeMovesOnlyToAPointThatItsFileSees() {
    Fleet fleet = scenario.fleets().get(0);
    List<Waypoint> points = scenario.layout().points();
    assertChanges(
        new Remedy.MoveHome(fleet, 1, points.get(2)),
        "Move the home of Lifts.2 to C",
        "at to, B",
        "at to, C");
    assertThat(fixes.of(new Remedy.MoveHome(fleet, 1, points.get(3)))).isEmpty();
  }
}
