package giveway.check;

import giveway.Text;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.SpeedLimits;
import giveway.geometry.Path;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;

/** Finds robots that start too fast to be controlled, and runs that would take too many steps. */
final class MotionCheck {
  private MotionCheck() {}

  static void run(Simulation simulation, PriorityGraph graph, Findings findings) {
    for (Edge edge : graph.edges()) {
      if (!AccelerationLaw.startsBrakeSafe(edge)) {
        findings.add(
            Code.NOT_BRAKE_SAFE, new Subject.StartSpeed(edge.follower()), () -> tooFast(edge));
      }
    }
    for (Robot robot : graph.regions().scenario().robots()) {
      new SpeedLimits(robot.model(), robot.path())
          .firstBroken(robot.start(), robot.startSpeed())
          .ifPresent(
              limit ->
                  findings.add(
                      Code.NOT_BRAKE_SAFE,
                      new Subject.StartSpeed(robot),
                      () -> overLimit(robot, limit)));
      double leastTime = (robot.path().length() - robot.start()) / robot.model().speed();
      if (leastTime / simulation.step() > Simulation.MOST_STEPS) {
        findings.add(Code.LIMIT, new Subject.Step(simulation), simulation::tooManySteps);
      }
    }
  }

  private static String tooFast(Edge edge) {
    Robot follower = edge.follower();
    double stop = new Driver(follower).braking().stopPoint();
    double limit = edge.frontier().at(new Driver(edge.leader()).braking().stopPoint());
    String evidence =
        stop > limit
            ? "If both brake at once, %s stops at %s, but must stop by %s."
                .formatted(follower, Text.metres(stop), Text.metres(limit))
            : "If both brake at once, %s is still in the way when %s gets there."
                .formatted(edge.leader(), follower);
    return "%s starts too fast, at %s m/s, to give way to %s.\n%s\nStart it slower or further back."
        .formatted(follower, Text.number(follower.startSpeed()), edge.leader(), evidence);
  }

  private static String overLimit(Robot robot, Path.SpeedLimit limit) {
    return "%s starts too fast, at %s m/s, to keep to the limit of %s m/s from %s on %s."
        .formatted(
            robot,
            Text.number(robot.startSpeed()),
            Text.number(limit.speed()),
            Text.metres(limit.from()),
            robot.path());
  }
}
