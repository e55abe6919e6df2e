package giveway.ui.view;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.map.Gesture;
import giveway.dsl.ide.map.MapContent;
import giveway.dsl.ide.map.MapFindings;
import giveway.dsl.ide.map.MapPointer;
import giveway.dsl.ide.map.Pixel;
import giveway.dsl.ide.map.Scene;
import giveway.dsl.ide.map.Tool;
import giveway.dsl.ide.map.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** The widget that shows the map. It hands the pointer and the keys to a {@link MapPointer}. */
final class MapCanvas {
  /** What the canvas tells, and asks of, the pane that it is in. */
  interface Owner {
    void perform(Gesture gesture);

    /** The gestures that are finished, and not yet part of the map. */
    List<Gesture> unsettled();

    /** Selects a part of the text; {@code goThere} gives its editor the focus too. */
    void reveal(Range range, boolean goThere);

    /** A button has gone down on the map. */
    void pressed();

    /** Something has happened that the tools or the captions may show. */
    void changed();
  }

  private static final double KEY_ZOOM = 1.5;
  private static final double WHEEL_ZOOM = 1.25;
  private static final int ARROW_PIXELS = 60;

  final Canvas control;
  final MapPointer pointer;
  private final Owner owner;

  /** Until the user takes over, the viewport is fitted to the first map, and to each new size. */
  private boolean automatic = true;

  /** Whether the last press was the second of a double click. */
  private boolean secondClick;

  /** All that decided the look of the map when it was last painted. */
  private List<Object> painted = List.of();

  MapCanvas(Composite parent, Owner owner) {
    this.owner = owner;
    control = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    control
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Map"));
    pointer = new MapPointer(blank(), owner::perform, range -> owner.reveal(range, secondClick));
    control.addListener(
        SWT.Paint,
        event -> new MapPainter(event.gc, MapInk.on(parent), pointer).paint(owner.unsettled()));
    control.addListener(SWT.Resize, event -> resized());
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, event -> pointer.moveTo(at(event)));
    on(SWT.MouseUp, event -> pointer.release(at(event)));
    on(SWT.MouseExit, event -> pointer.leave());
    on(SWT.MouseVerticalWheel, this::wheel);
    on(SWT.KeyDown, this::key);
    on(SWT.FocusOut, event -> pointer.cancel());
    control.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void on(int type, Listener listener) {
    control.addListener(
        type,
        event -> {
          listener.handleEvent(event);
          changed();
        });
  }

  /** Brings the cursor, the picture and the captions up to date. */
  void changed() {
    // A gesture may have opened a dialog, and the view may have closed meanwhile.
    if (!control.isDisposed()) {
      int cursor = pointer.tool() == Tool.MOVE ? SWT.CURSOR_ARROW : SWT.CURSOR_CROSS;
      control.setCursor(
          control
              .getDisplay()
              .getSystemCursor(pointer.hovered().isPresent() ? SWT.CURSOR_HAND : cursor));
      repaintIfDifferent();
      owner.changed();
    }
  }

  /** A whole site takes long to paint, and most moves of the pointer change nothing on it. */
  private void repaintIfDifferent() {
    List<Object> now =
        List.of(
            pointer.scene(),
            pointer.hovered(),
            pointer.gesture(),
            pointer.looseLink(),
            owner.unsettled());
    if (!now.equals(painted)) {
      painted = now;
      control.redraw();
    }
  }

  private static MapPointer.At at(Event event) {
    return new MapPointer.At(
        new Pixel(event.x, event.y),
        (event.stateMask & SWT.SHIFT) != 0,
        (event.stateMask & SWT.MOD1) != 0);
  }

  private void press(Event event) {
    control.setFocus();
    owner.pressed();
    automatic = false;
    secondClick = event.count > 1;
    // A double click of the point tool would put two points in one place.
    pointer.press(at(event), event.button != 1 || (secondClick && pointer.tool() == Tool.POINT));
  }

  private void wheel(Event event) {
    event.doit = false;
    double factor = Math.pow(WHEEL_ZOOM, Math.max(-3, Math.min(3, event.count)) / 3.0);
    look(viewport -> viewport.zoomed(factor, new Pixel(event.x, event.y)));
  }

  private void key(Event event) {
    if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
      return;
    }
    switch (event.character == 0 ? event.keyCode : Character.toLowerCase(event.character)) {
      case '+', '=' -> zoomIn();
      case '-' -> zoomOut();
      case '0', SWT.HOME -> fit();
      case 'f' -> findMarked();
      case 'm' -> use(Tool.MOVE);
      case 'p' -> use(Tool.POINT);
      case 'l' -> use(Tool.LINK);
      case 't' -> use(Tool.TWO_WAY);
      case SWT.ARROW_LEFT -> look(viewport -> viewport.panned(ARROW_PIXELS, 0));
      case SWT.ARROW_RIGHT -> look(viewport -> viewport.panned(-ARROW_PIXELS, 0));
      case SWT.ARROW_UP -> look(viewport -> viewport.panned(0, ARROW_PIXELS));
      case SWT.ARROW_DOWN -> look(viewport -> viewport.panned(0, -ARROW_PIXELS));
      case SWT.ESC -> use(pointer.cancel() ? pointer.tool() : Tool.MOVE);
      default -> {}
    }
  }

  private Scene blank() {
    Point size = control.getSize();
    Viewport viewport = Viewport.fitting(MapContent.NONE.bounds(), size.x, size.y);
    return new Scene(MapContent.NONE, MapFindings.NONE, viewport, OptionalInt.empty());
  }

  private void resized() {
    Point size = control.getSize();
    Scene scene = pointer.scene();
    pointer.show(scene.with(scene.viewport().resized(size.x, size.y)));
    if (automatic) {
      pointer.show(pointer.scene().fitted());
    }
  }

  /** Empties the map for another editor, which may have had a viewport before. */
  void reset(Optional<Viewport> earlier) {
    automatic = earlier.isEmpty();
    pointer.use(Tool.MOVE);
    pointer.show(earlier.map(blank()::with).orElseGet(this::blank));
    resized();
    changed();
  }

  /** The viewport, if the user has had a hand in it. */
  Optional<Viewport> viewport() {
    return automatic ? Optional.empty() : Optional.of(pointer.scene().viewport());
  }

  void show(MapContent content) {
    boolean first = automatic && pointer.scene().content().bounds().isEmpty();
    Scene next = pointer.scene().with(content);
    pointer.show(first ? next.fitted() : next);
    changed();
  }

  void show(MapFindings findings) {
    pointer.show(pointer.scene().with(findings));
    changed();
  }

  void choose(OptionalInt level) {
    pointer.show(pointer.scene().with(level));
    changed();
  }

  void use(Tool tool) {
    pointer.use(tool);
    changed();
  }

  void cancel() {
    use(pointer.tool());
  }

  void zoomIn() {
    look(viewport -> viewport.zoomed(KEY_ZOOM, viewport.middle()));
  }

  void zoomOut() {
    look(viewport -> viewport.zoomed(1 / KEY_ZOOM, viewport.middle()));
  }

  void fit() {
    look(unused -> pointer.scene().fitted().viewport());
  }

  void findMarked() {
    look(unused -> pointer.scene().centredOnMarked().viewport());
  }

  private void look(UnaryOperator<Viewport> change) {
    automatic = false;
    pointer.show(pointer.scene().with(change.apply(pointer.scene().viewport())));
    changed();
  }
}
