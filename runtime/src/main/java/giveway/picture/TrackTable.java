package giveway.picture;

import static giveway.picture.Json.array;
import static giveway.picture.Json.row;
import static java.util.Objects.requireNonNull;

import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.geometry.Stops;
import giveway.geometry.Track;
import giveway.picture.Outlines.Station;
import giveway.scenario.Itinerary;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The geometry that tracks.js places robots by. A route is a row of lines, which it shares with all
 * paths along the same links, and a body is written once for all its routes.
 *
 * <p>The route of a plain robot is its path. Any other robot has a route for each of its bodies,
 * which gives the body's poses by progress, and a <em>motion</em> for motion.js.
 */
final class TrackTable {
  /** How far a line may be off, as a share of the narrowest body's width. */
  private static final double TOLERANCE = 0.001;

  /** The rows of a JSON array, each of which is written once. */
  private static final class Rows {
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();

    /** The number of the row for a key. The row is added if the key is new. */
    int add(Object key, Supplier<String> row) {
      if (!numbers.containsKey(key)) {
        String text = row.get();
        numbers.put(key, texts.size());
        texts.add(text);
      }
      return numberOf(key);
    }

    int numberOf(Object key) {
      return requireNonNull(numbers.get(key));
    }

    @Override
    public String toString() {
      return String.join(",\n", texts);
    }
  }

  private final Rows bodies = new Rows();
  private final Rows lines = new Rows();
  private final Rows routes = new Rows();
  private final Rows motions = new Rows();
  private final double narrowest;
  private final boolean hasWaits;
  private boolean hasRealMotion;

  TrackTable(Collection<Series> all) {
    List<Robot> robots = all.stream().map(each -> each.robot).toList();
    narrowest = Robot.narrowest(robots);
    hasWaits = robots.stream().anyMatch(robot -> !robot.path().waits().isEmpty());
    for (Series each : all) {
      Model model = each.robot.model();
      bodies.add(model, () -> BodyJson.of(model));
      hasRealMotion |= !each.track.isPlain() || BodyJson.hasNose(model);
      if (each.track.isPlain()) {
        routes.add(each.robot.path(), () -> route(each.robot.path()));
      } else {
        int route = routes.add(each.track, () -> route(each.track, 0));
        motions.add(route, () -> "\"" + route + "\":" + motion(each.track));
      }
    }
  }

  private static List<Path> parts(Path path) {
    return Itinerary.of(path).map(Itinerary::parts).orElse(List.of(path));
  }

  int bodyOf(Robot robot) {
    return bodies.numberOf(robot.model());
  }

  int routeOf(Series series) {
    return routes.numberOf(series.track.isPlain() ? series.robot.path() : series.track);
  }

  /** Whether any robot can turn on the spot or reverse, or has a wait or a cart. */
  boolean hasRealMotion() {
    return hasRealMotion;
  }

  boolean hasWaits() {
    return hasWaits;
  }

  /**
   * The members {@code bodies}, {@code lines} and {@code routes} of a JSON object. With real motion
   * it has {@code waits} too, and {@code motions} by the number of a robot's route.
   */
  String json() {
    return "\"bodies\":[%s],\n\"lines\":[%s],\n\"routes\":[%s]".formatted(bodies, lines, routes)
        + (hasRealMotion ? ",\n\"waits\":%s,\"motions\":{%s}".formatted(hasWaits, motions) : "");
  }

  /** The progress, x, y and heading of each station. A corner has two at one progress. */
  private static String line(List<Station> stations) {
    return array(
        stations.stream()
            .map(
                each ->
                    row(each.progress(), each.pose().x(), each.pose().y(), each.pose().heading()))
            .distinct());
  }

  private String line(Path part) {
    Track middle = new Track(part, new Footprint(Shape.circle(narrowest), 0), 0);
    return line(Outlines.stations(middle, TOLERANCE));
  }

  private String route(Path path) {
    return route(
        parts(path).stream().map(part -> lines.add(part, () -> line(part))), path, at -> at);
  }

  /** The route of a robot's own body, which is number 0, or of a cart. */
  private String route(PlaybackTrack track, int body) {
    Model model = track.robot.model();
    Path path = track.robot.path();
    Track played = track.played;
    // The position interval of a noisy robot reaches past the ends of its path.
    double overhang = played.reach() + model.speed() + 2 * model.mostNoise().positionError();
    double behind = body == 0 ? 0 : model.carts().get(body - 1).behind();
    return route(
        BodyLines.of(played, played.bodies().get(body), parts(path), TOLERANCE, overhang).stream()
            .map(TrackTable::line)
            .map(text -> lines.add(text, () -> text)),
        path,
        at ->
            at == 0 ? 0 : played.stops().leaving(at + (path.isBackwardAt(at) ? -behind : behind)));
  }

  /** The numbers of its lines, and the start, end and level of each part off the ground. */
  private static String route(Stream<Integer> lines, Path path, DoubleUnaryOperator progress) {
    return "{\"lines\":%s,\"levels\":%s}"
        .formatted(
            array(lines.map(String::valueOf)),
            array(
                path.levels().stream()
                    .map(
                        part ->
                            row(
                                progress.applyAsDouble(part.from()),
                                progress.applyAsDouble(part.to()),
                                part.level()))));
  }

  /**
   * The routes of the carts; the position of each stop, with the progress on arriving and leaving;
   * and the positions between which the robot backs.
   */
  private String motion(PlaybackTrack track) {
    List<String> carts = new ArrayList<>();
    for (int cart = 1; cart < track.played.bodies().size(); cart++) {
      String route = route(track, cart);
      carts.add(String.valueOf(routes.add(route, () -> route)));
    }
    Stops stops = track.played.stops();
    return "{\"carts\":%s,\"stops\":%s,\"backward\":%s}"
        .formatted(
            array(carts.stream()),
            array(stops.all().stream().map(stop -> row(stop.position(), stop.from(), stop.to()))),
            array(track.robot.path().backward().stream().map(part -> row(part.from(), part.to()))));
  }
}
