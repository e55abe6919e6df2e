package giveway.workbench.inside;

import static giveway.workbench.inside.Bench.act;
import static giveway.workbench.inside.Bench.command;
import static giveway.workbench.inside.Bench.problems;
import static giveway.workbench.inside.Bench.ui;
import static giveway.workbench.inside.Bench.until;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One case for each feature of the editor, on a copy of the median example. */
class EditorCases {
  private static final String QUICK_FIX =
      "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";
  private static final String COMPLETE = "org.eclipse.ui.edit.text.contentAssist.proposals";

  private final IFile file = Bench.project("examples").getFile("edited.way");
  private String original;
  private Editor editor;

  @BeforeEach
  void open() throws Exception {
    original =
        Bench.read(Bench.project("examples").getFile("scenarios/median.way"))
            .replace("Median", "Edited");
    Bench.write(file, original);
    editor = Editor.open(file);
  }

  @AfterEach
  void close() {
    act(() -> Bench.page().closeAllEditors(false));
  }

  private ProjectionViewer viewer() {
    return (ProjectionViewer) editor.part().getAdapter(ITextViewer.class);
  }

  private void untilText(String text) {
    until("the text has " + text, () -> editor.text().contains(text));
  }

  private float brightness(String word) {
    StyleRange style = editor.widget().getStyleRangeAtOffset(original.indexOf(word));
    return style.foreground.getRGB().getHSB()[2];
  }

  @Test
  void colouringSuitsLightAndDark() {
    List<String> words = List.of("// Giving", "model", "4.5", "km/h");
    assertThat(ui(() -> words.stream().map(this::brightness).toList()))
        .doesNotHaveDuplicates()
        .allMatch(b -> b < 0.7);
    act(
        () -> {
          editor.widget().setBackground(new Color(40, 40, 40));
          viewer().invalidateTextPresentation();
        });
    assertThat(ui(() -> words.stream().map(this::brightness).toList())).allMatch(b -> b > 0.7);
  }

  @Test
  void aProblemIsShownOnceBeforeAndAfterSaving() throws Exception {
    editor.typeOver("= 8 m", "= 3.5 m");
    until("it is underlined", () -> editor.underlined().equals(List.of("w > n > e > s > w")));
    editor.save();
    file.getProject().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    until(
        "it is still there once",
        () -> editor.underlined().size() == 1 && problems(file).size() == 1);
  }

  @Test
  void problemsThatWereNeverSavedGoWithTheEditor() {
    editor.typeOver("Car on East", "Cat on East");
    until(
        "it is marked",
        () -> problems(file).size() == 1 && editor.underlined().equals(List.of("Cat")));
    act(() -> editor.part().close(false));
    until("the marker has gone", () -> problems(file).isEmpty());
  }

  @Test
  void everyLineOfALoopIsUnderlinedAndOffersTheFix() {
    editor.typeOver("w > n > e > s > w", "w > s > e\n  e > n > w");
    until(
        "both lines are underlined",
        () -> editor.underlined().equals(List.of("e > n > w", "w > s > e")));
    editor.caretAfter("e > n");
    command(QUICK_FIX);
    Bench.pick("Break the deadlock");
    until("the error has gone", () -> editor.underlined().isEmpty());
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedToo() throws Exception {
    Path outside =
        Files.writeString(
            Path.of(System.getProperty("user.home"), "outside.way"), "scenario S let a = b");
    Editor external =
        new Editor(
            ui(
                () ->
                    (ITextEditor)
                        IDE.openEditor(Bench.page(), outside.toUri(), "giveway.ui.editor", true)));
    until("the error is underlined", () -> external.underlined().equals(List.of("b")));
  }

  @Test
  void quickFixAddsAUnit() {
    editor.typeOver("for 6 s", "for 6");
    until("it is underlined", () -> editor.underlined().equals(List.of("6")));
    command(QUICK_FIX);
    Bench.pick("Change to '6 s'");
    untilText("for 6 s");
  }

  @Test
  void completionOffersNames() {
    editor.typeOver("Car on East", "Car on ");
    command(COMPLETE);
    Bench.pick("South");
    untilText("robot e: Car on South");
  }

  @Test
  void completionInsertsASnippet() {
    editor.typeOver("let spacing", "mod\nlet spacing");
    act(() -> editor.part().selectAndReveal(editor.text().indexOf("mod\n") + 3, 0));
    command(COMPLETE);
    Bench.pick("model - a whole");
    untilText("braking 4.5 m/s^2\n}\nlet spacing");
  }

  @Test
  void hoverGivesTheVerdict() {
    act(() -> editor.part().selectAndReveal(original.indexOf("RightFirst") + 2, 0));
    command("org.eclipse.ui.edit.text.showInformation");
    until("the hover shows the margin", () -> hovers("margin of 0.85 m").findAny().isPresent());
    act(() -> hovers("margin of 0.85 m").forEach(Shell::close));
    act(() -> Bench.window().getShell().forceActive());
  }

  @Test
  void goToDefinition() {
    editor.caretAfter("Car on Ea");
    command("org.eclipse.ui.edit.text.open.hyperlink");
    until(
        "the declaration is selected",
        () -> editor.selection().getOffset() == original.indexOf("East ="));
  }

  @Test
  void referencesAreListedInTheSearchView() {
    editor.caretAfter("robot n");
    command("giveway.ui.references");
    Callable<Optional<TableItem>> row =
        () ->
            Bench.controls(Bench.window().getShell(), Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().matches("\\d+: brake n from.*"))
                .findFirst();
    until("the use is listed", () -> row.call().isPresent());
    act(
        () -> {
          TableItem item = row.call().orElseThrow();
          Event event = new Event();
          event.item = item;
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.DefaultSelection, event);
        });
    until(
        "the use is selected",
        () -> editor.selection().getOffset() == original.indexOf("n from 4.5"));
    act(
        () ->
            Bench.page().hideView(Bench.page().findView("org.eclipse.search.ui.views.SearchView")));
  }

