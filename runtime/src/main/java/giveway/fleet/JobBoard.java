package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The jobs that wait, and who takes them. */
final class JobBoard {
  private static final int MOST_WAITING = 5_000_000;

  /**
   * After so many returns a job stays with its robot, so that it cannot be passed round for ever.
   */
  private static final int MOST_RETURNS = 8;

  /** A robot that a closure or a breakdown keeps from a station. */
  private record CutOff(Worker worker, Station station) {}

  private final Site site;
  private final Dispatcher dispatcher;
  private final Consumer<Job> announce;
  private final Map<Fleet, List<Worker>> staff = new LinkedHashMap<>();
  private final Map<Fleet, Map<Long, Job>> waiting = new HashMap<>();
  private final Set<CutOff> cutOff = new HashSet<>();
  private long created;
  private long assigned;
  private boolean changed;

  JobBoard(Site site, List<Worker> workers, Dispatcher dispatcher, Consumer<Job> announce) {
    this.site = site;
    this.announce = announce;
    this.dispatcher = dispatcher;
    workers.forEach(
        worker ->
            staff.computeIfAbsent(worker.home.fleet(), unused -> new ArrayList<>()).add(worker));
  }

  Job create(Fleet fleet, Station origin, Station destination, double time) {
    Job job = new Job(++created, fleet, origin, destination, time);
    announce.accept(job);
    return job;
  }

  /** Numbers new jobs after so many of an earlier coordinator. */
  void countFrom(long earlier) {
    created = earlier;
  }

  long created() {
    return created;
  }

  void post(Job job) {
    job.waiting = true;
    queue(job.fleet()).put(job.number(), job);
    changed = true;
    if (queue(job.fleet()).size() > MOST_WAITING) {
      throw new LimitException(
          "Fleet " + job.fleet() + " has more than 5 million jobs waiting. Lower its rates.");
    }
  }

  private Map<Long, Job> queue(Fleet fleet) {
    return waiting.computeIfAbsent(fleet, unused -> new TreeMap<>());
  }

  /**
   * The jobs that wait, from the oldest, but for those that none of these robots can get to now.
   */
  Stream<Job> waiting(Fleet fleet, List<FleetRobot> free) {
    return queue(fleet).values().stream()
        .filter(job -> isOpenTo(free, job.origin(), job.destination()));
  }

  private boolean isOpenTo(List<FleetRobot> robots, Station origin, Station destination) {
    return cutOff.isEmpty()
        || robots.stream().anyMatch(robot -> !isCutOff(robot.worker, origin, destination));
  }

  /**
   * Whether a fleet has a free robot that is not known to be cut off from either of two stations.
   */
  boolean canTake(Fleet fleet, Station origin, Station destination) {
    List<FleetRobot> free = free(fleet);
    return !free.isEmpty() && isOpenTo(free, origin, destination);
  }

  /** Whether a job waits, and nothing is known that keeps a robot from it. */
  boolean awaitsARobot(Job job) {
    List<FleetRobot> free = cutOff.isEmpty() ? List.of() : free(job.fleet());
    return job.waiting && (free.isEmpty() || isOpenTo(free, job.origin(), job.destination()));
  }

  private List<FleetRobot> free(Fleet fleet) {
    List<FleetRobot> free = new ArrayList<>();
    for (Worker worker : requireNonNull(staff.get(fleet))) {
      if (worker.job == null && !worker.stopped) {
        free.add(worker.view);
      }
    }
    return free;
  }

  /** Has the dispatcher asked again, since robots have become free or time has passed. */
  void review() {
    changed = true;
  }

  /** Gives the dispatcher its turn, if anything has changed. Returns whether it gave out a job. */
  boolean dispatch(double now) {
    if (!changed) {
      return false;
    }
    changed = false;
    long before = assigned;
    for (Fleet fleet : staff.keySet()) {
      List<FleetRobot> free = queue(fleet).isEmpty() ? List.of() : free(fleet);
      if (!free.isEmpty() && waiting(fleet, free).findAny().isPresent()) {
        dispatcher.dispatch(new DispatchDesk(fleet, this, free, now));
      }
    }
    return assigned > before;
  }

  private boolean isCutOff(Worker worker, Station origin, Station destination) {
    return !cutOff.isEmpty()
        && (cutOff.contains(new CutOff(worker, origin))
            || cutOff.contains(new CutOff(worker, destination)));
  }

  double timeTo(Worker worker, Job job) {
    double least = Double.POSITIVE_INFINITY;
    if (!isCutOff(worker, job.origin(), job.destination())) {
      for (Place stand : site.standsFor(worker.home, job.origin().point())) {
        least = Math.min(least, site.times().between(worker.place, stand));
      }
    }
    return least;
  }

  void assign(Job job, Worker worker) {
    queue(job.fleet()).remove(job.number());
    job.waiting = false;
    assigned++;
    worker.job = job;
    worker.calls.add(new Call(job.origin()));
    worker.calls.add(new Call(job.destination()));
    worker.detours = 0;
    worker.refuge = null;
    worker.planAt(0);
  }

  /** Takes back the job of a robot that has broken down, unless it is at the load already. */
  void relieve(Worker worker) {
    Job job = worker.job;
    if (job != null && mayReturn(job, worker) && job.returns++ < MOST_RETURNS) {
      takeBack(job, worker);
    }
  }

  /** Notes that a robot cannot get to a station now, and takes its job back if it had not known. */
  boolean relieve(Worker worker, Station unreachable) {
    Job job = worker.job;
    if (job == null || !cutOff.add(new CutOff(worker, unreachable)) || !mayReturn(job, worker)) {
      return false;
    }
    // A robot that finds the way barred before it has set out costs the job nothing.
    boolean hasSetOut = worker.calls.element().arrival != null;
    if (hasSetOut && job.returns++ >= MOST_RETURNS) {
      return false;
    }
    takeBack(job, worker);
    return true;
  }

  private static boolean mayReturn(Job job, Worker worker) {
    return !job.isACall() && !worker.loaded && !worker.isBoundForACall();
  }

  private void takeBack(Job job, Worker worker) {
    worker.job = null;
    worker.calls.clear();
    worker.planAt(0);
    post(job);
  }

  /** Hears that a closure or a breakdown has ended. */
  void wayCleared() {
    cutOff.clear();
    changed = true;
  }
}
