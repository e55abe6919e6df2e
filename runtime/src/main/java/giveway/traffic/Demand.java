package giveway.traffic;

import giveway.geometry.Path;
import giveway.network.Network;
import giveway.network.Route;
import giveway.scenario.Flow;
import giveway.scenario.Simulation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The arrivals of a run, in order of time. Each flow on each path has a random stream of its own.
 */
final class Demand {
  private final Simulation simulation;
  private final PriorityQueue<Source> sources =
      new PriorityQueue<>(
          Comparator.<Source>comparingDouble(source -> source.next)
              .thenComparingInt(source -> source.order));

  Demand(Simulation simulation, Network network) {
    this.simulation = simulation;
    Map<Route, Integer> repeats = new HashMap<>();
    int order = 0;
    for (Flow flow : simulation.flows()) {
      for (Path path : flow.paths()) {
        Route route = network.route(flow.model(), path);
        String name = flow.model() + " on " + path + " " + repeats.merge(route, 1, Integer::sum);
        advance(new Source(flow, route, simulation.random(name), order++));
      }
    }
  }

  boolean isExhausted() {
    return sources.isEmpty();
  }

  /** Hands over all that have arrived by this step. */
  void deliver(long step, Consumer<Arrival> receiver) {
    while (!sources.isEmpty() && sources.element().step <= step) {
      Source source = sources.remove();
      receiver.accept(new Arrival(source.route, step, source.speed));
      advance(source);
    }
  }

  private void advance(Source source) {
    source.next = source.following();
    if (Double.isFinite(source.next)) {
      source.step = simulation.stepsTo(source.next);
      sources.add(source);
    }
  }

  private static final class Source {
    final Flow flow;
    final Route route;
    final SplittableRandom random;
    final int order;
    final double speed;
    double next;
    long step;
    int given;

    Source(Flow flow, Route route, SplittableRandom random, int order) {
      this.flow = flow;
      this.route = route;
      this.random = random;
      this.order = order;
      speed = route.entrySpeed(flow);
      next = flow.from();
    }

    /** Infinite if there are no more. Random gaps are exponential: a Poisson process. */
    double following() {
      if (flow.rate().isEmpty()) {
        return given < flow.times().size() ? flow.times().get(given++) : Double.POSITIVE_INFINITY;
      }
      double time = next - StrictMath.log(1 - random.nextDouble()) / flow.rate().getAsDouble();
      return time < flow.from() + flow.duration().orElse(Double.POSITIVE_INFINITY)
          ? time
          : Double.POSITIVE_INFINITY;
    }
  }
}
