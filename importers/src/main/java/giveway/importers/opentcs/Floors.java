package giveway.importers.opentcs;

import giveway.Text;
import giveway.importers.layout.LevelNumbers;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Tells the floor of each point. openTCS has no floors, and its layers only order the drawing. A
 * plant with several shows them by its points' heights, or by the maps of the VDA 5050 driver.
 */
final class Floors {
  private static final Remark BY_HEIGHT =
      Remark.guess(
          "levels-by-height", "level%s, told apart by a gap of 2 m or more in the points' heights");
  private static final Remark BY_MAP =
      Remark.guess("levels-by-map", "level%s, one for each vda5050:mapId");
  private static final Remark LAYERS =
      Remark.note("layers", "layer%s of the drawing: a layer is not taken for a floor");

  private static final String MAP = "vda5050:mapId";
  private static final double STOREY = 2;

  /** The map of a point that names none, which is that of the vehicles. */
  private final String usualMap;

  private final Map<String, Integer> maps = new TreeMap<>();

  /** For each height of a point, how many floors lie below it. */
  private final Map<Double, Integer> heights = new TreeMap<>();

  private final int lowest;

  /** Names the levels in the layout. */
  Floors(Element model, SourceLayout layout) {
    List<Element> points = model.all("point");
    usualMap =
        Stream.concat(model.all("vehicle").stream(), points.stream())
            .flatMap(each -> each.property(MAP).stream())
            .findFirst()
            .orElse("");
    for (Element point : points) {
      maps.put(map(point), 0);
      heights.put(height(point), 0);
    }
    List<String> names = maps.size() > 1 ? numberMaps() : numberHeights();
    lowest = LevelNumbers.lowest(names.size(), model.place());
    for (int i = 0; names.size() > 1 && i < names.size(); i++) {
      layout.nameLevel(lowest + i, names.get(i));
      layout.remarks().add(maps.size() > 1 ? BY_MAP : BY_HEIGHT, names.get(i));
    }
    List<Element> layers =
        model.first("visualLayout").map(each -> each.all("layer")).orElse(List.of());
    if (layers.size() > 1) {
      layers.forEach(
          each -> layout.remarks().addOneOf(LAYERS, each.optional("name", "id").orElse("")));
    }
  }

  private List<String> numberMaps() {
    List<String> names = List.copyOf(maps.keySet());
    for (int i = 0; i < names.size(); i++) {
      maps.put(names.get(i), i);
    }
    return names;
  }

  private List<String> numberHeights() {
    List<String> names = new ArrayList<>();
    double below = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, Integer> height : heights.entrySet()) {
      if (height.getKey() - below >= STOREY) {
        names.add("z = " + Text.number(height.getKey()) + " m");
      }
      height.setValue(names.size() - 1);
      below = height.getKey();
    }
    return names;
  }

  int level(Element point) {
    return lowest
        + (maps.size() > 1
            ? maps.getOrDefault(map(point), 0)
            : heights.getOrDefault(height(point), 0));
  }

  /** The map that a point itself names. */
  static Optional<String> statedMap(Element point) {
    return point.property(MAP);
  }

  private String map(Element point) {
    return statedMap(point).orElse(usualMap);
  }

  private static double height(Element point) {
    return point.number("positionZ", "zPosition").orElse(0) / 1000;
  }
}
