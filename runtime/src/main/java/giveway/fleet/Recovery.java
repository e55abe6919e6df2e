package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.Require;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Station;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Saves a coordinator's robots, takes them up again in a new one, and moves a robot that has been
 * carried home. The witness is saved with them: from the places alone, one may be too hard to find.
 */
@Internal
public final class Recovery {
  private final Site site;
  private final List<Worker> workers;
  private final Witness witness;
  private final Grants grants;
  private final Congestion congestion;
  private final JobBoard board;
  private final Overdue overdue;
  private final Incidents incidents;

  Recovery(
      Site site,
      List<Worker> workers,
      Witness witness,
      Grants grants,
      Congestion congestion,
      JobBoard board,
      Overdue overdue,
      Incidents incidents) {
    this.incidents = incidents;
    this.site = site;
    this.workers = workers;
    this.witness = witness;
    this.grants = grants;
    this.congestion = congestion;
    this.board = board;
    this.overdue = overdue;
  }

  /** Those of all robots, taken together between two decisions, are consistent. */
  public Checkpoint checkpoint(Worker worker) {
    return new Checkpoint(
        worker.movesDriven,
        worker.granted.isEmpty() ? 0 : worker.driver().lowPosition() - worker.granted.get(0).start,
        worker.course.distance(),
        worker.place.index(),
        worker.granted.stream()
            .map(step -> new Checkpoint.Granted(step.move.index(), step.rank))
            .toList(),
        worker.calls.stream().map(call -> calling(call, worker)).toList(),
        worker.job == null ? 0 : worker.job.number(),
        worker.loaded,
        worker.tourCalls);
  }

  private static Checkpoint.Calling calling(Call call, Worker worker) {
    long number = worker.movesDriven + worker.granted.size();
    Step step = call.arrival == null ? null : worker.next;
    for (; step != null && !step.equals(call.arrival); step = step.next) {
      number++;
    }
    return new Checkpoint.Calling(call.station.name(), call.granted, step == null ? -1 : number);
  }

  /** It grows whenever the robot's {@link #way} has to be saved again. */
  public long revision(Worker worker) {
    return worker.revision;
  }

  public Checkpoint.Way way(Worker worker) {
    return new Checkpoint.Way(
        worker.movesDriven + worker.granted.size(),
        worker.promised().stream()
            .map(
                step ->
                    new Checkpoint.Promised(
                        step.move.index(), step.stamp, step.duration, step.likely))
            .toList());
  }

  /** A job of the earlier coordinator, to be passed to {@link #resume}. */
  public Job job(long number, Fleet fleet, Station origin, Station destination, double created) {
    return new Job(number, fleet, origin, destination, created);
  }

  /**
   * Takes up saved robots, in the order of the homes, in a coordinator that has done nothing yet.
   *
   * @param open the jobs that are not done
   * @param created how many jobs there have been
   * @throws IllegalArgumentException if what was saved proves nothing on this site
   */
  public void resume(
      List<Checkpoint> saved,
      List<Checkpoint.Way> ways,
      Map<String, Station> stations,
      List<Job> open,
      long created) {
    Map<Long, Job> waiting = new LinkedHashMap<>();
    open.forEach(job -> waiting.put(job.number(), job));
    for (Worker worker : workers) {
      witness.relocate(
          worker, site.roadmap().places().get(saved.get(worker.home.number()).place()));
    }
    regrant(saved);
    for (Worker worker : workers) {
      Checkpoint own = saved.get(worker.home.number());
      worker.movesDriven = own.movesDriven();
      worker.job = waiting.remove(own.job());
      worker.loaded = own.loaded();
      worker.tourCalls = own.tourCalls();
      promise(worker, own, ways.get(worker.home.number()), stations);
      worker.course.restart(worker, own.along(), own.distance());
      worker.planAt(0);
    }
    Require.that(witness.holds(), "The robots' ways do not fit together.");
    board.countFrom(created);
    waiting.values().forEach(board::post);
  }

  /** Each move gives way to those that were granted before it, so the order matters. */
  private void regrant(List<Checkpoint> saved) {
    NavigableMap<Long, Step> byRank = new TreeMap<>();
    for (Worker worker : workers) {
      for (Checkpoint.Granted each : saved.get(worker.home.number()).granted()) {
        byRank.put(each.rank(), new Step(worker, site.roadmap().moves().get(each.move()), 0));
      }
    }
    byRank.values().forEach(grants::add);
  }

  private void promise(
      Worker worker, Checkpoint own, Checkpoint.Way way, Map<String, Station> stations) {
    Map<Long, Step> steps = new HashMap<>();
    Step last = null;
    Place end = worker.place;
    long number = worker.movesDriven + worker.granted.size();
    for (; number < way.first() + way.moves().size(); number++) {
      Checkpoint.Promised each = way.moves().get((int) (number - way.first()));
      Step step = new Step(worker, site.roadmap().moves().get(each.move()), each.duration());
      Require.that(step.move.from().equals(end), "The way of " + worker.view + " has a gap.");
      step.stamp = each.stamp();
      step.likely = each.likely();
      witness.add(step, last);
      congestion.count(step, 1);
      steps.put(number, step);
      last = step;
      end = step.move.to();
    }
    Require.that(end.equals(worker.home.place()), worker.view + " has no way home.");
    for (Checkpoint.Calling each : own.calls()) {
      Call call = new Call(requireNonNull(stations.get(each.station())));
      call.granted = each.granted();
      call.arrival = steps.get(each.arrival());
      worker.calls.add(call);
    }
  }

  /** Whether {@link #recall} works for a robot. The home of one in a convoy is on others' ways. */
  public boolean canRecall(Worker worker) {
    return !worker.inConvoy;
  }

  /**
   * Frees all the ground of a robot that has been brought home by other means, or taken off the
   * floor. It keeps its job. Nobody is routed past a home, so the witness still holds.
   */
  public void recall(Worker worker) {
    Require.that(canRecall(worker), worker.view + " drives in a convoy.");
    double distance = worker.course.distance();
    overdue.release();
    worker.promised().forEach(step -> congestion.count(step, -1));
    witness.withdraw(worker);
    grants.dropAll(worker);
    witness.relocate(worker, worker.home.place());
    for (Call call : worker.calls) {
      call.granted = false;
      call.arrival = null;
    }
    worker.worksUntil = Double.POSITIVE_INFINITY;
    worker.refusedSince = Double.POSITIVE_INFINITY;
    worker.refuge = null;
    worker.leader = null;
    worker.quietUntil = 0;
    worker.course.restart(worker, 0, distance);
    worker.planAt(0);
    incidents.noteRecall(worker);
  }

  /**
   * Takes its work from a robot that has been recalled. A job waits for another robot, loaded or
   * not; a call of a tour is returned, and never made.
   */
  public Optional<Job> dismiss(Worker worker) {
    Optional<Job> job = worker.job();
    worker.job = null;
    worker.loaded = false;
    worker.calls.clear();
    job.filter(each -> !each.isACall()).ifPresent(board::post);
    return job.filter(Job::isACall);
  }
}
