package giveway.live.route;

import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Roadmap;
import giveway.roadmap.Trip;
import giveway.scenario.Layout;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The nodes and edges of a site's places and moves, each worked out on first use. For one thread.
 */
public final class Atlas {
  private static final int MOST_COVERS = 2000;

  private final Roadmap roadmap;
  private final Spots spots;
  private final Map<Place, Spot> byPlace = new HashMap<>();
  private final Map<Move, List<Hop>> byMove = new HashMap<>();
  private final IdentityHashMap<Hop, Cover> covers = new IdentityHashMap<>();

  public Atlas(Layout layout, Roadmap roadmap) {
    this.roadmap = roadmap;
    spots = new Spots(layout);
  }

  private Trip trip(Place start, List<Move> moves) {
    return roadmap.trip(start.model().name(), start, moves);
  }

  public Spot spot(Place place) {
    return byPlace.computeIfAbsent(place, unused -> spots.of(place, trip(place, List.of())));
  }

  /** The last of them ends at the spot of the move's end. */
  public List<Hop> hops(Move move) {
    return byMove.computeIfAbsent(
        move,
        unused ->
            new MoveCutter(move, trip(move.from(), List.of(move)), spots, spot(move.to())).cut());
  }

  /** The ground that a robot covers in a hop. */
  public Cover cover(Hop hop) {
    if (covers.size() > MOST_COVERS) {
      covers.clear();
    }
    return covers.computeIfAbsent(
        hop,
        unused -> {
          Trip trip = trip(hop.move().from(), List.of(hop.move()));
          double zero = trip.progressAfter(0);
          return Cover.along(trip.robot().track(), zero + hop.begins(), zero + hop.ends());
        });
  }
}
