package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.picture.Pictures;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.report.Dot;
import giveway.scenario.Priorities;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "graph", description = "Print priority graphs in the DOT language of Graphviz.")
final class GraphCommand extends SceneCommand {
  @Option(names = "--priorities", paramLabel = "NAME", description = "Print only this block.")
  private @Nullable String name;

  @Option(
      names = "--svg",
      paramLabel = "SVG",
      description = "Also draw the block, or the first one.")
  private @Nullable Path svg;

  @Override
  int call(Regions regions, JsonObject document) {
    if (svg != null) {
      Outputs.write(
          svg,
          Pictures.priorityGraph(
              PriorityGraph.of(regions, Named.blocks(regions.scenario(), name).get(0))));
    }

    JsonArray graphs = new JsonArray();
    StringBuilder text = new StringBuilder();
    for (Priorities block : Named.blocks(regions.scenario(), name)) {
      PriorityGraph graph = PriorityGraph.of(regions, block);
      String dot = Dot.of(graph);
      text.append("// " + block + "\n" + dot);
      JsonObject entry = new JsonObject();
      entry.addProperty("name", block.name());
      entry.addProperty("dot", dot);
      entry.add("edges", Json.array(graph.edges(), Json::edge));
      graphs.add(entry);
    }
    document.add("graphs", graphs);
    print(document, text.toString());
    return Status.FINE;
  }
}
