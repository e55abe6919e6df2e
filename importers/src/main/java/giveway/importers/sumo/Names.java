package giveway.importers.sumo;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import giveway.importers.text.Identifiers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Names that the language accepts and that people can read. */
final class Names {
  private static final List<String> WINDS =
      List.of("East", "NorthEast", "North", "NorthWest", "West", "SouthWest", "South", "SouthEast");

  private Names() {}

  /** An id as it is spelt, as far as a name can be. A leading minus, for the way back, is an R. */
  static String spelt(String id) {
    String name = Identifiers.lettersOf(id.replaceFirst("^-", "R"));
    return name.matches("\\p{L}.*")
        ? Ascii.toUpperCase(name.charAt(0)) + name.substring(1)
        : "E" + name;
  }

  /** By the arms that each joins, as in NorthToEast; then by its lanes, if others join the same. */
  static Map<Movement, String> of(List<Movement> movements) {
    Envelope middle = new Envelope();
    movements.forEach(
        each -> {
          middle.expandToInclude(each.first().end());
          middle.expandToInclude(each.last().shape.get(0));
        });
    Map<Network.Road, Double> in = new LinkedHashMap<>();
    Map<Network.Road, Double> out = new LinkedHashMap<>();
    for (Movement each : movements) {
      in.putIfAbsent(each.first().road, bearing(Lists.reverse(each.first().shape), middle));
      out.putIfAbsent(each.last().road, bearing(each.last().shape, middle));
    }
    // The two ways of one street share a name.
    out.replaceAll(
        (exit, own) ->
            in.entrySet().stream()
                .filter(entry -> entry.getKey().from.equals(exit.to))
                .map(Map.Entry::getValue)
                .filter(theirs -> Angle.diff(theirs, own) < Math.PI / 4)
                .findFirst()
                .orElse(own));
    int eighths = areApart(in) && areApart(out) ? 2 : 1;
    Map<Network.Road, String> from = arms(in, eighths);
    Map<Network.Road, String> to = arms(out, eighths);
    Function<Movement, String> arms =
        each -> from.get(each.first().road) + "To" + to.get(each.last().road);
    Map<String, List<Movement>> alike = movements.stream().collect(Collectors.groupingBy(arms));
    return Identifiers.distinct(
        movements,
        each -> {
          List<Movement> group = alike.getOrDefault(arms.apply(each), List.of());
          boolean forks = group.stream().map(Movement::first).distinct().count() < group.size();
          return arms.apply(each)
              + (group.size() > 1 ? "_" + each.first().index() : "")
              + (forks ? "_" + each.last().index() : "");
        });
  }

  /** Where a lane is, seen from the middle, once it is well away from the site. */
  private static double bearing(List<Coordinate> outward, Envelope middle) {
    return Angle.angle(middle.centre(), Polyline.along(outward, 50 + 2 * middle.getDiameter()));
  }

  /** Whether four points of the compass tell the roads apart. */
  private static boolean areApart(Map<Network.Road, Double> bearings) {
    return bearings.values().stream().map(bearing -> wind(bearing, 2)).distinct().count()
        == bearings.size();
  }

  private static Map<Network.Road, String> arms(Map<Network.Road, Double> bearings, int eighths) {
    return Identifiers.distinct(
        List.copyOf(bearings.keySet()), road -> wind(bearings.getOrDefault(road, 0.0), eighths));
  }

  private static String wind(double bearing, int eighths) {
    return WINDS.get(Math.floorMod(Math.round(bearing / (eighths * Math.PI / 4)) * eighths, 8));
  }
}
