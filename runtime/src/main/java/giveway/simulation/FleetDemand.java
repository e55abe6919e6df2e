package giveway.simulation;

import giveway.Internal;
import giveway.fleet.FleetCoordinator;
import giveway.scenario.Closure;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The jobs and the closures of a simulation, which it gives a coordinator as their times come. */
@Internal
public final class FleetDemand {
  private final Simulation simulation;
  private final Layout layout;
  private final List<JobSource> sources;
  private final long end;

  /** The steps still to come in which a link closes or opens. */
  private final PriorityQueue<Long> changes = new PriorityQueue<>();

  private Set<Link> closed = Set.of();

  public FleetDemand(Scenario scenario, Simulation simulation) {
    this.simulation = simulation;
    layout = scenario.layout();
    end =
        simulation.duration().stream()
            .mapToLong(simulation::stepsTo)
            .findAny()
            .orElse(Long.MAX_VALUE);
    sources =
        IntStream.range(0, simulation.jobs().size())
            .mapToObj(i -> new JobSource(simulation, i, scenario.stations(), end - 1))
            .toList();
    for (Closure closure : simulation.closures()) {
      changes.add(simulation.stepsTo(closure.from()));
      changes.add(simulation.stepsTo(closure.from() + closure.duration()));
    }
  }

  /** The number of the first step after the simulation's duration; very large if it has none. */
  public long end() {
    return end;
  }

  /** Passes on all that is due by the step with this number, and has the jobs dispatched. */
  public void supply(long step, FleetCoordinator coordinator) {
    if (!changes.isEmpty() && changes.element() <= step) {
      changes.removeIf(change -> change <= step);
      closed = closedIn(step);
      coordinator.close(closed);
    }
    do {
      sources.forEach(source -> source.submit(step, coordinator));
    } while (coordinator.dispatch());
  }

  /** Leaves out the jobs that an earlier coordinator has been given, up to and in this step. */
  public void skipThrough(long step) {
    sources.forEach(source -> source.skipThrough(step));
  }

  /** Whether no more jobs will come. */
  public boolean isExhausted() {
    return sources.stream().allMatch(JobSource::isExhausted);
  }

  /** The links that are closed now. */
  public Set<Link> closed() {
    return closed;
  }

  private Set<Link> closedIn(long step) {
    return simulation.closures().stream()
        .filter(
            each ->
                simulation.stepsTo(each.from()) <= step
                    && step < simulation.stepsTo(each.from() + each.duration()))
        .flatMap(each -> layout.links().stream().filter(each::covers))
        .collect(Collectors.toSet());
  }
}
