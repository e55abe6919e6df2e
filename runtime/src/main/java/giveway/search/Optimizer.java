package giveway.search;

import giveway.Require;
import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.control.AccelerationLaw;
import giveway.ordering.Choices;
import giveway.ordering.FirstCome;
import giveway.ordering.Groups;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.ControlLaw;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the priorities that cost least, cyclic ones included. It starts from those of the scenario,
 * and never gives worse ones than the best of them. Interrupting the thread stops it as the time
 * limit does.
 */
public final class Optimizer {

  private final Regions regions;
  private final Simulation simulation;
  private Objective objective = Objective.DELAY;
  private Duration timeLimit = Duration.ofSeconds(10);

  private Optimizer(Regions regions, Simulation simulation) {
    this.regions = regions;
    this.simulation = simulation;
  }

  /**
   * An optimizer of total delay that stops after 10 s, for a control law and its step in seconds.
   */
  public static Optimizer of(Regions regions, ControlLaw law, double step) {
    return new Optimizer(regions, Simulation.named("Trial").control(law).step(step).build());
  }

  /** Sets what to make least. */
  public Optimizer objective(Objective toMinimize) {
    objective = toMinimize;
    return this;
  }

  /** Stops after this time, with the best graph so far. */
  public Optimizer timeLimit(Duration time) {
    timeLimit = time;
    return this;
  }

  /**
   * Returns the best found in the time, or nothing if no priorities were found that bring every
   * robot through.
   *
   * @throws IllegalArgumentException if the start is lost whatever the priorities
   */
  public Optional<Optimum> run() {
    Deadline deadline = Deadline.after(timeLimit, () -> {});
    for (Finding finding :
        Check.obstacles(simulation, PriorityGraph.of(regions, Priorities.none()))) {
      Require.that(finding.code() == Code.MISSING_PRIORITY, finding.message());
    }
    FirstCome firstCome = new FirstCome(regions, simulation.control());
    List<Set<Edge>> given =
        regions.scenario().priorities().stream()
            .map(block -> PriorityGraph.of(regions, block))
            .filter(PriorityGraph::isComplete)
            .map(graph -> Set.copyOf(graph.edges()))
            .toList();
    List<Robot> alone = new ArrayList<>(regions.scenario().robots());
    alone.removeAll(Set.copyOf(Groups.robots(regions.zones())));
    double cost = objective.of(Simulator.trial(alone, List.of(), simulation));
    double firstComeCost = cost;
    List<Edge> best = new ArrayList<>();
    boolean optimal = true;
    List<List<Zone>> groups = Groups.forDelay(regions);
    for (int i = 0; i < groups.size(); i++) {
      Choices choices = new Choices(regions.scenario(), groups.get(i), this::isSafe);
      Optional<GroupSearch.Result> found =
          new GroupSearch(choices, simulation, objective, given, firstCome)
              .run(deadline.share(1.0 / (groups.size() - i)));
      if (found.isEmpty()) {
        return Optional.empty();
      }
      best.addAll(found.get().edges());
      cost = objective.combine(cost, found.get().cost());
      firstComeCost = objective.combine(firstComeCost, found.get().firstComeCost());
      optimal &= found.get().proven();
    }
    return Optional.of(new Optimum(PriorityGraph.of(regions, best), cost, firstComeCost, optimal));
  }

  private boolean isSafe(Edge edge) {
    return simulation.control() == ControlLaw.VELOCITY || AccelerationLaw.startsBrakeSafe(edge);
  }
}
