package giveway.ui.view;

import giveway.dsl.ide.Preview;
import giveway.dsl.validation.Compilation;
import giveway.picture.Page;
import giveway.scenario.Priorities;
import giveway.scenario.Simulation;
import giveway.ui.Plugin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.osgi.framework.FrameworkUtil;

/**
 * The pictures of the view: a choice of simulation, two buttons, a line of status, and the page.
 */
final class PicturePane {
  private static final String PLAY = "Play";

  private final Combo runs;
  private final Button play;
  private final Button report;
  private final Label status;
  private final Screen screen;
  private final BackgroundWork pictures;
  private final BackgroundWork reports;
  private Optional<Preview> preview = Optional.empty();

  /** The preview whose pictures are on the page. */
  private Optional<Preview> drawn = Optional.empty();

  /** While a run is shown, the caret may move freely. An edit ends it. */
  private boolean playing;

  private Optional<Compilation> compilation = Optional.empty();
  private int caret;

  /** Pages are made only while they can be seen. */
  private boolean visible;

  /** The buttons go in the bar and the page in the parent, which {@code raise} brings into view. */
  PicturePane(Composite bar, Composite parent, Runnable raise, Consumer<List<String>> clicks) {
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 4).applyTo(bar);
    GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(parent);
    runs = new Combo(bar, SWT.READ_ONLY);
    runs.setToolTipText("The simulation to play");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(runs);
    play = new Button(bar, SWT.PUSH);
    GridDataFactory.fillDefaults().hint(70, SWT.DEFAULT).applyTo(play);
    report = new Button(bar, SWT.PUSH);
    report.setText("Open Report");
    status = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
    screen = new Screen(parent, clicks);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(screen.control);
    pictures = new BackgroundWork(parent, this::refuse);
    reports = new BackgroundWork(parent, this::say);
    play.addListener(SWT.Selection, event -> raise.run());
    report.addListener(SWT.Selection, event -> raise.run());
    play.addListener(SWT.Selection, event -> togglePlay());
    report.addListener(SWT.Selection, event -> openReport());
    clear();
  }

  void setVisible(boolean now) {
    boolean appears = now && !visible;
    visible = now;
    if (appears && !playing && compilation.isPresent()) {
      sayWhatIsShown();
      compilation.filter(latest -> latest.regions().isPresent()).ifPresent(this::draw);
    }
  }

  void clear() {
    drawn = Optional.empty();
    preview = Optional.empty();
    compilation = Optional.empty();
    endPlay();
    offer(List.of(), Optional.empty());
    say("");
    pictures.make(
        () -> new Page("Giveway").note("Open a .way file to see its junction.").html(true),
        screen::show);
  }

  void show(Compilation latest, int offset) {
    boolean same = compilation.filter(last -> last.regions().equals(latest.regions())).isPresent();
    compilation = Optional.of(latest);
    if (same && (offset == caret || playing)) {
      return;
    }
    caret = offset;
    endPlay();
    if (latest.regions().isEmpty()) {
      sayWhatIsShown();
    } else {
      draw(latest);
    }
  }

  /** A picture may be finished after the text has gone on to have errors. */
  private void sayWhatIsShown() {
    if (compilation.flatMap(Compilation::regions).isPresent()) {
      say("");
    } else {
      say(
          drawn.isEmpty()
              ? "There is no picture until the errors are mended."
              : "The text has errors. This is its last picture without them.");
    }
  }

  private void draw(Compilation latest) {
    int offset = caret;
    Optional<Preview> before = drawn;
    boolean seen = visible;
    pictures.make(
        () -> {
          Preview next = Preview.at(latest, offset).orElseThrow();
          boolean needed = seen && screen.hasBrowser() && !before.equals(Optional.of(next));
          return Map.entry(next, needed ? next.html() : "");
        },
        made -> {
          preview = Optional.of(made.getKey());
          offer(made.getKey().regions().scenario().runs(), made.getKey().suggested());
          if (!made.getValue().isEmpty()) {
            drawn = preview;
            screen.show(made.getValue());
          }
          sayWhatIsShown();
        });
  }

  private void offer(List<Simulation> simulations, Optional<Simulation> suggested) {
    String chosen = suggested.map(Simulation::name).orElse(runs.getText());
    runs.setItems(simulations.stream().map(Simulation::name).toArray(String[]::new));
    runs.select(Math.max(0, runs.indexOf(chosen)));
    runs.setEnabled(!simulations.isEmpty());
    play.setEnabled(!simulations.isEmpty() && screen.hasBrowser());
    report.setEnabled(!simulations.isEmpty());
  }

  private Simulation chosen(Preview shown) {
    return shown.regions().scenario().runs().get(runs.getSelectionIndex());
  }

  private void togglePlay() {
    if (playing) {
      endPlay();
      compilation.filter(latest -> latest.regions().isPresent()).ifPresent(this::draw);
    } else if (preview.isPresent()) {
      Preview shown = preview.get();
      Simulation run = chosen(shown);
      playing = true;
      drawn = Optional.empty();
      play.setText("Stop");
      say("Running " + run + "...");
      pictures.make(
          () -> shown.play(run),
          html -> {
            say("");
            screen.show(html);
          });
    }
  }

  private void endPlay() {
    playing = false;
    play.setText(PLAY);
  }

  private void refuse(String why) {
    // A run that is refused leaves the scenario's picture, which the page may not have had yet.
    preview.filter(unused -> playing).ifPresent(shown -> pictures.make(shown::html, screen::show));
    endPlay();
    say(why);
  }

  private void openReport() {
    if (preview.isEmpty()) {
      return;
    }
    Preview shown = preview.get();
    Simulation run = chosen(shown);
    Path folder =
        Platform.getStateLocation(FrameworkUtil.getBundle(Plugin.class)).toFile().toPath();
    say("Running " + run + "...");
    reports.make(
        () -> Files.writeString(folder.resolve("report.html"), shown.report(run)),
        file ->
            say(
                (Program.launch(file.toString())
                        ? "The report is "
                        : "Open this file in a browser: ")
                    + file));
  }

  private void say(String text) {
    if (!text.equals(status.getText()) || text.isEmpty() == status.getVisible()) {
      status.setText(text);
      status.setVisible(!text.isEmpty());
      ((GridData) status.getLayoutData()).exclude = text.isEmpty();
      status.getParent().layout();
    }
  }

  /** The name of the priorities block that is drawn; empty if none is. */
  String block() {
    return preview.flatMap(Preview::block).map(Priorities::name).orElse("");
  }

  Control control() {
    return screen.control;
  }
}
