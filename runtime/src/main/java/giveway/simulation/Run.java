package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.priority.Edge;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One run of named robots, in progress: the loop that commands, watches and moves the robots. */
final class Run {
  private final Simulation simulation;
  private final Law law;
  private final double step;
  private final List<Driver> drivers;
  private final List<Driver> onScene;
  private final Map<Driver, Surprises> surprises = new HashMap<>();
  private final Map<Driver, Double> exitTimes = new HashMap<>();
  private final CollisionMonitor collisions;
  private final PriorityMonitor priorities;
  private long steps;
  private long updates;

  /** Takes edges among these robots only. */
  Run(List<Robot> robots, List<Edge> edges, Simulation simulation, Law law) {
    this.simulation = simulation;
    this.law = law;
    step = simulation.step();
    Map<Robot, Driver> byRobot = Driver.all(robots, edges);
    drivers = List.copyOf(byRobot.values());
    onScene = new ArrayList<>(drivers);
    drivers.forEach(driver -> surprises.put(driver, new Surprises(simulation, driver.robot())));
    priorities = new PriorityMonitor(step);
    collisions = new CollisionMonitor(robots);
    for (Edge edge : edges) {
      priorities.add(
          requireNonNull(byRobot.get(edge.follower())),
          requireNonNull(byRobot.get(edge.leader())),
          edge.frontier());
    }
  }

  RunResult finish(Observer observer) {
    boolean canMove = true;
    while (canMove && exitTimes.size() < drivers.size()) {
      if (steps == Simulation.MOST_STEPS) {
        throw new LimitException(simulation.tooManySteps());
      }
      canMove = step(observer);
    }
    List<Journey> journeys = drivers.stream().map(this::journey).toList();
    Delays delays = new Delays();
    journeys.forEach(journey -> delays.add(journey.delay(), journey.exitTime().isPresent()));
    return new RunResult(
        simulation,
        new RunResult.Counts(
            steps * step, updates, collisions.collisions().size(), priorities.violations()),
        delays,
        exitTimes.size() < drivers.size(),
        journeys,
        Optional.empty());
  }

  /** Returns whether any robot moved or may yet. */
  private boolean step(Observer observer) {
    double time = steps++ * step;
    updates += onScene.size();
    onScene.forEach(driver -> surprisesOf(driver).advanceTo(time));
    List<Motion> motions = law.commands(onScene, driver -> surprisesOf(driver).brakes());
    boolean canMove =
        anyMoves(motions)
            || anyMoves(law.commands(onScene, driver -> surprisesOf(driver).brakesForEver()));
    collisions.watch(
        onScene.toArray(Driver[]::new), motions.toArray(Motion[]::new), onScene.size(), time, step);
    for (int i = 0; i < onScene.size(); i++) {
      Driver driver = onScene.get(i);
      Motion motion = motions.get(i);
      observer.observe(time, driver.robot(), motion.position(), motion.speed());
      driver.move(motion, step);
      if (driver.isThrough()) {
        exitTimes.putIfAbsent(
            driver, time + Math.min(step, motion.timeTo(driver.robot().path().length())));
      }
    }
    priorities.watch();
    onScene.removeIf(Driver::hasLeft);
    return canMove;
  }

  private Surprises surprisesOf(Driver driver) {
    return requireNonNull(surprises.get(driver));
  }

  private static boolean anyMoves(List<Motion> motions) {
    return !motions.stream().allMatch(Motion::standsStill);
  }

  private Journey journey(Driver driver) {
    Robot robot = driver.robot();
    Double exit = exitTimes.get(driver);
    double position = Math.min(driver.position(), robot.path().length());
    double delay = (exit == null ? steps * step : exit) - law.timeAlone(robot, position);
    return new Journey(
        robot,
        exit == null ? OptionalDouble.empty() : OptionalDouble.of(exit),
        position,
        Math.max(0, delay),
        exit == null ? law.waitsFor(driver) : Optional.empty());
  }
}