  @Test
  void occurrencesGoByMeaning() {
    // The robot s is declared, and stands in one priority. Seconds and comments do not count.
    editor.caretAfter("robot s");
    until(
        "its uses are marked", () -> editor.marked("genericeditor.text").equals(List.of("s", "s")));
  }

  @Test
  void theOutlineFollowsTheCaretIntoABlock() {
    editor.caretAfter("brake n");
    until(
        "the line is selected below its block",
        () ->
            Bench.controls(Bench.window().getShell(), Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getSelection()))
                .anyMatch(
                    item ->
                        item.getText().startsWith("brake n from")
                            && item.getParentItem().getText().equals("simulation Pedestrian")
                            && item.getParentItem().getImage() != null));
    assertThat(ui(() -> editor.selection().getLength())).isZero();
  }

  @Test
  void aDeadlockIsOneLineOfProblemsAndItsHoverHasTheEvidenceAndTheFix() throws Exception {
    editor.typeOver("= 8 m", "= 3.5 m");
    until("it is underlined", () -> editor.underlined().equals(List.of("w > n > e > s > w")));
    assertThat(problems(file)).singleElement().asString().hasLineCount(1);
    editor.caretAfter("w > n >");
    command("org.eclipse.ui.edit.text.showInformation");
    until("the hover says who waits", () -> hovers("and waits for w").findAny().isPresent());
    act(
        () ->
            Bench.controls(hovers("and waits for w").findAny().orElseThrow(), Link.class)
                .get(0)
                .notifyListeners(SWT.Selection, new Event()));
    until("the error has gone", () -> editor.underlined().isEmpty());
    editor.focus();
  }

  private static Stream<Shell> hovers(String text) {
    return Bench.shells()
        .filter(shell -> !shell.equals(Bench.window().getShell()))
        .filter(
            shell ->
                Bench.controls(shell, Label.class).stream()
                    .anyMatch(label -> label.getText().contains(text)));
  }

  @Test
  void anotherPlugInChangesAScenarioThroughEmf() throws Exception {
    @SuppressWarnings("unchecked")
    UnaryOperator<String> client =
        (UnaryOperator<String>)
            Platform.getBundle("giveway.client")
                .loadClass("giveway.workbench.client.ModelClient")
                .getConstructor()
                .newInstance();
    assertThat(client.apply(file.getFullPath().toString())).contains("genmodel:GenModel");
    assertThat(Bench.read(file))
        .startsWith(original.replace("North", "Avenue"))
        .endsWith("\nlet pace = 30 km/h\n")
        .containsOnlyOnce("// Giving");
    file.getProject().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    assertThat(problems(file)).isEmpty();
  }

  @Test
  void outlineListsAndReveals() {
    Callable<Optional<TreeItem>> item =
        () ->
            Bench.controls(Bench.window().getShell(), Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .filter(each -> each.getText().equals("simulation Pedestrian"))
                .findFirst();
    until("the outline is filled", () -> item.call().isPresent());
    Point row =
        ui(
            () -> {
              TreeItem wanted = item.call().orElseThrow();
              wanted.getParent().setTopItem(wanted);
              return wanted.getParent().toDisplay(0, 0);
            });
    until(
        "it has scrolled",
        () ->
            item.call()
                .orElseThrow()
                .getParent()
                .getClientArea()
                .contains(
                    item.call().orElseThrow().getBounds().x,
                    item.call().orElseThrow().getBounds().y + 8));
    Rectangle place = ui(() -> item.call().orElseThrow().getBounds());
    Hands.click(row.x + place.x + 30, row.y + place.y + place.height / 2);
    until("the name is selected", () -> editor.selection().getText().equals("Pedestrian"));
  }

  @Test
  void foldingHidesABlock() {
    until(
        "the folds can be closed",
        () -> {
          viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
          return !editor.widget().getText().contains("rectangle");
        });
    assertThat(ui(() -> editor.widget().getText())).contains("model Car {", "path North");
  }

  @Test
  void format() {
    editor.typeOver("let spacing = 8 m", "   let spacing=8m");
    command("giveway.ui.format");
    until("the layout is back", () -> editor.text().equals(original));
  }

  @Test
  void toggleComment() {
    act(() -> editor.part().selectAndReveal(original.indexOf("robot n"), 30));
    command("giveway.ui.toggleComment");
    untilText("// robot n: Car on North\n// robot w: Car on West\nrobot s");
    command("giveway.ui.toggleComment");
    until("the comment signs have gone", () -> editor.text().equals(original));
  }

  @Test
  void bracketsMatch() {
    editor.caretAfter("model Car {");
    command("org.eclipse.ui.genericeditor.gotoMatchingBracket");
    until(
        "the caret is at the closing brace",
        () -> Math.abs(editor.selection().getOffset() - original.indexOf('}')) <= 1);
  }

  @Test
  void theCommandsHaveTheirKeys() {
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    Map.of(
            "M1+M2+F",
            "format",
            "M1+/",
            "toggleComment",
            "M2+M3+R",
            "rename",
            "M1+M2+G",
            "references")
        .forEach(
            (key, id) ->
                assertThat(
                        ui(
                            () ->
                                keys.getPerfectMatch(KeySequence.getInstance(key))
                                    .getParameterizedCommand()
                                    .getId()))
                    .isEqualTo("giveway.ui." + id));
  }
}
