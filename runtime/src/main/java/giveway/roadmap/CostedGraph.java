package giveway.roadmap;

import java.util.BitSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphDelegator;

/**
 * The roadmap with costs, for one search. It answers a search's questions from the moves
 * themselves, which spares the graph's hash tables.
 *
 * <p>No cost leads back to a place that the search has gone on from. With greed or rounding that
 * can seem cheaper, and JGraphT's A* fails on a place that it opens twice.
 */
@SuppressWarnings("serial")
final class CostedGraph extends GraphDelegator<Place, Move> {
  private final ToDoubleFunction<Move> costs;
  private final BitSet settled = new BitSet();

  CostedGraph(Graph<Place, Move> graph, ToDoubleFunction<Move> costs) {
    super(graph);
    this.costs = costs;
  }

  @Override
  public Set<Move> outgoingEdgesOf(Place place) {
    settled.set(place.index());
    return place.out;
  }

  @Override
  public Place getEdgeSource(Move move) {
    return move.from();
  }

  @Override
  public Place getEdgeTarget(Move move) {
    return move.to();
  }

  @Override
  public double getEdgeWeight(Move move) {
    return settled.get(move.to().index()) ? Double.POSITIVE_INFINITY : costs.applyAsDouble(move);
  }
}
