package giveway.check;

import giveway.Text;
import giveway.roadmap.Home;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Why a robot has no way from its home to a station and back, and the change that gives it one. */
record MissingWay(String message, Optional<Remedy> remedy) {
  /** A leg as a robot would like to drive it, which may be against its direction. */
  private record Wish(Leg leg, boolean against) {}

  static MissingWay of(Layout layout, Home home, Station station) {
    Model model = home.fleet().model();
    Waypoint point = station.point();
    boolean there = layout.shortestWay(home.point(), point, model).isPresent();
    if (there && layout.shortestWay(point, home.point(), model).isPresent()) {
      return new MissingWay(
          "%s has no way to %s at %s and back to its home, %s.\n%s"
              .formatted(home.robot(), station, point, home.point(), tooSharp(model)),
          Optional.empty());
    }
    String headline =
        there
            ? "%s has no way back from %s at %s to its home, %s."
                .formatted(home.robot(), station, point, home.point())
            : "%s has no way from its home, %s, to %s at %s."
                .formatted(home.robot(), home.point(), station, point);
    Waypoint from = there ? point : home.point();
    Waypoint to = there ? home.point() : point;
    GraphPath<Waypoint, Wish> way =
        DijkstraShortestPath.findPathBetween(wishes(layout, model), from, to);
    if (way == null) {
      return new MissingWay(headline + "\n" + unlinked(layout, from, to), Optional.empty());
    }
    List<Remedy> faults =
        way.getEdgeList().stream()
            .flatMap(wish -> faults(wish, model).stream())
            .distinct()
            .toList();
    String more =
        faults.size() == 1
            ? ""
            : "\nThe nearest way has %s of this kind."
                .formatted(Text.count(faults.size() - 1, "more obstacle"));
    return new MissingWay(
        headline + "\n" + describe(faults.get(0)) + more,
        Optional.of(faults.get(0)).filter(unused -> faults.size() == 1));
  }

  private static String tooSharp(Model model) {
    return model.wheelbase() > 0
        ? "Each way turns back so sharply somewhere that axles %s m apart would meet.\nWiden the turn, or make it a stop with 'turning' or 'backward'."
            .formatted(Text.number(model.wheelbase()))
        : "On each way the train would have to turn back three times within its own length.\nGive it a longer siding, or a loop.";
  }

  /** Every link in both directions. A way takes as few as it can that the model may not drive. */
  private static Graph<Waypoint, Wish> wishes(Layout layout, Model model) {
    Graph<Waypoint, Wish> graph = new DirectedWeightedPseudograph<>(null, null);
    layout.points().forEach(graph::addVertex);
    for (Link link : layout.links()) {
      Leg first = link.legs().get(0);
      for (Wish wish :
          List.of(
              new Wish(first, false),
              link.isTwoWay() ? new Wish(link.legs().get(1), false) : new Wish(first, true))) {
        graph.addEdge(
            wish.against ? wish.leg.to() : wish.leg.from(),
            wish.against ? wish.leg.from() : wish.leg.to(),
            wish);
        graph.setEdgeWeight(wish, 1 + (double) layout.points().size() * faults(wish, model).size());
      }
    }
    return graph;
  }

  private static List<Remedy> faults(Wish wish, Model model) {
    List<Remedy> faults = new ArrayList<>(0);
    Link link = wish.leg.link();
    if (wish.against) {
      faults.add(new Remedy.TwoWay(link));
    } else if (wish.leg.isBackward() && model.reverse().isEmpty()) {
      faults.add(new Remedy.Reverse(model));
    }
    if (!link.allows(model)) {
      faults.add(new Remedy.Open(link, model));
    }
    return faults;
  }

  private static String describe(Remedy fault) {
    if (fault instanceof Remedy.TwoWay oneWay) {
      return "The link %s is one way. With 'and' in place of 'to' it is both ways."
          .formatted(oneWay.link());
    }
    if (fault instanceof Remedy.Open closed) {
      return "The link %s is for %s only, and not for %s."
          .formatted(closed.link(), Text.list(closed.link().models(), "and"), closed.model());
    }
    Model model = ((Remedy.Reverse) fault).model();
    return "The way is driven backward, and %s cannot reverse. Give it a line such as 'reverse %s m/s'."
        .formatted(model, Text.number(model.usualReverse()));
  }

  private static String unlinked(Layout layout, Waypoint from, Waypoint to) {
    return Stream.of(from, to)
        .filter(point -> layout.legsFrom(point).isEmpty() && layout.legsTo(point).isEmpty())
        .findFirst()
        .map(point -> "No link begins or ends at " + point + ".")
        .orElse(
            "No links join the two. Links are joined only at their points, not where they cross.");
  }
}
