package giveway.dsl.ide.map;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.Declaration;
import giveway.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Follows the pointer over a map, and makes pans, clicks and gestures of what it does. */
public final class MapPointer {
  /**
   * The pointer at a pixel, and the keys that are held.
   *
   * @param oneAxis whether a drag is to change one coordinate only
   * @param underRobots whether it reaches past a robot, to the corner that lies under it
   */
  public record At(Pixel pixel, boolean oneAxis, boolean underRobots) {}

  /** The button went down at a pixel, which showed a place and perhaps a handle. */
  private record Press(Pixel pixel, Point place, Optional<Handle> handle, boolean onlyPans) {}

  private final Consumer<Gesture> gestures;
  private final Consumer<Range> clicks;
  private Scene scene;
  private Tool tool = Tool.MOVE;
  private Optional<At> pointer = Optional.empty();
  private Optional<Press> press = Optional.empty();
  private boolean dragging;
  private Optional<Move> move = Optional.empty();
  private Optional<Handle> linkStart = Optional.empty();

  /** It reports each gesture that is finished, and the text of whatever is clicked. */
  public MapPointer(Scene scene, Consumer<Gesture> gestures, Consumer<Range> clicks) {
    this.scene = scene;
    this.gestures = gestures;
    this.clicks = clicks;
  }

  public Scene scene() {
    return scene;
  }

  /** A drag goes on in the new scene. */
  public void show(Scene next) {
    scene = next;
  }

  public Tool tool() {
    return tool;
  }

  public void use(Tool next) {
    cancel();
    tool = next;
  }

  /** The main button goes down; or another, which only pans. */
  public void press(At at, boolean onlyPans) {
    pointer = Optional.of(at);
    Optional<Handle> handle = onlyPans ? Optional.empty() : hovered();
    press = Optional.of(new Press(at.pixel, scene.viewport().place(at.pixel), handle, onlyPans));
    dragging = false;
    move = Optional.empty();
    if (tool.drawsLinks() && linkStart.isEmpty()) {
      linkStart = handle;
    }
  }

  public void moveTo(At at) {
    pointer = Optional.of(at);
    if (press.isEmpty()) {
      return;
    }
    Press down = press.get();
    dragging |= at.pixel.distanceTo(down.pixel) >= Snap.STEADINESS;
    if (dragging && down.handle.isEmpty()) {
      Pixel held = scene.viewport().pixel(down.place);
      scene = scene.with(scene.viewport().panned(at.pixel.x() - held.x(), at.pixel.y() - held.y()));
    } else if (dragging && tool == Tool.MOVE) {
      move = Optional.of(drag(down.handle.orElseThrow(), down.place, at));
    }
  }

  /** The handle keeps its distance from the pointer, wherever it was taken hold of. */
  private Move drag(Handle handle, Point held, At at) {
    Point now = scene.viewport().place(at.pixel);
    Point wanted =
        new Point(handle.place().x() + now.x() - held.x(), handle.place().y() + now.y() - held.y());
    List<Double> soFar = move.map(Move::values).orElse(handle.values());
    return handle.towards(wanted, Snap.of(scene.viewport(), at.oneAxis), soFar);
  }

  public void release(At at) {
    moveTo(at);
    if (press.isEmpty()) {
      return;
    }
    Press down = press.get();
    boolean panned = down.onlyPans || (dragging && down.handle.isEmpty());
    Optional<Gesture> done = panned ? Optional.empty() : gesture();
    boolean clicked = !panned && !dragging;
    // A click on the first point of a link leaves it waiting for the second.
    boolean waits = panned || (clicked && done.isEmpty() && down.handle.isPresent());
    Optional<Handle> start = waits ? linkStart : Optional.empty();
    cancel();
    linkStart = start;
    done.ifPresent(gestures);
    if (clicked && tool == Tool.MOVE) {
      sourceAtPointer().ifPresent(clicks);
    }
  }

  public void leave() {
    pointer = Optional.empty();
  }

