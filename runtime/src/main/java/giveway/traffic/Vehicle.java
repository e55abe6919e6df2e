package giveway.traffic;

import giveway.Internal;
import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Forecast;
import giveway.control.Interval;
import giveway.control.Motion;
import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import giveway.scenario.Robot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A robot that has arrived and is on the scene. It changes from step to step. */
public final class Vehicle {
  private static final long NEVER = Long.MAX_VALUE;

  final Route route;
  final Arrival arrival;
  final Driver driver;
  final Sequencer sequencer;

  /** The robot before it in its lane, until this one is admitted. */
  @Nullable Vehicle ahead;

  /** Which of its route's zones last kept it from being admitted. */
  int lastObstacle;

  private final Clock clock;
  private final AccelerationLaw law;
  private Motion throttle;
  private double stopPoint;

  /** Before this position, at top speed, the standard layers have nothing to decide. */
  private double cruisesUntil = Double.NEGATIVE_INFINITY;

  private boolean cruising;
  private final double topSpeed;
  private final double entryLine;
  private long requested = NEVER;
  private long released = NEVER;
  private @Nullable Forecast forecast;
  private long forecastFrom;

  /** The robots of its lane that its forecast has it follow until its permission comes. */
  private List<Forecast.Lead> heldBehind = List.of();

  Vehicle(Arrival arrival, Driver driver, Sequencer sequencer, Clock clock, AccelerationLaw law) {
    this.arrival = arrival;
    this.driver = driver;
    this.sequencer = sequencer;
    this.clock = clock;
    this.law = law;
    route = arrival.route();
    entryLine = route.entryLine();
    topSpeed = driver.robot().model().speed();
    throttle = driver.braking();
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
    return (driver.lowPosition() + driver.position()) / 2;
  }

  /** Its speed; under noise, the middle of what is {@link #known}. */
  public double speed() {
    return (driver.lowSpeed() + driver.speed()) / 2;
  }

  /** The interval that holds its true state. */
  public Interval known() {
    return driver.interval();
  }

  /**
   * The farthest that it would come to rest after this step at full throttle, and then full
   * braking.
   */
  public double stopPoint() {
    return isCruising() ? law.stopPoint(driver, law.throttle(driver)) : stopPoint;
  }

  /**
   * The position that it may not pass until it is admitted; infinite if its lane meets no other, or
   * if its path ends before the line.
   */
  public double entryLine() {
    return entryLine;
  }

  /**
   * Sends the request to enter, unless it has been sent. The controller keeps it until it says yes.
   */
  public void requestEntry() {
    requested = Math.min(requested, clock.step());
  }

  /** Whether it has sent its request to enter. */
  public boolean hasRequested() {
    return requested != NEVER;
  }

  /** The time since it sent its request; zero if it has not. */
  public double waited() {
    return hasRequested() ? (clock.step() - requested) * law.step() : 0;
  }

  /** Whether its permission to enter has reached it. */
  public boolean isAdmitted() {
    return released <= clock.step();
  }

  @Internal
  public Driver driver() {
    return driver;
  }

  /** Whether it is between its entry line and the end of its last conflict. */
  @Internal
  public boolean isInside() {
    return driver.lowPosition() > entryLine() + Tolerances.ROUNDING && position() < route.exit;
  }

  @Internal
  public Arrival arrival() {
    return arrival;
  }

  /** How much later it is than if it had driven at top speed since its arrival; never negative. */
  double timeLost() {
    return Math.max(0, (clock.step() - arrival.step()) * law.step() - position() / topSpeed);
  }

  long requested() {
    return requested;
  }

  boolean requestHasArrived() {
    return requested <= clock.step() - clock.latency();
  }

  /** Sends the permission. */
  void admit() {
    released = clock.step() + clock.latency();
    ahead = null;
  }

  /** Whether it just goes on at top speed in this step. Most robots do, most of the time. */
  @Internal
  public boolean isCruising() {
    return cruising;
  }

  private void planCruise(StandardSequencer standard) {
    double asksAt =
        hasRequested() ? Double.NEGATIVE_INFINITY : entryLine() - standard.anticipation();
    cruisesUntil =
        driver.cruisesUntil(isAdmitted() ? Double.POSITIVE_INFINITY : asksAt, law.step());
  }

  void beginStep() {
    cruising = driver.position() < cruisesUntil && driver.speed() == topSpeed && driver.isPaced();
    if (!cruising) {
      cruisesUntil = Double.NEGATIVE_INFINITY;
      throttle = law.throttle(driver);
      stopPoint = law.stopPoint(driver, throttle);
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
    return stopPoint <= entryLine()
        ? Behaviour.NO_BOUND
        : commanded(law.behindLine(driver, throttle, entryLine()));
  }

  double priorityBound() {
    return commanded(law.behindFrontiers(driver, throttle));
  }

  /** The motion for this step: the least of the bounds, within what the robot can do. */
  @Internal
  public Motion command(List<Behaviour> more) {
    double bound = least(more, least(sequencer.behaviours(this), Behaviour.NO_BOUND));
    if (bound >= throttleBound() && bound != Behaviour.NO_BOUND) {
      if (driver.speed() == topSpeed
          && more.isEmpty()
          && sequencer instanceof StandardSequencer standard) {
        planCruise(standard);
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
    if (forecast == null || clock.latency() > 0 || !forecast.holdsAfter(0, driver)) {
      forecast = new Forecast(driver, law, entryLine(), clock.latency(), lane);
    }
    forecastFrom = clock.step();
    heldBehind = lane;
    return forecast;
  }

  /**
   * Once admitted: itself as the one to give way to at a frontier. A forecast that holds is kept.
   */
  Forecast.Lead leadAt(Frontier frontier) {
    if (forecast == null || !forecast.holdsAfter((int) (clock.step() - forecastFrom), driver)) {
      int age = (int) (clock.step() - forecastFrom);
      heldBehind =
          isAdmitted() ? List.of() : heldBehind.stream().map(lead -> lead.after(age)).toList();
      forecast = new Forecast(driver, law, entryLine(), released - clock.step(), heldBehind);
      forecastFrom = clock.step();
    }
    return new Forecast.Lead(frontier, forecast, (int) (clock.step() - forecastFrom));
  }

  /** Lets go of what it holds, since later robots may hold it for a while yet. */
  void leave() {
    ahead = null;
    forecast = null;
    heldBehind = List.of();
    driver.forgetPriorities();
  }

  @Override
  public String toString() {
    return robot().name();
  }
}
