package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.roadmap.Convoy;
import giveway.roadmap.Home;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps touring robots supplied with calls, and convoys with rounds. */
final class Tours {
  /** The stamps of a new round are so far apart, until its robots are rescheduled. */
  private static final double TURN = 0.01;

  private final Site site;
  private final Witness witness;
  private final JobBoard board;
  private final List<Worker> workers;
  private final List<Convoy> convoys;
  private final Map<Fleet, Tour> byFleet = new HashMap<>();

  Tours(Site site, Simulation simulation, List<Worker> workers, Witness witness, JobBoard board) {
    this.site = site;
    this.witness = witness;
    this.board = board;
    this.workers = workers;

    simulation.tours().forEach(tour -> byFleet.put(tour.fleet(), tour));
    convoys = Convoy.of(site, simulation);
    convoys.forEach(
        convoy -> convoy.members().forEach(home -> workers.get(home.number()).inConvoy = true));
  }

  boolean includes(Worker worker) {
    return byFleet.containsKey(worker.home.fleet());
  }

  /**
   * Gives a touring robot that has no job the next. One that tours alone is promised its way two
   * calls ahead, so that it leaves a station for the next even if a new way does not fit at once.
   */
  void supply(Worker worker, double now) {
    List<Station> stations = requireNonNull(byFleet.get(worker.home.fleet())).stations();
    while (!worker.inConvoy && !worker.offDuty && worker.calls.size() < 2) {
      worker.calls.add(new Call(stations.get((int) (worker.tourCalls++ % stations.size()))));
      worker.planAt(now);
    }
    if (!worker.calls.isEmpty()) {
      Station next = worker.calls.element().station;
      worker.job = board.create(worker.home.fleet(), next, next, now);
    }
  }

  /**
   * Adds a round to the end of the play for each convoy that has one left at most. The play leaves
   * all robots at home, which is where a round begins. Tells of each robot whose way has grown.
   */
  void extend(double now, Consumer<Worker> rerouted) {
    for (Convoy convoy : convoys) {
      if (convoy.members().stream()
          .map(home -> workers.get(home.number()))
          .allMatch(worker -> !worker.offDuty && hasOneLapAtMost(worker))) {
        addRound(convoy, now);
        convoy.members().forEach(home -> rerouted.accept(workers.get(home.number())));
      }
    }
  }

  private boolean hasOneLapAtMost(Worker worker) {
    return worker.calls.size()
        <= requireNonNull(byFleet.get(worker.home.fleet())).stations().size();
  }

  private void addRound(Convoy convoy, double now) {
    Map<Worker, Step> lasts = new HashMap<>();
    for (Home home : convoy.members()) {
      for (Step step = workers.get(home.number()).next; step != null; step = step.next) {
        lasts.put(step.owner, step);
      }
    }
    for (Convoy.Turn turn : convoy.round()) {
      Worker worker = workers.get(turn.robot().number());
      Step step = new Step(worker, turn.move(), site.sweeps().duration(turn.move()));
      step.stamp = Math.max(now, witness.latest()) + TURN;
      witness.add(step, lasts.put(worker, step));
      turn.call()
          .ifPresent(
              number -> {
                Call call =
                    new Call(
                        requireNonNull(byFleet.get(worker.home.fleet())).stations().get(number));
                call.arrival = step;
                step.duration += call.station.waitTime();
                worker.calls.add(call);
              });
    }
  }
}
