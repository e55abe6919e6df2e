package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Link;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says which robot does which job, by which way, and how far it may go now. A robot asks for each
 * move as it nears it, and gets it if everybody can still finish, which the {@link Witness} shows.
 * It sees only what is known of each robot, and neither where jobs come from nor what moves the
 * robots.
 */
@Internal
public final class FleetCoordinator {
  /** Hears what the coordinator decides. */
  public interface Listener {
    /** The robot has a new driver, by which its progress is so much more. */
    void rerouted(Worker worker, double shift);

    default void created(Job job) {}

    void loading(Job job);

    void done(Job job, Worker worker);
  }

  /** The seconds before a robot tries again to overtake, or to fit a new way in. */
  private static final double RETRY = 0.5;

  private final Listener listener;
  private final double stepLength;
  private final long stepsToReview;
  private final List<Worker> workers;
  private final Witness witness;
  private final Overtaking overtaking;
  private final Grants grants;
  private final Obstructions obstructions;
  private final Congestion congestion;
  private final JobBoard board;
  private final Planner planner;
  private final Tours tours;
  private final Incidents incidents;
  private final Overdue overdue;
  private final Recovery recovery;
  private long step;
  private long reviewsAt;
  private int mostPlans = Integer.MAX_VALUE;
  private int plansLeft;
  private double now;

  /** The site must pass the checks for this simulation. */
  public FleetCoordinator(
      Site site, Simulation simulation, Dispatcher dispatcher, Router router, Listener listener) {
    this.listener = listener;
    stepLength = simulation.step();
    stepsToReview = Math.max(1, simulation.stepsTo(1));
    workers =
        site.homes().stream()
            .map(home -> new Worker(home, new Course(site.roadmap(), home, simulation)))
            .toList();
    witness = new Witness(site, workers);
    overtaking = new Overtaking(witness);
    grants = new Grants(site);
    obstructions = new Obstructions(site);
    congestion = new Congestion(site, obstructions);
    board = new JobBoard(site, workers, dispatcher, listener::created);
    planner = new Planner(site, witness, congestion, obstructions, board, router);
    tours = new Tours(site, simulation, workers, witness, board);
    incidents = new Incidents(workers, witness, obstructions, board);
    overdue = new Overdue(workers, obstructions, stepLength);
    recovery = new Recovery(site, workers, witness, grants, congestion, board, overdue, incidents);
  }

  public Recovery recovery() {
    return recovery;
  }

  /** In the order of the site's homes. */
  public List<Worker> workers() {
    return workers;
  }

  /** Has one decision look for the ways of so many robots at most, so that none takes long. */
  public void limitPlans(int most) {
    mostPlans = most;
  }

  /** Sets the time to the beginning of the step with this number. */
  public void beginStep(long number) {
    step = number;
    now = number * stepLength;
  }

  /** Takes a job that was asked for at a time up to now. */
  public Job submit(Fleet fleet, Station origin, Station destination, double time) {
    Job job = board.create(fleet, origin, destination, time);
    board.post(job);
    return job;
  }

  /** Whether a job waits, and no closure or breakdown is known to keep the free robots from it. */
  public boolean awaitsARobot(Job job) {
    return board.awaitsARobot(job);
  }

  /**
   * Whether a fleet has a free robot that is not known to be cut off from either of two stations.
   */
  public boolean canTake(Fleet fleet, Station origin, Station destination) {
    return board.canTake(fleet, origin, destination);
  }

  /** Closes these links, and opens all others. */
  public void close(Set<Link> links) {
    incidents.close(links, now);
  }

  /** Gives the dispatcher its turn. Returns whether it gave out a job. */
  public boolean dispatch() {
    return board.dispatch(now);
  }

  /**
   * Takes in where the robots are, and tells each how far it may go. A step may have any number of
   * these.
   */
  public void decide() {
    plansLeft = mostPlans;
    if (step >= reviewsAt) {
      reviewsAt = step - step % stepsToReview + stepsToReview;
      review();
    }
    for (int i = 0; i < workers.size(); i++) {
      Worker worker = workers.get(i);
      if (step >= worker.quietUntil || worker.plansAt <= now) {
        attend(worker);
        worker.quietUntil = step + worker.course.quietSteps(worker);
      }
    }
  }

