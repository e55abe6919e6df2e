package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.List;

/**
 * A handle that is dragged to another place.
 *
 * @param values what its numbers become, in metres: two coordinates, a position or a length
 */
record Move(
    Handle handle, List<Double> values, Point place, List<List<Point>> sketch, String description)
    implements Gesture {

  @Override
  public Change change(MapContent map) {
    return map.handles().stream()
        .filter(each -> each.place().equals(handle.place()) && each.name().equals(handle.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The text has changed under %s, so it was not moved.".formatted(handle.name())))
        .change(values);
  }
}
