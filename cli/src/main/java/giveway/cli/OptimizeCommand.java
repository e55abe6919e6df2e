package giveway.cli;

import com.google.gson.JsonObject;
import giveway.Text;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Priorities;
import giveway.scenario.Simulation;
import giveway.search.Objective;
import giveway.search.Optimizer;
import giveway.search.Optimum;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "optimize", description = "Find the priorities with the least delay or makespan.")
final class OptimizeCommand extends SceneCommand {
  @Option(
      names = "--objective",
      paramLabel = "delay|makespan",
      description = "What to make least; delay by default.")
  private Objective objective = Objective.DELAY;

  @Option(
      names = "--simulation",
      paramLabel = "NAME",
      description = "Take the control law and step from this simulation; the first by default.")
  private @Nullable String name;

  @Option(
      names = "--control",
      paramLabel = "LAW",
      description = "Use this law: acceleration, velocity or smooth.")
  private @Nullable ControlLaw control;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Seconds.class,
      description = "Give the best so far after this time; 10s by default.")
  private Duration timeLimit = Duration.ofSeconds(10);

  @Override
  boolean needsSoundStart() {
    return true;
  }

  @Override
  int call(Regions regions, JsonObject document) {
    if (regions.scenario().runs().stream()
        .anyMatch(each -> each.hasFleets() && each.name().equals(name))) {
      throw new UsageException(
          name + " is of fleets, which have no priorities to choose. To size a fleet, use sweep.");
    }
    Simulation settings =
        Named.select(
                "simulation",
                regions.scenario().runs().stream().filter(Simulation::hasNamedRobots).toList(),
                name)
            .stream()
            .findFirst()
            .orElse(Simulation.of(Priorities.none()));
    ControlLaw law = control == null ? settings.control() : control;
    Optional<Optimum> found;
    try {
      found =
          Optimizer.of(regions, law, settings.step())
              .objective(objective)
              .timeLimit(timeLimit)
              .run();
    } catch (IllegalArgumentException lost) {
      return fail(document, String.valueOf(lost.getMessage()));
    }
    if (found.isEmpty()) {
      return fail(document, "no priorities were found that bring every robot through safely.");
    }
    Optimum best = found.get();
    String block = best.graph().toPriorities(Named.unused("Best", regions.scenario())).toSource();
    document.addProperty("priorities", block);
    document.addProperty("cost", Json.number(best.cost()));
    document.addProperty("optimal", best.optimal());
    document.addProperty("firstComeCost", Json.number(best.firstComeCost()));
    document.addProperty("objective", objective.name().toLowerCase(Locale.ROOT));
    document.addProperty("control", law.id());
    document.addProperty("step", Json.number(settings.step()));
    print(
        Json.verdict(best.graph().verdict(), document),
        comments(best, law, settings.step()) + block);
    return Status.FINE;
  }

  private String comments(Optimum best, ControlLaw law, double step) {
    return "// %s %s under the %s law, with a step of %s s: %s.\n// First come, first served %s.\n// The graph is %s.\n"
        .formatted(
            objective == Objective.DELAY ? "Total delay" : "Makespan",
            Text.seconds(best.cost()),
            law.id(),
            Text.number(step),
            best.optimal() ? "optimal" : "the best found, not proven optimal",
            best.firstComeCost().isEmpty()
                ? "stalls"
                : gain(best.firstComeCost().getAsDouble(), best.cost()),
            best.graph().verdict());
  }

  private static String gain(double baseline, double cost) {
    return "gives %s, so the gain is %s (%s %%)"
        .formatted(
            Text.seconds(baseline),
            Text.seconds(baseline - cost),
            Text.fixed(baseline == 0 ? 0 : 100 * (baseline - cost) / baseline, 0));
  }
}
