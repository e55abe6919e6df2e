package giveway.workbench.inside;

import static giveway.workbench.inside.Bench.act;
import static giveway.workbench.inside.Bench.until;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A scenario that uses a layout in another file. */
class LayoutCases {
  private static final String LAYOUT = "point Dock (0, 0)\npoint Rack (20, 0)\nlink Dock to Rack\n";
  private static final String MAIN = "scenario Site\nuse \"plan.way\"\npath Haul via Dock, Rack\n";

  private final IProject project = Bench.project("examples");
  private final IFile layout = project.getFile("plan.way");
  private final IFile main = project.getFile("site.way");
  private final IFile java = project.getFile("src-gen/Site.java");

  @BeforeEach
  void writeFiles() throws CoreException {
    Bench.write(layout, LAYOUT);
    Bench.write(main, MAIN);
    untilGenerated("\"Rack\", 20, 0");
  }

  @AfterEach
  void removeFiles() throws CoreException {
    act(() -> Bench.page().closeAllEditors(false));
    main.delete(true, null);
    layout.delete(true, null);
    until("the class is gone", () -> !java.exists());
  }

  private void untilGenerated(String text) {
    until("the class has " + text, () -> java.exists() && Bench.read(java).contains(text));
  }

  private static Editor activeOn(IFile file) {
    until(
        file.getName() + " is on top",
        () -> file.equals(Bench.page().getActiveEditor().getEditorInput().getAdapter(IFile.class)));
    return Editor.open(file);
  }

  @Test
  void aScenarioIsBuiltAgainWhenItsLayoutChangesGoesOrComesBack() throws Exception {
    assertThat(Bench.problems(layout)).isEmpty();
    Bench.write(layout, LAYOUT.replace("20", "25"));
    untilGenerated("\"Rack\", 25, 0");
    layout.delete(true, null);
    until("the use is wrong", () -> Bench.problems(main).toString().contains("no such file"));
    Bench.write(layout, LAYOUT);
    untilGenerated("\"Rack\", 20, 0");
    until("the problem is gone", () -> Bench.problems(main).isEmpty());
  }

  @Test
  void aLayoutInAnotherProjectCountsToo() throws Exception {
    IProject other = Bench.project("plans");
    other.create(null);
    other.open(null);
    try {
      Bench.write(other.getFile("far.way"), LAYOUT.replace("20", "30"));
      Bench.write(layout, "use \"../plans/far.way\"");
      untilGenerated("\"Rack\", 30, 0");
      Bench.write(other.getFile("far.way"), LAYOUT.replace("20", "35"));
      untilGenerated("\"Rack\", 35, 0");
    } finally {
      other.delete(true, null);
    }
  }

  @Test
  void anEditorFollowsItsLayoutBeforeThatIsSaved() {
    Editor scenario = Editor.open(main);
    Editor plan = Editor.open(layout);
    plan.typeOver("20", "0");
    until("the use is underlined", () -> scenario.underlined().equals(List.of("\"plan.way\"")));
    until(
        "it names the place",
        () -> Bench.problems(main).toString().contains("plan.way:3:6: This link has no length"));
    act(() -> Bench.page().closeEditor(plan.part(), false));
    until("the error has gone with the edit", () -> scenario.underlined().isEmpty());
  }

  @Test
  void aQuickFixForAFleetMendsTheLinkInTheLayout() throws CoreException {
    Bench.write(
        main,
        MAIN
            + """
            model Lift { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s2 braking 1 m/s2 }
            point Bay (0, 5)
            link Bay and Dock
            station In at Dock
            station Out at Rack
            fleet Lifts: Lift at Bay
            simulation Shift { jobs Lifts from In to Out at 0 s }
            """);
    Editor scenario = Editor.open(main);
    until("the station is underlined", () -> scenario.underlined().equals(List.of("Out")));
    scenario.focus();
    scenario.caretAfter("In to O");
    Bench.command("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
    Bench.pick("Make the link Dock to Rack two-way");
    until("the layout has changed", () -> Bench.page().getDirtyEditors().length == 1);
    assertThat(Editor.open(layout).text()).isEqualTo(LAYOUT.replace(" to ", " and "));
    act(() -> Bench.page().saveAllEditors(false));
    untilGenerated("fleetLifts()");
  }

  @Test
  void f3LeadsIntoTheLayoutFromANameAndFromTheUse() {
    Editor scenario = Editor.open(main);
    scenario.focus();
    scenario.caretAfter("Ra");
    Hands.press("F3");
    Editor plan = activeOn(layout);
    until("the point is selected", () -> plan.selection().getOffset() == LAYOUT.indexOf("Rack"));
    scenario.focus();
    scenario.caretAfter("plan");
    Hands.press("F3");
    activeOn(layout);
    until("the caret is at the top", () -> plan.selection().getOffset() == 0);
  }

  @Test
  void referencesAreFoundInTheFilesThatUseALayout() {
    Editor plan = Editor.open(layout);
    plan.focus();
    plan.caretAfter("point Do");
    Bench.command("giveway.ui.references");
    until(
        "one of three is in the scenario",
        () ->
            Stream.of(NewSearchUI.getQueries())
                .map(query -> (AbstractTextSearchResult) query.getSearchResult())
                .anyMatch(
                    found ->
                        found.getMatchCount() == 3
                            && found
                                    .getFileMatchAdapter()
                                    .computeContainedMatches(found, main)
                                    .length
                                == 1));
    act(() -> Stream.of(NewSearchUI.getQueries()).forEach(NewSearchUI::removeQuery));
  }

  @Test
  void aRenameInTheLayoutReachesAScenarioThatIsNotOpen() {
    Editor plan = Editor.open(layout);
    plan.focus();
    plan.caretAfter("point Do");
    Hands.press("alt+shift+r");
    until("the name is selected", () -> plan.selection().getLength() > 0);
    Hands.type("Bay\n");
    until("both have changed", () -> Bench.page().getDirtyEditors().length == 2);
    assertThat(Bench.ui(() -> Bench.page().getActiveEditor())).isEqualTo(plan.part());
    assertThat(plan.text()).isEqualTo(LAYOUT.replace("Dock", "Bay"));
    assertThat(Editor.open(main).text()).isEqualTo(MAIN.replace("Dock", "Bay"));
    act(() -> Bench.page().saveAllEditors(false));
    untilGenerated("pointBay()");
    until("nothing is wrong", () -> Bench.problems(main).isEmpty());
  }
}
