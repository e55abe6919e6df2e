package giveway.report;

import giveway.Text;
import giveway.simulation.FleetResult;
import giveway.simulation.FleetResult.Shift;
import giveway.simulation.RunResult;
import giveway.simulation.Stall;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A run of fleets as text: its jobs, and how the robots spent their time. */
final class FleetReport {
  private static final int MOST_ROBOTS = 30;
  private static final int MOST_PLACES = 3;
  private static final int MOST_STALLS = 12;

  private FleetReport() {}

  static String of(RunResult result, FleetResult fleet) {
    return "%s: %s at %s\n  %s of %s done, %s per h, %s, %s\n"
            .formatted(
                result.simulation(),
                result.outcome().id(),
                Text.seconds(result.time()),
                fleet.jobsDone(),
                Text.count(fleet.jobsCreated(), "job"),
                Text.fixed(fleet.jobsPerHour(), 1),
                Text.count(result.collisions(), "collision"),
                Text.count(result.priorityViolations(), "priority violation"))
        + times(fleet)
        + robots(fleet.robots(), result.time())
        + places(fleet.waiting())
        + stalls(result.stalls());
  }

  /** A line for each fleet that has done jobs. It names the fleet if there are several. */
  private static String times(FleetResult result) {
    StringBuilder lines = new StringBuilder();
    result
        .byFleet()
        .forEach(
            (fleet, jobs) -> {
              if (jobs.jobsDone() > 0) {
                lines.append(
                    "  %swait until loading: mean %s; lead until unloaded: mean %s, max %s\n"
                        .formatted(
                            result.byFleet().size() > 1 ? fleet + ": " : "",
                            Text.seconds(jobs.meanWait()),
                            Text.seconds(jobs.meanLead()),
                            Text.seconds(jobs.maxLead())));
              }
            });
    return lines.toString();
  }

  /** Each robot, and each fleet of several as a whole. Of many robots, those that wait longest. */
  private static String robots(List<Shift> all, double time) {
    boolean many = all.size() > MOST_ROBOTS;
    List<Shift> listed =
        many
            ? all.stream()
                .sorted(Comparator.comparingDouble(Shift::waiting).reversed())
                .limit(MOST_ROBOTS)
                .toList()
            : all;
    Table table =
        new Table().row("robot", "jobs", "distance", "driving", "waiting", "working", "idle");
    listed.forEach(each -> row(table, each.name(), List.of(each), time));
    Map<String, List<Shift>> byFleet =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.name().substring(0, each.name().lastIndexOf('.')),
                    LinkedHashMap::new,
                    Collectors.toList()));
    byFleet.forEach(
        (name, robots) -> {
          if (many || robots.size() > 1) {
            row(table, "all " + name, robots, time);
          }
        });
    return table
        + (many
            ? "  Those are the %s robots of %s that wait longest; --json has all.\n"
                .formatted(MOST_ROBOTS, all.size())
            : "");
  }

  private static void row(Table table, String name, List<Shift> robots, double time) {
    double whole = time * robots.size();
    table.row(
        name,
        Text.fixed(sum(robots, Shift::jobs), 0),
        Text.fixed(sum(robots, Shift::distance), 0) + " m",
        Text.percent(sum(robots, Shift::driving), whole),
        Text.percent(sum(robots, Shift::waiting), whole),
        Text.percent(sum(robots, Shift::working), whole),
        Text.percent(sum(robots, Shift::idle), whole));
  }

  private static double sum(List<Shift> robots, ToDoubleFunction<Shift> figure) {
    return robots.stream().mapToDouble(figure).sum();
  }

  private static String places(List<FleetResult.Waiting> waiting) {
    List<String> worst =
        waiting.stream()
            .limit(MOST_PLACES)
            .map(
                each ->
                    "%s s at (%s, %s)"
                        .formatted(
                            Text.fixed(each.time(), 1),
                            Text.number(each.place().x()),
                            Text.number(each.place().y())))
            .toList();
    return worst.isEmpty() ? "" : "  most waiting: " + String.join(", ", worst) + "\n";
  }

  /** Those that are the cause come before those that wait for them. */
  private static String stalls(List<Stall> stalls) {
    if (stalls.isEmpty()) {
      return "";
    }
    Table table = new Table();
    stalls.stream()
        .sorted(Comparator.comparing(stall -> stall.cause() != Stall.Cause.STOPPED))
        .limit(MOST_STALLS)
        .forEach(stall -> table.row(stall.robot().name(), fate(stall)));
    return "  %s can never move again%s:\n%s"
        .formatted(
            Text.count(stalls.size(), "robot"),
            stalls.size() > MOST_STALLS ? ". Among them" : "",
            table);
  }

  private static String fate(Stall stall) {
    return "stuck after "
        + Text.metres(stall.position())
        + (stall.cause() == Stall.Cause.STOPPED
            ? ", never resuming"
            : stall.waitsFor().map(other -> ", waiting for " + other).orElse(", with no way on"));
  }
}
