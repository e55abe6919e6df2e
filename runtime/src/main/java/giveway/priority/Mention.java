package giveway.priority;

import giveway.Internal;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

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

  /** The pairs that a rule orders; the rule has this index in its block. */
  public static List<Mention> allIn(Priorities.Rule rule, int index) {
    List<Mention> mentions = new ArrayList<>();
    int count = rule.robots().size();
    for (int i = 0; i + 1 < count; i++) {
      int last = rule instanceof Priorities.Order ? count - 1 : i + 1;
      for (int j = i + 1; j <= last; j++) {
        mentions.add(new Mention(index, i, j));
      }
    }
    return mentions;
  }

  /** The edges that this pair of the rule states. */
  public List<Edge> edges(Priorities.Rule of, Regions regions) {
    Robot first = of.robots().get(leader);
    OptionalInt number = of instanceof Priorities.Chain chain ? chain.zone() : OptionalInt.empty();
    List<Edge> edges = new ArrayList<>();
    for (Zone zone : regions.between(first, of.robots().get(follower))) {
      if (number.isEmpty() || number.getAsInt() == zone.number(first)) {
        edges.add(new Edge(zone, first));
      }
    }
    return edges;
  }

  @Override
  public int compareTo(Mention other) {
    return AS_WRITTEN.compare(this, other);
  }
}
