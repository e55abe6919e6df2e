package giveway.simulation;

import giveway.scenario.Robot;
import java.util.Locale;
import java.util.Optional;

/** A robot that can never move again, and why. */
public final class Stall {
  /** What holds a robot. */
  public enum Cause {
    /** It must give way to a robot that is stuck too, or parked. */
    PRIORITY,
    /** It stands at its entry line, and is not let in. */
    ADMISSION,
    /** It brakes for a reason of its own: a random stop that never ends, or a behaviour. */
    STOPPED;

    /** The cause as it is printed. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Robot robot;
  private final double position;
  private final Cause cause;
  private final Optional<Robot> waitsFor;

  Stall(Robot robot, double position, Cause cause, Optional<Robot> waitsFor) {
    this.robot = robot;
    this.position = position;
    this.cause = cause;
    this.waitsFor = waitsFor;
  }

  /** The robot that is stuck. */
  public Robot robot() {
    return robot;
  }

  /** How far along its path it got. */
  public double position() {
    return position;
  }

  /** What holds it. */
  public Cause cause() {
    return cause;
  }

  /** The robot that is in its way, if one is. */
  public Optional<Robot> waitsFor() {
    return waitsFor;
  }
}
