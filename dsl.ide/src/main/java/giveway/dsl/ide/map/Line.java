package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/**
 * A line on the map.
 *
 * @param name such as "link A to B" or "path North"
 * @param restricted whether it is a link for some models only
 * @param owner the link or the path in the text
 */
public record Line(
    Kind kind,
    String name,
    int level,
    boolean restricted,
    List<Point> points,
    Bounds bounds,
    EObject owner) {

  /** What a line stands for. */
  public enum Kind {
    ONE_WAY,
    TWO_WAY,
    /** A one-way link that is driven tail first. */
    BACKWARD,
    PATH,
    /** The line from a curve's ends to its control points, or through a faulty link or path. */
    GUIDE
  }

  static Line of(
      Kind kind, String name, int level, boolean restricted, List<Point> points, EObject owner) {
    return new Line(kind, name, level, restricted, points, Bounds.of(points), owner);
  }
}
