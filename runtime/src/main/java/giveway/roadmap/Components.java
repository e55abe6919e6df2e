package giveway.roadmap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.MaskSubgraph;

/**
 * The strongly connected components of a roadmap without some of its moves. With them, the round
 * trips of a robot that may make a few of those moves are found without a look at every place.
 */
final class Components {
  private final int[] byPlace;
  private final int[] sizes;

  // By component: the moves that leave it, and those that enter it.
  private final List<List<Move>> out = new ArrayList<>();
  private final List<List<Move>> in = new ArrayList<>();

  Components(Roadmap roadmap, Predicate<Move> leftOut) {
    byPlace = new int[roadmap.places().size()];
    List<Set<Place>> groups =
        new KosarajuStrongConnectivityInspector<>(
                new MaskSubgraph<>(roadmap.graph, place -> false, leftOut))
            .stronglyConnectedSets();
    sizes = groups.stream().mapToInt(Set::size).toArray();
    for (Set<Place> group : groups) {
      group.forEach(place -> byPlace[place.index()] = out.size());
      out.add(new ArrayList<>(0));
      in.add(new ArrayList<>(0));
    }
    for (Move move : roadmap.moves()) {
      if (of(move.from()) != of(move.to())) {
        out.get(of(move.from())).add(move);
        in.get(of(move.to())).add(move);
      }
    }
  }

  int of(Place place) {
    return byPlace[place.index()];
  }

  /** How many places the component of this one has. */
  int size(Place place) {
    return sizes[of(place)];
  }

  /** The components that these moves lead to from a place, and back from. */
  BitSet roundTrips(Place start, Predicate<Move> allowed) {
    BitSet both = reached(start, out, Move::to, allowed);
    both.and(reached(start, in, Move::from, allowed));
    return both;
  }

  private BitSet reached(
      Place start, List<List<Move>> moves, Function<Move, Place> end, Predicate<Move> allowed) {
    BitSet seen = new BitSet();
    seen.set(of(start));
    Deque<Integer> open = new ArrayDeque<>(List.of(of(start)));
    while (!open.isEmpty()) {
      for (Move move : moves.get(open.remove())) {
        int next = of(end.apply(move));
        if (!seen.get(next) && allowed.test(move)) {
          seen.set(next);
          open.add(next);
        }
      }
    }
    return seen;
  }
}
