package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.control.Bisection;
import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A robot's true state. Commands come in from its driver, and only readings go back, so control and
 * admission cannot see it.
 */
final class Plant {
  final Driver driver;
  final Track track;
  private final double step;
  private final double topSpeed;
  private final double leavesAt;
  private final @Nullable Chance chance;
  private double position;
  private double speed;

  // This step. A robot that cruises with no noise has neither, and holds its speed.
  private @Nullable Motion command;
  private @Nullable Motion motion;
  private boolean disturbed;
  private double drift;
  private double from;
  private double next;

  /** See {@link Chance} for the side. */
  Plant(Driver driver, Simulation simulation, int worstSide) {
    this.driver = driver;
    Robot robot = driver.robot();
    track = robot.track();
    step = simulation.step();
    topSpeed = robot.model().speed();
    leavesAt = driver.leavesAt();
    chance = driver.noise().isNone() ? null : new Chance(simulation, driver, worstSide);
    position = robot.startProgress();
    speed = robot.startSpeed();
  }

  /** The same robot between two steps, under a new driver by which its progress is so much more. */
  Plant(Plant before, Driver driver, double shift) {
    this.driver = driver;
    track = driver.robot().track();
    step = before.step;
    topSpeed = before.topSpeed;
    leavesAt = driver.leavesAt();
    chance = before.chance;
    position = before.position + shift;
    speed = before.speed;
  }

  /** Takes the command for this step. */
  void plan(Motion given) {
    command = motion = given;
    disturbed = !driver.isExact();
    drift = 0;
    if (disturbed) {
      Chance chance = requireNonNull(this.chance);
      motion = driver.outcome(given, position, speed, chance.acceleration());
      drift = chance.drift();
    }
    speed = motion.speed();
    next = positionAt(step);
  }

  /** Takes the command to hold its speed for this step. */
  void cruise() {
    if (chance != null) {
      plan(driver.cruising(step));
      return;
    }
    if (command != null) {
      command = motion = null;
    }
    next = position + speed * step;
  }

  /** Where it is at this time into the step. */
  double positionAt(double time) {
    if (motion == null) {
      return position + speed * time;
    }
    return motion.positionAt(time) + (drift == 0 ? 0 : drift * motion.timeAt(topSpeed, time));
  }

  /** How far into the step that is planned it reaches a position; the whole step if it does not. */
  double timeTo(double target) {
    return Bisection.largest(0, step, 0x1p-50 * step, time -> positionAt(time) < target)
        + 0x1p-50 * step;
  }

  /** After a step that took it past a position: how far into that step it got there. */
  double timePassing(double target) {
    if (motion == null) {
      return step - (position - target) / speed;
    }
    return !disturbed
        ? Math.min(step, motion.timeTo(target))
        : position > target ? step * (target - from) / (position - from) : step;
  }

  /** Carries out the step that ends at this time. */
  void move(double time) {
    if (command == null) {
      position = next;
      driver.cruiseTo(next);
    } else {
      carryOut(command, time);
    }
  }

  private void carryOut(Motion command, double time) {
    from = position;
    driver.move(command, step);
    if (!disturbed) {
      position = driver.position();
      speed = driver.speed();
      return;
    }
    position = next;
    speed = driver.speed() == 0 ? 0 : requireNonNull(motion).speedAt(step);
    driver.observe(
        requireNonNull(chance).reading(time, position, speed), track.endsBy(position), step);
    if (driver.seesAMark(step)) {
      driver.dock(position, speed, step);
      position = driver.position();
      speed = driver.speed();
    }
  }

  /** After the step that took it through: how far into that step it reached the end, or left it. */
  double timeToEnd() {
    if (driver.robot().startsParked()) {
      return 0;
    }
    return track.endsBy(from) ? step : timePassing(track.length());
  }

  /** The time that this robot, which starts as it did, needs alone to get as far as it has. */
  double timeAlone(Law law, Robot alike) {
    if (driver.isThrough()) {
      return law.timeAlone(alike, Math.min(position, track.length()));
    }
    double reached = track.endsBy(position) ? track.length() - 2 * Tolerances.ROUNDING : position;
    return law.timeAlone(alike, reached) + driver.halts().stoodAt(position);
  }

  /** Its progress along its track. */
  double position() {
    return position;
  }

  /** Where the step that is planned will take it. */
  double next() {
    return next;
  }

  /** Zero in a turn on the spot. */
  double speed() {
    return driver.halts().isAtOne() ? 0 : speed;
  }

  double topSpeed() {
    return topSpeed;
  }

  /** Its progress is never quicker, with its drift or in a turn. */
  double fastest() {
    return Math.max(topSpeed + driver.noise().speed(), driver.robot().model().turnSpeed());
  }

  double leavesAt() {
    return leavesAt;
  }

  boolean hasLeft() {
    return driver.hasLeft();
  }

  boolean isBraking() {
    return command != null && (command.acceleration() < 0 || command.standsStill());
  }
}
