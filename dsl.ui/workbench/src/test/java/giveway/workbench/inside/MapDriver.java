package giveway.workbench.inside;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ToolBar;

/**
 * The map of the Junction view, under a real pointer. It learns where places are as a user would,
 * from the coordinates that the map shows. Its methods are for the test thread.
 */
final class MapDriver implements AutoCloseable {
  /** Pixels per metre, and the coordinates at the map's top left corner. */
  record Survey(double scale, double left, double top) {}

  private final Control page;
  private final Canvas canvas;
  private final Listener tracker = this::track;
  private volatile Point lastMove = new Point(-1, -1);
  private volatile int buttonEvents;
  private Survey survey = new Survey(1, 0, 0);

  MapDriver() {
    page = showTab("Map");
    canvas = Bench.ui(() -> Bench.controls(page, Canvas.class).get(0));
    Bench.act(
        () -> {
          Bench.window().getShell().forceActive();
          canvas.addListener(SWT.MouseMove, tracker);
          canvas.addListener(SWT.MouseDown, tracker);
          canvas.getDisplay().addFilter(SWT.MouseUp, tracker);
        });
  }

  private synchronized void track(Event event) {
    if (event.type == SWT.MouseMove) {
      lastMove = new Point(event.x, event.y);
    } else {
      buttonEvents++;
    }
  }

  @Override
  public void close() {
    Bench.act(
        () -> {
          canvas.removeListener(SWT.MouseMove, tracker);
          canvas.removeListener(SWT.MouseDown, tracker);
          canvas.getDisplay().removeFilter(SWT.MouseUp, tracker);
        });
  }

  /** Brings a tab of the view to the top, and gives its content. */
  static Control showTab(String title) {
    return Bench.ui(
        () -> {
          CTabItem tab =
              Bench.controls(Bench.window().getShell(), CTabFolder.class).stream()
                  .flatMap(folder -> Stream.of(folder.getItems()))
                  .filter(item -> item.getText().equals(title))
                  .findFirst()
                  .orElseThrow();
          tab.getParent().setSelection(tab);
          tab.getParent().notifyListeners(SWT.Selection, new Event());
          return tab.getControl();
        });
  }

  <T extends Control> List<T> widgets(Class<T> type) {
    return Bench.controls(page, type);
  }

  /** Waits until a caption under the map has these words. */
  void untilSaid(String words) {
    Bench.until(
        "the map says '" + words + "'",
        () -> widgets(Label.class).stream().anyMatch(label -> label.getText().contains(words)));
  }

  /** Moves the pointer to a pixel of the map, and waits until the map has seen it there. */
  void point(Point pixel) {
    for (Point step : List.of(new Point(pixel.x + 1, pixel.y), pixel)) {
      Point at = Bench.ui(() -> canvas.toDisplay(step));
      Hands.moveTo(at.x, at.y);
    }
    Bench.until("the pointer is at " + pixel, () -> lastMove.equals(pixel));
  }

  void point(double x, double y) {
    point(pixel(x, y));
  }

  Point pixel(double x, double y) {
    return new Point(
        (int) Math.round((x - survey.left) * survey.scale),
        (int) Math.round((survey.top - y) * survey.scale));
  }

  /** The coordinates that the map shows for the pointer. */
  List<Double> coordinates() {
    return Bench.ui(
        () ->
            Bench.controls(page.getParent(), Label.class).stream()
                .map(Label::getText)
                .filter(text -> text.matches("\\([-\\d., ]+\\)"))
                .flatMap(text -> Stream.of(text.replaceAll("[()]", "").split(", ", -1)))
                .map(Double::valueOf)
                .toList());
  }

  /** Reads the coordinates at two corners, so that places can be found from now on. */
  Survey survey() {
    Point size = Bench.ui(canvas::getSize);
    point(new Point(size.x - 4, size.y - 4));
    List<Double> far = coordinates();
    point(new Point(4, 4));
    List<Double> near = coordinates();
    double scale = (size.x - 8) / (far.get(0) - near.get(0));
    survey = new Survey(scale, near.get(0) - 4 / scale, near.get(1) + 4 / scale);
    return survey;
  }

  void hold() {
    int before = buttonEvents;
    Hands.hold();
    Bench.until("the button is down", () -> buttonEvents > before);
  }

  void letGo() {
    int before = buttonEvents;
    Hands.letGo();
    Bench.until("the button is up", () -> buttonEvents > before);
  }

  void click(double x, double y) {
    point(x, y);
    hold();
    letGo();
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    point(fromX, fromY);
    hold();
    point((fromX + toX) / 2, (fromY + toY) / 2);
    point(toX, toY);
    letGo();
  }

  /** Clicks on a button of the toolbar. */
  void press(String label) {
    Point at =
        Bench.ui(
            () ->
                widgets(ToolBar.class).stream()
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> item.getText().strip().equals(label))
                    .map(
                        item -> {
                          Rectangle box = item.getBounds();
                          return item.getParent()
                              .toDisplay(box.x + box.width / 2, box.y + box.height / 2);
                        })
                    .findFirst()
                    .orElseThrow());
    Hands.click(at.x, at.y);
  }

  /** Waits until the screen shows a colour within two pixels of a place. */
  void untilDrawn(double x, double y, RGB colour) {
    Bench.until(
        colour + " is drawn at " + x + ", " + y,
        () -> {
          Point at = canvas.toDisplay(pixel(x, y));
          ImageData patch = capture(new Rectangle(at.x - 2, at.y - 2, 5, 5));
          int[] pixels = new int[25];
          patch.getPixels(0, 0, pixels.length, pixels, 0);
          return Arrays.stream(pixels)
              .anyMatch(pixel -> patch.palette.getRGB(pixel).equals(colour));
        });
  }

  /** Saves a picture of the screen beside the results, for whoever looks into a failure. */
  static void photograph(String name) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {Bench.ui(() -> capture(Display.getCurrent().getBounds()))};
    Bench.act(
        () -> loader.save(System.getProperty("user.home") + "/" + name + ".png", SWT.IMAGE_PNG));
  }

  private static ImageData capture(Rectangle area) {
    Display display = Display.getCurrent();
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    try {
      screen.copyArea(image, area.x, area.y);
      return image.getImageData();
    } finally {
      screen.dispose();
      image.dispose();
    }
  }
}
