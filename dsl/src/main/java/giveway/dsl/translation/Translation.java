package giveway.dsl.translation;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.WayFile;
import giveway.geometry.Path;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A file as a runtime scenario, and which declaration became what. */
public final class Translation {
  private final Map<Declaration, Object> meanings = new HashMap<>();
  private final Map<Object, Declaration> origins = new HashMap<>();
  private final WayFile file;
  private final Optional<Scenario> scenario;
  private final List<Diagnostic> diagnostics;

  /** Translates a file that has no syntax error. */
  public Translation(WayFile file, TimeLists lists) {
    this.file = file;
    Problems problems = new Problems();
    Evaluator values = new Evaluator(file, problems);
    Definitions<ModelDecl, Model> models =
        new Definitions<>(
            "model",
            file,
            ModelDecl.class,
            new ModelTranslator(values, problems)::translate,
            problems);
    Definitions<PathDecl, Path> paths = new PathTranslator(file, values, problems).paths();
    Definitions<RobotDecl, Robot> robots =
        new Definitions<>(
            "robot",
            file,
            RobotDecl.class,
            new RobotTranslator(models, paths, values, problems)::translate,
            problems);
    Definitions<PrioritiesDecl, Priorities> blocks =
        new Definitions<>(
            "priorities block",
            file,
            PrioritiesDecl.class,
            new PrioritiesTranslator(robots, problems)::translate,
            problems);
    Definitions<SimulationDecl, Simulation> simulations =
        new Definitions<>(
            "simulation",
            file,
            SimulationDecl.class,
            new SimulationTranslator(
                    blocks,
                    robots,
                    new TrafficTranslator(models, paths, lists, values, problems),
                    values,
                    problems)
                ::translate,
            problems);
    meanings.putAll(values.lets().all());
    Scenario.Builder builder =
        Scenario.named(file.getName())
            .models(record(models).toArray(Model[]::new))
            .paths(record(paths).toArray(Path[]::new))
            .robots(record(robots).toArray(Robot[]::new))
            .priorities(record(blocks).toArray(Priorities[]::new))
            .simulations(record(simulations).toArray(Simulation[]::new));
    scenario =
        problems.diagnostics().isEmpty()
            ? Problems.attempt(() -> problems.at(Range.nameOf(file), builder::build))
            : Optional.empty();
    diagnostics = problems.diagnostics();
  }

  private <D extends Declaration, T> Collection<T> record(Definitions<D, T> definitions) {
    Map<D, T> all = definitions.all();
    meanings.putAll(all);
    all.forEach((declaration, meaning) -> origins.put(meaning, declaration));
    return all.values();
  }

  public WayFile file() {
    return file;
  }

  /** The error for a limit that the scenario as a whole is past. It underlines the name. */
  public Diagnostic limit(String reason) {
    return new Diagnostic(Code.LIMIT, reason, Range.nameOf(file));
  }

  /** The scenario, if there are no diagnostics. */
  public Optional<Scenario> scenario() {
    return scenario;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** What a declaration became: a quantity, a model, a path, and so on. */
  public Optional<Object> meaning(Declaration declaration) {
    return Optional.ofNullable(meanings.get(declaration));
  }

  /** The declaration of a model, path, robot, priorities block or simulation, if it has one. */
  public Optional<Declaration> origin(Object meaning) {
    return Optional.ofNullable(origins.get(meaning));
  }
}
