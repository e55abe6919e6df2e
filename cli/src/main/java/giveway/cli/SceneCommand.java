package giveway.cli;

import com.google.gson.JsonObject;
import giveway.control.AccelerationLaw;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;

/** A command that needs only robots and zones, so that errors in priorities do not stop it. */
abstract class SceneCommand extends FileCommand {
  @Mixin private JsonOption json = new JsonOption();

  @Override
  final int call(Source source) {
    Optional<Regions> regions = source.compilation().regions();
    if (regions.isPresent() && !(needsSoundStart() && startIsLost(regions.get()))) {
      Optional<String> instead = inPlaceOfNamedRobots(regions.get().scenario());
      if (!json.wanted && instead.isPresent()) {
        err()
            .println(
                "giveway: "
                    + source.file()
                    + " names no robots, and zones and priorities are between named robots. For its "
                    + instead.get()
                    + ", use run.");
        err().flush();
      }
      return call(regions.get(), Json.document(List.of()));
    }
    DiagnosticPrinter.print(source, err());
    if (json.wanted) {
      Json.print(Json.document(List.of(source)), out());
    }
    return Status.FAULTY;
  }

  /** Takes the JSON document to add to and print, should that be wanted. */
  abstract int call(Regions regions, JsonObject document);

  /** Whether the command is pointless if some zone can have no order. */
  boolean needsSoundStart() {
    return false;
  }

  /** What moves in a scenario that names no robots. */
  private static Optional<String> inPlaceOfNamedRobots(Scenario scenario) {
    if (!scenario.robots().isEmpty()) {
      return Optional.empty();
    }
    if (scenario.simulations().stream().anyMatch(Simulation::hasTraffic)) {
      return Optional.of("traffic");
    }
    return scenario.fleets().isEmpty() ? Optional.empty() : Optional.of("fleets");
  }

  private static boolean startIsLost(Regions regions) {
    return regions.zones().stream()
        .anyMatch(zone -> !zone.isOpen() && zone.impliedLeader().isEmpty());
  }

  static boolean isBrakeSafe(PriorityGraph graph) {
    return graph.edges().stream().allMatch(AccelerationLaw::startsBrakeSafe);
  }

  /** The verdict in words, with a warning if the start speeds do not suit the graph. */
  static String verdict(PriorityGraph graph) {
    return graph.verdict() + (isBrakeSafe(graph) ? "" : "; not brake-safe at the start speeds");
  }

  boolean wantsJson() {
    return json.wanted;
  }

  /** Prints the document, or else the text. */
  void print(JsonObject document, String text) {
    if (json.wanted) {
      Json.print(document, out());
    } else {
      out().print(text);
    }
  }

  /** Says why there is no result. */
  int fail(JsonObject document, String why) {
    err().println("giveway: " + why);
    document.addProperty("error", why);
    print(document, "");
    return Status.FAULTY;
  }
}
