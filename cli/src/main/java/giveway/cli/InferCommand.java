package giveway.cli;

import com.google.gson.JsonObject;
import giveway.Text;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.report.TraceReader;
import giveway.scenario.Scenario;
import giveway.simulation.Collision;
import giveway.simulation.Induced;
import giveway.simulation.Trajectory;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "infer",
    description = "Read a trace: find its collisions and the priorities it follows.")
final class InferCommand extends SceneCommand {
  @Parameters(
      index = "1",
      paramLabel = "CSV",
      description = "A trace with the columns time, robot and position.")
  private Path trace = Path.of("");

  @Override
  int call(Regions regions, JsonObject document) {
    if (regions.scenario().robots().isEmpty() && !regions.scenario().fleets().isEmpty()) {
      return fail(
          document, "infer places each robot on its one path, and a fleet's robot has none.");
    }
    Induced induced = Induced.by(regions, read(regions.scenario()));
    PriorityGraph graph = induced.graph();
    Set<Zone> decided = graph.edges().stream().map(Edge::zone).collect(Collectors.toSet());
    List<Zone> undecided =
        regions.zones().stream().filter(zone -> !decided.contains(zone)).toList();
    String block = graph.toPriorities(Named.unused("Induced", regions.scenario())).toSource();
    document.add("collisions", Json.array(induced.collisions(), InferCommand::entry));
    document.addProperty("priorities", block);
    document.add("edges", Json.array(graph.edges(), Json::edge));
    document.add("undecided", Json.array(undecided, Json::zone));
    StringBuilder text =
        new StringBuilder(induced.collisions().isEmpty() ? "// No collisions.\n" : "");
    for (Collision each : induced.collisions()) {
      text.append(
          "// Collision: %s and %s at %s.\n"
              .formatted(each.first(), each.second(), Text.seconds(each.time())));
    }
    undecided.forEach(zone -> text.append("// The trace gives no order for " + zone + ".\n"));
    print(document, text + block);
    return induced.collisions().isEmpty() ? Status.FINE : Status.FAULTY;
  }

  private Trajectory read(Scenario scenario) {
    try (Reader csv = TextFiles.open(trace)) {
      return TraceReader.read(csv, scenario);
    } catch (IOException e) {
      throw new UsageException("cannot read " + trace, e);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(trace + ": " + wrong.getMessage());
    }
  }

  private static JsonObject entry(Collision collision) {
    JsonObject entry = new JsonObject();
    entry.addProperty("first", collision.first().name());
    entry.addProperty("second", collision.second().name());
    entry.addProperty("time", Json.number(collision.time()));
    return entry;
  }
}
