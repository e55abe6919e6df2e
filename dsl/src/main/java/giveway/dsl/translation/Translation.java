package giveway.dsl.translation;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.StationDecl;
import giveway.dsl.way.WayFile;
import giveway.geometry.Path;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A file, with those that it uses, as a runtime scenario, and which declaration became what. */
public final class Translation {
  private final Map<EObject, Object> meanings = new HashMap<>();
  private final Map<Object, Declaration> origins = new HashMap<>();
  private final List<WayFile> files;
  private final WayFile file;
  private final List<Declaration> declarations;
  private final Optional<Scenario> scenario;
  private final List<Diagnostic> diagnostics;

  /**
   * Translates files that have no syntax error, each after those that it uses. The last gives the
   * scenario its name and its simulations.
   */
  public Translation(List<WayFile> files, TimeLists lists) {
    this.files = List.copyOf(files);
    file = files.get(files.size() - 1);
    declarations =
        files.stream()
            .flatMap(each -> each.getDeclarations().stream())
            .filter(each -> !(each instanceof SimulationDecl) || each.eContainer().equals(file))
            .toList();
    Problems problems = new Problems();
    Evaluator values = new Evaluator(declarations, problems);
    Definitions<ModelDecl, Model> models =
        new Definitions<>(
            "model",
            declarations,
            ModelDecl.class,
            new ModelTranslator(values, problems)::translate,
            problems);
    meanings.putAll(values.lets().all());
    LayoutTranslator site = new LayoutTranslator(declarations, models, values, problems);
    Optional<Layout> layout = site.translate(files);
    meanings.putAll(site.meanings());
    RouteTranslator routes =
        new RouteTranslator(declarations, layout, site.points(), models, values, problems);
    Definitions<PathDecl, Path> paths =
        new PathTranslator(declarations, routes, values, problems).paths();
    Reversals reversals = new Reversals(site.meanings(), problems);
    Definitions<RobotDecl, Robot> robots =
        new Definitions<>(
            "robot",
            declarations,
            RobotDecl.class,
            new RobotTranslator(models, paths, reversals, values, problems)::translate,
            problems);
    Definitions<PrioritiesDecl, Priorities> blocks =
        new Definitions<>(
            "priorities block",
            declarations,
            PrioritiesDecl.class,
            new PrioritiesTranslator(robots, problems)::translate,
            problems);
    FleetTranslator plant = new FleetTranslator(models, site.points(), values, problems);
    Definitions<StationDecl, Station> stations =
        new Definitions<>("station", declarations, StationDecl.class, plant::station, problems);
    Definitions<FleetDecl, Fleet> fleets =
        new Definitions<>("fleet", declarations, FleetDecl.class, plant::fleet, problems);
    Definitions<SimulationDecl, Simulation> simulations =
        new Definitions<>(
            "simulation",
            declarations,
            SimulationDecl.class,
            new SimulationTranslator(
                    blocks,
                    robots,
                    new TrafficTranslator(models, paths, reversals, lists, values, problems),
                    new WorkTranslator(
                        fleets, stations, site.points(), paths, layout, lists, values, problems),
                    values,
                    problems)
                ::translate,
            problems);
    Scenario.Builder builder =
        Scenario.named(Objects.requireNonNullElse(file.getName(), "Layout"))
            .models(record(models).toArray(Model[]::new))
            .layout(layout.orElse(Layout.empty()))
            .paths(record(paths).toArray(Path[]::new))
            .robots(record(robots).toArray(Robot[]::new))
            .stations(record(stations).toArray(Station[]::new))
            .fleets(record(fleets).toArray(Fleet[]::new))
            .priorities(record(blocks).toArray(Priorities[]::new))
            .simulations(record(simulations).toArray(Simulation[]::new));
    scenario =
        problems.diagnostics().isEmpty()
            ? Problems.attempt(() -> problems.at(Range.nameOf(file), builder::build))
            : Optional.empty();
    meanings.putAll(values.results());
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

  /** The used files, and then its own. */
  public List<WayFile> files() {
    return files;
  }

  /** All that are part of the scenario: those of the used files, and then its own. */
  public List<Declaration> declarations() {
    return declarations;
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

  /**
   * What a declaration, a link, a pair of coordinates or a setting's value became: a quantity, a
   * model, a path, a point, and so on.
   */
  public Optional<Object> meaning(EObject declaration) {
    return Optional.ofNullable(meanings.get(declaration));
  }

  /** The declaration of a model, path, robot, station, fleet, priorities block or simulation. */
  public Optional<Declaration> origin(Object meaning) {
    return Optional.ofNullable(origins.get(meaning));
  }
}
