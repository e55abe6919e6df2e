package giveway.check;

import static java.util.Objects.requireNonNull;

import giveway.Text;
import giveway.control.Law;
import giveway.priority.Edge;
import giveway.priority.Loop;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Explains the loops that must deadlock, and those that may stall for want of margin. */
final class CycleCheck {
  private CycleCheck() {}

  static void deadlocks(
      Priorities priorities, PriorityGraph graph, Verdict verdict, Findings findings) {
    for (Loop loop : verdict.loops()) {
      if (!loop.feasible()) {
        findings.add(
            Code.INFEASIBLE_CYCLE, edgesOf(loop, priorities, graph), () -> deadlock(loop, verdict));
      }
    }
  }

  static void thinMargins(
      Simulation simulation, PriorityGraph graph, Verdict verdict, Findings findings) {
    for (Loop loop : verdict.loops()) {
      double needed =
          loop.group().stream()
              .mapToDouble(
                  robot ->
                      Law.of(simulation)
                          .marginNeeded(robot.model(), simulation.mostNoise(robot.model())))
              .max()
              .orElseThrow();
      if (loop.feasible() && loop.margin() < needed) {
        findings.add(
            Code.THIN_MARGIN,
            edgesOf(loop, simulation.priorities(), graph),
            () -> thin(loop, simulation, needed));
      }
    }
  }

  private static Subject edgesOf(Loop loop, Priorities priorities, PriorityGraph graph) {
    return new Subject.Edges(
        priorities,
        loop.edges().stream().flatMap(edge -> graph.mention(edge).stream()).sorted().toList());
  }

  private static String deadlock(Loop loop, Verdict verdict) {
    List<String> lines = new ArrayList<>();
    String missing = Text.margin(loop.margin());
    lines.add(
        missing.equals(Text.margin(0))
            ? "The loop " + loop + " has no room to spare, so it cannot be kept from deadlock."
            : "The loop " + loop + " must deadlock: " + missing + " of room is missing.");
    for (Edge edge : loop.edges()) {
      Robot robot = edge.follower();
      lines.add(
          "%s stops at %s on %s and waits for %s%s."
              .formatted(
                  robot,
                  Phrases.place(robot, requireNonNull(verdict.deadlockProgress().get(robot))),
                  robot.path(),
                  edge.leader(),
                  edge.zone().isOpen() ? "" : ", which starts in its way"));
    }
    lines.add(
        loop.edges().stream().anyMatch(edge -> edge.zone().isOpen())
            ? "Reverse a priority of the loop, or leave more room between its conflicts."
            : "The start positions imply the whole loop: start one of these robots further back.");
    return String.join("\n", lines);
  }

  private static String thin(Loop loop, Simulation simulation, double needed) {
    boolean noisy =
        loop.group().stream().anyMatch(robot -> !simulation.mostNoise(robot.model()).isNone());
    return """
        The loop %s is feasible, but its margin of %s is too thin for simulation %s.
        With a step of %s s%s, the %s law needs %s m to be sure that the loop keeps moving.
        Shorten the step, %sor leave more room between the conflicts.\
        """
        .formatted(
            loop,
            Text.margin(loop.margin()),
            simulation,
            Text.number(simulation.step()),
            noisy ? " and this noise" : "",
            simulation.control().id(),
            Text.fixed(needed, 3),
            noisy ? "sense positions better, " : "");
  }
}
