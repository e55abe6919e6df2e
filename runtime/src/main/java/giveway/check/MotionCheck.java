package giveway.check;

import giveway.Text;
import giveway.control.AccelerationLaw;
import giveway.control.Destination;
import giveway.control.Driver;
import giveway.control.SpeedLimits;
import giveway.geometry.Path;
import giveway.geometry.Tolerances;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.scenario.ControlLaw;
import giveway.scenario.Halt;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;

/** Finds robots that start too fast to be controlled, and runs that may never finish. */
final class MotionCheck {
  private MotionCheck() {}

  static void run(Simulation simulation, PriorityGraph graph, Findings findings) {
    List<Robot> robots = graph.regions().scenario().robots();
    if (simulation.control() != ControlLaw.VELOCITY) {
      checkBrakes(robots, graph.edges(), findings);
    } else {
      for (Edge edge : graph.edges()) {
        if (mayStartBeyond(edge)) {
          findings.add(
              Code.NOT_BRAKE_SAFE,
              new Subject.Start(edge.follower(), edge.leader()),
              () -> tooClose(edge));
        }
      }
    }
    steps(simulation, robots, findings);
  }

  static void steps(Simulation simulation, List<Robot> robots, Findings findings) {
    for (Robot robot : robots) {
      double leastTime =
          (robot.track().length() - robot.startProgress()) / robot.model().speed()
              + robot
                  .profile()
                  .timeHalted(
                      robot.startProgress(), Double.POSITIVE_INFINITY, robot.model().speed());
      if (leastTime / simulation.step() > Simulation.MOST_STEPS) {
        double waiting = robot.path().waits().stream().mapToDouble(Path.Wait::duration).sum();
        String cause =
            waiting > leastTime / 2
                ? "\nThe waits of %s alone take %s s.".formatted(robot.path(), Text.number(waiting))
                : "";
        findings.add(
            Code.LIMIT, new Subject.Step(simulation), () -> simulation.tooManySteps() + cause);
      }
    }
  }

  static void endlessStops(Simulation simulation, Findings findings) {
    if (simulation
        .randomBraking()
        .filter(odds -> odds.chance() > 0 && odds.resume() == 0)
        .isPresent()) {
      findings.add(
          Code.ENDLESS_STOP,
          new Subject.Line(simulation, List.of("random"), 0),
          () ->
              "With 'resume 0', a robot that brakes never drives on, and "
                  + simulation
                  + " then ends as a deadlock.");
    }
  }

  private static void checkBrakes(List<Robot> robots, List<Edge> edges, Findings findings) {
    for (Edge edge : edges) {
      if (mayStartBeyond(edge)) {
        findings.add(
            Code.NOT_BRAKE_SAFE,
            new Subject.Start(edge.follower(), edge.leader()),
            () -> tooClose(edge));
      } else if (!AccelerationLaw.startsBrakeSafe(edge)) {
        findings.add(
            Code.NOT_BRAKE_SAFE, new Subject.StartSpeed(edge.follower()), () -> tooFast(edge));
      }
    }
    for (Robot robot : robots) {
      new SpeedLimits(robot, robot.model().mostNoise())
          .firstBroken(robot.startProgress(), robot.startSpeed())
          .ifPresent(
              limit ->
                  findings.add(
                      Code.NOT_BRAKE_SAFE,
                      new Subject.StartSpeed(robot),
                      () -> overLimit(robot, limit)));
      double stop = driver(robot).braking().stopPoint();
      List<Halt> halts = robot.profile().haltsFrom(robot.startProgress());
      double way =
          robot.startSpeed()
              * robot.startSpeed()
              / (2 * (robot.model().braking() - robot.model().mostNoise().acceleration()));
      if (!halts.isEmpty()) {
        if (robot.startProgress() + way > halts.get(0).from() + Tolerances.TIE) {
          findings.add(
              Code.NOT_BRAKE_SAFE,
              new Subject.StartSpeed(robot),
              () -> missesHalt(robot, halts.get(0), way));
        }
      } else if (Destination.isOvershot(robot, stop)) {
        findings.add(
            Code.NOT_BRAKE_SAFE, new Subject.StartSpeed(robot), () -> overshoots(robot, stop));
      }
    }
  }

