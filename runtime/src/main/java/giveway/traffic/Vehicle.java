package giveway.traffic;

import giveway.Internal;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Forecast;
import giveway.control.Interval;
import giveway.control.Motion;
import giveway.geometry.Tolerances;
import giveway.network.Route;
import giveway.region.Frontier;
import giveway.scenario.Robot;
import java.util.List;

/** A robot under a controller, on the scene or about to enter it. It changes from step to step. */
public final class Vehicle {
  private static final long NEVER = Long.MAX_VALUE;

  final Route route;
  final Arrival arrival;
  final Sequencer sequencer;

  /** Off the scene nobody depends on its state yet, so it is replaced as the robot enters. */
  Driver driver;

  /**
   * The stretch that it was last admitted to, until it must ask for the next; at first, its first.
   */
  Visit visit;

  /** Whether it no longer counts as waiting for its first admission. */
  boolean served;

  boolean offScene = true;

  private final double anticipation;
  private final Clock clock;
  private final AccelerationLaw law;
  private Motion throttle;
  private double stopPoint;
  private double entryLine;
  private boolean cruising;
  private boolean requestIsHeld;

  private long requested = NEVER;

  /** When it asked of its own accord, which is later than a request that was sent early. */
  private long due = NEVER;

  private long released = NEVER;
  private long firstReleased = NEVER;

  // The control area of the stretch that it was last admitted to, or else of its first. One that it
  // has not left yet is part of it.
  private double insideFrom;
  private double insideTo;

  private final Outlook outlook;

  Vehicle(
      Arrival arrival,
      Driver driver,
      int stage,
      Sequencer sequencer,
      double anticipation,
      Clock clock,
      AccelerationLaw law) {
    this.arrival = arrival;
    this.driver = driver;
    this.sequencer = sequencer;
    this.anticipation = anticipation;
    this.clock = clock;
    this.law = law;
    route = arrival.route();
    throttle = driver.braking();
    outlook = new Outlook(law, clock);
    visit = new Visit(this, route.stages().get(stage), stage, 0);
    entryLine = visit.entryLine;
    insideFrom = visit.entryLine;
    insideTo = visit.from + visit.stretch.exit();
  }

  /** Its name, model and path. */
  public Robot robot() {
    return driver.robot();
  }

  /** The time at the beginning of this step. */
  public double time() {
    return clock.time();
  }

  /** Its position; under noise, the middle of what is {@link #known}. */
  public double position() {
    return robot().track().positionAt(progress());
  }

  double progress() {
    return (driver.lowPosition() + driver.position()) / 2;
  }

  /** Its speed; under noise, the middle of what is {@link #known}. */
  public double speed() {
    return (driver.lowSpeed() + driver.speed()) / 2;
  }

  /** The interval that holds its true state. */
  public Interval known() {
    return driver.intervalOfPositions();
  }

  /**
   * The farthest that it would come to rest after this step at full throttle, and then full
   * braking.
   */
  public double stopPoint() {
    double position = robot().track().positionAt(stopProgress());
    // A line may lie within a turn, where positions alone would not show that it holds the robot.
    return stopProgress() > entryLine ? Math.max(position, Math.nextUp(entryLine())) : position;
  }

  private double stopProgress() {
    return isCruising() ? law.stopPoint(driver, law.throttle(driver)) : stopPoint;
  }

  /**
   * The position that it may not pass until it is admitted; infinite if its lane meets no other, or
   * if its path ends before the line. Where its path has several junctions, this and its request
   * become those of the next one as it nears that, or earlier if its place in the lane is wanted.
   * There it asks, and keeps out, by itself.
   */
  public double entryLine() {
    return robot().track().positionAt(entryLine);
  }

  /** Whether it is so near its line, give or take a distance, that it must be admitted or brake. */
  boolean needsAdmission(double early) {
    return stopProgress() > entryLine - early;
  }

  /** Whether its entry line holds it back. */
  @Internal
  public boolean isAtTheLine() {
    return !isAdmitted() && needsAdmission(0);
  }

  /**
   * Whether it has a wait to make before its line, for longer than a request and its answer take.
   */
  boolean waitsBeforeTheLine() {
    return driver.halts().waitsBefore(entryLine, (2 * clock.latency() + 1e-6) * law.step());
  }

  /**
   * Sends the request to enter, unless it has been sent. The controller keeps it until it says yes.
   * A robot that has a wait before its line sends it as the wait ends.
   */
  public void requestEntry() {
    requestIsHeld = !hasRequested() && waitsBeforeTheLine();
    if (requestIsHeld) {
      return;
    }
    requested = Math.min(requested, clock.step());
    due = Math.min(due, clock.step());
  }

  /** Whether it has sent its request to enter. */
  public boolean hasRequested() {
    return requested != NEVER;
  }

  /** The time since it sent its request; zero if it has not, or has only asked early. */
  public double waited() {
    return (clock.step() - requested()) * law.step();
  }

  /** Whether its permission to enter has reached it. */
  public boolean isAdmitted() {
    return released <= clock.step();
  }

  @Internal
  public Driver driver() {
    return driver;
  }

  /** Whether it may pass the first entry line of its path. */
  @Internal
  public boolean isLetIn() {
    return firstReleased <= clock.step();
  }

  /** Whether it is between an entry line and the end of the last conflict of that junction. */
  @Internal
  public boolean isInside() {
    return driver.lowPosition() > insideFrom + Tolerances.ROUNDING && progress() < insideTo;
  }

  @Internal
  public Arrival arrival() {
    return arrival;
  }

  /**
   * How much later it is than if it had driven at the usual speeds since its arrival; never
   * negative.
   */
  double timeLost() {
    double least =
        route.timeTo(progress())
            - route.timeTo(robot().startProgress())
            + driver.halts().stoodAt(driver.lowPosition());
    return Math.max(0, stepsSinceArrival() * step() - least);
  }

