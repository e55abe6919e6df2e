package giveway.control;

import giveway.scenario.Noise;
import giveway.scenario.Robot;

/**
 * The interval that is known about one robot: widened by its dynamics, and cut by each reading
 * (Gregoire's thesis, chapter 6). Without noise its two ends are the true state.
 *
 * <p>Commands are given as the motion of the upper end, the robot as fast as it could be.
 */
final class Estimate {
  final Noise noise;

  /** Whether its two ends are the true state: always without noise, and else while it docks. */
  boolean exact;

  private final double topSpeed;
  private final double fullThrottle;
  double low;
  double high;
  double lowSpeed;
  double highSpeed;

  /** Whether the robot is at the end of its path, which {@link Destination} decides. */
  boolean through;

  /** Centred on the robot's start; {@code mostSpeed} is what it is known not to exceed. */
  Estimate(Robot robot, Noise noise, double mostSpeed) {
    this.noise = noise;
    exact = noise.isNone();
    topSpeed = robot.model().speed();
    fullThrottle = robot.model().acceleration() + noise.acceleration();
    double speed = robot.startSpeed();
    low = robot.startProgress() - noise.positionError();
    high = robot.startProgress() + noise.positionError();
    lowSpeed = Math.max(0, speed - noise.speedError());
    highSpeed = Math.max(speed, Math.min(mostSpeed, speed + noise.speedError()));
  }

  Estimate(Estimate other) {
    noise = other.noise;
    exact = other.exact;
    topSpeed = other.topSpeed;
    fullThrottle = other.fullThrottle;
    low = other.low;
    high = other.high;
    lowSpeed = other.lowSpeed;
    highSpeed = other.highSpeed;
  }

  /** The command as a robot in this state carries it out, with so much less acceleration. */
  Motion follow(Motion command, double position, double speed, double shortfall) {
    // The velocity law sets a new speed at once, and that speed is known exactly.
    double from = lowSpeed == highSpeed ? command.speed() : speed;
    double rate = command.acceleration();
    double target = command.finalSpeed();
    if (rate < 0 && target > 0) {
      // The command slows to a set speed. A robot that is below that speed takes it up.
      return new Motion(position, from, (from < target ? fullThrottle : rate) - shortfall, target);
    }
    return Motion.of(position, from, rate - shortfall, target);
  }

  /**
   * The lower end under a command. Drift acts only at top speed, so a robot just below that speed
   * can outrun one at it: the lower end never moves faster than the slowest drift.
   */
  Motion lowest(Motion command) {
    if (exact) {
      return command;
    }
    Motion free = follow(command, low, lowSpeed, 2 * noise.acceleration());
    return new Motion(low, capped(free.speed()), free.acceleration(), capped(free.finalSpeed()));
  }

  /** A lower end under full braking: behind the robot at all times, whatever it does. */
  Motion hardestStop(double from, double speed, double braking) {
    return Motion.braking(from, capped(speed), braking + noise.acceleration());
  }

  private double capped(double speed) {
    double slowestDrift = topSpeed - noise.speed();
    return speed < slowestDrift ? speed : slowestDrift;
  }

  /** One step of a command, under every disturbance. */
  void widen(Motion command, double step) {
    if (exact) {
      low = high = command.positionAt(step);
      lowSpeed = highSpeed = command.speedAt(step);
      return;
    }
    double nextLowSpeed = follow(command, low, lowSpeed, 2 * noise.acceleration()).speedAt(step);
    low = lowest(command).positionAt(step);
    lowSpeed = nextLowSpeed;
    high = command.positionAt(step);
    highSpeed = command.speedAt(step);
  }

  /** Takes the true state, and stays exact until the robot leaves its halt. */
  void dock(double position, double speed) {
    exact = true;
    low = high = position;
    lowSpeed = highSpeed = speed;
  }

  /** The reading holds the true state, so only rounding could make the ends cross. */
  void cut(Interval reading) {
    low = Math.max(low, reading.positionLow());
    high = Math.max(low, Math.min(high, reading.positionHigh()));
    highSpeed = Math.min(highSpeed, reading.speedHigh());
    lowSpeed = Math.min(highSpeed, Math.max(lowSpeed, reading.speedLow()));
  }
}
