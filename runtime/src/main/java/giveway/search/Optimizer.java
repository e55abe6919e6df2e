package giveway.search;

import giveway.Require;
import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.control.AccelerationLaw;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Finds the priorities that cost least, cyclic ones included. Interrupting the thread stops it as
 * the time limit does.
 */
public final class Optimizer {
  private static final int ALL_ROUNDS = 40;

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
    Map<Choices, Backtracker> firsts = new LinkedHashMap<>();
    // However short the time, there must be a first graph to give.
    Deadline patient = Deadline.after(timeLimit.plusSeconds(5), () -> {});
    for (List<Zone> group : Groups.forDelay(regions)) {
      Choices choices = new Choices(regions.scenario(), group, this::isSafe);
      firsts.put(choices, firstCome.search(choices));
    }
    if (!firsts.values().stream().allMatch(first -> first.next(patient))) {
      return Optional.empty();
    }
    List<Robot> robots = regions.scenario().robots();
    long before = System.nanoTime();
    double baseline =
        cost(robots, firsts.values().stream().flatMap(first -> first.edges().stream()).toList());
    // The best graph needs a run like that one at the end.
    Deadline searchEnd = deadline.earlierBy(System.nanoTime() - before);
    List<Edge> best = new ArrayList<>();
    boolean optimal = true;
    int left = firsts.size();
    for (Map.Entry<Choices, Backtracker> group : firsts.entrySet()) {
      optimal &=
          search(group.getKey(), group.getValue().chosen(), searchEnd.share(1.0 / left--), best);
    }
    double cost = cost(robots, best);
    return Double.isFinite(cost)
        ? Optional.of(new Optimum(PriorityGraph.of(regions, best), cost, baseline, optimal))
        : Optional.empty();
  }

  private boolean isSafe(Edge edge) {
    return simulation.control() == ControlLaw.VELOCITY || AccelerationLaw.startsBrakeSafe(edge);
  }

  /** Adds the group's best edges to {@code result}, and says whether they are proven best. */
  private boolean search(Choices choices, int[] start, Deadline deadline, List<Edge> result) {
    boolean exact = simulation.control() == ControlLaw.VELOCITY;
    BranchAndBound withoutInertia =
        new BranchAndBound(
            choices, objective, simulation.step(), start, deadline.share(exact ? 1 : 0.3));
    boolean proven = withoutInertia.run(exact ? ALL_ROUNDS : 2);
    Incumbent best = withoutInertia.best();
    if (!exact) {
      List<Robot> robots = Groups.robots(choices.zones());
      ToDoubleFunction<int[]> cost = edges -> cost(robots, choices.edges(edges));
      int[] guess = best.edges();
      best = new Incumbent(start, cost.applyAsDouble(start));
      best.offer(guess, cost.applyAsDouble(guess));
      TrialSearch trials = new TrialSearch(choices, cost, best, deadline);
      trials.improve();
      proven = trials.tryAll();
    }
    result.addAll(choices.edges(best.edges()));
    return proven;
  }

  private double cost(List<Robot> robots, List<Edge> edges) {
    return objective.of(Simulator.trial(robots, edges, simulation));
  }
}
