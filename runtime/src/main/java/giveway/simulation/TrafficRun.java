package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.geometry.Path;
import giveway.region.Frontier;
import giveway.scenario.Admission;
import giveway.scenario.Simulation;
import giveway.traffic.Arrival;
import giveway.traffic.Behaviour;
import giveway.traffic.Junction;
import giveway.traffic.Route;
import giveway.traffic.Scene;
import giveway.traffic.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One run with arrivals, in progress. It keeps nothing of a robot that has left but its delay. */
final class TrafficRun implements Scene.Listener {
  /**
   * Robots that all stand for an hour, and for this many steps, beyond any planned wait, are stuck.
   */
  private static final long STUCK_STEPS = 10_000;

  private static final int MOST_WAITING = 5_000_000;

  private record Alone(Route route, double speed) {}

  private final Simulation simulation;
  private final Junction junction;
  private final List<Behaviour> behaviours;
  private final Scene scene;
  private final Law law;
  private final double step;
  private final CollisionMonitor collisions;
  private final PriorityMonitor priorities;
  private final Map<Vehicle, Surprises> surprises = new HashMap<>();
  private final Set<Vehicle> braked = new HashSet<>();
  private final Map<Alone, Double> timesAlone = new HashMap<>();
  private final Map<Path, Delays> byPath = new LinkedHashMap<>();
  private final Delays delays = new Delays();
  private final QueueLog queue = new QueueLog();
  private Driver[] drivers = {};
  private @Nullable Motion[] motions = {};
  private final List<Vehicle> left = new ArrayList<>();
  private long steps;
  private long updates;
  private long arrived;
  private long lastMove;
  private int brakedInside;

  TrafficRun(
      Junction junction, Simulation simulation, Scene.Layers layers, List<Behaviour> behaviours) {
    this.junction = junction;
    this.simulation = simulation;
    this.behaviours = behaviours;
    law = Law.of(simulation);
    step = simulation.step();
    priorities = new PriorityMonitor(step);
    collisions = new CollisionMonitor(junction.robots());
    junction.robots().forEach(robot -> byPath.putIfAbsent(robot.path(), new Delays()));
    scene = new Scene(junction, simulation, layers, this);
  }

  RunResult finish(Optional<Observer> observer, DoubleConsumer progress) {
    OptionalDouble duration = simulation.duration();
    long end = duration.isPresent() ? simulation.stepsTo(duration.getAsDouble()) : Long.MAX_VALUE;
    long patience = Math.max(STUCK_STEPS, simulation.stepsTo(3600 + longestPlannedWait()));
    while (steps < end
        && steps - lastMove < patience
        && (duration.isPresent() || !scene.isDrained())) {
      if (steps == Simulation.MOST_STEPS) {
        throw new LimitException(simulation.tooManySteps());
      }
      if (steps % 256 == 0) {
        progress.accept(steps * step);
      }
      step(observer);
    }
    scene.end();
    boolean stuck =
        steps - lastMove >= patience
            || surprises.values().stream().anyMatch(Surprises::brakesForEver);
    scene.vehicles().forEach(each -> count(each.arrival(), steps * step, each.position(), false));
    scene.waitingOutside().forEach(each -> count(each, steps * step, 0, false));
    return new RunResult(
        simulation,
        new RunResult.Counts(
            steps * step, updates, collisions.collisions().size(), priorities.violations()),
        delays,
        stuck,
        List.of(),
        Optional.of(new TrafficResult(byPath, junction, queue, scene.waiting(), brakedInside)));
  }

  private double longestPlannedWait() {
    Admission settings = simulation.admission();
    return 2 * settings.latency()
        + settings.backpressure().map(Admission.Backpressure::period).orElse(0.0)
        + settings.phases().stream().mapToDouble(Admission.Phase::duration).sum()
        + simulation.brakes().stream().mapToDouble(Simulation.Brake::duration).sum();
  }

  private void step(Optional<Observer> observer) {
    double time = steps * step;
    scene.beginStep();
    List<Vehicle> vehicles = scene.vehicles();
    queue.add(time, scene.waiting());
    int count = vehicles.size();
    if (drivers.length < count) {
      drivers = new Driver[2 * count];
      motions = new Motion[2 * count];
    }
    boolean moving = count == 0;
    for (int i = 0; i < count; i++) {
      Vehicle vehicle = vehicles.get(i);
      Motion motion = command(vehicle, time);
      moving |= motion == null || !motion.standsStill();
      drivers[i] = vehicle.driver();
      motions[i] = motion;
    }
    observer.ifPresent(
        each -> vehicles.forEach(v -> each.observe(time, v.robot(), v.position(), v.speed())));
    collisions.watch(drivers, motions, count, time, step);
    for (int i = 0; i < count; i++) {
      move(vehicles.get(i), motions[i], time);
    }
    priorities.watch();
    scene.endStep(left);
    left.forEach(this::forget);
    left.clear();
    updates += count;
    steps++;
    lastMove = moving ? steps : lastMove;
  }

  /** Null stands for going on at top speed, which is too common to make an object for. */
  private @Nullable Motion command(Vehicle vehicle, double time) {
    Motion motion = vehicle.isCruising() ? null : vehicle.command(behaviours);
    if (motion != null
        && motion.acceleration() < vehicle.throttleBound()
        && vehicle.isInside()
        && braked.add(vehicle)) {
      brakedInside++;
    }
    Surprises own = surprises.isEmpty() ? null : surprises.get(vehicle);
    if (own == null) {
      return motion;
    }
    own.advanceTo(time);
    return own.brakes() ? vehicle.driver().braking() : motion;
  }

  private void move(Vehicle vehicle, @Nullable Motion motion, double time) {
    Driver driver = vehicle.driver();
    if (motion == null) {
      driver.cruise(step);
      return;
    }
    driver.move(motion, step);
    if (driver.hasLeft()) {
      left.add(vehicle);
      count(
          vehicle.arrival(),
          time + Math.min(step, motion.timeTo(driver.leavesAt())),
          driver.leavesAt(),
          true);
    }
  }

  private void forget(Vehicle vehicle) {
    surprises.remove(vehicle);
    braked.remove(vehicle);
  }

  private void count(Arrival arrival, double time, double position, boolean through) {
    DoubleSupplier alone =
        () -> law.timeAlone(arrival.route().robot().copy("", arrival.speed()), position);
    double needed =
        through
            ? timesAlone.computeIfAbsent(
                new Alone(arrival.route(), arrival.speed()), unused -> alone.getAsDouble())
            : position == 0 ? 0 : alone.getAsDouble();
    double delay = Math.max(0, time - arrival.step() * step - needed);
    delays.add(delay, through);
    requireNonNull(byPath.get(arrival.route().robot().path())).add(delay, through);
  }

  @Override
  public void arrived(Arrival arrival) {
    if (++arrived - delays.exited() > MOST_WAITING) {
      throw new LimitException(
          "Simulation " + simulation + " has more than 5 million robots waiting. Lower its rates.");
    }
  }

  @Override
  public void entered(Vehicle vehicle) {
    if (!simulation.brakes().isEmpty() || simulation.randomBraking().isPresent()) {
      surprises.put(vehicle, new Surprises(simulation, vehicle.robot()));
    }
  }

  @Override
  public void gaveWay(Driver follower, Driver leader, Frontier frontier) {
    priorities.add(follower, leader, frontier);
  }
}