  private static Driver driver(Robot robot) {
    return new Driver(robot, robot.model().mostNoise());
  }

  /** Whether it is the sensing errors alone that put the start beyond the frontier. */
  private static boolean mayStartBeyond(Edge edge) {
    return edge.progressFrontier()
            .allows(edge.leader().startProgress(), edge.follower().startProgress())
        && !edge.progressFrontier()
            .allows(driver(edge.leader()).lowPosition(), driver(edge.follower()).position());
  }

  private static String tooClose(Edge edge) {
    double leader = driver(edge.leader()).lowPosition();
    return "%s starts too close to be sure of giving way to %s.\nFor all that its sensors say, %s is at %s and %s at %s, where %s must stay behind %s.\nStart it further back, or sense positions better."
        .formatted(
            edge.follower(),
            edge.leader(),
            edge.follower(),
            Phrases.place(edge.follower(), driver(edge.follower()).position()),
            edge.leader(),
            Phrases.place(edge.leader(), leader),
            edge.follower(),
            Phrases.place(edge.follower(), edge.progressFrontier().at(leader)));
  }

  private static String tooFast(Edge edge) {
    Robot follower = edge.follower();
    double stop = driver(follower).braking().stopPoint();
    double limit = edge.progressFrontier().at(driver(edge.leader()).hardestStop().stopPoint());
    String evidence =
        stop > limit
            ? "If both brake at once, %s stops at %s, but must stop by %s."
                .formatted(follower, Phrases.place(follower, stop), Phrases.place(follower, limit))
            : "If both brake at once, %s is still in the way when %s gets there."
                .formatted(edge.leader(), follower);
    if (AccelerationLaw.startsBrakeSafe(edge, model -> Noise.NONE)) {
      evidence = "Without noise it could. At the worst bounds it cannot:\n" + evidence;
    }
    if (follower.startSpeed() == 0) {
      return "%s starts too close to be sure of giving way to %s: its sensors cannot tell that it stands.\n%s\nLeave more room between them, or sense speeds better."
          .formatted(follower, edge.leader(), evidence);
    }
    return "%s starts too fast, at %s m/s, to give way to %s.\n%s\nStart it slower or further back."
        .formatted(follower, Text.number(follower.startSpeed()), edge.leader(), evidence);
  }

  private static String overshoots(Robot robot, double stop) {
    if (new Driver(robot).braking().stopPoint() <= robot.track().length()) {
      return "%s starts too close to be sure of parking by %s.\nWithout noise it could. At the worst bounds it may not stop before %s.\nStart it further back, or sense its state better."
          .formatted(robot, Text.metres(robot.path().length()), Phrases.place(robot, stop));
    }
    return "%s starts too fast, at %s m/s, to park at %s: it cannot stop before %s."
        .formatted(
            robot,
            Text.number(robot.startSpeed()),
            Text.metres(robot.path().length()),
            Phrases.place(robot, stop));
  }

  private static String missesHalt(Robot robot, Halt halt, double way) {
    return "%s starts too fast, at %s m/s, to stop at %s on %s, where it %s.\nIt needs %s to stop. Start it slower or further back."
        .formatted(
            robot,
            Text.number(robot.startSpeed()),
            Text.metres(robot.track().positionAt(halt.from())),
            robot.path(),
            halt.waiting() > 0 ? "waits" : halt.turning() > 0 ? "turns" : "changes direction",
            Text.metres(way));
  }

  private static String overLimit(Robot robot, Path.SpeedLimit limit) {
    return "%s starts too fast, at %s m/s, to keep to the limit of %s m/s from %s on %s."
        .formatted(
            robot,
            Text.number(robot.startSpeed()),
            Text.number(limit.speed()),
            Text.metres(robot.track().positionAt(limit.from())),
            robot.path());
  }
}