  /** The step from which its request counts as waiting. */
  long requested() {
    return Math.min(due, clock.step());
  }

  /** Off the scene a robot enters as it is admitted, so the answer's time is spent before that. */
  boolean requestHasArrived() {
    return hasRequested() && requested <= clock.step() - (2 * clock.latency() - answerTakes());
  }

  /** The steps from its admission until it may go. */
  long answerTakes() {
    return offScene ? 0 : clock.latency();
  }

  /** Sends the permission, which takes so many steps to come. */
  void permit(long latency) {
    released = clock.step() + latency;
    firstReleased = Math.min(firstReleased, released);
    insideFrom = progress() < insideTo ? insideFrom : visit.entryLine;
    insideTo = visit.from + visit.stretch.exit();
    askOnward();
  }

  /** A sequencer is sure to know of one line only, so the robot sees to the later ones itself. */
  private void askOnward() {
    Visit next = isAdmitted() ? visit.next : null;
    if (next != null && stopPoint > next.entryLine - anticipation) {
      turnToTheNextLine();
    }
    if (isLetIn() && !isAdmitted() && stopPoint > entryLine - anticipation) {
      requestEntry();
    }
  }

  /** Sends the request for a stretch before it must, and says whether that is news. */
  boolean askEarly(Visit wanted) {
    if (isAdmitted() && wanted.equals(visit.next)) {
      turnToTheNextLine();
    }
    boolean asks = wanted.equals(visit) && isLetIn() && !hasRequested() && !waitsBeforeTheLine();
    if (asks) {
      requested = clock.step();
    }
    return asks;
  }

  /** For a robot whose permission has come. */
  void turnToTheNextLine() {
    Visit next = visit.next;
    if (next != null) {
      visit = next;
      entryLine = next.entryLine;
      requested = NEVER;
      due = NEVER;
      requestIsHeld = false;
      released = next.entryLine == Double.POSITIVE_INFINITY ? released : NEVER;
    }
  }

  long stepsSinceArrival() {
    return clock.step() - arrival.step();
  }

  double step() {
    return law.step();
  }

  /**
   * Whether it just goes on at its highest speed in this step. Most robots do, most of the time.
   */
  @Internal
  public boolean isCruising() {
    return cruising;
  }

  /** The standard layers have nothing to decide until it must ask for its next stretch. */
  private void planCruise() {
    double line = entryLine;
    if (isAdmitted()) {
      line = visit.next == null ? Double.POSITIVE_INFINITY : visit.next.entryLine;
    } else if (hasRequested()) {
      line = Double.NEGATIVE_INFINITY;
    }
    law.mayCruise(driver, line - anticipation);
  }

  void beginStep() {
    cruising = law.cruises(driver);
    if (!cruising) {
      throttle = law.throttle(driver);
      stopPoint = law.stopPoint(driver, throttle);
      askOnward();
      if (requestIsHeld) {
        requestEntry();
      }
      sequencer.communicate(this);
    }
  }

  double throttleBound() {
    return commanded(throttle);
  }

  /** Behaviours speak of the command, and motions of the most that it can come to. */
  private double commanded(Motion motion) {
    return motion.acceleration() - driver.noise().acceleration();
  }

  /** Whether the motion is less than the throttle of this step. */
  @Internal
  public boolean isHeldBy(Motion motion) {
    return motion.acceleration() < throttle.acceleration();
  }

  double entryBound() {
    return stopPoint <= entryLine
        ? Behaviour.NO_BOUND
        : commanded(law.behindLine(driver, throttle, entryLine));
  }

  double priorityBound() {
    return commanded(law.behindFrontiers(driver, throttle));
  }

  /** The motion for this step: the least of the bounds, within what the robot can do. */
  @Internal
  public Motion command(List<Behaviour> more) {
    double bound = least(more, least(sequencer.behaviours(this), Behaviour.NO_BOUND));
    if (isLetIn() && !isAdmitted() && !(sequencer instanceof StandardSequencer)) {
      bound = bound == Behaviour.NO_BOUND ? bound : Math.min(bound, entryBound());
    }
    if (bound >= throttleBound() && bound != Behaviour.NO_BOUND) {
      if (throttle.finalSpeed() == throttle.speed()
          && more.isEmpty()
          && sequencer instanceof StandardSequencer) {
        planCruise();
      }
      return throttle;
    }
    boolean gentle = bound > commanded(driver.braking()) && bound != Behaviour.NO_BOUND;
    return gentle
        ? driver.command(bound + driver.noise().acceleration(), throttle.finalSpeed(), law.step())
        : driver.braking();
  }

  private double least(List<Behaviour> behaviours, double soFar) {
    double least = soFar;
    for (int i = 0; i < behaviours.size(); i++) {
      double bound = behaviours.get(i).bound(this);
      // A bound that is not a number counts as braking.
      least = bound >= least ? least : bound < least ? bound : Behaviour.BRAKE;
    }
    return least;
  }

  /** Its future if it were admitted now, behind these robots of its lane. */
  Forecast forecastBehind(List<Forecast.Lead> lane) {
    return outlook.ifAdmitted(driver, entryLine, answerTakes(), lane);
  }

  /** Once admitted: itself as the one to give way to at a frontier. */
  Forecast.Lead leadAt(Frontier frontier) {
    long held = released == NEVER ? 0 : released - clock.step();
    return outlook.asLeader(driver, entryLine, held, frontier);
  }

  /** Lets go of what it holds, since later robots may hold it for a while yet. */
  void leave() {
    outlook.forget();
    driver.forgetPriorities();
  }

  @Override
  public String toString() {
    return robot().name();
  }
}
