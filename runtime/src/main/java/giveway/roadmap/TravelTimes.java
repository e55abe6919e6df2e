package giveway.roadmap;

import giveway.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jspecify.annotations.Nullable;

/**
 * The time that a lone robot takes from any place to a station or a home, and the search for the
 * cheapest way there, which those times guide. Thread-safe.
 */
@Internal
public final class TravelTimes {
  /** The tables of all targets may take this share of the heap. Past it, they are made anew. */
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 3;

  /** In a table, for a place with no way to the target. */
  private static final char NO_WAY = Character.MAX_VALUE;

  /** The seconds to one target from each place, rounded down to whole units. */
  private static final class Table {
    private final char[] units;
    private final double unit;

    Table(char[] units, double unit) {
      this.units = units;
      this.unit = unit;
    }

    double from(Place place) {
      char found = units[place.index()];
      return found == NO_WAY ? Double.POSITIVE_INFINITY : found * unit;
    }
  }

  private final Roadmap roadmap;
  private final Sweeps sweeps;
  private final Map<Place, Table> tables = new ConcurrentHashMap<>();
  private volatile @Nullable BackwardSearch search;

  TravelTimes(Roadmap roadmap, Sweeps sweeps) {
    this.roadmap = roadmap;
    this.sweeps = sweeps;
  }

  /** What a move costs a lone robot, in seconds. */
  public double cost(Move move) {
    return search().cost(move);
  }

  private BackwardSearch search() {
    BackwardSearch known = search;
    if (known == null) {
      known =
          new BackwardSearch(roadmap, move -> sweeps.duration(move) + Durations.reluctance(move));
      search = known;
    }
    return known;
  }

  /** The least cost of any way, whoever is at home; infinite if there is none. */
  public double between(Place from, Place target) {
    return table(target).from(from);
  }

  private Table table(Place target) {
    Table known = tables.get(target);
    if (known == null) {
      if (2L * tables.size() * roadmap.places().size() > MOST_BYTES) {
        tables.clear();
      }
      known = rounded(search().costsTo(target));
      tables.put(target, known);
    }
    return known;
  }

  private static Table rounded(double[] costs) {
    double most = 1;
    for (double cost : costs) {
      most = cost > most && cost < Double.POSITIVE_INFINITY ? cost : most;
    }
    double unit = most / (NO_WAY - 1);
    char[] units = new char[costs.length];
    for (int i = 0; i < costs.length; i++) {
      units[i] = (char) Math.min(NO_WAY, costs[i] / unit);
    }
    return new Table(units, unit);
  }

  /**
   * The cheapest way to one of the targets, by A*; empty if each has an infinite cost.
   *
   * @param greed the factor on the lone times that guide the search. The way is the cheapest if no
   *     move costs less than that factor times its {@link #cost}
   */
  public Optional<List<Move>> cheapest(
      Place from, List<Place> targets, ToDoubleFunction<Move> costs, double greed) {
    Optional<List<Move>> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Place target :
        targets.stream().sorted(Comparator.comparingDouble(each -> between(from, each))).toList()) {
      Table table = table(target);
      if (table.from(from) < Double.POSITIVE_INFINITY && greed * table.from(from) < least) {
        GraphPath<Place, Move> way =
            new AStarShortestPath<>(
                    new CostedGraph(roadmap.graph, costs),
                    (place, unused) -> greed == 0 ? 0 : greed * table.from(place))
                .getPath(from, target);
        if (way != null && way.getWeight() < least) {
          least = way.getWeight();
          best = Optional.of(way.getEdgeList());
        }
      }
    }
    return best;
  }
}
