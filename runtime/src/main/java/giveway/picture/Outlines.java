package giveway.picture;

import giveway.geometry.Body;
import giveway.geometry.Convex;
import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.geometry.Span;
import giveway.geometry.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Tracks as polylines and polygons, for drawing. They are exact to the eye, not to the micrometre.
 */
final class Outlines {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** A pose at some progress. Along a track the heading never jumps by a full turn. */
  record Station(double progress, Pose pose) {}

  private record Stretch(Track track, double from, double to) {}

  private final Map<Stretch, Geometry> swept = new HashMap<>();

  /** Poses between which a straight line is off by no more than this share of the body's width. */
  static List<Station> stations(Track track, double share) {
    return stations(track.bodies().get(0), share, 0);
  }

  /** The same for any body, from {@code overhang} before its start to as far past its end. */
  static List<Station> stations(Body body, double share, double overhang) {
    double tolerance = share * body.footprint().width();
    double reach = body.footprint().reach();
    List<Station> stations = new ArrayList<>();
    double heading = 0;
    for (Span span : body.spans(overhang)) {
      double turn = Pose.wrap(span.poses().apply(1).heading() - span.poses().apply(0).heading());
      double bend = span.bend() + reach * (span.swerve() + turn * turn);
      int count = (int) Math.max(1, Math.min(200, Math.ceil(Math.sqrt(bend / (8 * tolerance)))));
      for (int i = stations.isEmpty() || body.footprint().isDisc() ? 0 : 1; i <= count; i++) {
        Pose pose = span.poses().apply((double) i / count);
        heading += Pose.wrap(pose.heading() - heading);
        stations.add(
            new Station(
                span.from() + (span.to() - span.from()) * i / count,
                new Pose(pose.x(), pose.y(), heading)));
      }
    }
    return stations;
  }

  /** The line that a path draws, fine enough beside bodies of this width. */
  static List<Station> centreline(Path path, double width) {
    return stations(new Track(path, new Footprint(Shape.circle(width), 0), 0), 0.005);
  }

  /** The same for one part of the path. */
  static List<Pose> centreline(Path path, Path.Level part, double width) {
    Track whole = new Track(path, new Footprint(Shape.circle(width), 0), 0);
    boolean all = part.from() == 0 && part.to() == path.length();
    return stations(all ? whole : whole.part(part.from(), part.to()), 0.005).stream()
        .map(Station::pose)
        .toList();
  }

  /** The footprint about the origin, pointing along x. */
  static Geometry body(Footprint footprint) {
    return OverlayNGRobust.union(footprint.parts().stream().map(Outlines::polygon).toList());
  }

  private static Geometry polygon(Convex part) {
    if (part.isDisc()) {
      return FACTORY.createPoint(new Coordinate(0, 0)).buffer(part.radius(), 12);
    }
    return hull(
        IntStream.range(0, part.corners()).mapToObj(i -> new Coordinate(part.x(i), part.y(i))));
  }

  private static Geometry hull(Stream<Coordinate> points) {
    return new ConvexHull(points.toArray(Coordinate[]::new), FACTORY).getConvexHull();
  }

  static Coordinate place(Pose pose) {
    return new Coordinate(pose.x(), pose.y());
  }

  static Geometry line(Stream<Coordinate> points) {
    return FACTORY.createLineString(points.toArray(Coordinate[]::new));
  }

  static Geometry placed(Geometry body, Pose pose) {
    return AffineTransformation.rotationInstance(pose.heading())
        .translate(pose.x(), pose.y())
        .transform(body);
  }

  /** The ground that a robot and its carts cover between two values of progress. */
  Geometry swept(Track track, double from, double to) {
    return swept.computeIfAbsent(new Stretch(track, from, to), Outlines::sweep);
  }

  private static Geometry sweep(Stretch stretch) {
    List<Geometry> hulls = new ArrayList<>();
    stretch.track.bodies().forEach(body -> addHulls(body, stretch, hulls));
    return DouglasPeuckerSimplifier.simplify(
        OverlayNGRobust.union(hulls), 0.005 * stretch.track.width());
  }

  /** Adds the hull of each convex part of a body between each two of its stations. */
  private static void addHulls(Body body, Stretch stretch, List<Geometry> hulls) {
    List<Pose> poses = new ArrayList<>(List.of(body.poseAt(stretch.from)));
    stations(body, 0.002, 0).stream()
        .filter(each -> each.progress > stretch.from && each.progress < stretch.to)
        .forEach(each -> poses.add(each.pose));
    poses.add(body.poseAt(stretch.to));
    for (Convex part : body.footprint().parts()) {
      Geometry shape = polygon(part);
      for (int i = 1; i < poses.size(); i++) {
        hulls.add(
            hull(
                poses.subList(i - 1, i + 1).stream()
                    .flatMap(pose -> Arrays.stream(placed(shape, pose).getCoordinates()))));
      }
    }
  }

  /** The pose so far ahead of another, along its heading. */
  static Pose ahead(Pose pose, double distance) {
    return new Pose(
        pose.x() + distance * Math.cos(pose.heading()),
        pose.y() + distance * Math.sin(pose.heading()),
        pose.heading());
  }

  /** The parts of some shapes that have an area, as one shape. */
  static Geometry merged(List<Geometry> shapes) {
    List<Geometry> polygons =
        shapes.stream()
            .flatMap(
                shape -> IntStream.range(0, shape.getNumGeometries()).mapToObj(shape::getGeometryN))
            .filter(part -> part.getArea() > 0)
            .toList();
    return polygons.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(polygons);
  }
}
