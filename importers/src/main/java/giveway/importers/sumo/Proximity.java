package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where the lanes of a network come near each other in the plan. */
final class Proximity {
  /** Lines are looked at in pieces of at most this length, in metres. */
  private static final double PIECE = 10;

  /**
   * The nearest spots of two pieces of lanes.
   *
   * @param angle between their lines, up to a right angle
   * @param rails whether either is for trams and not for cars
   */
  record Near(Spot one, Spot other, double gap, double angle, boolean rails) {}

  private record Piece(Object on, LineSegment line, double from, double scale, boolean rails) {
    Spot at(Coordinate place) {
      double share = line.segmentFraction(place);
      double height = line.p0.getZ() * (1 - share) + line.p1.getZ() * share;
      return new Spot(
          on, (from + share * line.getLength()) * scale, Double.isNaN(height) ? 0 : height);
    }
  }

  private final List<Piece> pieces = new ArrayList<>();

  Proximity(List<Network.Lane> lanes, List<Network.Link> connections) {
    lanes.forEach(lane -> add(lane.road, lane.shape, Section.scale(lane), lane));
    for (Network.Link link : connections) {
      List<Coordinate> shape = new ArrayList<>(List.of(link.from().end()));
      link.inside().forEach(lane -> shape.addAll(lane.shape));
      shape.add(link.to().shape.get(0));
      add(link.from().road.to, shape, 0, link.from());
    }
  }

  private void add(Object on, List<Coordinate> shape, double scale, Network.Lane lane) {
    boolean rails = lane.allows.test("tram") && !lane.allows.test("passenger");
    double along = 0;
    for (int i = 1; i < shape.size(); i++) {
      Coordinate from = shape.get(i - 1);
      Coordinate to = shape.get(i);
      int count = (int) Math.min(1000, Math.ceil(from.distance(to) / PIECE));
      for (int j = 0; j < count; j++) {
        LineSegment line =
            new LineSegment(
                between(from, to, (double) j / count), between(from, to, (j + 1.0) / count));
        pieces.add(new Piece(on, line, along, scale, rails));
        along += line.getLength();
      }
    }
  }

  private static Coordinate between(Coordinate from, Coordinate to, double share) {
    return new Coordinate(
        from.x + (to.x - from.x) * share,
        from.y + (to.y - from.y) * share,
        from.getZ() + (to.getZ() - from.getZ()) * share);
  }

  /** The height of each piece of every lane, from the lowest. */
  double[] heights() {
    return pieces.stream().mapToDouble(each -> each.at(each.line.p0).height()).sorted().toArray();
  }

  /** The pieces that are closer than a gap, unless they are within a length on one road. */
  List<Near> within(double gap, double length) {
    STRtree index = new STRtree();
    for (int i = 0; i < pieces.size(); i++) {
      index.insert(new Envelope(pieces.get(i).line.p0, pieces.get(i).line.p1), i);
    }
    List<Near> found = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      int first = i;
      Piece one = pieces.get(i);
      Envelope around = new Envelope(one.line.p0, one.line.p1);
      around.expandBy(gap);
      index.query(
          around,
          second -> {
            Piece other = pieces.get((Integer) second);
            boolean oneWay =
                one.on.equals(other.on)
                    && Math.abs(one.from * one.scale - other.from * other.scale) < length;
            if (first < (Integer) second && !oneWay && one.line.distance(other.line) < gap) {
              found.add(near(one, other));
            }
          });
    }
    return found;
  }

  private static Near near(Piece one, Piece other) {
    Coordinate[] nearest = one.line.closestPoints(other.line);
    double angle = Angle.diff(one.line.angle(), other.line.angle());
    return new Near(
        one.at(nearest[0]),
        other.at(nearest[1]),
        nearest[0].distance(nearest[1]),
        Math.min(angle, Math.PI - angle),
        one.rails || other.rails);
  }
}
