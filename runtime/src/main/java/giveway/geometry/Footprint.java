package giveway.geometry;

import giveway.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** The shapes of one rigid body, grown by their clearance, as convex parts. */
@Internal
public final class Footprint {
  private final List<Shape> shapes;
  private final double clearance;
  private final List<Convex> parts;
  private final double width;
  private final double reach;
  private final boolean disc;
  private final int hash;

  public Footprint(Shape shape, double clearance) {
    this(List.of(shape), clearance);
  }

  public Footprint(List<Shape> shapes, double clearance) {
    this.shapes = List.copyOf(shapes);
    this.clearance = clearance;
    List<Convex> all = new ArrayList<>();
    double widest = 0;
    for (Shape shape : shapes) {
      widest = Math.max(widest, addParts(shape, clearance, all));
    }
    width = widest;
    parts = List.copyOf(all);
    reach = parts.stream().mapToDouble(part -> part.reach() + part.radius()).max().orElseThrow();
    disc = parts.stream().allMatch(Convex::isDisc);
    hash = Objects.hash(shapes, clearance);
  }

  /** Returns the width of the shape. */
  private static double addParts(Shape shape, double clearance, List<Convex> parts) {
    if (shape instanceof Shape.Circle circle) {
      double diameter = circle.diameter() + 2 * clearance;
      parts.add(new Convex(new double[] {0}, new double[] {0}, diameter / 2));
      return diameter;
    }
    if (shape instanceof Shape.Rectangle rectangle) {
      double x = rectangle.length() / 2 + clearance;
      double y = rectangle.width() / 2 + clearance;
      parts.add(new Convex(new double[] {x, x, -x, -x}, new double[] {-y, y, y, -y}, 0));
      return 2 * Math.min(x, y);
    }
    Polygon outline =
        Polygons.grown(Polygons.outline(((Shape.Polygon) shape).corners()), clearance);
    parts.addAll(Polygons.convexParts(outline));
    return Polygons.width(outline);
  }

  public List<Convex> parts() {
    return parts;
  }

  /** The narrowest gap that each of its shapes fits through. */
  public double width() {
    return width;
  }

  /** The radius of a circle about the origin that holds the footprint. */
  public double reach() {
    return reach;
  }

  /** How far it extends in the direction of a unit vector. */
  public double extent(double x, double y) {
    double extent = Double.NEGATIVE_INFINITY;
    for (Convex part : parts) {
      extent = Math.max(extent, part.extent(x, y));
    }
    return extent;
  }

  public boolean isDisc() {
    return disc;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Footprint that
            && shapes.equals(that.shapes)
            && Double.compare(clearance, that.clearance) == 0);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