  private void attend(Worker worker) {
    grants.noteProgress(worker);
    boolean hasFinished = worker.isBoundForACall() && serve(worker);
    if (worker.plansAt <= now && !worker.brokenDown && plansLeft-- > 0) {
      plan(worker);
    }
    // A robot that has just finished a job waits a step for the next, before it sets off home.
    while (!hasFinished && wantsAMove(worker) && grantNext(worker)) {
      worker.refusedSince = Double.POSITIVE_INFINITY;
    }
    worker.course.authorize(worker, Grants.line(worker), step);
  }

  private void review() {
    tours.extend(now, this::rerouted);
    for (Worker worker : workers) {
      if (worker.job == null && tours.includes(worker)) {
        tours.supply(worker, now);
      }
      planner.reschedule(worker, now);
    }
    incidents.review(now);
    overdue.review(now);
    board.review();
  }

  /** Has a robot load or unload once it stands at its call. Returns whether that has freed it. */
  private boolean serve(Worker worker) {
    Job job = worker.job;
    if (job == null || !worker.granted.isEmpty() || !worker.isAtRest()) {
      return false;
    }
    if (!worker.isWorking()) {
      worker.worksUntil = now + worker.calls.element().station.waitTime();
      if (!worker.loaded) {
        listener.loading(job);
      }
    }
    if (now < worker.worksUntil - 1e-6 * stepLength) {
      return false;
    }
    worker.calls.remove();
    worker.worksUntil = Double.POSITIVE_INFINITY;
    worker.detours = 0;
    boolean touring = tours.includes(worker);
    worker.loaded = !touring && !worker.loaded;
    if (worker.loaded) {
      return false;
    }
    worker.job = null;
    listener.done(job, worker);
    board.review();
    if (touring) {
      tours.supply(worker, now);
    }
    return !touring;
  }

  private void plan(Worker worker) {
    if (planner.plan(worker, now)) {
      worker.plansAt = Double.POSITIVE_INFINITY;
      if (worker.next == null || worker.isBoundForACall()) {
        worker.refusedSince = Double.POSITIVE_INFINITY;
      }
      rerouted(worker);
    } else {
      worker.plansAt = now + RETRY;
    }
  }

  private void rerouted(Worker worker) {
    listener.rerouted(worker, worker.course.follow(worker));
  }

  private static boolean wantsAMove(Worker worker) {
    return worker.next != null
        && !worker.stopped
        && worker.course.needsMoreThan(worker.grantedTo)
        && !worker.isBoundForACall()
        && !worker.shelters();
  }

  private boolean grantNext(Worker worker) {
    Step next = requireNonNull(worker.next);
    if (obstructions.bars(next.move) || !(witness.isDue(next) || overtakes(next))) {
      worker.refusedSince = Math.min(now, worker.refusedSince);
      return false;
    }
    witness.play(next);
    grants.add(next);
    congestion.count(next, -1);
    worker.place = next.move.to();
    worker.grantedTo = next.end;
    for (Call call : worker.calls) {
      if (next.equals(call.arrival)) {
        call.granted = true;
        call.arrival = null;
        incidents.noteCall(worker, call.station, now);
      }
    }
    return true;
  }

  private boolean overtakes(Step next) {
    if (now < next.owner.overtakesAt || witness.standingBefore(next) != null) {
      return false;
    }
    boolean works = overtaking.attempt(next);
    next.owner.overtakesAt = works ? now : now + RETRY;
    return works;
  }

  /** The robot that keeps this one from going further, if one does. */
  public Optional<Worker> inTheWayOf(Worker worker) {
    if (worker.leader != null || worker.next == null || worker.refusedSince > now) {
      return Optional.ofNullable(worker.leader);
    }
    Step next = worker.next;
    return Optional.ofNullable(witness.standingBefore(next))
        .or(
            () ->
                Arrays.stream(next.claims)
                    .flatMap(claim -> Stream.ofNullable(claim.before))
                    .map(claim -> claim.owner)
                    .findFirst());
  }

  public long jobsCreated() {
    return board.created();
  }

  /** How many of the router's ways could not be taken. */
  public long routesReplaced() {
    return planner.replaced();
  }
}
