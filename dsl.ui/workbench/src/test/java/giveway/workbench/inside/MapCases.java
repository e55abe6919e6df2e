package giveway.workbench.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** The map of the Junction view, with a real pointer and real keys. */
class MapCases {
  private static final RGB GREEN = new RGB(0x00, 0x9e, 0x73);
  private static final RGB VERMILION = new RGB(0xd5, 0x5e, 0x00);
  private static final String FINE = "No problems.";
  private static final String LAYOUT =
      """
      point A (0, 0)
      point B (4000 cm, /* by the door */ 0.25) // the dock
      point C (40, 30)

      link A to B
      link B and C curve (50, 15)
      """;

  private final IFile file = Bench.project("examples").getFile("mapped.way");
  private final IFile used = Bench.project("examples").getFile("mapped-layout.way");
  private MapDriver map;
  private Editor editor;

  @BeforeEach
  void showTheMap() {
    Bench.act(() -> Bench.page().closeAllEditors(false));
    map = new MapDriver();
  }

  @AfterEach
  void close(TestInfo test) throws CoreException {
    MapDriver.photograph(test.getTestMethod().orElseThrow().getName());
    Hands.letGo();
    map.close();
    Bench.act(() -> Bench.page().closeAllEditors(false));
    for (IFile each : List.of(file, used)) {
      each.delete(IResource.FORCE, null);
    }
  }

  /** Opens a text, and waits until its map is shown with these words. */
  private MapDriver.Survey open(String text, String verdict) throws CoreException {
    Bench.write(file, text);
    editor = Editor.open(file);
    map.untilSaid(verdict);
    return map.survey();
  }

  private static String example(String name) throws Exception {
    return Bench.read(Bench.project("examples").getFile("scenarios/" + name))
        .replaceFirst("scenario \\w+", "scenario Mapped");
  }

  /** Waits until the text has a match, and gives the number in its first group. */
  private static double untilWritten(Editor in, String pattern) {
    Pattern wanted = Pattern.compile(pattern.replace("#", "(-?[\\d.]+)"));
    Bench.until("the text has " + pattern, () -> wanted.matcher(in.text()).find());
    Matcher found = wanted.matcher(in.text());
    assertThat(found.find()).isTrue();
    return Double.parseDouble(found.group(1));
  }

  private static void undoTo(Editor in, String text) {
    Hands.press("ctrl+z");
    Bench.until("the text is restored", () -> in.text().equals(text));
  }

  private static Shell dialog(String title) {
    Bench.until(
        "the dialog " + title + " is open",
        () -> Bench.shells().anyMatch(shell -> shell.getText().equals(title)));
    return Bench.ui(
        () -> Bench.shells().filter(it -> it.getText().equals(title)).findFirst().orElseThrow());
  }

