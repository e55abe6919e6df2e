package giveway.workbench.inside;

import static giveway.workbench.inside.Bench.act;
import static giveway.workbench.inside.Bench.until;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The editor under real keys. */
class KeyboardCases {
  private static final String SCENARIO =
      """
      scenario Typed

      let gap = 2 m
      path Z from (gap, -40) to (gap, 40)
      path W = Z rotated 90 deg

      // A small car (not a bus).
      model Car {
        shape rectangle 4 m by 2 m
        speed 50 km/h
        acceleration 2 m/s^2
        braking 4 m/s^2
      }

      robot a: Car on Z
      robot b: Car on W
      priorities P { a > b }

      simulation Rush {
        flow Car on Z, W rate 9 per h for 1 h
        controller {
          policy exact
        }
      }
      simulation S { priorities P }
      """;

  private final IFile file = Bench.project("examples").getFile("typed.way");
  private Editor editor;

  private void open(String text) throws Exception {
    Bench.write(file, text);
    editor = Editor.open(file);
    editor.focus();
  }

  @AfterEach
  void close() throws Exception {
    act(() -> Bench.page().closeAllEditors(false));
    file.delete(true, null);
  }

  private void untilText(String text) {
    try {
      until("the text is right", () -> editor.text().equals(text));
    } finally {
      assertThat(editor.text()).isEqualTo(text);
    }
  }

  @Test
  void aScenarioThatIsTypedKeyByKeyIsExactlyThatText() throws Exception {
    open("");
    Hands.type(SCENARIO);
    untilText(SCENARIO);
    until("it has no problem", () -> Bench.problems(file).isEmpty());
  }

  @Test
  void bracketsCloseAndLinesIndentUntilThatIsSwitchedOff() throws Exception {
    open("");
    Hands.type("model M {\nshape polygon (1");
    untilText("model M {\n  shape polygon (1)\n}");
    try {
      setPreferences(false);
      Hands.press("End");
      Hands.type(" (\n");
      untilText("model M {\n  shape polygon (1) (\n\n}");
    } finally {
      setPreferences(true);
    }
  }

  private void setPreferences(boolean on) {
    PreferenceDialog dialog =
        Bench.ui(
            () ->
                PreferencesUtil.createPreferenceDialogOn(
                    Bench.window().getShell(), "giveway.ui.preferences", null, null));
    Display.getDefault().asyncExec(dialog::open);
    until("the page is open", () -> dialog.getShell().isVisible());
    act(
        () -> {
          Bench.controls(dialog.getShell(), Button.class).stream()
              .filter(button -> button.getText().matches("&(Close brackets|Indent).*"))
              .forEach(button -> button.setSelection(on));
          dialog.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
    editor.focus();
  }

  private void rename(String after, String keys) {
    editor.caretAfter(after);
    Hands.press("alt+shift+r");
    until("the name is selected", () -> editor.selection().getLength() > 0);
    Hands.type(keys);
  }

  @Test
  void aNameIsRenamedInPlaceAndUndoneInOneStep() throws Exception {
    open(SCENARIO);
    rename("Car on Z", "Up\n");
    untilText(SCENARIO.replace("Z", "Up"));
    Hands.press("ctrl+z");
    untilText(SCENARIO);
    rename("scenario Ty", "Other\n");
    untilText(SCENARIO.replace("Typed", "Other"));
  }

  @Test
  void aNameThatIsTakenOrGivenUpIsTakenBack() throws Exception {
    open(SCENARIO);
    rename("Car on Z", "W");
    untilText(SCENARIO.replace("Z", "W"));
    Hands.press("Return");
    untilText(SCENARIO);
    rename("Car on Z", "Up");
    untilText(SCENARIO.replace("Z", "Up"));
    Hands.press("Escape");
    untilText(SCENARIO);
  }

  /** Types a path that goes backward with a robot on it, and picks the fix for the error. */
  private void typeABackwardPathAndFixIt() {
    Hands.press("ctrl+End");
    Hands.type("path B from (50, 0) to (60, 0) wait 2 s to (54, 0) backward\nrobot c: Car on B");
    until(
        "both places are underlined", () -> editor.underlined().equals(List.of("Car", "backward")));
    editor.caretAfter("robot c: Ca");
    Hands.press("ctrl+1");
    Bench.pick("Add 'reverse 0.5 m/s' to Car");
    until("the error has gone", () -> editor.underlined().isEmpty());
  }

  @Test
  void aBackwardPathGetsItsModelASpeedBackward() throws Exception {
    open(SCENARIO);
    typeABackwardPathAndFixIt();
    assertThat(editor.text()).contains("  braking 4 m/s^2\n  reverse 0.5 m/s\n}");
  }

  @Test
  void aModelInAUsedFileGetsItsSpeedBackwardThere() throws Exception {
    IFile fleet = Bench.project("examples").getFile("typed-fleet.way");
    Bench.write(
        fleet,
        "model Car { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }");
    try {
      open("scenario Typed\nuse \"typed-fleet.way\"\n");
      typeABackwardPathAndFixIt();
      assertThat(editor.text()).doesNotContain("reverse");
      assertThat(Editor.open(fleet).text()).endsWith("  reverse 0.5 m/s }");
    } finally {
      act(() -> Bench.page().closeAllEditors(false));
      fleet.delete(true, null);
    }
  }

  @Test
  void theQuickOutlineGoesToWhatIsTyped() throws Exception {
    open(SCENARIO);
    Hands.press("ctrl+o");
    until("its field has the focus", () -> Display.getDefault().getFocusControl() instanceof Text);
    Hands.type("rush\n");
    until("the name is selected", () -> editor.selection().getText().equals("Rush"));
  }
}
