package giveway.simulation;

import giveway.control.Driver;
import giveway.control.Law;
import giveway.scenario.Robot;
import java.util.Optional;
import java.util.OptionalDouble;

/** How one robot fared in a run. */
public final class Journey {
  private final Robot robot;
  private final OptionalDouble exitTime;
  private final double position;
  private final double delay;
  private final Optional<Robot> waitsFor;

  /** How a named robot has fared in a run that ends at this time. */
  static Journey of(Member member, Law law, double end) {
    Driver driver = member.plant.driver;
    Robot robot = driver.robot();
    double position =
        Math.min(robot.track().positionAt(member.plant.position()), robot.path().length());
    return new Journey(
        robot,
        member.exitTime,
        position,
        Math.max(0, member.exitTime.orElse(end) - member.plant.timeAlone(law, robot)),
        member.exitTime.isEmpty() && !member.brakesForEver()
            ? law.waitsFor(driver)
            : Optional.empty());
  }

  private Journey(
      Robot robot,
      OptionalDouble exitTime,
      double position,
      double delay,
      Optional<Robot> waitsFor) {
    this.robot = robot;
    this.exitTime = exitTime;
    this.position = position;
    this.delay = delay;
    this.waitsFor = waitsFor;
  }

  /** Whose journey it is. */
  public Robot robot() {
    return robot;
  }

  /** When it reached the end of its path, if it did. */
  public OptionalDouble exitTime() {
    return exitTime;
  }

  /** How far along its path it got. */
  public double position() {
    return position;
  }

  /** The time it lost against driving alone to the same position, in seconds. */
  public double delay() {
    return delay;
  }

  /** For a robot that is stuck behind a priority, whom it waits for. */
  public Optional<Robot> waitsFor() {
    return waitsFor;
  }
}
