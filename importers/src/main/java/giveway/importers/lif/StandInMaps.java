package giveway.importers.lif;

import java.util.stream.Stream;

/**
 * The {@code mapId} that an export makes up for a point with no map. No vehicle knows that map, so
 * an import must not keep it. It is told from a real one by being the id of its layout too.
 */
final class StandInMaps {
  private static final String PREFIX = "Level_";

  private StandInMaps() {}

  static String of(int level) {
    return PREFIX + level;
  }

  /** The id of a level's layout: its stand-in, unless a map of its points really has that name. */
  static String layoutId(int level, Stream<String> realMaps) {
    return realMaps.anyMatch(of(level)::equals) ? "Layout_" + level : of(level);
  }

  /** Whether a node's map is a stand-in, in a file that Giveway wrote. */
  static boolean isOne(String map, String layoutId) {
    return map.startsWith(PREFIX) && map.equals(layoutId);
  }
}
