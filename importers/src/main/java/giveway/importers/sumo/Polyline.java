package giveway.importers.sumo;

import com.google.common.collect.Lists;
import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;

/** The centre line of a movement, to the centimetre, with the speed limit up to each point. */
final class Polyline {
  /** Netconvert's bound on the acceleration across a turn. */
  private static final double SIDEWAYS = 5.5;

  private static final double SAME = 0.05;

  record Corner(Coordinate at, double limit) {}

  final List<Corner> corners = new ArrayList<>();

  /** Takes a point that the line begins from, if the first lane is extended. */
  Polyline(Movement movement, Optional<Coordinate> extension) {
    extension.ifPresent(point -> add(point, movement.first().speed));
    Network.Lane arriving = movement.first();
    for (Network.Link link : movement.links()) {
      road(arriving, link.from());
      link.inside().forEach(lane -> road(lane, lane));
      if (link.via().isEmpty()) {
        bridge(link);
      }
      arriving = link.to();
    }
    road(arriving, arriving);
  }

  private Polyline() {}

  /** From the end of one lane through a junction, to the beginning of the next. */
  static Polyline across(Network.Link link) {
    Polyline line = new Polyline();
    line.add(link.from().end(), link.from().speed);
    link.inside().forEach(lane -> line.road(lane, lane));
    if (link.via().isEmpty()) {
      line.bridge(link);
    }
    return line;
  }

  /** The corners that a line needs between two points that stand for its ends. */
  static List<Coordinate> cornersBetween(Coordinate from, List<Coordinate> shape, Coordinate to) {
    Polyline line = new Polyline();
    line.add(from, 0);
    shape.stream().filter(at -> at.distance(to) >= 2 * SAME).forEach(at -> line.add(at, 0));
    line.add(to, 0);
    return line.corners.stream()
        .skip(1)
        .map(Corner::at)
        .filter(at -> at.distance(to) >= SAME)
        .toList();
  }

  /** The part of a shape between two distances along it. */
  static List<Coordinate> part(List<Coordinate> shape, double from, double to) {
    return List.of(indexed(shape).extractLine(from, to).getCoordinates());
  }

  static Coordinate rounded(Coordinate exact) {
    return new Coordinate(Math.rint(exact.x * 100) / 100, Math.rint(exact.y * 100) / 100);
  }

  /** Along a road, moving evenly from one of its lanes to another. */
  private void road(Network.Lane from, Network.Lane to) {
    if (from.equals(to) || from.shape.size() < 2 || to.shape.size() < 2) {
      to.shape.forEach(point -> add(point, to.speed));
      return;
    }
    LengthIndexedLine one = indexed(from.shape);
    LengthIndexedLine other = indexed(to.shape);
    int count = Math.max(4, from.shape.size());
    for (int i = 0; i <= count; i++) {
      double share = (double) i / count;
      add(
          new LineSegment(
                  one.extractPoint(share * from.length()), other.extractPoint(share * to.length()))
              .pointAlong(share),
          Math.min(from.speed, to.speed));
    }
  }

  private static LengthIndexedLine indexed(List<Coordinate> shape) {
    return new LengthIndexedLine(line(shape));
  }

  static LineString line(List<Coordinate> points) {
    List<Coordinate> two = points.size() < 2 ? List.of(points.get(0), points.get(0)) : points;
    return new GeometryFactory().createLineString(two.toArray(Coordinate[]::new));
  }

  /** A cubic curve that is tangent to both lanes, with the limit that netconvert would give it. */
  private void bridge(Network.Link link) {
    Vector2D from = Vector2D.create(link.from().end());
    Vector2D to = Vector2D.create(link.to().shape.get(0));
    Vector2D leaving = direction(Lists.reverse(link.from().shape)).negate();
    Vector2D arriving = direction(link.to().shape);
    double gap = from.distance(to);
    double turn = Math.abs(leaving.angleTo(arriving));
    double limit =
        Math.min(
            Math.min(link.from().speed, link.to().speed),
            Math.max(2, Math.sqrt(SIDEWAYS * gap / (2 * Math.sin(Math.max(1e-6, turn) / 2)))));
    double arm = gap / (3 * Math.pow(Math.cos(turn / 4), 2));
    int count = gap < 1 ? 1 : 6;
    for (int i = 1; i <= count; i++) {
      double t = (double) i / count;
      double u = 1 - t;
      Vector2D point =
          from.multiply(u * u * u + 3 * u * u * t)
              .add(leaving.multiply(3 * u * u * t * arm))
              .add(to.multiply(t * t * t + 3 * u * t * t))
              .subtract(arriving.multiply(3 * u * t * t * arm));
      add(point.toCoordinate(), Math.rint(limit * 100) / 100);
    }
  }

  /** Where a shape heads in its first metres; along x if it has no length. */
  static Vector2D direction(List<Coordinate> shape) {
    Vector2D way = Vector2D.create(shape.get(0), indexed(shape).extractPoint(3));
    return way.length() == 0 ? Vector2D.create(1, 0) : way.normalize();
  }

  /** The point so far along a shape, which goes straight on past its end. */
  static Coordinate along(List<Coordinate> shape, double distance) {
    LengthIndexedLine line = indexed(shape);
    return direction(Lists.reverse(shape))
        .multiply(Math.min(0, line.getEndIndex() - distance))
        .translate(line.extractPoint(distance));
  }

  /** Leaves out repeated points, points on a straight stretch, and the spikes of tiny lanes. */
  private void add(Coordinate exact, double limit) {
    Coordinate at = rounded(exact);
    for (int last = corners.size() - 1; last >= 0; last--) {
      Corner middle = corners.get(last);
      if (middle.at.distance(at) < SAME) {
        return;
      }
      if (last == 0) {
        break;
      }
      Coordinate before = corners.get(last - 1).at;
      boolean straight =
          middle.limit == limit && new LineSegment(before, at).distance(middle.at) < 0.002;
      boolean spike =
          Angle.angleBetween(before, middle.at, at) < Math.PI / 3
              && Math.min(before.distance(middle.at), middle.at.distance(at)) < 3;
      if (!straight && !spike) {
        break;
      }
      corners.remove(last);
    }
    corners.add(new Corner(at, limit));
  }

  double slowest() {
    return corners.stream().mapToDouble(Corner::limit).min().orElseThrow();
  }

  double fastest() {
    return corners.stream().mapToDouble(Corner::limit).max().orElseThrow();
  }

  /** Limits of the top speed or more are left out. */
  Path path(String name, double topSpeed) {
    PathBuilder path = Path.named(name).from(corners.get(0).at.x, corners.get(0).at.y);
    for (Corner corner : corners.subList(1, corners.size())) {
      path.to(corner.at.x, corner.at.y);
      if (corner.limit < topSpeed) {
        path.limit(corner.limit);
      }
    }
    return path.build();
  }
}
