package giveway.importers.lif;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Gives each node of a LIF file a level. Several layouts may lie on one floor, so they are parted
 * only where the file gives a reason: a {@code layoutLevelId}, or maps that lie over each other.
 */
final class Floors {
  private static final Remark STACKED =
      Remark.guess(
          "stacked-maps", "map%s lying over another, with no layoutLevelId: put on a level apart");

  private static final int HIGHEST = 31;

  /** Nodes that are surely on one floor. Either name may be empty. */
  record Key(String level, String map) {
    String label() {
      return level.isEmpty() ? map : level;
    }
  }

  private final Map<Key, Envelope> extents = new LinkedHashMap<>();

  /** Adds a node. Each origin of LIF 2 has coordinates of its own, and so counts as a map. */
  Key add(String origin, Optional<String> level, Optional<String> map, Point place) {
    Key key =
        new Key(
            level.orElse(""), level.isPresent() ? origin : (origin + " " + map.orElse("")).strip());
    extents.computeIfAbsent(key, unused -> new Envelope()).expandToInclude(place.x(), place.y());
    return key;
  }

  /**
   * Numbers the floors, and names them in the layout. They keep their numbers if all have one.
   *
   * @param keepOne whether a single floor keeps its number too, in place of 0
   */
  Map<Key, Integer> levels(SourceLayout layout, boolean keepOne, Value root) {
    List<List<Key>> floors = new ArrayList<>();
    for (Key key : extents.keySet()) {
      List<List<Key>> named =
          floors.stream()
              .filter(floor -> floor.get(0).level.equals(key.level) || key.level.isEmpty())
              .toList();
      Optional<List<Key>> same =
          named.stream()
              .filter(floor -> floor.stream().noneMatch(other -> liesOver(key, other)))
              .findFirst();
      same.ifPresentOrElse(
          floor -> floor.add(key), () -> floors.add(new ArrayList<>(List.of(key))));
      if (same.isEmpty() && !named.isEmpty()) {
        layout.remarks().add(STACKED, key.map);
      }
      if (floors.size() > 2 * HIGHEST + 1) {
        throw root.fail("The file has more than 63 levels.");
      }
    }
    boolean numbered =
        (floors.size() > 1 || keepOne)
            && floors.stream()
                    .map(floor -> floor.get(0).level)
                    .filter(name -> name.matches("0|-?([1-9]|[12]\\d|3[01])"))
                    .distinct()
                    .count()
                == floors.size();
    Map<Key, Integer> levels = new HashMap<>();
    for (int i = 0; i < floors.size(); i++) {
      Key first = floors.get(i).get(0);
      int level =
          numbered ? Integer.parseInt(first.level) : i - Math.max(0, floors.size() - 1 - HIGHEST);
      floors.get(i).forEach(key -> levels.put(key, level));
      layout.nameLevel(level, "'" + first.label() + "'");
    }
    return levels;
  }

  /** Whether two maps share most of the smaller one's ground. Neighbours share only a seam. */
  private boolean liesOver(Key key, Key other) {
    Envelope own = padded(key);
    Envelope theirs = padded(other);
    return !key.map.isEmpty()
        && !other.map.isEmpty()
        && !key.map.equals(other.map)
        && own.intersection(theirs).getArea() > Math.min(own.getArea(), theirs.getArea()) / 2;
  }

  private Envelope padded(Key key) {
    Envelope box = requireNonNull(extents.get(key)).copy();
    box.expandBy(0.01);
    return box;
  }
}
