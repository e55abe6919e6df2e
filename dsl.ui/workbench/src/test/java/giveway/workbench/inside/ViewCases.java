package giveway.workbench.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The pictures of the Junction view, on a copy of the median example. */
class ViewCases {
  private static final String VIEW = "giveway.ui.pictures";

  private final IFile file = Bench.project("examples").getFile("viewed.way");
  private Editor editor;

  @BeforeEach
  void open() throws Exception {
    Bench.write(
        file,
        Bench.read(Bench.project("examples").getFile("scenarios/median.way"))
            .replace("Median", "Viewed"));
    editor = Editor.open(file);
    MapDriver.showTab("Pictures");
    untilPage("document.querySelector('svg').getAttribute('aria-label') === 'Viewed'");
  }

  @AfterEach
  void close() {
    Bench.act(() -> Bench.page().closeAllEditors(false));
  }

  private static <T extends Control> List<T> widgets(Class<T> type) {
    return Bench.controls(Bench.window().getShell(), type).stream()
        .filter(Control::isVisible)
        .toList();
  }

  private static void untilPage(String condition) {
    Bench.until(
        condition,
        () -> {
          try {
            return Boolean.TRUE.equals(
                widgets(Browser.class)
                    .get(0)
                    .evaluate("try { return !!(" + condition + "); } catch (e) { return false; }"));
          } catch (SWTException loading) {
            return false;
          }
        });
  }

  private static void untilSaid(String start) {
    Bench.until(
        start,
        () -> widgets(Label.class).stream().anyMatch(label -> label.getText().startsWith(start)));
  }

  private static void press(String label) {
    Callable<Optional<Button>> button =
        () ->
            widgets(Button.class).stream()
                .filter(each -> each.getText().equals(label) && each.isEnabled())
                .findFirst();
    Bench.until(label + " can be pressed", () -> button.call().isPresent());
    Bench.act(() -> button.call().orElseThrow().notifyListeners(SWT.Selection, new Event()));
  }

  @Test
  void showsTheDeadlockAsItIsTypedAndKeepsItThroughAnError() {
    editor.typeOver("= 8 m", "= 3.5 m");
    untilPage(
        "document.querySelectorAll('.robot.stuck').length === 4 && document.querySelectorAll('.waits').length === 4");
    editor.typeOver("3.5 m", "3.5 m +");
    untilSaid("The text has errors.");
    untilPage("document.querySelectorAll('.robot.stuck').length === 4");
  }

  @Test
  void followsTheCaret() {
    editor.caretAfter("path We");
    untilPage("document.querySelector('.path.marked title').textContent === 'West'");
    editor.caretAfter("robot s:");
    untilPage("document.querySelector('.robot.marked title').textContent.startsWith('s at')");
    editor.caretAfter("w > n >");
    untilPage(
        "document.querySelector('svg').getAttribute('aria-label') === 'Coordination space of n and e: n > e'");
  }

  private static void click(String element) {
    untilPage(element);
    Point at =
        Bench.ui(
            () -> {
              Browser browser = widgets(Browser.class).get(0);
              Object[] middle =
                  (Object[])
                      browser.evaluate(
                          "const e = "
                              + element
                              + "; e.scrollIntoView({block: 'center'}); const b = e.getBoundingClientRect(); return [b.x + b.width / 2, b.y + b.height / 2];");
              return browser.toDisplay(
                  ((Double) middle[0]).intValue(), ((Double) middle[1]).intValue());
            });
    Hands.click(at.x, at.y);
  }

  @Test
  void aClickOnARobotOrAPriorityGoesToItsText() {
    click("document.querySelector('.robot > path')");
    Bench.until(
        "the robot is selected",
        () -> editor.selection().getOffset() == editor.text().indexOf("n: Car"));
    editor.caretAfter("priorities RightFirst {");
    click(
        "[...document.querySelectorAll('.edge')].find(edge => edge.textContent.includes('n > e'))");
    Bench.until("the priority is selected", () -> editor.selection().getText().equals("n > e"));
  }

  @Test
  void thePageIsDarkOnADarkView() {
    untilPage("!document.documentElement.classList.contains('dark')");
    Composite view = Bench.ui(() -> widgets(Browser.class).get(0).getParent());
    Color light = Bench.ui(view::getBackground);
    try {
      Bench.act(() -> view.setBackground(new Color(47, 47, 47)));
      untilPage("getComputedStyle(document.documentElement).filter.includes('invert')");
    } finally {
      Bench.act(() -> view.setBackground(light));
    }
  }

  @Test
  void playsTheSimulationAtTheCaret() {
    editor.caretAfter("brake n");
    Bench.until(
        "it is chosen",
        () ->
            widgets(Combo.class).stream().anyMatch(combo -> combo.getText().equals("Pedestrian")));
    press("Play");
    untilPage(
        "document.querySelector('.scrub').value > 5 && document.querySelectorAll('.body').length === 4");
    untilPage("document.querySelector('pre').textContent.startsWith('Pedestrian: completed')");
    press("Stop");
    untilPage("!document.querySelector('.player') && document.querySelector('.edge.loop')");
  }

  @Test
  void aRunThatIsRefusedLeavesThePictureOfItsFault() throws Exception {
    IFile blocked = Bench.project("examples").getFile("blocked.way");
    Bench.write(
        blocked,
        """
        scenario Blocked
        model M { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }
        point A (0, 0) point B (9, 0) point C (18, 0) link A and B link B and C
        station S at A station T at C fleet F: M at A, B
        simulation Stuck { jobs F at 0 s }
        """);
    try {
      MapDriver.showTab("Map");
      Editor.open(blocked);
      Bench.until(
          "it is chosen",
          () -> widgets(Combo.class).stream().anyMatch(combo -> combo.getText().equals("Stuck")));
      press("Play");
      untilPage("document.querySelector('.fault')");
    } finally {
      Bench.act(() -> Bench.page().closeAllEditors(false));
      blocked.delete(true, null);
    }
  }

  @Test
  void withNoBrowserItSaysSoAndOffersTheReport() throws IOException {
    try {
      System.setProperty("giveway.browser", "false");
      reopen();
      untilSaid("Eclipse cannot start a browser widget");
      press("Open Report");
      Callable<Optional<String>> said =
          () ->
              widgets(Label.class).stream()
                  .map(Label::getText)
                  .filter(text -> text.endsWith("report.html"))
                  .findFirst();
      Bench.until("the report is written", () -> said.call().isPresent());
      String report =
          Bench.ui(said)
              .orElseThrow()
              .replaceFirst("^(The report is|Open this file in a browser:) ", "");
      assertThat(Files.readString(Path.of(report))).contains("Playback of Nominal");
    } finally {
      System.clearProperty("giveway.browser");
      reopen();
    }
  }

  private static void reopen() {
    Bench.act(
        () -> {
          Bench.page().hideView(Bench.page().findView(VIEW));
          Bench.page().showView(VIEW);
        });
    MapDriver.showTab("Pictures");
  }
}
