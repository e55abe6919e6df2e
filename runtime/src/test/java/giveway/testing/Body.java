package giveway.testing;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** A real footprint in JTS: an oracle that shares no overlap code with the product. */
public final class Body {
  /** Each body is shrunk by this much, so that touching is no overlap. */
  private static final double SKIN = 2e-6;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Geometry core;
  private final double radius;

  private Body(Geometry core, double radius) {
    this.core = core;
    this.radius = radius;
  }

  public static Body of(Model model) {
    return of(model.shape(), model.clearance());
  }

  public static Body of(Shape shape, double clearance) {
    double growth = clearance - SKIN;
    List<Point> corners;
    if (shape instanceof Shape.Circle circle) {
      return new Body(FACTORY.createPoint(new Coordinate(0, 0)), circle.diameter() / 2 + growth);
    } else if (shape instanceof Shape.Rectangle box) {
      double x = box.length() / 2;
      double y = box.width() / 2;
      corners = List.of(new Point(x, y), new Point(-x, y), new Point(-x, -y), new Point(x, -y));
    } else {
      corners = ((Shape.Polygon) shape).corners();
    }
    Geometry outline =
        FACTORY.createPolygon(
            Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new));
    BufferParameters mitred =
        new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    mitred.setSimplifyFactor(0);
    return new Body(BufferOp.bufferOp(outline, growth, mitred), 0);
  }

  public Body at(Pose pose) {
    return new Body(
        AffineTransformation.rotationInstance(pose.heading())
            .translate(pose.x(), pose.y())
            .transform(core),
        radius);
  }

  public boolean overlaps(Body other) {
    return comesWithin(other, 0);
  }

  public boolean comesWithin(Body other, double distance) {
    return core.isWithinDistance(other.core, radius + other.radius + distance);
  }
}
