package giveway.cli;

import com.google.gson.JsonObject;
import giveway.Text;
import giveway.picture.Picture;
import giveway.picture.Pictures;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.report.Table;
import giveway.scenario.Robot;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "regions", description = "List the zones in which two robots can collide.")
final class RegionsCommand extends SceneCommand {
  @Option(
      names = "--svg",
      paramLabel = "SVG",
      description = "Draw the junction with its conflict areas.")
  private @Nullable Path svg;

  @Option(
      names = "--pair",
      paramLabel = "A,B",
      description = "Draw the coordination space of these two robots instead.")
  private @Nullable String pair;

  @Option(
      names = "--priorities",
      paramLabel = "NAME",
      description = "The block that the pair follows; by default the first.")
  private @Nullable String block;

  @Override
  int call(Regions regions, JsonObject document) {
    if (svg != null) {
      Outputs.write(
          svg,
          pair == null ? Pictures.overview(regions, List.of(), Set.of()) : space(regions, pair));
    } else if (pair != null || block != null) {
      throw new UsageException(
          "--pair and --priorities choose what --svg draws. Add --svg and a file.");
    }
    if (wantsJson()) {
      document.add("zones", Json.array(regions.zones(), Json::zone));
      Json.print(document, out());
    } else {
      print(regions);
    }
    return Status.FINE;
  }

  private Picture space(Regions regions, String names) {
    List<Robot> robots =
        Stream.of(names.split(",", -1))
            .map(name -> Named.select("robot", regions.scenario().robots(), name.strip()).get(0))
            .distinct()
            .toList();
    if (robots.size() != 2) {
      throw new UsageException("--pair takes two robots, as in a,b.");
    }
    PriorityGraph graph = PriorityGraph.of(regions, Named.blocks(regions.scenario(), block).get(0));
    return Pictures.coordinationSpace(graph, robots.get(0), robots.get(1));
  }

  private void print(Regions regions) {
    Table table = new Table();
    for (Zone zone : regions.zones()) {
      table.row(
          extent(zone, zone.first()),
          extent(zone, zone.second()),
          regions.between(zone.first(), zone.second()).size() == 1 ? "" : numbers(zone),
          order(zone));
    }
    out()
        .print(
            regions.scenario() + ": " + Text.count(regions.zones().size(), "zone") + "\n" + table);
  }

  private static String extent(Zone zone, Robot robot) {
    return robot + " " + Text.fixed(zone.from(robot), 2) + " to " + Text.metres(zone.to(robot));
  }

  private static String numbers(Zone zone) {
    return "zone %s for %s, %s for %s"
        .formatted(
            zone.number(zone.first()), zone.first(), zone.number(zone.second()), zone.second());
  }

  private static String order(Zone zone) {
    return zone.impliedLeader()
        .map(leader -> "implied: " + new Edge(zone, leader))
        .orElse(zone.isOpen() ? "needs a priority" : "neither can go first");
  }
}
