package giveway.importers.sumo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;

/** Extends the roads that lead in, backward and straight, until vehicles can stop on them. */
final class Approaches {
  /** An extension that comes nearer than this to another lane, in metres, would add a conflict. */
  private static final double CLEAR = 2.8;

  private static final int[] BENDS_IN_DEGREES = {0, 5, -5, 10, -10, 20, -20, 30, -30};

  private final List<Movement> movements;
  private final Map<Network.Road, Vector2D> extensions = new LinkedHashMap<>();

  Approaches(List<Movement> movements) {
    this.movements = movements;
  }

  int count() {
    return extensions.size();
  }

  boolean isExtended(Movement movement) {
    return extensions.containsKey(movement.first().road);
  }

  /** The point from which a movement begins, if that is not the start of its lane. */
  Optional<Coordinate> start(Movement movement) {
    return Optional.ofNullable(extensions.get(movement.first().road))
        .map(back -> back.translate(movement.first().shape.get(0)));
  }

  /** All the lanes of a road grow alike, so that they stay side by side. */
  void extend(Network.Road road, double metres) {
    Vector2D before = extensions.remove(road);
    double length = Math.ceil(metres + (before == null ? 0 : before.length()));
    List<Network.Lane> lanes =
        movements.stream()
            .map(Movement::first)
            .filter(lane -> lane.road.equals(road))
            .distinct()
            .toList();
    Vector2D back = Polyline.direction(lanes.get(0).shape).negate();
    List<LineString> others =
        movements.stream()
            .flatMap(
                each ->
                    each.first().road.equals(road)
                        ? each.lanes().stream()
                            .filter(lane -> !lane.road.equals(road))
                            .map(lane -> Polyline.line(lane.shape))
                        : Stream.of(
                            Polyline.line(
                                new Polyline(each, start(each))
                                    .corners.stream().map(Polyline.Corner::at).toList())))
            .toList();
    Vector2D way =
        IntStream.of(BENDS_IN_DEGREES)
            .mapToObj(degrees -> back.rotate(Math.toRadians(degrees)))
            .filter(
                each ->
                    lanes.stream()
                        .allMatch(lane -> isClear(lane.shape.get(0), each, length, others)))
            .findFirst()
            .orElse(back);
    extensions.put(road, way.multiply(length));
  }

  /** It looks past the end too, where the rear of an entering vehicle is. */
  private static boolean isClear(
      Coordinate from, Vector2D way, double length, List<LineString> others) {
    LineString line =
        Polyline.line(
            List.of(way.multiply(6).translate(from), way.multiply(length + 10).translate(from)));
    return others.stream().noneMatch(other -> other.isWithinDistance(line, CLEAR));
  }
}
