package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Motion;
import giveway.priority.Edge;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One run in progress: the loop that commands, watches and moves the robots. */
final class Run {
  private final Simulation simulation;
  private final double step;
  private final List<Driver> drivers;
  private final List<Driver> onScene;
  private final Map<Driver, Surprises> surprises = new HashMap<>();
  private final Map<Driver, Double> exitTimes = new HashMap<>();
  private final CollisionMonitor collisions;
  private final PriorityMonitor priorities;
  private long steps;
  private long updates;

  /** The robots obey one set of edges and are held to another, which only a test would vary. */
  Run(Scenario scenario, Simulation simulation, List<Edge> obeyed, List<Edge> watched) {
    this.simulation = simulation;
    step = simulation.step();
    drivers = Driver.all(scenario, obeyed);
    onScene = new ArrayList<>(drivers);
    drivers.forEach(driver -> surprises.put(driver, new Surprises(simulation, driver.robot())));
    collisions = new CollisionMonitor(scenario.narrowest());
    priorities = new PriorityMonitor(scenario, watched, drivers);
  }

  RunResult finish(Observer observer) {
    boolean canMove = true;
    while (canMove && !onScene.isEmpty()) {
      if (steps == Simulation.MOST_STEPS) {
        throw new LimitException(simulation.tooManySteps());
      }
      canMove = step(observer);
    }
    return new RunResult(
        simulation,
        steps * step,
        updates,
        collisions.collisions(),
        priorities.violations(),
        drivers.stream().map(this::journey).toList());
  }

  /** Returns whether any robot moved or may yet. */
  private boolean step(Observer observer) {
    double time = steps++ * step;
    updates += onScene.size();
    boolean canMove = false;
    List<Motion> motions = new ArrayList<>();
    for (Driver driver : onScene) {
      observer.observe(time, driver.robot(), driver.position(), driver.speed());
      Surprises own = requireNonNull(surprises.get(driver));
      Motion command = AccelerationLaw.command(driver, step);
      Motion motion = own.brakesAt(time) ? driver.braking() : command;
      canMove |= !(own.brakesForEver() ? motion : command).standsStill();
      motions.add(motion);
    }
    collisions.watch(onScene, motions, step);
    for (int i = 0; i < onScene.size(); i++) {
      Driver driver = onScene.get(i);
      driver.move(motions.get(i), step);
      if (driver.isThrough()) {
        exitTimes.put(driver, time + motions.get(i).timeTo(driver.robot().path().length()));
      }
    }
    priorities.watch();
    onScene.removeIf(Driver::isThrough);
    return canMove;
  }

  private Journey journey(Driver driver) {
    Robot robot = driver.robot();
    Double exit = exitTimes.get(driver);
    double position = Math.min(driver.position(), robot.path().length());
    double delay = (exit == null ? steps * step : exit) - timeAlone(robot, position);
    return new Journey(
        robot,
        exit == null ? OptionalDouble.empty() : OptionalDouble.of(exit),
        position,
        Math.max(0, delay),
        exit == null ? AccelerationLaw.waitsFor(driver, step) : Optional.empty());
  }

  private double timeAlone(Robot robot, double position) {
    Driver alone = new Driver(robot);
    for (long count = 0; ; count++) {
      Motion motion = AccelerationLaw.command(alone, step);
      alone.move(motion, step);
      if (alone.position() >= position) {
        return count * step + motion.timeTo(position);
      }
    }
  }
}
