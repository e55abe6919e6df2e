package giveway.roadmap;

import giveway.Internal;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Model;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/** The places and moves of every model that has a fleet. Immutable. */
@Internal
public final class Roadmap {
  private record Stop(Model model, Waypoint point) {}

  final Layout layout;
  final Graph<Place, Move> graph = new DirectedPseudograph<>(null, null, false);
  private final List<Waypoint> stationsAtDeadEnds;
  private final List<Place> places = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final Map<Stop, List<Place>> stands = new HashMap<>();

  Roadmap(Layout layout, List<Station> stations, List<Fleet> fleets) {
    this.layout = layout;
    stationsAtDeadEnds =
        stations.stream().map(Station::point).distinct().filter(layout::isDeadEnd).toList();
    Map<Model, List<Waypoint>> homes = new LinkedHashMap<>();
    fleets.forEach(
        fleet ->
            homes
                .computeIfAbsent(fleet.model(), unused -> new ArrayList<>())
                .addAll(fleet.homes()));
    double reach =
        homes.keySet().stream()
            .mapToDouble(model -> model.chassis().footprint().reach())
            .max()
            .orElse(0);
    homes.forEach(
        (model, own) -> {
          Set<Waypoint> stops = new HashSet<>(own);
          stations.forEach(station -> stops.add(station.point()));
          new Explorer(layout, model, new Spacing(model, reach), stops, places, moves).explore(own);
        });
    for (Place place : places) {
      graph.addVertex(place);
      // JGraphT makes a vertex's edge sets on first use, which threads must not race to do.
      graph.degreeOf(place);
      if (place.isStand()) {
        stands
            .computeIfAbsent(
                new Stop(place.model(), place.nextChoice()), unused -> new ArrayList<>(1))
            .add(place);
      }
    }
    moves.forEach(move -> graph.addEdge(move.from(), move.to(), move));
  }

  public List<Place> places() {
    return places;
  }

  public List<Move> moves() {
    return moves;
  }

  public List<Waypoint> stationsAtDeadEnds() {
    return stationsAtDeadEnds;
  }

  /** Whether a leg begins or ends at a dead end. */
  public boolean isSpur(Leg leg) {
    return layout.isDeadEnd(leg.from()) || layout.isDeadEnd(leg.to());
  }

  /** The ways in which a robot of a model can stand at a station's point, or at a home. */
  public List<Place> standsAt(Model model, Waypoint point) {
    return stands.getOrDefault(new Stop(model, point), List.of());
  }

  /** These moves from a place, for a robot with this name. */
  public Trip trip(String robot, Place start, List<Move> way) {
    return new Trip(robot, layout, start, way);
  }
}
