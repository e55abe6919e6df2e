package giveway.ordering;

import giveway.Cancellation;
import giveway.Internal;
import giveway.control.AccelerationLaw;
import giveway.control.Law;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Finds feasible priorities that are brake-safe, as near to first come, first served as it can. */
@Internal
public final class FirstFeasible {
  /** Beyond two for each zone. The bound is a count and not a time, so that results repeat. */
  private static final int MORE_ATTEMPTS = 5000;

  private FirstFeasible() {}

  /**
   * Empty if there are none, or if the attempts run out. It prefers loops whose margin is enough
   * for the simulation's law.
   */
  public static Optional<PriorityGraph> of(Regions regions, Simulation simulation) {
    FirstCome firstCome = new FirstCome(regions, simulation.control());
    Law law = Law.of(simulation);
    List<Edge> edges = new ArrayList<>();
    for (List<Zone> zones : Groups.forFeasibility(regions)) {
      double needed =
          Groups.robots(zones).stream()
              .map(Robot::model)
              .mapToDouble(model -> law.marginNeeded(model, simulation.mostNoise(model)))
              .max()
              .orElse(0);
      Optional<List<Edge>> found =
          search(regions, zones, needed, firstCome).or(() -> search(regions, zones, 0, firstCome));
      if (found.isEmpty()) {
        return Optional.empty();
      }
      edges.addAll(found.get());
    }
    return Optional.of(PriorityGraph.of(regions, edges));
  }

  private static Optional<List<Edge>> search(
      Regions regions, List<Zone> zones, double margin, FirstCome firstCome) {
    Choices choices =
        new Choices(regions.scenario(), zones, AccelerationLaw::startsBrakeSafe, margin);
    Backtracker search = firstCome.search(choices);
    long[] attempts = {2L * zones.size() + MORE_ATTEMPTS};
    BooleanSupplier spent =
        () -> {
          Cancellation.check();
          return attempts[0]-- == 0;
        };
    return choices.allowsAnOrderEverywhere() && search.next(spent)
        ? Optional.of(search.edges())
        : Optional.empty();
  }
}
