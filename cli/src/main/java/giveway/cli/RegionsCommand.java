package giveway.cli;

import com.google.gson.JsonObject;
import giveway.Text;
import giveway.priority.Edge;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.report.Table;
import giveway.scenario.Robot;
import picocli.CommandLine.Command;

@Command(name = "regions", description = "List the zones in which two robots can collide.")
final class RegionsCommand extends SceneCommand {
  @Override
  int call(Regions regions, JsonObject document) {
    if (wantsJson()) {
      document.add("zones", Json.array(regions.zones(), Json::zone));
      Json.print(document, out());
    } else {
      print(regions);
    }
    return Status.FINE;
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
