package giveway.scenario;

import giveway.LimitException;
import giveway.Require;

/** What the settings of a simulation with a controller must agree on. */
final class TrafficRules {
  private static final int MOST_ROUTES = 20_000;

  private TrafficRules() {}

  static void check(Simulation simulation) {
    String name = simulation.name();
    boolean named = !simulation.hasTraffic();
    Require.that(
        simulation.priorities().equals(Priorities.none()),
        name
            + (named
                ? " has both priorities and a controller, which would assign its own: keep one of the two."
                : " has both priorities and arrivals. Priorities are for named robots: keep one of the two."));
    Require.that(
        named || simulation.brakes().stream().allMatch(brake -> brake.robot().isEmpty()),
        name + " has arrivals, so named robots take no part. Write 'brake all'.");
    Require.that(
        simulation.control() != ControlLaw.VELOCITY,
        name
            + (named ? " has a controller, which" : " has arrivals, and a controller")
            + " needs robots with inertia: use acceleration or smooth.");
    Require.that(
        simulation.duration().isPresent()
            || simulation.flows().stream()
                .allMatch(flow -> flow.rate().isEmpty() || flow.duration().isPresent()),
        name + " has a flow that never ends. Add a line such as 'duration 1 h'.");
    Admission settings = simulation.admission();
    Require.that(
        settings.backpressure().stream().allMatch(rule -> rule.period() >= simulation.step())
            && (!settings.isSignal()
                || settings.phases().stream()
                    .allMatch(phase -> phase.duration() >= simulation.step())),
        name + " has a phase that is shorter than its step, and might never be seen.");
    if (simulation.routes() > MOST_ROUTES) {
      throw new LimitException(
          "The flows of a simulation may have 20,000 pairs of model and path at most.");
    }
    if (simulation.stepsTo(simulation.duration().orElseGet(() -> lastArrival(simulation)))
        > Simulation.MOST_STEPS) {
      throw new LimitException(simulation.tooManySteps());
    }
  }

  private static double lastArrival(Simulation simulation) {
    return simulation.flows().stream()
        .mapToDouble(
            flow ->
                flow.rate().isPresent()
                    ? flow.from() + flow.duration().orElse(0)
                    : flow.times().get(flow.times().size() - 1))
        .max()
        .orElse(0);
  }
}