  private static void answer(Shell dialog, String label) {
    Bench.act(
        () ->
            Bench.controls(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
    Bench.until(
        "the window is active again",
        () ->
            dialog.isDisposed() && Bench.window().getShell().getDisplay().getActiveShell() != null);
  }

  @Test
  void aDragOfAPointIsOneEditAndTheViewportStays() throws CoreException {
    MapDriver.Survey before = open(LAYOUT, FINE);
    map.point(40, 0.25);
    map.untilSaid("Drag point B.");
    map.hold();
    map.point(25, 10);
    map.untilSaid("Move point B to (");
    map.untilDrawn(25, 10, GREEN);
    assertThat(editor.text()).isEqualTo(LAYOUT);
    map.letGo();
    assertThat(
            untilWritten(editor, "B \\((2\\d+) cm, /\\* by the door \\*/ [\\d.]+\\) // the dock"))
        .isCloseTo(2500, within(100.0));
    assertThat(untilWritten(editor, "door \\*/ #")).isCloseTo(10, within(1.0));
    String moved = editor.text();
    map.untilSaid("Drag point B.");
    assertThat(map.survey()).isEqualTo(before);
    undoTo(editor, LAYOUT);
    Hands.press("ctrl+shift+z");
    Bench.until("the drag is redone", () -> editor.text().equals(moved));
    editor.focus();
    undoTo(editor, LAYOUT);
  }

  @Test
  void escapeAndAClickChangeNothing() throws CoreException {
    open(LAYOUT, FINE);
    map.point(50, 15);
    map.hold();
    map.point(30, 15);
    map.untilSaid("Move a control point of link B and C");
    Hands.press("Escape");
    map.untilSaid("Drag the background to pan");
    map.letGo();
    map.click(40, 30);
    Bench.until("the point is selected", () -> editor.selection().getText().equals("C"));
    assertThat(editor.text()).isEqualTo(LAYOUT);
    assertThat(Bench.ui(() -> editor.part().isDirty())).isFalse();
  }

  @Test
  void anExpressionIsAskedAboutAndTheVerdictFollows() throws Exception {
    String text = example("median.way").replace("= 8 m", "= 3.5 m");
    open(text, "must deadlock");
    map.untilDrawn(1.75, -2.5, VERMILION);
    map.drag(1.75, 40, 1.75, 30);
    double end = untilWritten(editor, "to \\(spacing / 2, ([23][\\d.]*)\\)");
    String shorter = editor.text();
    map.point(1.75, end);
    map.untilSaid("Drag a corner of North.");

    map.drag(1.75, end, 14, end);
    Shell question = dialog("Replace an Expression");
    assertThat(
            Bench.ui(
                () -> Bench.controls(question, Label.class).stream().map(Label::getText).toList()))
        .anyMatch(said -> said.contains("'spacing / 2'"));
    answer(question, "Cancel");
    assertThat(editor.text()).isEqualTo(shorter);

    map.drag(1.75, end, 14, end);
    answer(dialog("Replace an Expression"), "Replace");
    assertThat(untilWritten(editor, "from \\(spacing / 2, -40\\) to \\(#, "))
        .isCloseTo(14, within(1.5));
    map.untilSaid("RightFirst: feasible");
    Bench.until("the marker is gone", () -> Bench.problems(file).isEmpty());
    undoTo(editor, shorter);
    map.untilSaid("must deadlock");
    Bench.until("the marker is back", () -> !Bench.problems(file).isEmpty());
  }

  @Test
  void aRobotSlidesAlongItsPath() throws Exception {
    String text = example("median.way");
    open(text, "RightFirst: feasible");
    map.drag(40, 4, 25, 12);
    assertThat(untilWritten(editor, "robot w: Car on West at # m\n")).isCloseTo(15, within(1.5));
    undoTo(editor, text);
  }

  @Test
  void drawsAPointAndLinks() throws CoreException {
    open(LAYOUT, FINE);
    map.press("Point");
    map.untilSaid("Click to add a point.");
    map.click(10, 20);
    double x = untilWritten(editor, "point C \\(40, 30\\)\npoint P1 \\(#, ");
    double y = untilWritten(editor, "point P1 \\(.*, #\\)");
    assertThat(Math.hypot(x - 10, y - 20)).isLessThan(1.5);
    Hands.press("m");
    map.point(x, y);
    map.untilSaid("Drag point P1.");
    Hands.press("l");
    map.untilSaid("a one-way link");
    map.drag(0, 0, x, y);
    map.press("Two-Way");
    map.untilSaid("a two-way link");
    map.click(x, y);
    map.click(40, 30);
    Bench.until(
        "both links are written",
        () -> editor.text().endsWith("curve (50, 15)\nlink A to P1\nlink P1 and C\n"));
    map.drag(0, 0, 40, 0.25);
    map.untilSaid("There is already a link A to B.");
  }

  @Test
  void aPointOfAUsedFileChangesInThatFilesEditor() throws CoreException {
    Bench.write(used, LAYOUT);
    String text = "scenario Mapped\nuse \"mapped-layout.way\"\npath Round via A, C\n";
    MapDriver.Survey before = open(text, FINE);
    map.drag(40, 30, 20, 30);
    map.untilSaid("The change went to mapped-layout.way. File > Save All saves it.");
    Editor other =
        new Editor(
            Bench.ui(() -> (ITextEditor) Bench.page().findEditor(new FileEditorInput(used))));
    assertThat(untilWritten(other, "point C \\(#, 30\\)")).isCloseTo(20, within(1.0));
    assertThat(editor.text()).isEqualTo(text);
    assertThat(Bench.ui(() -> Bench.page().getActiveEditor())).isEqualTo(editor.part());
    assertThat(map.survey()).isEqualTo(before);
    undoTo(other, LAYOUT);
  }

  @Test
  void aReadOnlyFileStaysAsItIs() throws CoreException {
    Bench.write(file, LAYOUT + "point Broken (1,\n");
    ResourceAttributes attributes = file.getResourceAttributes();
    attributes.setReadOnly(true);
    file.setResourceAttributes(attributes);
    editor = Editor.open(file);
    map.untilSaid("Something is missing");
    map.survey();
    map.drag(40, 30, 20, 30);
    answer(dialog("Read-only File Encountered"), "No");
    map.untilSaid("mapped.way is read-only, so nothing was changed.");
    assertThat(editor.text()).startsWith(LAYOUT);
  }

  /** A grid of points 10 m apart. Its rows are on the ground, and its columns on level 1. */
  private static String site(int side) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < side * side; i++) {
      text.append("point N%d (%d, %d)\n".formatted(i, 10 * (i % side), 10 * (i / side)));
      text.append(i % side == 0 ? "" : "link N%d to N%d\n".formatted(i - 1, i));
      text.append(i < side ? "" : "link N%d and N%d level 1\n".formatted(i - side, i));
    }
    return text.toString();
  }

  @Test
  void pansAndZoomsOverAWholeSite() throws CoreException {
    MapDriver.Survey whole = open(site(50), "Zoom in to edit.");
    map.point(200, 300);
    List<Double> under = map.coordinates();
    Hands.roll(10);
    Bench.until(
        "the wheel has zoomed",
        () ->
            map.widgets(Label.class).stream()
                .noneMatch(label -> label.getText().equals("Zoom in to edit.")));
    assertThat(map.coordinates().get(0)).isCloseTo(under.get(0), within(1.0));
    assertThat(map.coordinates().get(1)).isCloseTo(under.get(1), within(1.0));
    MapDriver.Survey near = map.survey();
    assertThat(near.scale() / whole.scale()).isCloseTo(Math.pow(1.25, 10), within(0.3));

    Point grip = map.pixel(205, 305);
    map.drag(205, 305, 215, 295);
    map.point(grip);
    assertThat(map.coordinates().get(0)).isCloseTo(195, within(0.7));
    assertThat(map.coordinates().get(1)).isCloseTo(315, within(0.7));

    map.survey();
    Bench.act(
        () -> {
          Combo levels = map.widgets(Combo.class).get(0);
          levels.select(levels.indexOf("Level 1"));
          levels.notifyListeners(SWT.Selection, new Event());
        });
    map.drag(200, 300, 204, 300);
    assertThat(untilWritten(editor, "point N1520 \\((20[1-9][\\d.]*), 300\\)"))
        .isCloseTo(204, within(1.0));
    Hands.press("0");
    map.untilSaid("Zoom in to edit.");
    assertThat(map.survey()).isEqualTo(whole);
  }
}
