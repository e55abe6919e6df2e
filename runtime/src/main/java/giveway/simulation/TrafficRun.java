package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.geometry.Path;
import giveway.region.Frontier;
import giveway.scenario.Simulation;
import giveway.traffic.Arrival;
import giveway.traffic.Behaviour;
import giveway.traffic.Junction;
import giveway.traffic.Route;
import giveway.traffic.Scene;
import giveway.traffic.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One run with arrivals, in progress. It keeps nothing of a robot that has left but its delay. */
final class TrafficRun implements Scene.Listener {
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
  private final StallMonitor stalls;
  private final List<Member> members = new ArrayList<>();
  private final Map<Driver, Plant> plantOf = new HashMap<>();
  private final Map<Alone, Double> timesAlone = new HashMap<>();
  private final Map<Path, Delays> byPath = new LinkedHashMap<>();
  private final Delays delays = new Delays();
  private final QueueLog queue = new QueueLog();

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
    stalls = new StallMonitor(simulation, scene, law);
  }

  RunResult finish(Optional<Observer> observer, DoubleConsumer progress) {
    OptionalDouble duration = simulation.duration();
    long end = duration.isPresent() ? simulation.stepsTo(duration.getAsDouble()) : Long.MAX_VALUE;
    long patience = stalls.patience();
    while (steps < end
        && steps - lastMove < patience
        && (duration.isPresent() || !scene.isDrained())) {
      if (steps == Simulation.MOST_STEPS) {
        throw new LimitException(simulation.tooManySteps());
      }
      if (steps % 256 == 0) {
        progress.accept(steps * step);
        stalls.look(members, steps);
      }
      step(observer);
    }
    scene.end();
    List<Stall> stuck = stalls.stalls(members, steps - lastMove >= patience);
    members.forEach(
        each -> count(each.vehicle.arrival(), steps * step, each.plant.position(), false));
    scene.waitingOutside().forEach(each -> count(each, steps * step, 0, false));
    return new RunResult(
        simulation,
        new RunResult.Counts(
            steps * step, updates, collisions.collisions(), priorities.violations()),
        delays,
        stuck,
        List.of(),
        Optional.of(new TrafficResult(byPath, junction, queue, scene.waiting(), brakedInside)));
  }

  private void step(Optional<Observer> observer) {
    double time = steps * step;
    scene.beginStep();
    queue.add(time, scene.waiting());
    updates += members.size();
    boolean moving = plan(time);
    if (observer.isPresent()) {
      for (Member member : members) {
        observer.get().observe(new Snapshot(time, member.plant, law, member.vehicle.isAdmitted()));
      }
    }
    collisions.watch(time, step);
    move(time);
    priorities.watch();
    scene.endStep();
    steps++;
    lastMove = moving ? steps : lastMove;
  }

  /** Returns whether any robot moves, or there is none. */
  private boolean plan(double time) {
    boolean moving = members.isEmpty();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Motion motion =
          member.vehicle.isCruising() && member.surprises == null ? null : command(member, time);
      moving |= motion == null || !motion.standsStill();
      member.plant.plan(motion);
    }
    return moving;
  }

  private void move(double time) {
    int i = 0;
    while (i < members.size()) {
      Plant plant = members.get(i).plant;
      plant.move(time + step);
      if (plant.hasLeft()) {
        leave(members.remove(i), time);
      } else {
        i++;
      }
    }
  }

  /** Null stands for going on at top speed, which is too common to make an object for. */
  private @Nullable Motion command(Member member, double time) {
    Vehicle vehicle = member.vehicle;
    Motion motion = vehicle.isCruising() ? null : vehicle.command(behaviours);
    if (motion != null && !member.brakedInside && vehicle.isHeldBy(motion) && vehicle.isInside()) {
      member.brakedInside = true;
      brakedInside++;
    }
    if (member.surprises == null) {
      return motion;
    }
    member.surprises.advanceTo(time);
    return member.surprises.brakes() ? vehicle.driver().braking() : motion;
  }

  private void leave(Member member, double time) {
    scene.remove(member.vehicle);
    collisions.remove(member.plant);
    plantOf.remove(member.plant.driver);
    count(member.vehicle.arrival(), time + member.plant.timeToEnd(), member.plant.leavesAt(), true);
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
    Member member = new Member(vehicle, simulation);
    members.add(member);
    collisions.add(member.plant);
    plantOf.put(vehicle.driver(), member.plant);
  }

  @Override
  public void gaveWay(Driver follower, Driver leader, Frontier frontier) {
    priorities.add(
        requireNonNull(plantOf.get(follower)), requireNonNull(plantOf.get(leader)), frontier);
  }
}
