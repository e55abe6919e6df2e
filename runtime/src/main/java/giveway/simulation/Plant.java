package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.control.Driver;
import giveway.control.Motion;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A robot's true state. Commands come in from its driver, and only readings go back, so control and
 * admission cannot see it.
 */
final class Plant {
  private static final int HALVINGS = 50;

  final Driver driver;
  final Track track;
  private final double step;
  private final double topSpeed;
  private final double leavesAt;
  private final @Nullable Chance chance;
  private double position;
  private double speed;

  // This step. With no motion it holds its speed, which is too common to make an object for.
  private @Nullable Motion command;
  private @Nullable Motion motion;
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
    chance = driver.isExact() ? null : new Chance(simulation, driver, worstSide);
    position = robot.start();
    speed = robot.startSpeed();
  }

  /** Takes the command for this step; null to go on at top speed. */
  void plan(@Nullable Motion given) {
    if (given != null || command != null || chance != null) {
      obey(given);
    }
    next = positionAt(step);
  }

  private void obey(@Nullable Motion given) {
    command = motion = given;
    if (chance != null) {
      command =
          given == null
              ? driver.command(
                  driver.noise().acceleration() + driver.robot().model().acceleration(),
                  topSpeed,
                  step)
              : given;
      motion = driver.outcome(command, position, speed, chance.acceleration());
      drift = chance.drift();
    }
    if (motion != null) {
      speed = motion.speed();
    }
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
    double early = 0;
    double late = step;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (early + late) / 2;
      if (positionAt(middle) < target) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return late;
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
    if (chance == null) {
      position = driver.position();
      speed = driver.speed();
      return;
    }
    position = next;
    speed = driver.speed() == 0 ? 0 : requireNonNull(motion).speedAt(step);
    driver.observe(
        chance.reading(time, position, speed), driver.robot().path().endsBy(position), step);
  }

  /** After the step that took it through: how far into that step it reached the end. */
  double timeToEnd() {
    if (driver.robot().startsParked()) {
      return 0;
    }
    double end = driver.robot().path().length();
    if (chance == null) {
      return Math.min(step, requireNonNull(motion).timeTo(end));
    }
    return position > end ? step * (end - from) / (position - from) : step;
  }

  double position() {
    return position;
  }

  /** Where the step that is planned will take it. */
  double next() {
    return next;
  }

  double speed() {
    return speed;
  }

  /** No speed of its own or of its drift is higher. */
  double fastest() {
    return topSpeed + driver.noise().speed();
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