  /** Drops the gesture that is under way, and says whether there was one. */
  public boolean cancel() {
    boolean underWay = press.isPresent() || linkStart.isPresent();
    press = Optional.empty();
    dragging = false;
    move = Optional.empty();
    linkStart = Optional.empty();
    return underWay;
  }

  /** The handle that is dragged, or else the one that the tool would take. */
  public Optional<Handle> hovered() {
    if (move.isPresent()) {
      return move.map(Move::handle);
    }
    return pointer.flatMap(at -> scene.handleAt(at.pixel, each -> takes(each, at)));
  }

  private boolean takes(Handle handle, At at) {
    return tool == Tool.MOVE
        ? !(at.underRobots && handle.kind() == Handle.Kind.ROBOT)
        : tool.drawsLinks() && handle.kind() == Handle.Kind.POINT;
  }

  /** What letting go of the button, or a click, would do now. */
  public Optional<Gesture> gesture() {
    if (tool == Tool.POINT) {
      return pointer.filter(at -> !dragging).map(this::newPoint);
    }
    if (linkStart.isPresent()) {
      Handle from = linkStart.get();
      return hovered()
          .filter(to -> !to.name().equals(from.name()))
          .map(
              to ->
                  new NewLink(
                      from,
                      to,
                      tool == Tool.TWO_WAY,
                      scene.level().orElseGet(() -> NewLink.levelBetween(from, to))));
    }
    return move.map(Gesture.class::cast);
  }

  private Gesture newPoint(At at) {
    Snap snap = Snap.of(scene.viewport(), false);
    Point place = scene.viewport().place(at.pixel);
    return new NewPoint(new Point(snap.round(place.x()), snap.round(place.y())));
  }

  /** The line from the first point of a link to the pointer, until it finds the second. */
  public Optional<List<Point>> looseLink() {
    return linkStart
        .filter(from -> gesture().isEmpty())
        .flatMap(
            from -> pointer.map(at -> List.of(from.place(), scene.viewport().place(at.pixel))));
  }

  /** The text of the handle or the line under the pointer, if the map is that of a whole text. */
  public Optional<Range> sourceAtPointer() {
    return hovered()
        .map(Handle::source)
        .or(
            () ->
                lineAtPointer()
                    .map(Line::owner)
                    .map(it -> it instanceof Declaration ? Range.nameOf(it) : Range.of(it)))
        .filter(range -> scene.content().translation().isPresent());
  }

  private Optional<Line> lineAtPointer() {
    return pointer.filter(at -> !dragging).flatMap(at -> scene.lineAt(at.pixel));
  }

  /** Says what is going on, or what can be done here. */
  public String hint() {
    Optional<Gesture> gesture = gesture();
    if (gesture.isPresent()) {
      return gesture.get().description() + ".";
    }
    if (tool != Tool.POINT && scene.isCrowdedBy(scene.handlesInView())) {
      return "Zoom in to edit.";
    }
    if (tool != Tool.MOVE) {
      return linkStart
          .map(from -> "Link " + from.name() + " to which point?")
          .orElse(tool.advice());
    }
    return hovered()
        .map(this::adviceFor)
        .or(() -> lineAtPointer().map(line -> "Click to find " + line.name() + " in the text."))
        .orElse(tool.advice());
  }

  private String adviceFor(Handle handle) {
    String where = handle.source().file().map(file -> ", in " + file.name()).orElse("");
    String hidden =
        pointer
            .filter(at -> handle.kind() == Handle.Kind.ROBOT)
            .flatMap(at -> scene.handleAt(at.pixel, each -> each.kind() != Handle.Kind.ROBOT))
            .map(under -> " Hold Ctrl for " + under.name() + ".")
            .orElse("");
    return "Drag " + handle.name() + where + "." + hidden;
  }

  /** The coordinates under the pointer; empty if it is not on the map. */
  public String coordinates() {
    return pointer.map(at -> scene.viewport().describe(at.pixel)).orElse("");
  }
}
