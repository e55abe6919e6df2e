package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Gives the parts of a network the levels that keep each {@link Overpass} free of conflicts. A part
 * is a {@link Section}, or the id of a junction. As few as can be leave level 0.
 */
final class Bridges {
  private final Map<Object, Integer> levels = new HashMap<>();

  /** Where each part passes another. */
  private final Map<Object, Overpass.Side> sides = new HashMap<>();

  Bridges(List<Overpass> overpasses, double usualHeight) {
    Graph<Object, DefaultEdge> apart = new SimpleGraph<>(DefaultEdge.class);
    for (Overpass each : overpasses) {
      for (Object one : each.one().parts()) {
        for (Object other : each.other().parts()) {
          if (!each.other().parts().contains(one) && !each.one().parts().contains(other)) {
            Graphs.addEdgeWithVertices(apart, one, other);
            sides.putIfAbsent(one, each.one());
            sides.putIfAbsent(other, each.other());
          }
        }
      }
    }
    for (Set<Object> group : new ConnectivityInspector<>(apart).connectedSets()) {
      stack(new AsSubgraph<>(apart, group), usualHeight);
    }
  }

  /** Layers go by height, and without heights the largest is the ground. */
  private void stack(Graph<Object, DefaultEdge> apart, double usualHeight) {
    Map<Object, Integer> colours = new SaturationDegreeColoring<>(apart).getColoring().getColors();
    Map<Integer, List<Object>> byColour = new LinkedHashMap<>();
    for (Object part : apart.vertexSet()) {
      byColour.computeIfAbsent(colours.get(part), unused -> new ArrayList<>()).add(part);
    }
    List<List<Object>> layers = new ArrayList<>(byColour.values());
    layers.sort(Comparator.comparingDouble(this::height).thenComparing(layer -> -layer.size()));
    int ground = 0;
    for (int i = 1; i < layers.size(); i++) {
      double off = Math.abs(height(layers.get(i)) - usualHeight);
      ground = off < Math.abs(height(layers.get(ground)) - usualHeight) ? i : ground;
    }
    for (int i = 0; i < layers.size(); i++) {
      for (Object part : layers.get(i)) {
        levels.put(part, i - ground);
      }
    }
  }

  private double height(List<Object> layer) {
    return Math.rint(
        layer.stream()
            .mapToDouble(part -> requireNonNull(sides.get(part)).spot().height())
            .average()
            .orElseThrow());
  }

  int levelOf(Object part) {
    return levels.getOrDefault(part, 0);
  }

  /** The level so far along a lane. */
  int levelAt(Network.Lane lane, double distance) {
    return levelOf(Section.at(lane.road, distance * Section.scale(lane)));
  }

  /** How far along a lane its level changes. */
  List<Double> changesOn(Network.Lane lane) {
    return Section.between(lane.road, Section.FIRST, lane.road.lanes.get(0).length()).stream()
        .filter(
            each ->
                each.number() > 0
                    && levelOf(each) != levelOf(new Section(lane.road, each.number() - 1)))
        .map(each -> each.from() / Section.scale(lane))
        .toList();
  }
}
