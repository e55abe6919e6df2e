package giveway.dsl.ide;

import giveway.Cancellation;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.translation.Translation;
import giveway.dsl.validation.Compilation;
import giveway.dsl.way.HomeRef;
import giveway.dsl.way.PathRef;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.StationRef;
import giveway.geometry.Path;
import giveway.picture.Film;
import giveway.picture.Page;
import giveway.picture.Picture;
import giveway.picture.Pictures;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.report.HtmlReport;
import giveway.report.RunReport;
import giveway.scenario.Fleet;
import giveway.scenario.Link;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import giveway.simulation.Simulator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * What a view beside the editor shows for a place in the text. Equal previews look the same.
 *
 * @param block the priorities block that is at the caret, or that the simulation there runs
 * @param simulation the simulation at the caret
 * @param pair the two robots of the priority at the caret, or none
 * @param marked the paths, robots, points and links that the caret is on
 */
public record Preview(
    Regions regions,
    Optional<Priorities> block,
    Optional<Simulation> simulation,
    List<Robot> pair,
    Set<Object> marked) {

  /** Nothing while the text does not describe a scenario. */
  public static Optional<Preview> at(Compilation compilation, int offset) {
    return compilation.regions().map(regions -> at(compilation, regions, offset));
  }

  private static Preview at(Compilation compilation, Regions regions, int offset) {
    Translation translation = compilation.translation().orElseThrow();
    Optional<EObject> here =
        translation.file().eContents().stream()
            .filter(each -> Range.of(each).touches(offset))
            .findFirst();
    Object meaning = here.flatMap(translation::meaning).orElse("");
    Optional<Simulation> simulation =
        meaning instanceof Simulation run ? Optional.of(run) : Optional.empty();
    Optional<Priorities> block =
        simulation.filter(run -> !run.hasController()).map(Simulation::priorities);
    List<Robot> pair = List.of();
    if (meaning instanceof Priorities priorities) {
      block = Optional.of(priorities);
      pair = pairAt(Block.of((PrioritiesDecl) here.orElseThrow(), compilation), offset);
    }
    Set<Object> marked = new HashSet<>(pair);
    if (meaning instanceof Path || meaning instanceof Waypoint || meaning instanceof Link) {
      marked.add(meaning);
    }
    here.ifPresent(each -> marked.addAll(places(each, translation, offset)));
    for (Robot robot : regions.scenario().robots()) {
      if (robot.equals(meaning) || robot.model().equals(meaning)) {
        marked.add(robot);
      }
    }
    here.stream()
        .flatMap(each -> EcoreUtil2.getAllContentsOfType(each, PathRef.class).stream())
        .filter(each -> Range.of(each).touches(offset))
        .forEach(each -> translation.meaning(each.getPath()).ifPresent(marked::add));
    return new Preview(regions, block, simulation, pair, marked);
  }

  /** The point of the station or the home at the caret; elsewhere in a fleet, all its homes. */
  private static List<Waypoint> places(EObject declaration, Translation translation, int offset) {
    EObject named =
        Stream.concat(
                EcoreUtil2.getAllContentsOfType(declaration, HomeRef.class).stream()
                    .filter(each -> Range.of(each).touches(offset))
                    .<EObject>map(HomeRef::getPoint),
                EcoreUtil2.getAllContentsOfType(declaration, StationRef.class).stream()
                    .filter(each -> Range.of(each).touches(offset))
                    .map(StationRef::getStation))
            .findFirst()
            .orElse(declaration);
    Object meaning = translation.meaning(named).orElse("");
    if (meaning instanceof Station station) {
      return List.of(station.point());
    }
    if (meaning instanceof Fleet fleet) {
      return fleet.homes();
    }
    return meaning instanceof Waypoint point ? List.of(point) : List.of();
  }

  private static List<Robot> pairAt(Block block, int offset) {
    for (Block.Link link : block.links()) {
      List<Robot> robots = block.priorities().rules().get(link.mention().rule()).robots();
      // In 'order a, b, c' the neighbours stand for the place, not a and c.
      if (link.mention().follower() == link.mention().leader() + 1
          && block.range(link).touches(offset)) {
        List<Robot> pair = robots.subList(link.mention().leader(), link.mention().follower() + 1);
        return pair.get(0).equals(pair.get(1)) ? List.of() : List.copyOf(pair);
      }
    }
    return List.of();
  }

  /** The page of still pictures. */
  public String html() {
    Scenario scenario = regions.scenario();
    List<Picture> pictures = new ArrayList<>();
    if (simulation.isPresent() && simulation.get().hasController()) {
      pictures.add(Pictures.junction(regions, simulation.get(), marked));
    } else if (block.isPresent()) {
      PriorityGraph graph = PriorityGraph.of(regions, block.get());
      pictures.add(Pictures.junction(graph, marked));
      if (!pair.isEmpty()) {
        // A deadlock stays on top: it is what the user is trying to mend.
        pictures.add(
            graph.verdict().deadlock().isEmpty() ? 0 : 1,
            Pictures.coordinationSpace(graph, pair.get(0), pair.get(1)));
      }
      pictures.add(Pictures.priorityGraph(graph));
    } else {
      pictures.add(Pictures.overview(regions, scenario.priorities(), marked));
    }
    return new Page(scenario.name()).pictures(pictures).html(true);
  }

  /** Which of the scenario's runs the caret suggests, if any. */
  public Optional<Simulation> suggested() {
    return simulation.or(
        () ->
            regions.scenario().runs().stream()
                .filter(run -> block.equals(Optional.of(run.priorities())))
                .findFirst());
  }

  /**
   * Runs a simulation, and gives the page that plays it. Interrupting the thread cancels it.
   *
   * @throws IllegalArgumentException with the reason, if it cannot run
   */
  public String play(Simulation run) {
    Film film = Film.of(regions, Simulator.of(regions, run), 4, Optional.of(Preview::cancel));
    Page page = new Page(run.name());
    film.play(page);
    page.output(RunReport.of(film.result()));
    film.illustrate(page);
    return page.html(true);
  }

  /** The same as the file that {@code run --report} writes. */
  public String report(Simulation run) {
    HtmlReport report = new HtmlReport(regions, 1);
    report.add(Simulator.of(regions, run), Preview::cancel);
    return report.html();
  }

  private static void cancel(double time, Robot robot, double position, double speed) {
    Cancellation.check();
  }
}
