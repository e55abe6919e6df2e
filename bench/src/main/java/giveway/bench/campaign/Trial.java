package giveway.bench.campaign;

import giveway.Text;
import giveway.check.Code;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.validation.Compilation;
import giveway.geometry.Path;
import giveway.network.Meeting;
import giveway.network.Network;
import giveway.region.Regions;
import giveway.scenario.Policy;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.TrafficResult;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One seed's scenario, run and held to the promises. Whatever can be run is safe and ends. Whatever
 * {@code check} passes with no warning about progress gets through, within a {@link TimeBound}.
 *
 * @param promised whether it had to get through
 * @param brakedInside whether a robot braked in the control area, though nothing disturbed the run
 * @param fault the promise that was broken, if one was
 */
record Trial(
    long seed,
    String family,
    String text,
    boolean promised,
    boolean brakedInside,
    Optional<String> fault) {
  private record Family(String name, Function<Dice, String> writer) {}

  private static final Family LATTICE = new Family("lattice", NamedScenes::lattice);
  private static final Family QUEUE = new Family("queue", NamedScenes::queue);
  private static final Family CROSSING = new Family("crossing", TrafficScenes::crossing);
  private static final Family FLOOD = new Family("flood", TrafficScenes::flood);
  private static final List<Family> FAMILIES =
      List.of(
          LATTICE,
          QUEUE,
          CROSSING,
          LATTICE,
          new Family("pinwheel", NamedScenes::pinwheel),
          CROSSING,
          LATTICE,
          QUEUE,
          new Family("aisle", TrafficScenes::aisle));

  /** Floods take long, so they are rare. */
  private static final int FLOOD_EVERY = 50;

  /** Draws until the scenario is one that can be run. */
  static Trial of(long seed) {
    Dice dice = new Dice(seed);
    Family family =
        seed % FLOOD_EVERY == 0 ? FLOOD : FAMILIES.get(Math.floorMod(seed, FAMILIES.size()));
    while (true) {
      String text = family.writer.apply(dice);
      try {
        Compilation compiled = WayLanguage.standalone().compile(text);
        if (compiled.canBeForced()) {
          return run(seed, family.name, text, compiled);
        }
      } catch (AssertionError | RuntimeException fault) {
        return new Trial(seed, family.name, text, false, false, Optional.of(fault.toString()));
      }
    }
  }

  private static Trial run(long seed, String family, String text, Compilation compiled) {
    Regions regions = compiled.regions().orElseThrow();
    Simulation simulation = regions.scenario().runs().get(0);
    boolean promised =
        compiled.diagnostics().stream()
            .map(Diagnostic::code)
            .noneMatch(code -> code.isError() || code == Code.THIN_MARGIN);
    Simulator simulator = Simulator.of(regions, simulation);
    Referee referee = new Referee(simulation);
    RunResult result = simulator.run(referee);
    referee.judgeStep();
    Optional<String> fault =
        result.collisions() + result.priorityViolations() > 0
            ? Optional.of(
                result.collisions()
                    + " collisions, "
                    + result.priorityViolations()
                    + " priorities broken")
            : promised ? lackOfProgress(simulator, result, referee.robots()) : Optional.empty();
    boolean braked =
        isUndisturbed(simulator) && result.traffic().map(TrafficResult::brakedInside).orElse(0) > 0;
    if (braked
        && fault.isEmpty()
        && allDriveAlike(simulator.robots())
        && !brakesBeyond(regions, simulation, referee)) {
      fault = Optional.of("a robot brakes inside, though no queue backs up from beyond");
    }
    return new Trial(seed, family, text, promised, braked, fault);
  }

  private static Optional<String> lackOfProgress(
      Simulator simulator, RunResult result, Collection<Robot> robots) {
    Simulation simulation = simulator.simulation();
    if (!result.succeeded()) {
      return Optional.of("a deadlock of " + result.stalls().get(0).robot());
    }
    if (simulation.duration().isPresent()) {
      double delay = result.traffic().orElseThrow().byPath().values().iterator().next().max();
      return late("the lone robot loses", delay, TimeBound.forOne(simulation, simulator.robots()));
    }
    return result.exited() < result.arrived()
            || result.traffic().map(TrafficResult::waiting).orElse(0) > 0
        ? Optional.of("it ends with robots left over")
        : late("the run takes", result.time(), TimeBound.forAll(simulation, robots));
  }

  private static Optional<String> late(String what, double time, double bound) {
    return time <= bound
        ? Optional.empty()
        : Optional.of(what + " " + Text.seconds(time) + ", of " + Text.seconds(bound) + " allowed");
  }

  /**
   * Whether a robot has braked past the end of its last conflict, which is the manual's one excuse.
   */
  private static boolean brakesBeyond(Regions regions, Simulation simulation, Referee referee) {
    Map<Path, Double> exits = new HashMap<>();
    for (Meeting each : Network.uncut(regions, simulation).crossings()) {
      exits.merge(each.leader().robot().path(), each.conflict().leaderTo(), Math::max);
      exits.merge(each.follower().robot().path(), each.conflict().to(), Math::max);
    }
    return exits.entrySet().stream()
        .anyMatch(exit -> referee.farthestBraking(exit.getKey()) >= exit.getValue());
  }

  /** One model on two paths: no lanes merge there, so a control area ends with its conflict. */
  private static boolean allDriveAlike(List<Robot> kinds) {
    return kinds.size() <= 2
        && kinds.stream()
            .allMatch(
                robot ->
                    robot.model().equals(kinds.get(0).model()) && robot.path().limits().isEmpty());
  }

  private static boolean isUndisturbed(Simulator simulator) {
    Simulation simulation = simulator.simulation();
    // Under a signal the default may be first come, first served, which does brake.
    Policy policy =
        simulation
            .admission()
            .policy()
            .orElse(simulation.admission().isSignal() ? Policy.FCFS : Policy.PLATOON);
    return (policy == Policy.EXACT || policy == Policy.PLATOON)
        && !simulator.hasNoise()
        && simulation.brakes().isEmpty()
        && simulation.randomBraking().isEmpty();
  }
}
