package giveway.dsl.ide.map;

import giveway.dsl.diagnostics.Range;
import giveway.geometry.Point;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Something on the map that can be dragged, and the numbers in the text that place it. */
public abstract sealed class Handle permits Vertex, StraightEnd, RobotStart {
  /** What a handle stands for. */
  public enum Kind {
    POINT,
    CORNER,
    CONTROL,
    ROBOT
  }

  private final Kind kind;
  private final String name;
  private final Point place;
  private final Set<Integer> levels;
  private final EObject owner;

  Handle(Kind kind, String name, Point place, Set<Integer> levels, EObject owner) {
    this.kind = kind;
    this.name = name;
    this.place = place;
    this.levels = levels;
    this.owner = owner;
  }

  public Kind kind() {
    return kind;
  }

  /** Such as "point A" or "a corner of North". */
  public String name() {
    return name;
  }

  public Point place() {
    return place;
  }

  /** The levels that it is on. A point with no link has none, and counts as on each. */
  public Set<Integer> levels() {
    return levels;
  }

  /** The declaration of the point, the link, the path or the robot that it belongs to. */
  public EObject owner() {
    return owner;
  }

  /** The name that stands beside it on the map; empty for most. */
  public String label() {
    return "";
  }

  /** The outlines of a robot; none for other handles. */
  public List<List<Point>> outlines() {
    return List.of();
  }

  /** Whether a place is on the body of a robot that a drag of this handle moves. */
  boolean covers(Point other) {
    return false;
  }

  /** The text to show for it. */
  abstract Range source();

  /** Its numbers as they are, in metres. */
  abstract List<Double> values();

  /** The move that brings it nearest to a place, after a drag has given it these values so far. */
  abstract Move towards(Point wanted, Snap snap, List<Double> soFar);

  /** The change that gives its numbers these values. */
  abstract Change change(List<Double> values);
}
