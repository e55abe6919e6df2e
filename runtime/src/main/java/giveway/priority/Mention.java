package giveway.priority;

import giveway.Internal;
import java.util.Comparator;

/**
 * Where a priorities block orders two robots: the rule, and their places in its list of robots. A
 * fallback lists none, and has zero for both.
 */
@Internal
public record Mention(int rule, int leader, int follower) implements Comparable<Mention> {
  private static final Comparator<Mention> AS_WRITTEN =
      Comparator.comparingInt(Mention::rule)
          .thenComparingInt(Mention::leader)
          .thenComparingInt(Mention::follower);

  @Override
  public int compareTo(Mention other) {
    return AS_WRITTEN.compare(this, other);
  }
}
