package giveway.simulation;

import giveway.control.Driver;
import giveway.control.Law;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A robot on the scene: its body, and the stops that it makes for reasons of its own. */
class Member {
  /** A robot of a fleet gets a new one with each new way. */
  Plant plant;

  /** Null if the simulation has no surprise stops. */
  private final @Nullable Surprises surprises;

  /** The next position at which the regime wants to hear of it. */
  double mark = Double.POSITIVE_INFINITY;

  /** When it reached the end of its path, if it has. */
  OptionalDouble exitTime = OptionalDouble.empty();

  private final double step;

  /** See {@link Chance} for the side. */
  Member(Driver driver, Simulation simulation, int worstSide) {
    plant = new Plant(driver, simulation, worstSide);
    step = simulation.step();
    boolean calm = simulation.brakes().isEmpty() && simulation.randomBraking().isEmpty();
    surprises = calm ? null : new Surprises(simulation, driver.robot());
  }

  /** The robot as users know it. */
  Robot robot() {
    return plant.driver.robot();
  }

  /**
   * The distance that it drove on earlier tracks, less the position at which this one took over.
   */
  double distanceBefore() {
    return 0;
  }

  /** Its true position, as users see it. */
  final double position() {
    return Math.max(0, distanceBefore() + plant.track.positionAt(plant.position()));
  }

  /** A robot that keeps it from full throttle. */
  Optional<Robot> waitsFor(Law law) {
    return law.waitsFor(plant.driver);
  }

  /** Present for a robot of a fleet. */
  Optional<Duty> duty() {
    return Optional.empty();
  }

  /** Whether it may pass the first entry line of its path. */
  boolean isLetIn() {
    return true;
  }

  /** Decides whether it brakes of its own accord in the step that begins. Call it once a step. */
  final boolean decideBraking(double time) {
    if (surprises != null) {
      surprises.advanceTo(time);
    }
    return brakes();
  }

  final boolean brakes() {
    return surprises != null && surprises.brakes();
  }

  final boolean brakesForEver() {
    return surprises != null && surprises.brakesForEver();
  }

  /** Until when the script keeps it braking from this time; that time if it does not. */
  final double heldUntil(double time) {
    return surprises == null ? time : surprises.heldUntil(time);
  }

  /**
   * Carries out the step that begins at this time, and says whether it reached its mark or its end.
   */
  final boolean move(double time) {
    plant.move(time + step);
    if (plant.driver.isThrough() && exitTime.isEmpty()) {
      exitTime = OptionalDouble.of(time + plant.timeToEnd());
      return true;
    }
    return plant.position() >= mark;
  }
}
