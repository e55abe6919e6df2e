package giveway.roadmap;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.region.Encounter;
import giveway.region.EncounterFinder;
import giveway.region.Frontier;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The ground that places and moves cover, and which of them meet. All of it is worked out on first
 * use, by the tracing that gives every other zone. Thread-safe.
 */
@Internal
public final class Sweeps {
  /** A sweep reaches so far past its ends, to include a turn there that takes no progress. */
  private static final double PAD = 3 * Tolerances.ROUNDING;

  /** The ground of a move, and the seconds that a lone robot takes over it. */
  record Sweep(EncounterFinder.Ground ground, double duration) {}

  /** Some moves, and for each its frontier, or null if it has none. A move meets a few dozen. */
  static final class Met {
    static final Met NONE = new Met(new Move[0], new Frontier[0]);

    private final Move[] leaders;
    private final @Nullable Frontier[] frontiers;

    private Met(Move[] leaders, @Nullable Frontier[] frontiers) {
      this.leaders = leaders;
      this.frontiers = frontiers;
    }

    private Met with(Move leader, @Nullable Frontier frontier) {
      Met more =
          new Met(
              Arrays.copyOf(leaders, leaders.length + 1),
              Arrays.copyOf(frontiers, leaders.length + 1));
      more.leaders[leaders.length] = leader;
      more.frontiers[leaders.length] = frontier;
      return more;
    }
  }

  private final Roadmap roadmap;
  private final EncounterFinder finder;
  private final NearLevels levels;
  private final STRtree index = new STRtree();
  private final double longestMove;
  private final Map<Model, Robot> examples = new ConcurrentHashMap<>();

  Sweeps(Roadmap roadmap, EncounterFinder finder) {
    this.roadmap = roadmap;
    this.finder = finder;
    levels = new NearLevels(roadmap.layout);
    for (Place place : roadmap.places()) {
      index.insert(around(place.point(), reach(place)), place);
    }
    index.build();
    longestMove = roadmap.moves().stream().mapToDouble(Move::length).max().orElse(0);
  }

  private static Envelope around(Point centre, double radius) {
    return new Envelope(
        centre.x() - radius, centre.x() + radius, centre.y() - radius, centre.y() + radius);
  }

  /** No body of a robot is further from its point on the path. */
  private static double reach(Place place) {
    return place.model().chassis().reach() + place.model().wheelbase();
  }

  private EncounterFinder.Ground ground(Place place) {
    EncounterFinder.Ground known = place.ground;
    if (known == null) {
      known =
          place.ground =
              ground(roadmap.trip(place.model().name(), place, List.of()), 0, levels.of(place));
    }
    return known;
  }

  private Sweep sweep(Move move) {
    Sweep known = move.sweep;
    if (known == null) {
      Trip trip = roadmap.trip(move.from().model().name(), move.from(), List.of(move));
      known = move.sweep = new Sweep(ground(trip, 1, levels.of(move)), Durations.of(move, trip));
    }
    return known;
  }

  private EncounterFinder.Ground ground(Trip trip, int moves, Set<Integer> on) {
    Robot robot = trip.robot();
    Track part = robot.track().part(trip.progressAfter(0) - PAD, trip.progressAfter(moves) + PAD);
    return finder.ground(
        new EncounterFinder.Item(
            part.onLevels(on), examples.computeIfAbsent(robot.model(), unused -> robot)));
  }

  /** About the seconds that a lone robot takes over a move. */
  public double duration(Move move) {
    return sweep(move).duration;
  }

  /** A box round all the ground of a move. */
  public Envelope box(Move move) {
    return sweep(move).ground.box();
  }

  /** Whether robots that stand at two places overlap. */
  public boolean overlap(Place a, Place b) {
    return finder.meet(ground(a), ground(b));
  }

  /** Whether a move runs into a robot that stands at a place. */
  public boolean touches(Move move, Place place) {
    if (place.equals(move.from()) || place.equals(move.to())) {
      return true;
    }
    double detour =
        move.from().point().distanceTo(place.point()) + place.point().distanceTo(move.to().point());
    return detour <= move.length() + 2 * (reach(move.from()) + reach(place) + Tolerances.TOUCH)
        && finder.meet(sweep(move).ground, ground(place));
  }

  /** The numbers of the places that a move touches, but for its own two. Do not change them. */
  public int[] passes(Move move) {
    int[] known = move.passes;
    if (known == null) {
      known =
          placesIn(box(move)).stream()
              .filter(
                  place ->
                      !place.equals(move.from())
                          && !place.equals(move.to())
                          && touches(move, place))
              .mapToInt(Place::index)
              .toArray();
      move.passes = known;
    }
    return known;
  }

  /** The places at which a robot may reach into a box, in order. */
  List<Place> placesIn(Envelope box) {
    List<Place> found = new ArrayList<>();
    index.query(box, place -> found.add((Place) place));
    found.sort(Comparator.comparingInt(Place::index));
    return found;
  }

  /** The places that a robot at this one may overlap, and others. */
  List<Place> placesNear(Place place) {
    return placesIn(around(place.point(), reach(place)));
  }

  /** The moves that may come within a distance of a robot at a place, and others. */
  public List<Move> movesNear(Place place, double distance) {
    // Every part of a move is within half its length of one of its ends.
    Set<Move> found = new LinkedHashSet<>();
    for (Place near : placesIn(around(place.point(), reach(place) + distance + longestMove / 2))) {
      found.addAll(near.out);
      found.addAll(near.in);
    }
    return List.copyOf(found);
  }

  /** The moves that run into a robot which stands at a place. */
  public List<Move> touching(Place place) {
    return movesNear(place, 0).stream().filter(move -> touches(move, place)).toList();
  }

  /**
   * How far a robot may go on one move while another, which goes first, is on the other; empty if
   * the two never meet. Progress counts from the start of each.
   */
  public Optional<Frontier> frontier(Move leader, Move follower) {
    Met met = follower.met;
    for (int i = 0; i < met.leaders.length; i++) {
      if (leader.equals(met.leaders[i])) {
        return Optional.ofNullable(met.frontiers[i]);
      }
    }
    Optional<Frontier> found =
        Optional.of(finder.between(sweep(leader).ground, sweep(follower).ground))
            .filter(zones -> !zones.isEmpty())
            .map(zones -> Encounter.firstLeadsAll(zones).shifted(-PAD, -PAD));
    follower.met = met.with(leader, found.orElse(null));
    return found;
  }
}
