package giveway.geometry;

import giveway.Require;
import java.util.List;

/** The outline of a body, in its own frame: x points forward, and the origin rides on the path. */
public sealed interface Shape {
  /** A rectangle centred on the origin, with its length along the path. */
  static Shape rectangle(double length, double width) {
    return new Rectangle(length, width);
  }

  /** A disc centred on the origin. */
  static Shape circle(double diameter) {
    return new Circle(diameter);
  }

  /** A polygon that does not cross itself. It need not be convex, and may run either way round. */
  static Shape polygon(Point... corners) {
    return new Polygon(List.of(corners));
  }

  /** See {@link Shape#rectangle}. */
  record Rectangle(double length, double width) implements Shape {
    /** Checks that both sides are positive. */
    public Rectangle {
      Require.positive(length, "The length");
      Require.positive(width, "The width");
    }
  }

  /** See {@link Shape#circle}. */
  record Circle(double diameter) implements Shape {
    /** Checks that the diameter is positive. */
    public Circle {
      Require.positive(diameter, "The diameter");
    }
  }

  /** See {@link Shape#polygon}. */
  record Polygon(List<Point> corners) implements Shape {
    /** Checks that the corners enclose an area without crossing. */
    public Polygon {
      corners = List.copyOf(corners);
      Polygons.check(corners);
    }
  }
}
