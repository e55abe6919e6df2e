package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.MaskSubgraph;

/** The points of a site and the links between them. Each list keeps the order of declaration. */
public final class Layout {
  private static final Layout EMPTY = builder().build();

  private static final int MOST_WAYS_KEPT = 50_000;

  private record Hop(Waypoint from, Waypoint to, List<Model> drivers, boolean mayReverse) {}

  /** The paths of a district have most of their hops in common. */
  private final Map<Hop, Optional<List<Leg>>> ways = new ConcurrentHashMap<>();

  private final List<Waypoint> points;
  private final Map<String, Waypoint> byName;
  private final List<Link> links;
  private final boolean hasLevels;
  private final Graph<Waypoint, Leg> graph = new DirectedWeightedPseudograph<>(null, null);

  private Layout(Builder builder) {
    points = List.copyOf(builder.points.values());
    byName = new HashMap<>(builder.points);
    links = List.copyOf(builder.links);
    hasLevels = links.stream().anyMatch(link -> link.level() != 0);
    for (Waypoint point : points) {
      graph.addVertex(point);
      // JGraphT makes a vertex's edge sets on first use, which threads must not race to do.
      graph.degreeOf(point);
    }
    for (Link link : links) {
      for (Leg leg : link.legs()) {
        graph.addEdge(leg.from(), leg.to(), leg);
        // Whole micrometres add up exactly, so rounding does not decide between equal ways.
        graph.setEdgeWeight(leg, Math.max(1, Math.rint(leg.roughLength() * 1e6)));
      }
    }
  }

  /** Starts to build a layout. */
  public static Builder builder() {
    return new Builder();
  }

  /** The layout with no points. */
  public static Layout empty() {
    return EMPTY;
  }

  /** Every point, linked or not. */
  public List<Waypoint> points() {
    return points;
  }

  /** The point with this name, which must be there. */
  public Waypoint point(String name) {
    return find(name, byName);
  }

  /** Every link. */
  public List<Link> links() {
    return links;
  }

  /** The legs that start at a point. */
  public List<Leg> legsFrom(Waypoint point) {
    return List.copyOf(graph.outgoingEdgesOf(own(point, byName)));
  }

  /** The levels of the links at a point; none if the whole layout is on the ground. */
  @Internal
  public IntStream levelsAt(Waypoint point) {
    return hasLevels
        ? graph.edgesOf(point).stream().mapToInt(leg -> leg.link().level()).distinct()
        : IntStream.empty();
  }

  /** Whether all links at a point join it to one other. */
  @Internal
  public boolean isDeadEnd(Waypoint point) {
    return Graphs.neighborSetOf(graph, point).size() == 1;
  }

  /** The legs that end at a point. */
  public List<Leg> legsTo(Waypoint point) {
    return List.copyOf(graph.incomingEdgesOf(own(point, byName)));
  }

  /**
   * The legs of the shortest way that all these models may and can drive, by Dijkstra's algorithm;
   * nothing if there is no way. Of ways that are as short, the same layout always gives the same.
   */
  public Optional<List<Leg>> shortestWay(Waypoint from, Waypoint to, Model... models) {
    return shortestWay(
        from,
        to,
        List.of(models),
        Arrays.stream(models).allMatch(model -> model.reverse().isPresent()));
  }

  /** The same, with or without the legs that are driven backward, whatever the models can do. */
  Optional<List<Leg>> shortestWay(
      Waypoint from, Waypoint to, List<Model> models, boolean mayReverse) {
    if (ways.size() > MOST_WAYS_KEPT) {
      ways.clear();
    }
    return ways.computeIfAbsent(
        new Hop(own(from, byName), own(to, byName), models, mayReverse), this::search);
  }

  private Optional<List<Leg>> search(Hop hop) {
    Graph<Waypoint, Leg> open =
        new MaskSubgraph<>(
            graph,
            point -> false,
            leg -> isClosed(leg.link(), hop.drivers) || (leg.isBackward() && !hop.mayReverse));
    return Optional.ofNullable(DijkstraShortestPath.findPathBetween(open, hop.from, hop.to))
        .map(GraphPath::getEdgeList)
        .map(List::copyOf);
  }

  private static boolean isClosed(Link link, List<Model> drivers) {
    return !link.models().isEmpty() && !link.models().containsAll(drivers);
  }

  /** Starts to build a path along links that allow all these models; with none, along any. */
  public RouteBuilder path(String name, Model... models) {
    return new RouteBuilder(this, name, List.of(models));
  }

  private static Waypoint find(String name, Map<String, Waypoint> points) {
    Waypoint point = points.get(name);
    if (point == null) {
      throw new IllegalArgumentException("There is no point named " + name + ".");
    }
    return point;
  }

  private static Waypoint own(Waypoint point, Map<String, Waypoint> points) {
    if (!point.equals(points.get(point.name()))) {
      throw new IllegalArgumentException("Point " + point + " is not in this layout.");
    }
    return point;
  }

  /** Builds a {@link Layout}. A call that is refused changes nothing. */
  public static final class Builder {
    private final Map<String, Waypoint> points = new LinkedHashMap<>();
    private final Map<String, Waypoint> byId = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<List<Waypoint>, List<Leg>> byEnds = new HashMap<>();

    private Builder() {}

    /** Adds a point, if no other has its name or its id. */
    public Builder add(Waypoint point) {
      Require.that(
          !points.containsKey(point.name()), "There is already a point named " + point + ".");
      if (point.id().isPresent()) {
        Waypoint other = byId.putIfAbsent(point.id().get(), point);
        Require.that(other == null, "Point " + other + " has this id already.");
      }
      points.put(point.name(), point);
      return this;
    }

    /**
     * Adds a link between points that have been added. Two links from one point to another must
     * differ in their line, level or direction, or be for different models.
     */
    public Builder add(Link link) {
      for (Leg leg : link.legs()) {
        for (Leg other : parallelTo(leg)) {
          if (leg.repeats(other)) {
            throw new IllegalArgumentException(
                "There is already such a link from %s to %s%s."
                    .formatted(
                        leg.from(),
                        leg.to(),
                        other.link().isTwoWay() ? ": '" + other.link() + "' is both ways" : ""));
          }
        }
      }
      link.legs().forEach(leg -> parallelTo(leg).add(leg));
      links.add(link);
      return this;
    }

    private List<Leg> parallelTo(Leg leg) {
      return byEnds.computeIfAbsent(
          List.of(own(leg.from(), points), own(leg.to(), points)), ends -> new ArrayList<>(1));
    }

    /** The point with this name, which must have been added. */
    public Waypoint point(String name) {
      return find(name, points);
    }

    /** Returns the layout. */
    public Layout build() {
      return new Layout(this);
    }
  }
}
