package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.priority.Edge;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One run of named robots, in progress: the loop that commands, watches and moves the robots. */
final class Run {
  /**
   * Under noise a better reading can free a robot: all must stand for so many steps to be stuck.
   */
  private static final int NOISY_PATIENCE = 1000;

  private final Simulation simulation;
  private final Law law;
  private final double step;
  private final Map<Robot, Plant> plants = new LinkedHashMap<>();
  private final List<Plant> onScene;
  private final Map<Driver, Surprises> surprises = new HashMap<>();
  private final Map<Plant, Double> exitTimes = new HashMap<>();
  private final CollisionMonitor collisions;
  private final PriorityMonitor priorities;
  private long steps;
  private long updates;

  /** Takes edges among these robots only. */
  Run(
      List<Robot> robots,
      List<Edge> edges,
      Simulation simulation,
      Law law,
      Function<Robot, Noise> noise) {
    this.simulation = simulation;
    this.law = law;
    step = simulation.step();
    Set<Robot> leaders = edges.stream().map(Edge::leader).collect(Collectors.toSet());
    Set<Robot> followers = edges.stream().map(Edge::follower).collect(Collectors.toSet());
    Driver.all(robots, edges, noise)
        .forEach(
            (robot, driver) -> {
              int side = Boolean.compare(followers.contains(robot), leaders.contains(robot));
              plants.put(robot, new Plant(driver, simulation, side));
              surprises.put(driver, new Surprises(simulation, robot));
            });
    onScene = new ArrayList<>(plants.values());
    priorities = new PriorityMonitor(step);
    collisions = new CollisionMonitor(robots);
    onScene.forEach(collisions::add);
    for (Edge edge : edges) {
      priorities.add(
          requireNonNull(plants.get(edge.follower())),
          requireNonNull(plants.get(edge.leader())),
          edge.frontier());
    }
  }

  RunResult finish(Observer observer) {
    boolean noisy = !onScene.stream().allMatch(plant -> plant.driver.isExact());
    long patience = noisy ? NOISY_PATIENCE : 1;
    long lastMove = noisy ? simulation.stepsTo(simulation.lastOutageEnds()) : 0;
    while (steps - lastMove < patience && exitTimes.size() < plants.size()) {
      if (steps % 1000 == 0 && !canEndInTime()) {
        throw new LimitException(simulation.tooManySteps());
      }
      lastMove = step(observer) ? Math.max(lastMove, steps) : lastMove;
    }
    List<Journey> journeys = plants.values().stream().map(this::journey).toList();
    Delays delays = new Delays();
    journeys.forEach(journey -> delays.add(journey.delay(), journey.exitTime().isPresent()));
    return new RunResult(
        simulation,
        new RunResult.Counts(
            steps * step, updates, collisions.collisions(), priorities.violations()),
        delays,
        journeys.stream().filter(each -> each.exitTime().isEmpty()).map(Run::stall).toList(),
        journeys,
        Optional.empty());
  }

  /** False once the limit on steps is reached, or a robot that stands is held until after it. */
  private boolean canEndInTime() {
    double last = Simulation.MOST_STEPS * step;
    return steps < Simulation.MOST_STEPS
        && onScene.stream()
            .filter(plant -> plant.speed() == 0 && !plant.driver.isThrough())
            .allMatch(plant -> surprisesOf(plant.driver).heldUntil(steps * step) < last);
  }

  /** Returns whether any robot moved or may yet. */
  private boolean step(Observer observer) {
    double time = steps++ * step;
    updates += onScene.size();
    List<Driver> drivers = onScene.stream().map(plant -> plant.driver).toList();
    drivers.forEach(driver -> surprisesOf(driver).advanceTo(time));
    List<Motion> motions = law.commands(drivers, driver -> surprisesOf(driver).brakes());
    boolean canMove =
        anyMoves(motions)
            || anyMoves(law.commands(drivers, driver -> surprisesOf(driver).brakesForEver()));
    for (int i = 0; i < onScene.size(); i++) {
      onScene.get(i).plan(motions.get(i));
      observer.observe(new Snapshot(time, onScene.get(i), law, true));
    }
    collisions.watch(time, step);
    for (Plant plant : onScene) {
      plant.move(time + step);
      if (plant.driver.isThrough()) {
        exitTimes.computeIfAbsent(plant, unused -> time + plant.timeToEnd());
      }
    }
    priorities.watch();
    onScene.stream().filter(Plant::hasLeft).forEach(collisions::remove);
    onScene.removeIf(Plant::hasLeft);
    return canMove;
  }

  private Surprises surprisesOf(Driver driver) {
    return requireNonNull(surprises.get(driver));
  }

  private static boolean anyMoves(List<Motion> motions) {
    return !motions.stream().allMatch(Motion::standsStill);
  }

  private Journey journey(Plant plant) {
    Driver driver = plant.driver;
    Robot robot = driver.robot();
    Double exit = exitTimes.get(plant);
    double position = Math.min(plant.position(), robot.path().length());
    double delay = (exit == null ? steps * step : exit) - law.timeAlone(robot, position);
    return new Journey(
        robot,
        exit == null ? OptionalDouble.empty() : OptionalDouble.of(exit),
        position,
        Math.max(0, delay),
        exit == null && !surprisesOf(driver).brakesForEver()
            ? law.waitsFor(driver)
            : Optional.empty());
  }

  private static Stall stall(Journey journey) {
    Stall.Cause cause = journey.waitsFor().isPresent() ? Stall.Cause.PRIORITY : Stall.Cause.STOPPED;
    return new Stall(journey.robot(), journey.position(), cause, journey.waitsFor());
  }
}
