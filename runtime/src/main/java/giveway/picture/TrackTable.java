package giveway.picture;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import giveway.Text;
import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.geometry.Track;
import giveway.scenario.Itinerary;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The geometry that tracks.js places robots by. A route is a row of lines, which it shares with all
 * paths along the same links, and a body is written once for all its routes.
 */
final class TrackTable {
  /** How far a line may be off, as a share of the narrowest body's width. */
  private static final double TOLERANCE = 0.001;

  private final Map<Model, Integer> bodyNumbers = new HashMap<>();
  private final List<String> bodies = new ArrayList<>();
  private final Map<Path, Integer> routes = new LinkedHashMap<>();
  private final Map<Path, Integer> lines = new LinkedHashMap<>();
  private final double narrowest;

  TrackTable(List<Robot> robots) {
    narrowest = robots.isEmpty() ? 1 : Robot.narrowest(robots);
    for (Robot robot : robots) {
      if (bodyNumbers.putIfAbsent(robot.model(), bodies.size()) == null) {
        bodies.add(body(robot));
      }
      if (routes.putIfAbsent(robot.path(), routes.size()) == null) {
        parts(robot.path()).forEach(part -> lines.putIfAbsent(part, lines.size()));
      }
    }
  }

  private static List<Path> parts(Path path) {
    return Itinerary.of(path).map(Itinerary::parts).orElse(List.of(path));
  }

  int bodyOf(Robot robot) {
    return requireNonNull(bodyNumbers.get(robot.model()));
  }

  int routeOf(Robot robot) {
    return requireNonNull(routes.get(robot.path()));
  }

  /** The members {@code bodies}, {@code lines} and {@code routes} of a JSON object. */
  String json() {
    return "\"bodies\":[%s],\n\"lines\":[%s],\n\"routes\":[%s]"
        .formatted(
            String.join(",\n", bodies),
            lines.keySet().stream().map(this::line).collect(joining(",\n")),
            routes.keySet().stream().map(this::route).collect(joining(",\n")));
  }

  private static String body(Robot robot) {
    Footprint footprint = robot.track().footprint();
    return "{\"reach\":%s,\"wheelbase\":%s,\"corners\":[%s]}"
        .formatted(
            number(footprint.reach()),
            number(robot.model().wheelbase()),
            Arrays.stream(Outlines.body(footprint).getCoordinates())
                .map(each -> row(each.x, each.y))
                .collect(joining(",")));
  }

  /** The position, x, y and heading of each station. A corner has two at one position. */
  private String line(Path part) {
    Track middle = new Track(part, new Footprint(Shape.circle(narrowest), 0), 0);
    return Outlines.stations(middle, TOLERANCE).stream()
        .map(each -> row(each.position(), each.pose().x(), each.pose().y(), each.pose().heading()))
        .distinct()
        .collect(joining(",", "[", "]"));
  }

  /** The numbers of its lines, and the start, end and level of each part off the ground. */
  private String route(Path path) {
    return "{\"lines\":[%s],\"levels\":[%s]}"
        .formatted(
            parts(path).stream().map(part -> String.valueOf(lines.get(part))).collect(joining(",")),
            path.levels().stream()
                .map(part -> row(part.from(), part.to(), part.level()))
                .collect(joining(",")));
  }

  private static String row(double... values) {
    return DoubleStream.of(values).mapToObj(TrackTable::number).collect(joining(",", "[", "]"));
  }

  private static String number(double value) {
    return Text.rounded(value).toPlainString();
  }
}
