package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.check.Phrases;
import giveway.priority.Edge;
import giveway.priority.Flaw;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import giveway.search.Repair;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "repair",
    description = "Mend priorities: reverse the fewest, and add those missing.")
final class RepairCommand extends SceneCommand {
  @Option(names = "--priorities", paramLabel = "NAME", description = "Mend only this block.")
  private @Nullable String name;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "Search so long for each block; 10s by default.")
  private Duration timeLimit = Duration.ofSeconds(10);

  @Override
  boolean needsSoundStart() {
    return true;
  }

  @Override
  int call(Regions regions, JsonObject document) {

    JsonArray repairs = new JsonArray();
    List<String> texts = new ArrayList<>();
    for (Priorities block : Named.blocks(regions.scenario(), name)) {
      PriorityGraph graph = PriorityGraph.of(regions, block);
      Optional<Repair> repair = Repair.of(graph, timeLimit);
      if (repair.isEmpty()) {
        return fail(document, "no feasible priorities were found for these robots.");
      }
      boolean sound = graph.verdict().feasible();
      String source = (sound ? block : repair.get().graph().toPriorities(block.name())).toSource();
      texts.add(
          (sound ? "// Unchanged: it is " + verdict(graph) + ".\n" : changes(graph, repair.get()))
              + source);
      repairs.add(entry(block, source, repair.get()));
    }
    document.add("repairs", repairs);
    print(document, String.join("\n", texts));
    return Status.FINE;
  }

  private static String changes(PriorityGraph before, Repair repair) {
    Regions regions = repair.graph().regions();
    StringBuilder text = new StringBuilder();
    repair
        .reversed()
        .forEach(edge -> text.append("// Reversed: " + Phrases.statement(edge, regions) + "\n"));
    for (Edge edge : repair.added()) {
      // A zone that was given both orders has lost one.
      text.append(
          before.mention(edge).isPresent()
              ? "// Removed: " + Phrases.statement(edge.reversed(), regions) + "\n"
              : "// Added: " + Phrases.statement(edge, regions) + "\n");
    }
    before.flaws().stream()
        .flatMap(flaw -> dropped(flaw, regions).stream())
        .forEach(rule -> text.append("// Removed: " + rule + "\n"));
    if (!repair.minimal()) {
      text.append("// Time ran out: fewer reversals may do.\n");
    }
    return text + "// The graph is now " + verdict(repair.graph()) + ".\n";
  }

  /** The statement of a flaw that the repaired block simply leaves out. */
  private static Optional<String> dropped(Flaw flaw, Regions regions) {
    if (flaw instanceof Flaw.Impossible impossible) {
      return Optional.of(
          Phrases.statement(impossible.edge(), regions) + ", which the start rules out");
    }
    if (flaw instanceof Flaw.Needless needless) {
      return Optional.of(needless.leader() + " > " + needless.follower() + ", which is needless");
    }
    if (flaw instanceof Flaw.NoSuchZone wrong) {
      return Optional.of(
          wrong.leader() + " > " + wrong.follower() + " in a zone that they do not have");
    }
    return flaw instanceof Flaw.BeforeItself self
        ? Optional.of(self.robot() + " > " + self.robot())
        : Optional.empty();
  }

  private static JsonObject entry(Priorities block, String source, Repair repair) {
    JsonObject entry = new JsonObject();
    entry.addProperty("name", block.name());
    entry.addProperty("priorities", source);
    entry.add("reversed", Json.array(repair.reversed(), Json::edge));
    entry.add("added", Json.array(repair.added(), Json::edge));
    entry.addProperty("minimal", repair.minimal());
    entry.addProperty("brakeSafe", isBrakeSafe(repair.graph()));
    return Json.verdict(repair.graph().verdict(), entry);
  }
}
