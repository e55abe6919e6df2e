package giveway.scenario;

import giveway.Internal;
import giveway.LimitException;
import giveway.Require;
import giveway.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the fleets and stations of a scenario, and the simulations that use them, must agree on. */
@Internal
public final class FleetRules {
  private FleetRules() {}

  static void check(Simulation simulation) {
    String name = simulation.name();
    Require.that(
        simulation.priorities().equals(Priorities.none()),
        name
            + " has both priorities and work for a fleet. Priorities are for named robots: keep one of the two.");
    Require.that(
        !simulation.hasTraffic(),
        name + " has both arrivals and work for a fleet: keep one of the two.");
    Require.that(
        simulation.brakes().stream().allMatch(brake -> brake.robot().isEmpty()),
        name
            + " has work for a fleet, so named robots take no part. Name a fleet's robot, or write 'brake all'.");
    Require.that(
        simulation.control() != ControlLaw.VELOCITY,
        name
            + " has work for a fleet, which needs robots with inertia: use acceleration or smooth.");
    Set<Fleet> busy = new HashSet<>();
    simulation.jobs().forEach(jobs -> busy.add(jobs.fleet()));
    for (Tour tour : simulation.tours()) {
      Require.that(
          busy.add(tour.fleet()),
          "%s is on a tour in %s, which leaves it no time for other work.\nMake a second fleet of the same model."
              .formatted(tour.fleet(), name));
    }
    Require.that(
        simulation.duration().isPresent() || simulation.tours().isEmpty(),
        name + " has a tour, which never ends. Add a line such as 'duration 1 h'.");
    double end =
        simulation
            .duration()
            .orElseGet(() -> simulation.jobs().stream().mapToDouble(Jobs::end).max().orElse(0));
    Require.that(
        Double.isFinite(end),
        name + " has jobs that never end. Add a line such as 'duration 1 h'.");
    if (simulation.stepsTo(end) > Simulation.MOST_STEPS) {
      throw new LimitException(simulation.tooManySteps());
    }
  }

  static void check(Scenario scenario) {
    if (scenario.fleets().stream().mapToLong(fleet -> fleet.homes().size()).sum()
        > Fleet.MOST_ROBOTS) {
      throw new LimitException("The fleets of a scenario may have 5,000 robots at most.");
    }
    Stream.concat(
            scenario.stations().stream().map(Station::point),
            scenario.fleets().stream().flatMap(fleet -> fleet.listed().stream()))
        .forEach(scenario.layout()::legsFrom);
    scenario.simulations().forEach(simulation -> check(simulation, scenario));
  }

  /** Throws unless the scenario has all that the simulation names. */
  public static void check(Simulation simulation, Scenario scenario) {
    Set<Station> stations = new HashSet<>(scenario.stations());
    simulation
        .stations()
        .forEach(
            each ->
                Require.that(
                    stations.contains(each),
                    "Station %s is not in scenario %s.".formatted(each, scenario)));
    simulation
        .fleets()
        .forEach(
            each ->
                Require.that(
                    scenario.fleets().contains(each),
                    "Fleet %s is not in scenario %s.".formatted(each, scenario)));
    simulation.jobs().forEach(jobs -> requireStations(jobs, scenario.stations()));
    simulation.closures().forEach(closure -> closure.requireLinkIn(scenario.layout()));
    simulation
        .brakes()
        .forEach(
            brake ->
                brake
                    .name()
                    .ifPresent(robot -> requireRobot(robot, simulation, scenario.fleets())));
  }

  /** Throws unless a scenario with these stations has two for the jobs to lead between. */
  public static void requireStations(Jobs jobs, List<Station> all) {
    Require.that(
        !jobs.originsAmong(all).isEmpty(),
        "A job leads from one station to another, and the scenario has %s.\nAdd a line such as 'station Dock at %s'."
            .formatted(all.isEmpty() ? "none" : "only " + all.get(0), jobs.fleet().homes().get(0)));
  }

  /** Throws unless a robot with this name may take part, in a scenario with these fleets. */
  public static void requireRobot(String name, Simulation simulation, List<Fleet> fleets) {
    Require.that(
        name.matches(".+\\.[1-9]\\d{0,8}"),
        "'%s' names no robot. Give a fleet or a path, and a number from 1, as in 'Lifts.2'."
            .formatted(name));
    String group = name.substring(0, name.lastIndexOf('.'));
    int number = Integer.parseInt(name.substring(group.length() + 1));
    if (simulation.hasFleets()) {
      Optional<Fleet> fleet = fleets.stream().filter(each -> each.name().equals(group)).findFirst();
      Require.that(fleet.isPresent(), "There is no fleet named " + group + ".");
      int size = fleet.orElseThrow().listed().size();
      Require.that(
          number <= size,
          "There is no %s: %s has %s.".formatted(name, group, Text.count(size, "robot")));
    } else {
      Require.that(
          simulation.flows().stream()
              .flatMap(flow -> flow.paths().stream())
              .anyMatch(path -> path.name().equals(group)),
          "%s takes no part in %s, which has no work for a fleet, and no arrivals on a path named %s."
              .formatted(name, simulation, group));
    }
  }
}
