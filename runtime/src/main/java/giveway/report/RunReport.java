package giveway.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.Internal;
import giveway.Text;
import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.simulation.Journey;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Stall;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs as {@code giveway run} prints them. */
public final class RunReport {
  private RunReport() {}

  /** The report of each run, with a blank line between two. */
  public static String of(List<RunResult> results) {
    return results.isEmpty()
        ? "There is nothing to run: the scenario has no robots and no flows.\n"
        : results.stream().map(RunReport::of).collect(Collectors.joining("\n"));
  }

  /** The same for the runs of a scenario. If its fleets have none, it says what they lack. */
  @Internal
  public static String of(Scenario scenario, List<RunResult> results) {
    return results.isEmpty() && !scenario.fleets().isEmpty()
        ? "There is nothing to run: a fleet needs a simulation with 'jobs' or a 'tour'.\n"
        : of(results);
  }

  /**
   * The outcome, the counts, and a line for each named robot, each path or each robot of a fleet.
   */
  public static String of(RunResult result) {
    if (result.fleet().isPresent()) {
      return FleetReport.of(result, result.fleet().get());
    }
    Map<Robot, Stall> stalls =
        result.stalls().stream().collect(Collectors.toMap(Stall::robot, stall -> stall));
    Table robots = new Table();
    for (Journey journey : result.journeys()) {
      Stall stall = stalls.get(journey.robot());
      robots.row(
          journey.robot().name(),
          "delay " + Text.seconds(journey.delay()),
          stall == null ? exit(journey) : fate(stall));
    }
    return "%s: %s at %s\n  %s of %s through, %s, %s\n  delay: mean %s, %smax %s\n%s"
        .formatted(
            result.simulation(),
            result.outcome().id(),
            Text.seconds(result.time()),
            result.exited(),
            Text.count(result.arrived(), "robot"),
            Text.count(result.collisions(), "collision"),
            Text.count(result.priorityViolations(), "priority violation"),
            Text.seconds(result.meanDelay()),
            result.traffic().isEmpty()
                ? ""
                : "95 % within " + Text.seconds(result.delays().percentile95()) + ", ",
            Text.seconds(result.maxDelay()),
            result
                    .traffic()
                    .map(traffic -> TrafficReport.of(result, traffic))
                    .orElse(robots.toString())
                + JunctionReport.of(result.junctions()));
  }

  private static String exit(Journey journey) {
    return (journey.robot().parks() ? "parked at " : "through at ")
        + Text.seconds(journey.exitTime().orElseThrow());
  }

  static String fate(Stall stall) {
    String other = stall.waitsFor().map(Robot::name).orElse("");
    return "stuck at "
        + Text.metres(stall.position())
        + switch (stall.cause()) {
          case PRIORITY -> ", waiting for " + other;
          case ADMISSION ->
              other.isEmpty() ? ", never admitted" : ", not admitted with " + other + " in its way";
          case STOPPED -> ", never resuming";
        };
  }

  /**
   * Does what {@code giveway run} does with no options: the {@code main} of generated code. It
   * prints to standard output in UTF-8, and returns the exit status.
   */
  public static int runAndPrint(Scenario scenario) {
    Regions regions = Regions.of(scenario);
    List<RunResult> results;
    try {
      results = scenario.runs().stream().map(run -> Simulator.of(regions, run).run()).toList();
    } catch (IllegalArgumentException refusal) {
      System.err.writeBytes((refusal.getMessage() + "\n").getBytes(UTF_8));
      return 1;
    }
    System.out.writeBytes(of(scenario, results).getBytes(UTF_8));
    System.out.flush();
    return results.stream().allMatch(RunResult::succeeded) ? 0 : 1;
  }
}
