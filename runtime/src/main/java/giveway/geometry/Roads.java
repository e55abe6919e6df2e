package giveway.geometry;

import static java.util.Objects.requireNonNull;

import giveway.Cancellation;
import giveway.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where paths run along the same line on one level, however they were written. A
 * <em>road</em> runs from one place where paths start, join or part to the next. A path may end
 * within one.
 */
@Internal
public final class Roads {
  /** A path drives a road, from the road's beginning, between these two positions of its own. */
  public record Use(int road, double from, double to) {}

  private final Map<Path, List<Use>> uses = new HashMap<>();
  private final Map<Integer, Double> lengths = new HashMap<>();
  private final Map<Integer, Set<Integer>> before = new HashMap<>();
  private final Map<Integer, Set<Integer>> after = new HashMap<>();

  /** The segments on which a path starts. A road has the number of its first segment. */
  private final Set<Integer> starts = new HashSet<>();

  /** Lines that lie within the tolerance of each other count as one. */
  public Roads(Collection<Path> paths, double tolerance) {
    Segments segments = new Segments(paths, tolerance);
    Map<Path, List<Use>> chains = new LinkedHashMap<>();
    for (Path path : paths) {
      Cancellation.check();
      chains.put(path, segments.of(path));
    }
    chains.values().forEach(this::connect);
    chains.replaceAll((path, chain) -> joined(chain));
    before.clear();
    after.clear();
    chains.values().forEach(this::connect);
    uses.putAll(chains);
    chains
        .values()
        .forEach(
            chain -> chain.forEach(use -> lengths.merge(use.road, use.to - use.from, Math::max)));
  }

  private void connect(List<Use> chain) {
    chain.stream().limit(1).forEach(first -> starts.add(first.road));
    for (int i = 1; i < chain.size(); i++) {
      int earlier = chain.get(i - 1).road;
      int later = chain.get(i).road;
      after.computeIfAbsent(earlier, unused -> new HashSet<>()).add(later);
      before.computeIfAbsent(later, unused -> new HashSet<>()).add(earlier);
    }
  }

  /** Makes one road of segments between which no path starts, joins or parts. */
  private List<Use> joined(List<Use> chain) {
    List<Use> roads = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      Use segment = chain.get(i);
      if (starts.contains(segment.road)
          || before(segment.road).size() > 1
          || after(chain.get(i - 1).road).size() > 1) {
        roads.add(segment);
      } else {
        Use road = roads.remove(roads.size() - 1);
        roads.add(new Use(road.road, road.from, segment.to));
      }
    }
    return roads;
  }

  /** The roads of a path, in order. */
  public List<Use> of(Path path) {
    return requireNonNull(uses.get(path));
  }

  /** As far as any path drives it. */
  public double length(int road) {
    return requireNonNull(lengths.get(road));
  }

  /** The roads from which a path comes onto this one. */
  public Set<Integer> before(int road) {
    return before.getOrDefault(road, Set.of());
  }

  private Set<Integer> after(int road) {
    return after.getOrDefault(road, Set.of());
  }

  /** Whether a path starts at the road's beginning. */
  public boolean hasStart(int road) {
    return starts.contains(road);
  }
}
