package giveway.simulation;

import giveway.LimitException;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Motion;
import giveway.control.Yield;
import giveway.network.Network;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.traffic.Arrival;
import giveway.traffic.Behaviour;
import giveway.traffic.Coordinator;
import giveway.traffic.Entrance;
import giveway.traffic.Lineup;
import giveway.traffic.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Robots that get their priorities from a coordinator as they go: traffic that arrives, or named
 * robots. It keeps nothing of an arriving robot that has left but its delay.
 */
final class UnderController implements Regime, Coordinator.Listener {
  private static final int MOST_WAITING = 5_000_000;

  private final Simulation simulation;
  private final Network network;
  private final AccelerationLaw law;
  private final List<Behaviour> behaviours;
  private final Scene scene;
  private final Coordinator coordinator;
  private final Entrance entrance;
  private final StallMonitor stalls;
  private final DelayLog delays;
  private final QueueLog queue = new QueueLog();
  private final JunctionLog junctions;
  private final long end;

  /** Those on the scene, in the order in which they entered. */
  private final List<Traveller> travellers = new ArrayList<>();

  private List<Traveller> named = List.of();
  private long arrived;
  private long through;
  private long lastMove;
  private int brakedInside;

  UnderController(
      Network network,
      Simulation simulation,
      AccelerationLaw law,
      Coordinator.Layers layers,
      List<Behaviour> behaviours) {
    this.network = network;
    this.simulation = simulation;
    this.law = law;
    this.behaviours = behaviours;
    scene = new Scene(simulation, network.robots());
    junctions = new JunctionLog(network, simulation);
    delays = new DelayLog(network, law, junctions);
    coordinator = new Coordinator(network, simulation, law, layers, this);
    entrance = new Entrance(coordinator, simulation, this::arrived);
    stalls = new StallMonitor(simulation, coordinator, law);
    end =
        simulation.duration().stream()
            .mapToLong(simulation::stepsTo)
            .findAny()
            .orElse(Long.MAX_VALUE);
  }

  /** Puts named robots on the scene, which shows them in the order of their places. */
  void start(Lineup lineup, ToIntFunction<Robot> place) {
    lineup.start(coordinator, simulation);
    Comparator<Member> order =
        Comparator.comparingInt(each -> place.applyAsInt(each.plant.driver.robot()));
    scene.members.sort(order);
    travellers.sort(order);
    named = List.copyOf(travellers);
    arrived = named.size();
  }

  private void arrived(Arrival arrival) {
    if (++arrived - through > MOST_WAITING) {
      throw new LimitException(
          "Simulation " + simulation + " has more than 5 million robots waiting. Lower its rates.");
    }
  }

  @Override
  public void entered(Vehicle vehicle) {
    Traveller traveller = new Traveller(vehicle, simulation);
    travellers.add(traveller);
    scene.add(traveller);
    delays.begin(traveller);
  }

  @Override
  public void gaveWay(Driver follower, Yield priority) {
    scene.watch(follower, priority);
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public boolean isOver(long step) {
    return step >= end
        || allStand(step)
        || (simulation.duration().isEmpty() && through == arrived && entrance.isExhausted());
  }

  private boolean allStand(long step) {
    return step - lastMove >= stalls.patience();
  }

  @Override
  public void coordinate(long step) {
    if (step % 256 == 0) {
      stalls.look(travellers, step);
    }
    coordinator.beginStep(step);
    entrance.beginStep();
    coordinator.decide();
    queue.add(step * law.step(), coordinator.waiting());
    junctions.countQueues(step, travellers, entrance);
  }

  @Override
  public void command(long step) {
    boolean moving = through == arrived;
    for (int i = 0; i < travellers.size(); i++) {
      moving |= command(travellers.get(i), step * law.step());
    }
    lastMove = moving ? step + 1 : lastMove;
  }

  /** Returns whether the robot moves. */
  private boolean command(Traveller traveller, double time) {
    Vehicle vehicle = traveller.vehicle;
    boolean brakes = traveller.decideBraking(time);
    if (vehicle.isCruising() && !brakes) {
      traveller.plant.cruise();
      return true;
    }
    Motion allowed = vehicle.isCruising() ? vehicle.driver().braking() : allowed(traveller);
    Motion motion = brakes ? vehicle.driver().braking() : allowed;
    traveller.plant.plan(motion);
    return !motion.standsStill() || vehicle.driver().halts().isStanding();
  }

  private Motion allowed(Traveller traveller) {
    Vehicle vehicle = traveller.vehicle;
    Motion motion = vehicle.command(behaviours);
    if (!traveller.brakedInside && vehicle.isHeldBy(motion) && vehicle.isInside()) {
      traveller.brakedInside = true;
      brakedInside++;
    }
    return motion;
  }

  @Override
  public void reached(Member member, double stepBegan) {
    Traveller traveller = (Traveller) member;
    delays.passMarks(traveller, stepBegan);
    if (traveller.exitTime.isPresent()) {
      through++;
      delays.end(traveller, traveller.exitTime.getAsDouble());
      coordinator.finish(traveller.vehicle);
      if (traveller.plant.hasLeft()) {
        travellers.remove(traveller);
      }
    }
  }

  @Override
  public RunResult result(RunResult.Counts counts, long steps) {
    coordinator.beginStep(steps);
    entrance.countArrivals();
    List<Traveller> left = travellers.stream().filter(each -> each.exitTime.isEmpty()).toList();
    List<Stall> stuck = stalls.stalls(left, allStand(steps));
    left.forEach(each -> delays.end(each, counts.time()));
    entrance.waiting().forEach(each -> delays.endOffScene(each, counts.time()));
    Optional<TrafficResult> traffic =
        Optional.of(
                new TrafficResult(
                    delays.byPath(),
                    network.entryLines(),
                    queue,
                    coordinator.waiting(),
                    brakedInside))
            .filter(unused -> simulation.hasTraffic());
    List<Journey> journeys =
        named.stream().map(each -> Journey.of(each, law, counts.time())).toList();
    Delays all = simulation.hasTraffic() ? delays.all() : Delays.of(journeys);
    return new RunResult(simulation, counts, all, stuck, journeys, traffic, junctions.results());
  }
}
