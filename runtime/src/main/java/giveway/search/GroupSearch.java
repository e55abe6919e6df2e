package giveway.search;

import giveway.ordering.Backtracker;
import giveway.ordering.Choices;
import giveway.ordering.FirstCome;
import giveway.ordering.Groups;
import giveway.priority.Edge;
import giveway.scenario.ControlLaw;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The best graph of one group of zones. It starts from the graphs that are given and from first
 * come, first served, searches without inertia, and lets real runs have the last word.
 */
final class GroupSearch {
  private static final int ALL_ROUNDS = 40;

  /**
   * First come, first served meets a dead end only if robots start or park in each other's way. The
   * search for a way out may then never end, so it gets only this long.
   */
  private static final Duration FOR_DEAD_ENDS = Duration.ofSeconds(1);

  /** However short the time, there must be a graph to give. */
  private static final Duration FOR_ANY_GRAPH = Duration.ofSeconds(5);

  /** A cost is infinite if the run stalls, or if there is no such graph. */
  record Result(List<Edge> edges, double cost, double firstComeCost, boolean proven) {}

  private final Choices choices;
  private final Simulation simulation;
  private final Objective objective;
  private final List<int[]> given;
  private final Backtracker firstCome;
  private final List<Robot> robots;

  /** Of the given graphs, which are complete, it uses those that are feasible in this group. */
  GroupSearch(
      Choices choices,
      Simulation simulation,
      Objective objective,
      List<Set<Edge>> given,
      FirstCome order) {
    this.choices = choices;
    this.simulation = simulation;
    this.objective = objective;
    this.given =
        given.stream()
            .map(edges -> choices.where(edges::contains))
            .filter(choices::isFeasible)
            .toList();
    firstCome = order.search(choices);
    robots = Groups.robots(choices.zones());
  }

  /** Returns nothing if no graph was found under which all get through. */
  Optional<Result> run(Deadline deadline) {
    return run(deadline, FOR_DEAD_ENDS);
  }

  /** The same, with this much time to get first come, first served out of a dead end. */
  Optional<Result> run(Deadline deadline, Duration forDeadEnds) {
    Optional<int[]> first =
        firstCome.descend(deadline.extendedBy(FOR_ANY_GRAPH)::hasPassed)
                || firstCome.next(Deadline.after(forDeadEnds, () -> {})::hasPassed)
            ? Optional.of(firstCome.chosen())
            : Optional.empty();
    if (firstCome.isExhausted() || !choices.allowsAnOrderEverywhere()) {
      return Optional.empty();
    }
    boolean exact = simulation.control() == ControlLaw.VELOCITY;
    BranchAndBound withoutInertia = new BranchAndBound(choices, objective, simulation.step());
    double firstWithoutInertia =
        first.map(withoutInertia::startFrom).orElse(Double.POSITIVE_INFINITY);
    given.forEach(withoutInertia::startFrom);
    boolean proven = withoutInertia.run(exact ? ALL_ROUNDS : 2, deadline.share(exact ? 1 : 0.5));
    if (!proven && !withoutInertia.best().isFound()) {
      withoutInertia.findAny(deadline.extendedBy(FOR_ANY_GRAPH));
    }

    Incumbent best = new Incumbent(choices);
    double firstComeCost =
        exact
            ? firstWithoutInertia
            : first.map(edges -> offer(edges, best)).orElse(Double.POSITIVE_INFINITY);
    given.forEach(edges -> offer(edges, best));
    if (withoutInertia.best().isFound()) {
      offer(withoutInertia.best().edges(), best);
    }
    if (!exact) {
      TrialSearch trials = new TrialSearch(choices, this::cost, best, deadline);
      trials.improve();
      proven = trials.tryAll();
    }
    return best.isFound()
        ? Optional.of(new Result(choices.edges(best.edges()), best.cost(), firstComeCost, proven))
        : Optional.empty();
  }

  /** Runs a graph, keeps it if it is the best, and returns its cost. */
  private double offer(int[] edges, Incumbent best) {
    double cost = best.isFound() && Arrays.equals(edges, best.edges()) ? best.cost() : cost(edges);
    best.offer(edges, cost);
    return cost;
  }

  private double cost(int[] edges) {
    return objective.of(Simulator.trial(robots, choices.edges(edges), simulation));
  }
}
