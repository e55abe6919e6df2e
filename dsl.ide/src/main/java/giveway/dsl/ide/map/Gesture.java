package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.List;

/**
 * What the user has done on the map, or is doing. It holds no offsets into a text, so it can wait
 * for the map of a newer one.
 */
public sealed interface Gesture permits Move, NewPoint, NewLink {
  /** Where it ends. */
  Point place();

  /** The lines that show its effect until the text has it. */
  List<List<Point>> sketch();

  /** Its effect in words. */
  String description();

  /**
   * The change to the text that a map was made of.
   *
   * @throws IllegalArgumentException with the reason, if there can be none
   */
  Change change(MapContent map);
}
