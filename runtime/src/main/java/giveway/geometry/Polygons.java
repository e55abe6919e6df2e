package giveway.geometry;

import giveway.LimitException;
import giveway.Require;
import giveway.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Checks, grows and splits polygonal outlines, with JTS. */
final class Polygons {
  private static final int MOST_CORNERS = 200;

  /** A corner sharper than 60 degrees is cut square, two clearances from its tip. */
  private static final double MITRE_LIMIT = 2;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Polygons() {}

  static void check(List<Point> corners) {
    if (corners.size() > MOST_CORNERS) {
      throw new LimitException("A polygon may have " + MOST_CORNERS + " corners at most.");
    }
    Require.that(Set.copyOf(corners).size() >= 3, "A polygon needs three different corners.");
    Polygon outline = outline(corners);
    Require.that(width(outline) >= 1e-6, "The polygon has no area: its corners lie on one line.");
    TopologyValidationError error = new IsValidOp(outline).getValidationError();
    if (error != null) {
      Coordinate at = error.getCoordinate();
      throw new IllegalArgumentException(
          "The polygon crosses or touches itself at (%s, %s). List its corners in order round it."
              .formatted(Text.number(at.x), Text.number(at.y)));
    }
  }

  static Polygon outline(List<Point> corners) {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    Arrays.setAll(
        ring,
        i -> {
          Point corner = corners.get(i % corners.size());
          return new Coordinate(corner.x(), corner.y());
        });
    return FACTORY.createPolygon(CoordinateArrays.removeRepeatedPoints(ring));
  }

  /** Moves every side outward by the clearance. A hollow that closes up is filled. */
  static Polygon grown(Polygon outline, double clearance) {
    if (clearance == 0) {
      return outline;
    }
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setMitreLimit(MITRE_LIMIT);
    mitred.setSimplifyFactor(0);
    Polygon grown = (Polygon) BufferOp.bufferOp(outline, clearance, mitred).getGeometryN(0);
    return FACTORY.createPolygon(grown.getExteriorRing());
  }

  static double width(Polygon outline) {
    return new MinimumDiameter(outline).getLength();
  }

  /** Triangulates, then joins neighbours while they stay convex (Hertel and Mehlhorn). */
  static List<Convex> convexParts(Polygon outline) {
    if (isConvex(outline.convexHull(), outline.getArea())) {
      return List.of(convex(outline.convexHull()));
    }
    Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(outline);
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < triangles.getNumGeometries(); i++) {
      Geometry triangle = triangles.getGeometryN(i);
      if (triangle.getArea() > 0) {
        parts.add(joinedWithNeighbours(triangle.convexHull(), parts));
      }
    }
    return parts.stream().map(Polygons::convex).toList();
  }

  /** Takes out of {@code others} the parts that it joins to {@code part}. */
  private static Geometry joinedWithNeighbours(Geometry part, List<Geometry> others) {
    for (int i = 0; i < others.size(); i++) {
      Geometry other = others.get(i);
      if (part.getEnvelopeInternal().intersects(other.getEnvelopeInternal())) {
        Geometry hull = FACTORY.createGeometryCollection(new Geometry[] {part, other}).convexHull();
        if (isConvex(hull, part.getArea() + other.getArea())) {
          others.remove(i);
          return joinedWithNeighbours(hull, others);
        }
      }
    }
    return part;
  }

  private static boolean isConvex(Geometry hull, double area) {
    return hull.getArea() <= area * (1 + 1e-12);
  }

  private static Convex convex(Geometry hull) {
    Coordinate[] ring = CoordinateArrays.copyDeep(hull.getCoordinates());
    if (!Orientation.isCCW(ring)) {
      CoordinateArrays.reverse(ring);
    }
    int corners = ring.length - 1;
    return new Convex(
        Arrays.stream(ring, 0, corners).mapToDouble(Coordinate::getX).toArray(),
        Arrays.stream(ring, 0, corners).mapToDouble(Coordinate::getY).toArray(),
        0);
  }
}
