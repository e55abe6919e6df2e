package giveway.geometry;

import giveway.Internal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;

/** A shape grown by its clearance, as convex parts. */
@Internal
public final class Footprint {
  private final Shape shape;
  private final double clearance;
  private final List<Convex> parts;
  private final double width;
  private final double reach;

  public Footprint(Shape shape, double clearance) {
    this.shape = shape;
    this.clearance = clearance;
    if (shape instanceof Shape.Circle circle) {
      width = circle.diameter() + 2 * clearance;
      parts = List.of(new Convex(new double[] {0}, new double[] {0}, width / 2));
    } else if (shape instanceof Shape.Rectangle rectangle) {
      double x = rectangle.length() / 2 + clearance;
      double y = rectangle.width() / 2 + clearance;
      width = 2 * Math.min(x, y);
      parts = List.of(new Convex(new double[] {x, x, -x, -x}, new double[] {-y, y, y, -y}, 0));
    } else {
      Polygon outline =
          Polygons.grown(Polygons.outline(((Shape.Polygon) shape).corners()), clearance);
      width = Polygons.width(outline);
      parts = Polygons.convexParts(outline);
    }
    reach = parts.stream().mapToDouble(part -> part.reach() + part.radius()).max().orElseThrow();
  }

  public List<Convex> parts() {
    return parts;
  }

  /** The narrowest gap that the footprint fits through. */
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
    return shape instanceof Shape.Circle;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Footprint that
        && shape.equals(that.shape)
        && Double.compare(clearance, that.clearance) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(shape, clearance);
  }
}
