package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A map as it is on the screen, and what is under a pixel there.
 *
 * @param level the only level that can be edited, if one is chosen
 */
public record Scene(
    MapContent content, MapFindings findings, Viewport viewport, OptionalInt level) {
  /** The pointer picks what is within so many pixels. */
  private static final double REACH = 7;

  /** With fewer square pixels for each handle in view, a pan would too often catch one. */
  private static final double ROOM = 300;

  /** Whether a level is the chosen one, or none is chosen. */
  public boolean includes(int other) {
    return level.isEmpty() || level.getAsInt() == other;
  }

  /** The handles that are in view and on the chosen level. */
  public List<Handle> handlesInView() {
    Bounds shown = viewport.shown().grown(REACH / viewport.scale());
    return content.handles().stream()
        .filter(
            each ->
                shown.holds(each.place())
                    || each.outlines().stream().anyMatch(ring -> Bounds.of(ring).meets(shown)))
        .filter(each -> each.levels().isEmpty() || each.levels().stream().anyMatch(this::includes))
        .toList();
  }

  /** Whether so many handles in view are too many to draw and to drag. */
  public boolean isCrowdedBy(List<Handle> inView) {
    return inView.size() * ROOM > (double) viewport.width() * viewport.height();
  }

  /**
   * The handle under a pixel, among those that pass a test. A named robot lies over the rest, and
   * what the caret is on over that which is at the same place.
   */
  Optional<Handle> handleAt(Pixel pixel, Predicate<Handle> wanted) {
    List<Handle> inView = handlesInView();
    if (isCrowdedBy(inView)) {
      return Optional.empty();
    }
    Point place = viewport.place(pixel);
    return inView.stream()
        .filter(wanted)
        .filter(each -> pixelsFrom(each, pixel) <= REACH || each.covers(place))
        .min(
            Comparator.comparing((Handle each) -> !isRobotOver(each, pixel))
                .thenComparingLong(each -> Math.round(pixelsFrom(each, pixel)))
                .thenComparing(each -> !findings.marked().contains(each.owner()))
                .thenComparing(each -> each.kind() != Handle.Kind.ROBOT)
                .thenComparing(Handle::kind));
  }

  private boolean isRobotOver(Handle handle, Pixel pixel) {
    return handle.kind() == Handle.Kind.ROBOT && handle.covers(viewport.place(pixel));
  }

  private double pixelsFrom(Handle handle, Pixel pixel) {
    return viewport.pixel(handle.place()).distanceTo(pixel);
  }

  /** The nearest line within reach of a pixel. */
  Optional<Line> lineAt(Pixel pixel) {
    Point place = viewport.place(pixel);
    double reach = REACH / viewport.scale();
    return content.lines().stream()
        .filter(line -> includes(line.level()) && line.bounds().grown(reach).holds(place))
        .filter(line -> Polylines.distance(line.points(), place) <= reach)
        .min(Comparator.comparingDouble(line -> Polylines.distance(line.points(), place)));
  }

  /** With all of the map in view. */
  public Scene fitted() {
    return with(Viewport.fitting(content.bounds(), viewport.width(), viewport.height()));
  }

  /** With what the caret marks in the middle, at the same zoom; unchanged if it marks nothing. */
  public Scene centredOnMarked() {
    Bounds marked =
        Bounds.of(
            Stream.concat(
                    content.handles().stream()
                        .filter(each -> findings.marked().contains(each.owner()))
                        .map(Handle::place),
                    findings.markedLines().stream().flatMap(line -> line.points().stream()))
                .toList());
    return marked.isEmpty()
        ? this
        : with(
            new Viewport(marked.centre(), viewport.scale(), viewport.width(), viewport.height()));
  }

  public Scene with(Viewport other) {
    return new Scene(content, findings, other, level);
  }

  public Scene with(MapFindings other) {
    return new Scene(content, other, viewport, level);
  }

  public Scene with(OptionalInt other) {
    return new Scene(content, findings, viewport, other);
  }

  /** With the map of a newer text. A chosen level that it does not have is let go. */
  public Scene with(MapContent newer) {
    MapContent shown = newer.orFrozen(content);
    boolean kept = level.isPresent() && shown.levels().contains(level.getAsInt());
    return new Scene(shown, findings, viewport, kept ? level : OptionalInt.empty());
  }
}
