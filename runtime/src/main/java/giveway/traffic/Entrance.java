package giveway.traffic;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.control.Driver;
import giveway.control.Yield;
import giveway.geometry.Path;
import giveway.network.Lane;
import giveway.network.Route;
import giveway.scenario.Noise;
import giveway.scenario.Simulation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where traffic comes from: robots arrive, queue off the scene, and enter as there is room. */
@Internal
public final class Entrance {
  /** The robots of one approach that are off the scene. */
  private static final class Queue {
    final Lane lane;
    final Deque<Arrival> arrivals = new ArrayDeque<>();

    /** The first of them, once it has a name. */
    @Nullable Vehicle first;

    Queue(Lane lane) {
      this.lane = lane;
    }

    /** Forgets the first if it has entered. */
    void moveUp() {
      if (first != null && !first.offScene) {
        arrivals.remove();
        first = null;
      }
    }
  }

  private final Coordinator coordinator;
  private final Simulation simulation;
  private final Consumer<Arrival> listener;
  private final Demand demand;
  private final Map<Lane, Queue> byLane = new HashMap<>();
  private final List<Queue> queues = new ArrayList<>();
  private final Map<Path, Integer> serials = new HashMap<>();

  /** The listener hears of each arrival. */
  public Entrance(Coordinator coordinator, Simulation simulation, Consumer<Arrival> listener) {
    this.coordinator = coordinator;
    this.simulation = simulation;
    this.listener = listener;
    demand = new Demand(simulation, coordinator.network);
    for (Lane lane : coordinator.network.lanes()) {
      if (lane.isApproach()) {
        queues.add(byLane.computeIfAbsent(lane, Queue::new));
      }
    }
  }

  /** Lets robots arrive, and the first of each queue enter or ask to. */
  public void beginStep() {
    countArrivals();
    for (int i = 0; i < queues.size(); i++) {
      Queue queue = queues.get(i);
      queue.moveUp();
      if (!queue.arrivals.isEmpty()) {
        offer(queue);
      }
    }
  }

  /** Takes in those that have arrived by now, also at the end of a run. */
  public void countArrivals() {
    demand.deliver(coordinator.clock.step(), this::arrive);
  }

  private void arrive(Arrival arrival) {
    requireNonNull(byLane.get(arrival.route().firstLane())).arrivals.add(arrival);
    coordinator.arrived(arrival.route());
    listener.accept(arrival);
  }

  private void offer(Queue queue) {
    Vehicle first = queue.first;
    if (first == null) {
      first = queue.first = named(queue.arrivals.element());
      if (queue.lane.entersOnAdmission()) {
        first.driver = Entry.behind(List.of(), first);
        coordinator.enterOnAdmission(first);
      }
    }
    if (!queue.lane.entersOnAdmission()) {
      List<Yield> yields = coordinator.order.inLane(first.visit);
      if (Entry.isClear(first.robot().model(), yields)) {
        first.driver = Entry.behind(yields, first);
        coordinator.enter(first);
      }
    }
  }

  private Vehicle named(Arrival arrival) {
    Route route = arrival.route();
    Path path = route.robot().path();
    String name = path + "." + serials.merge(path, 1, Integer::sum);
    Noise noise = simulation.noiseOf(route.robot().model(), name);
    return coordinator.vehicle(arrival, new Driver(route.robot().copy(name, 0), noise), 0);
  }

  /** Those that are off the scene. */
  public Stream<Arrival> waiting() {
    queues.forEach(Queue::moveUp);
    return queues.stream().flatMap(queue -> queue.arrivals.stream());
  }

  /** How many are off the scene before a lane. */
  public int waitingBefore(Lane lane) {
    Queue queue = byLane.get(lane);
    if (queue == null) {
      return 0;
    }
    queue.moveUp();
    return queue.arrivals.size();
  }

  /** Whether no more robots will arrive. */
  public boolean isExhausted() {
    return demand.isExhausted();
  }
}
