package giveway.fleet;

import giveway.Internal;
import giveway.control.Driver;
import giveway.roadmap.Home;
import giveway.roadmap.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A robot of a fleet as the coordinator knows it: its work, its promised steps and its grants. */
@Internal
public final class Worker {
  /** Below this speed a robot is at rest, but for the rounding of its stop. */
  private static final double AT_REST = 1e-6;

  final Home home;
  final FleetRobot view = new FleetRobot(this);
  final Course course;

  /** Where its last granted move ends, and its progress there. */
  Place place;

  double grantedTo;

  /** The moves that it has been granted and has not finished, in order. */
  final List<Step> granted = new ArrayList<>(4);

  /** How many it has finished. */
  long movesDriven;

  /** The robot whose frontier holds it short of {@link #grantedTo}, if one does. */
  @Nullable Worker leader;

  /** Its claim on {@link #place}. */
  Claim stay;

  /** Its first step in the play; null if it has none, and so is at home or about to be. */
  @Nullable Step next;

  /** Grows with each change to its steps in the play, but for a grant. */
  long revision;

  /** When its stamps may next be brought into line with its timetable. */
  double reschedulesAt;

  final Deque<Call> calls = new ArrayDeque<>(2);
  @Nullable Job job;
  boolean loaded;

  /** When its loading or unloading ends; infinite if it does neither. */
  double worksUntil = Double.POSITIVE_INFINITY;

  /** From when it wants a new way; infinite if it does not. */
  double plansAt = Double.POSITIVE_INFINITY;

  /** Whether its way may have been chosen for a closure or a breakdown. */
  boolean diverted;

  /** Where it waits out of the way while its way home is barred, if anywhere. */
  @Nullable Place refuge;

  /** How often it has changed its way since its last call. */
  int detours;

  /** Whether it is in a {@link Convoy}, and keeps to the rounds of that. */
  boolean inConvoy;

  /** If it tours alone: how many calls it has been given. */
  long tourCalls;

  /** Whether it is to get no more calls of a tour. */
  boolean offDuty;

  /** Since when it has asked for its next step in vain; infinite if it has not. */
  double refusedSince = Double.POSITIVE_INFINITY;

  /** Before the step with this number, nothing can come of a look at it but a new way. */
  long quietUntil;

  /** When it may next try to overtake. */
  double overtakesAt;

  /** Whether it brakes for a reason of its own, and whether it has stood so for a while. */
  boolean stopped;

  boolean brokenDown;

  Worker(Home home, Course course) {
    this.home = home;
    this.course = course;
    place = home.place();
    grantedTo = course.driver().position();
    stay = new Claim(this, place.index(), null, null);
  }

  public Home home() {
    return home;
  }

  public Course course() {
    return course;
  }

  /** It is replaced whenever the robot's way is. */
  public Driver driver() {
    return course.driver();
  }

  public Optional<Job> job() {
    return Optional.ofNullable(job);
  }

  public boolean isLoaded() {
    return loaded;
  }

  public boolean isWorking() {
    return worksUntil < Double.POSITIVE_INFINITY;
  }

  /** Whether it rests at home with no job. */
  public boolean isIdle() {
    return job == null && next == null && granted.isEmpty();
  }

  /** Tells the coordinator whether the robot brakes for a reason of its own. */
  public void setStopped(boolean stops) {
    stopped = stops;
  }

  boolean isAtRest() {
    return driver().speed() <= AT_REST;
  }

  /**
   * Whether it has been granted its way to its refuge, and has nothing to do before it waits there.
   */
  boolean shelters() {
    return place.equals(refuge) && calls.stream().allMatch(call -> call.arrival == null);
  }

  /** The seconds that it has yet to load or unload, at the call that it is at or is granted. */
  double workLeft(double now) {
    return isBoundForACall() ? expectedStart(now) - now : 0;
  }

  /** Whether its granted moves end at a call that it has yet to finish. */
  boolean isBoundForACall() {
    return !calls.isEmpty() && calls.element().granted;
  }

  /** About when it will be ready for its next step. */
  double expectedStart(double now) {
    if (isWorking()) {
      return worksUntil;
    }
    double driving = (grantedTo - driver().position()) / home.fleet().model().speed();
    return now
        + Math.max(0, driving)
        + (isBoundForACall() ? calls.element().station.waitTime() : 0);
  }

  /** Its steps in the play, in order. */
  List<Step> promised() {
    List<Step> steps = new ArrayList<>();
    for (Step step = next; step != null; step = step.next) {
      steps.add(step);
    }
    return steps;
  }

  /** Asks for a new way from a time on. */
  void planAt(double time) {
    plansAt = inConvoy ? plansAt : Math.min(plansAt, time);
  }
}
