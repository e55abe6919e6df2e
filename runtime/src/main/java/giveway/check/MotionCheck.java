package giveway.check;

import giveway.Text;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.SpeedLimits;
import giveway.geometry.Path;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Tolerances;
import giveway.scenario.ControlLaw;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;

/** Finds robots that start too fast to be controlled, and runs that would take too many steps. */
final class MotionCheck {
  private MotionCheck() {}

  static void run(Simulation simulation, PriorityGraph graph, Findings findings) {
    List<Robot> robots = graph.regions().scenario().robots();
    if (simulation.control() != ControlLaw.VELOCITY) {
      checkBrakes(robots, graph.edges(), findings);
    }
    for (Robot robot : robots) {
      double leastTime = (robot.path().length() - robot.start()) / robot.model().speed();
      if (leastTime / simulation.step() > Simulation.MOST_STEPS) {
        findings.add(Code.LIMIT, new Subject.Step(simulation), simulation::tooManySteps);
      }
    }
  }

  private static void checkBrakes(List<Robot> robots, List<Edge> edges, Findings findings) {
    for (Edge edge : edges) {
      if (!AccelerationLaw.startsBrakeSafe(edge)) {
        findings.add(
            Code.NOT_BRAKE_SAFE, new Subject.StartSpeed(edge.follower()), () -> tooFast(edge));
      }
    }
    for (Robot robot : robots) {
      new SpeedLimits(robot)
          .firstBroken(robot.start(), robot.startSpeed())
          .ifPresent(
              limit ->
                  findings.add(
                      Code.NOT_BRAKE_SAFE,
                      new Subject.StartSpeed(robot),
                      () -> overLimit(robot, limit)));
      double stop = new Driver(robot).braking().stopPoint();
      if (robot.parks() && stop > robot.path().length() + Tolerances.ROUNDING / 4) {
        findings.add(
            Code.NOT_BRAKE_SAFE, new Subject.StartSpeed(robot), () -> overshoots(robot, stop));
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

  private static String overshoots(Robot robot, double stop) {
    return "%s starts too fast, at %s m/s, to park at %s: it cannot stop before %s."
        .formatted(
            robot,
            Text.number(robot.startSpeed()),
            Text.metres(robot.path().length()),
            Text.metres(stop));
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
