package giveway.scenario;

import giveway.NoRouteException;
import giveway.Require;
import giveway.Text;
import giveway.geometry.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds the shortest {@link Path} along the links of a {@link Layout} through given points. */
public final class RouteBuilder {
  private final Layout layout;
  private final String name;
  private final List<Model> models;
  private final List<Waypoint> points = new ArrayList<>();
  private final List<Leg> legs = new ArrayList<>();
  private final Map<Integer, Double> waits = new HashMap<>();
  private final Map<Integer, Double> waitsByLeg = new HashMap<>();

  RouteBuilder(Layout layout, String name, List<Model> models) {
    this.layout = layout;
    this.name = name;
    this.models = models;
  }

  /**
   * Goes on to each of the points with these names. The first of all is the start.
   *
   * @throws NoRouteException if there is no way to one of them
   */
  public RouteBuilder via(String... pointNames) {
    for (String pointName : pointNames) {
      Waypoint next = layout.point(pointName);
      if (!points.isEmpty()) {
        Waypoint last = points.get(points.size() - 1);
        Require.that(
            !next.equals(last),
            next + " follows itself. For a round trip, name a point on the way between the two.");
        // If the only way is backward, it is the robot that cannot reverse which gets the error.
        legs.addAll(
            layout
                .shortestWay(last, next, models.toArray(Model[]::new))
                .or(() -> layout.shortestWay(last, next, models, /* mayReverse= */ true))
                .orElseThrow(() -> new NoRouteException(noWay(last, next))));
      }
      points.add(next);
    }
    return this;
  }

  /** Has every robot stop at the point added last, which is not the start, for so many seconds. */
  public RouteBuilder waitFor(double duration) {
    Require.that(
        points.size() >= 2, "A wait follows a point that the path has led to, and not its start.");
    Require.that(!waits.containsKey(points.size() - 1), "A point has one wait.");
    waits.put(points.size() - 1, Require.notNegative(duration, "The time of a wait"));
    waitsByLeg.put(legs.size() - 1, duration);
    return this;
  }

  /** Returns the path, which must have two points at least. */
  public Path build() {
    Require.that(
        points.size() >= 2, "Path " + name + " needs two points at least: a start and an end.");
    return Path.joined(
        name,
        new Itinerary(
            layout,
            List.copyOf(points),
            models,
            List.copyOf(legs),
            Map.copyOf(waits),
            Map.copyOf(waitsByLeg)));
  }

  private String noWay(Waypoint from, Waypoint to) {
    String headline = name + " has no way from " + from + " to " + to;
    Optional<List<Leg>> forSome = layout.shortestWay(from, to);
    if (forSome.isEmpty()) {
      return headline + ".\n" + whyUnconnected(from, to);
    }
    for (Model model : models) {
      if (layout.shortestWay(from, to, List.of(model), /* mayReverse= */ true).isEmpty()) {
        // Other closed links on the way may have a way round them.
        Link closed =
            forSome.get().stream()
                .filter(
                    leg ->
                        !leg.link().allows(model)
                            && layout
                                .shortestWay(from, leg.to(), List.of(model), /* mayReverse= */ true)
                                .isEmpty())
                .map(Leg::link)
                .findFirst()
                .orElseThrow();
        return "%s for %s.\nThe link %s is for %s only, and there is no way round it."
            .formatted(headline, model, closed, Text.list(closed.models(), "and"));
      }
    }
    return "%s that is open to %s alike.\nEach has a way of its own, so give each a path of its own."
        .formatted(headline, Text.list(models, "and"));
  }

  private String whyUnconnected(Waypoint from, Waypoint to) {
    if (layout.shortestWay(to, from).isPresent()) {
      return "There is one from %s to %s. A link with 'to' is one way; with 'and', both ways."
          .formatted(to, from);
    }
    if (layout.legsFrom(from).isEmpty()) {
      return "No link leaves " + from + ".";
    }
    return layout.legsTo(to).isEmpty()
        ? "No link leads to " + to + "."
        : "Links are joined only at their points, not where they cross.";
  }
}
