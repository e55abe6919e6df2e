package giveway.cli;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import giveway.Text;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import giveway.search.Count;
import giveway.search.Enumeration;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "enumerate", description = "List every set of priorities that is feasible.")
final class EnumerateCommand extends SceneCommand {
  @Option(names = "--count", description = "Only count them.")
  private boolean countOnly;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after so many.")
  private long limit = Long.MAX_VALUE;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "Stop after this time; 30s by default.")
  private Duration timeLimit = Duration.ofSeconds(30);

  private long listed;

  @Override
  boolean needsSoundStart() {
    return true;
  }

  @Override
  int call(Regions regions, JsonObject document) {
    if (limit < 0) {
      throw new UsageException("--limit cannot be negative.");
    }
    try (Progress progress = new Progress(err())) {
      Enumeration graphs =
          Enumeration.of(regions)
              .limit(limit)
              .timeLimit(timeLimit)
              .onProgress(found -> progress.show(() -> Text.count(found, "graph") + " so far"));
      if (wantsJson()) {
        printJson(graphs, document);
      } else {
        out().print(summary(countOnly ? graphs.count() : graphs.forEach(this::printBlock)));
      }
    } catch (IOException e) {
      throw new UsageException("cannot write the graphs", e);
    }
    return Status.FINE;
  }

  private Priorities next(PriorityGraph graph) {
    // A reader that has gone, such as head, wants no more.
    if (out().checkError()) {
      Thread.currentThread().interrupt();
    }
    return graph.toPriorities(Named.unused("Graph" + ++listed, graph.regions().scenario()));
  }

  private void printBlock(PriorityGraph graph) {
    out().print("// " + verdict(graph) + "\n" + next(graph).toSource() + "\n");
  }

  private String summary(Count count) {
    String counts =
        "%s feasible %s, %s without a cycle"
            .formatted(
                count.feasible(),
                count.feasible().equals(BigInteger.ONE) ? "graph" : "graphs",
                count.acyclic());
    String why = count.feasible().equals(BigInteger.valueOf(limit)) ? "--limit" : "the time limit";
    return (countOnly ? "" : "// ")
        + (count.partial()
            ? "At least " + counts + ". The count is partial: stopped at " + why
            : counts)
        + ".\n";
  }

  private void printJson(Enumeration graphs, JsonObject document) throws IOException {
    JsonWriter json = Json.stream(out());
    Json.write(document.get("diagnostics"), json.beginObject().name("diagnostics"));
    Count count;
    if (countOnly) {
      count = graphs.count();
    } else {
      json.name("graphs").beginArray();
      count = graphs.forEach(graph -> Json.write(entry(graph), json));
      json.endArray();
    }
    json.name("feasible").value(count.feasible());
    json.name("acyclic").value(count.acyclic());
    json.name("partial").value(count.partial()).endObject().flush();
    out().print('\n');
  }

  private JsonObject entry(PriorityGraph graph) {
    Priorities priorities = next(graph);
    JsonObject entry = new JsonObject();
    entry.addProperty("name", priorities.name());
    entry.addProperty("priorities", priorities.toSource());
    entry.addProperty("brakeSafe", isBrakeSafe(graph));
    return Json.verdict(graph.verdict(), entry);
  }
}
