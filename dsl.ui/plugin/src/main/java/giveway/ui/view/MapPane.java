package giveway.ui.view;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.map.Gesture;
import giveway.dsl.ide.map.GestureQueue;
import giveway.dsl.ide.map.MapContent;
import giveway.dsl.ide.map.MapFindings;
import giveway.dsl.ide.map.Viewport;
import giveway.dsl.validation.Compilation;
import giveway.ui.editor.Analysis;
import giveway.ui.editor.WayEditor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewSite;

/** The map of the view, with its tools and captions. It keeps them in step with an editor. */
final class MapPane implements MapCanvas.Owner {
  /** The editor that is followed, and the way from the map's gestures to its text. */
  private record Subject(WayEditor editor, MapEdits edits, GestureQueue queue) {}

  private final IViewSite site;
  private final MapCanvas canvas;
  private final MapToolbar toolbar;
  private final MapCaptions captions;
  private final MapHistory history;
  private final BackgroundWork reading;
  private final BackgroundWork marking;
  private final Map<WayEditor, Viewport> viewports = new WeakHashMap<>();
  private Optional<Subject> subject = Optional.empty();
  private Optional<Analysis> latest = Optional.empty();

  /** The map of the latest analysis, once it has been read. */
  private Optional<MapContent> content = Optional.empty();

  private int caret;

  MapPane(Composite parent, Label coordinates, IViewSite site) {
    this.site = site;
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    Composite tools = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
    canvas = new MapCanvas(parent, this);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas.control);
    toolbar = new MapToolbar(tools, canvas);
    captions = new MapCaptions(parent, coordinates);
    history = new MapHistory(site.getActionBars(), canvas::cancel);
    reading = new BackgroundWork(parent, captions::refuse);
    marking = new BackgroundWork(parent, this::dropFindings);
    follow(Optional.empty());
  }

  void follow(Optional<WayEditor> editor) {
    subject.ifPresent(old -> canvas.viewport().ifPresent(it -> viewports.put(old.editor, it)));
    reading.cancel();
    marking.cancel();
    latest = Optional.empty();
    content = Optional.empty();
    subject =
        editor.map(
            active -> {
              MapEdits edits = new MapEdits(site, active, history, captions::refuse);
              return new Subject(active, edits, new GestureQueue(edits));
            });
    history.follow(editor);
    captions.forgetRefusal();
    captions.verdict(editor.isEmpty() ? "Open a .way file to see its map." : "", false);
    canvas.reset(editor.map(viewports::get));
  }

  /** Whether another editor is on top only because it is being opened for an edit. */
  boolean isOpeningAnEditor() {
    return subject.filter(active -> active.edits.isOpening()).isPresent();
  }

  void show(Analysis analysis, int offset) {
    boolean moved = offset != caret;
    caret = offset;
    if (subject.isEmpty() || latest.equals(Optional.of(analysis))) {
      if (moved) {
        mark();
      }
      return;
    }
    Subject active = subject.get();
    Compilation compilation = analysis.compilation();
    FileContext context = active.editor.context();
    latest = Optional.of(analysis);
    content = Optional.empty();
    marking.cancel();
    reading.make(
        () -> MapContent.of(analysis.text(), compilation, context),
        read -> {
          content = Optional.of(read);
          canvas.show(read);
          captions.verdict(MapFindings.verdict(compilation), compilation.hasErrors());
          mark();
          active.queue.show(read);
          canvas.changed();
        });
  }

  private void mark() {
    if (content.isPresent() && latest.isPresent()) {
      MapContent map = content.get();
      Compilation compilation = latest.get().compilation();
      int offset = caret;
      marking.make(() -> MapFindings.at(map, compilation, offset), canvas::show);
    }
  }

  private void dropFindings(String why) {
    canvas.show(MapFindings.NONE);
    captions.refuse(why);
  }

  @Override
  public void perform(Gesture gesture) {
    subject.ifPresent(active -> active.queue.add(gesture));
  }

  @Override
  public List<Gesture> unsettled() {
    return subject.map(active -> active.queue.unsettled()).orElse(List.of());
  }

  /** A click leaves the focus on the map, and so does not go to another file. */
  @Override
  public void reveal(Range range, boolean goThere) {
    if (subject.isEmpty()) {
      return;
    }
    WayEditor editor = subject.get().editor;
    if (content.filter(map -> map.text().equals(editor.document().get())).isEmpty()) {
      return;
    }
    if (goThere) {
      site.getPage().activate(editor);
    }
    if (goThere || range.isLocal()) {
      editor.reveal(range);
    }
  }

  @Override
  public void pressed() {
    captions.forgetRefusal();
  }

  @Override
  public void changed() {
    toolbar.update();
    captions.pointer(subject.isEmpty() ? "" : canvas.pointer.hint(), canvas.pointer.coordinates());
  }

  Control control() {
    return canvas.control;
  }
}
