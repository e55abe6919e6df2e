package giveway.report;

import giveway.priority.Edge;
import giveway.priority.Loop;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Robot;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.dot.DOTExporter;

/** A priority graph in the DOT language of Graphviz. */
public final class Dot {
  private Dot() {}

  /**
   * An arrow runs from the robot that goes first. Implied edges are dashed, and the tightest loop
   * is bold: red if it deadlocks, and blue if not.
   */
  public static String of(PriorityGraph priorities) {
    Regions regions = priorities.regions();
    Graph<Robot, Edge> graph = new DirectedPseudograph<>(null, null, false);
    regions.scenario().robots().forEach(graph::addVertex);
    priorities.edges().forEach(edge -> graph.addEdge(edge.leader(), edge.follower(), edge));
    Optional<Loop> tightest = priorities.verdict().loops().stream().findFirst();
    DOTExporter<Robot, Edge> exporter =
        new DOTExporter<>(
            robot ->
                '"' + robot.name().replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\R", " ") + '"');
    exporter.setEdgeAttributeProvider(
        edge -> {
          Map<String, Attribute> attributes = new LinkedHashMap<>();
          BiConsumer<String, String> set =
              (key, value) -> attributes.put(key, DefaultAttribute.createAttribute(value));
          if (regions.between(edge.leader(), edge.follower()).size() > 1) {
            set.accept("label", "zone " + edge.zone().number(edge.leader()));
          }
          if (!edge.zone().isOpen()) {
            set.accept("style", "dashed");
          }
          if (tightest.isPresent() && tightest.get().edges().contains(edge)) {
            set.accept("color", tightest.get().feasible() ? "#0072b2" : "#d55e00");
            set.accept("penwidth", "2");
          }
          return attributes;
        });
    StringWriter text = new StringWriter();
    exporter.exportGraph(graph, text);
    return text.toString().replace(System.lineSeparator(), "\n");
  }
}
