package giveway.importers.sumo;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Names that the language accepts and that people can read. */
final class Names {
  private static final List<String> WINDS =
      List.of("East", "NorthEast", "North", "NorthWest", "West", "SouthWest", "South", "SouthEast");

  /** Matches what is neither a digit nor a letter that the language has. */
  private static final String NO_LETTERS = "[^0-9[\\p{L}&&[A-Za-z\u00C0-\u1FFF\u3040-\uD7FF]]]+";

  private Names() {}

  /** A capital letter keeps it apart from every keyword and unit. */
  static String identifier(String id, String prefix) {
    String name =
        Stream.of(id.split("[^A-Za-z0-9_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    return name.matches("\\p{Lu}.{0,59}")
        ? name
        : prefix + name.substring(0, Math.min(50, name.length()));
  }

  /** An id as it is spelt, as far as a name can be. A leading minus, for the way back, is an R. */
  static String spelt(String id) {
    String name = id.replaceFirst("^-", "R").replaceAll(NO_LETTERS, "_");
    return name.matches("\\p{L}.*")
        ? Ascii.toUpperCase(name.charAt(0)) + name.substring(1)
        : "E" + name;
  }

  /** Numbers the names that repeat. */
  static <T> Map<T, String> distinct(List<T> items, Function<T, String> wanted) {
    Set<String> taken = new HashSet<>();
    Map<T, String> names = new LinkedHashMap<>();
    for (T item : items) {
      String base = wanted.apply(item);
      String name = base;
      for (int number = 2; !taken.add(name); number++) {
        name = base + "_" + number;
      }
      names.put(item, name);
    }
    return names;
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
    return distinct(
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
    return distinct(
        List.copyOf(bearings.keySet()), road -> wind(bearings.getOrDefault(road, 0.0), eighths));
  }

  private static String wind(double bearing, int eighths) {
    return WINDS.get(Math.floorMod(Math.round(bearing / (eighths * Math.PI / 4)) * eighths, 8));
  }
}
