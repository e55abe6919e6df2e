package giveway.fleet;

import giveway.roadmap.Move;
import giveway.roadmap.Sweeps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds stamps at which a robot's steps fit into the play as it stands, in place of those that it
 * has there. Each step needs an <em>opening</em>, in which no other robot claims a place that it
 * touches, and the robot must leave each place before the next claim on it begins.
 *
 * <p>It tries the openings nearest to the robot's timetable first, so that the play seldom needs
 * mending. The last opening of each step is endless, so a robot that may stay where it is for ever,
 * as at home, always finds stamps.
 */
final class Slotting {
  /** A robot's stamps differ by this much at least, from each other and from those of others. */
  private static final double LEAST_GAP = 1e-6;

  /** The seconds that a stamp keeps from others' claims, where there is room. */
  private static final double HEADWAY = 0.25;

  /**
   * The stamps that another robot takes, at the place where the step ends or at one that it passes.
   */
  private record Taken(double from, double to, boolean atTheEnd) {}

  /** An opening of a step, by the stamp at which it opens. */
  private record Opening(int step, double opens) {}

  private final Witness witness;
  private final Sweeps sweeps;
  private final Worker worker;
  private final List<Step> steps;

  // By step: its time in the timetable, and the least and the most stamp in the opening chosen for
  // it.
  private final double[] wishes;
  private final double[] least;
  private final double[] most;

  /** By step: when its opening opens, whenever the robot can be there. */
  private final double[] opens;

  /** By place on the way, from the start: the stamp before which the robot must leave it. */
  private final double[] deadlines;

  private final Set<Opening> deadEnds = new HashSet<>();
  private final List<Taken> taken = new ArrayList<>();

  /**
   * For steps that end at the robot's home, of which it expects to begin the first at this time.
   */
  Slotting(Witness witness, Sweeps sweeps, Worker worker, List<Step> steps, double start) {
    this.witness = witness;
    this.sweeps = sweeps;
    this.worker = worker;
    this.steps = steps;
    wishes = new double[steps.size()];
    least = new double[steps.size()];
    most = new double[steps.size()];
    opens = new double[steps.size()];
    deadlines = new double[steps.size() + 1];
    for (int i = 0; i < wishes.length; i++) {
      wishes[i] = i == 0 ? start : wishes[i - 1] + steps.get(i - 1).duration;
    }
    Claim next = worker.stay;
    while (next != null && next.owner.equals(worker)) {
      next = next.behind;
    }
    deadlines[0] = next == null ? Double.POSITIVE_INFINITY : next.begins();
  }

  /** Once it has found openings: makes the steps the robot's part of the play. */
  void apply() {
    witness.withdraw(worker);
    stamp();
    for (int i = 0; i < steps.size(); i++) {
      witness.add(steps.get(i), i == 0 ? null : steps.get(i - 1));
    }
  }

  /**
   * Once it has found openings: about the seconds that the robot must wait for others while it has
   * work, and they for it.
   */
  double waiting() {
    double late = 0;
    double early = 0;
    for (int i = 0; i < steps.size() && steps.get(i).likely; i++) {
      late = Math.max(late, least[i] - wishes[i]);
      early = Math.max(early, wishes[i] - most[i]);
    }
    return late + early;
  }

  /** Looks for openings, and changes nothing. */
  boolean search() {
    int i = 0;
    while (i >= 0 && i < steps.size()) {
      if (choose(i)) {
        i++;
      } else if (--i >= 0) {
        deadEnds.add(new Opening(i, opens[i]));
      }
    }
    return i >= 0;
  }

  /** Chooses the opening of a step that is nearest to its wish, of those that may lead on. */
  private boolean choose(int i) {
    double earliest = i == 0 ? Double.NEGATIVE_INFINITY : least[i - 1] + LEAST_GAP;
    gather(steps.get(i).move, earliest, deadlines[i]);
    double nearest = Double.POSITIVE_INFINITY;
    double free = Double.NEGATIVE_INFINITY;
    for (int next = 0; next <= taken.size(); next++) {
      double from = Math.max(earliest, free + LEAST_GAP);
      double to =
          Math.min(
                  deadlines[i],
                  next < taken.size() ? taken.get(next).from : Double.POSITIVE_INFINITY)
              - LEAST_GAP;
      double miss = Math.max(from - wishes[i], wishes[i] - to);
      if (from < to
          && miss < nearest
          && (deadEnds.isEmpty() || !deadEnds.contains(new Opening(i, free)))) {
        double deadline = firstAtTheEnd(next);
        if (i + 1 < steps.size() || deadline == Double.POSITIVE_INFINITY) {
          nearest = miss;
          opens[i] = free;
          least[i] = from;
          most[i] = to;
          deadlines[i + 1] = deadline;
        }
      }
      free = next < taken.size() ? Math.max(free, taken.get(next).to) : free;
    }
    return nearest < Double.POSITIVE_INFINITY;
  }

  private double firstAtTheEnd(int from) {
    for (int i = from; i < taken.size(); i++) {
      if (taken.get(i).atTheEnd) {
        return taken.get(i).from;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Lists in order what others take between two stamps, and at each place just before and after.
   */
  private void gather(Move move, double from, double to) {
    taken.clear();
    gather(move.to().index(), true, from, to);
    for (int place : sweeps.passes(move)) {
      gather(place, false, from, to);
    }
    taken.sort((a, b) -> Double.compare(a.from, b.from));
  }

  private void gather(int place, boolean atTheEnd, double from, double to) {
    Claim claim = witness.queue(place).lastEndingBefore(from);
    while (claim != null && claim.before != null && claim.owner.equals(worker)) {
      claim = claim.before;
    }
    for (; claim != null; claim = claim.behind) {
      if (!claim.owner.equals(worker)) {
        boolean firm = claim.isFirm();
        taken.add(
            new Taken(firm ? Double.NEGATIVE_INFINITY : claim.begins(), claim.ends(), atTheEnd));
        if (claim.begins() >= to && !firm) {
          break;
        }
      }
    }
  }

  /** Stamps each step within its opening, as near to its wish as the steps after it allow. */
  private void stamp() {
    for (int i = steps.size() - 2; i >= 0; i--) {
      most[i] = Math.min(most[i], most[i + 1] - LEAST_GAP);
    }
    for (int i = 0; i < steps.size(); i++) {
      double from = i == 0 ? least[i] : Math.max(least[i], steps.get(i - 1).stamp + LEAST_GAP);
      double spare = Math.min(HEADWAY, (most[i] - from) / 2);
      steps.get(i).stamp = Math.max(from + spare, Math.min(most[i] - spare, wishes[i]));
    }
  }
}
