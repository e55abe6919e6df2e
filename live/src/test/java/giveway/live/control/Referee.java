package giveway.live.control;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Tells whether true bodies overlap, with JTS, and so with none of the product's geometry. */
final class Referee {
  /** Bodies may touch, and a vehicle's line is rounded. */
  private static final double TOUCHING = 0.002;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Map<Model, Geometry> outlines = new HashMap<>();

  private static Geometry outline(Shape shape) {
    if (shape instanceof Shape.Circle circle) {
      return FACTORY.createPoint(new Coordinate()).buffer(circle.diameter() / 2, 16);
    }
    if (shape instanceof Shape.Rectangle box) {
      return FACTORY.toGeometry(
          new Envelope(-box.length() / 2, box.length() / 2, -box.width() / 2, box.width() / 2));
    }
    List<Point> corners = ((Shape.Polygon) shape).corners();
    return FACTORY.createPolygon(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(each -> new Coordinate(each.x(), each.y()))
            .toArray(Coordinate[]::new));
  }

  private Geometry body(Model model, Pose pose) {
    Geometry outline =
        outlines.computeIfAbsent(
            model,
            unused ->
                model.shapes().stream()
                    .map(Referee::outline)
                    .reduce(Geometry::union)
                    .orElseThrow()
                    .buffer(-TOUCHING));
    return AffineTransformation.rotationInstance(pose.heading())
        .translate(pose.x(), pose.y())
        .transform(outline);
  }

  boolean overlap(Model a, Pose atA, Model b, Pose atB) {
    return Math.hypot(atA.x() - atB.x(), atA.y() - atB.y()) < 5
        && body(a, atA).intersects(body(b, atB));
  }
}
