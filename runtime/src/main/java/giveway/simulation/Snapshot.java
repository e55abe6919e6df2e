package giveway.simulation;

import giveway.Internal;
import giveway.control.Interval;
import giveway.control.Law;
import giveway.control.VelocityLaw;
import giveway.geometry.Pose;
import giveway.scenario.Robot;
import java.util.List;
import java.util.Optional;

/** One robot at the beginning of a step. It holds only during the call that it is passed to. */
public final class Snapshot {
  private final double time;
  private final Plant plant;
  private final Law law;
  private final Member member;

  Snapshot(double time, Member member, Law law) {
    this.time = time;
    plant = member.plant;
    this.law = law;
    this.member = member;
  }

  /** In seconds from the start of the run. */
  public double time() {
    return time;
  }

  /**
   * Its name, model and path. A robot of a fleet has no one path: use {@link #pose} and {@link
   * #duty}.
   */
  public Robot robot() {
    return member.robot();
  }

  /** The true position: the distance driven, which stands still in a turn on the spot. */
  public double position() {
    return member.position();
  }

  /** The true progress along its track. */
  @Internal
  public double progress() {
    return plant.position();
  }

  /** Where the footprint's centre is and where the body points, within a turn too. */
  public Pose pose() {
    Pose at = plant.track.poseAt(plant.position());
    return new Pose(
        at.x(), at.y(), at.heading() - plant.driver.halts().turnToCome(plant.position()));
  }

  /** The same for each of its carts, from the front. */
  public List<Pose> carts() {
    return plant.track.bodies().stream()
        .skip(1)
        .map(cart -> cart.poseAt(plant.position()))
        .toList();
  }

  /** Present for a robot of a fleet. */
  public Optional<Duty> duty() {
    return member.duty();
  }

  /** Whether it stands for a wait of its path. */
  public boolean isWaiting() {
    return plant.driver.halts().isWaiting();
  }

  /** The true speed. It leaves out the drift of a robot at top speed. */
  public double speed() {
    return plant.speed();
  }

  /** What control knows of the two. */
  public Interval known() {
    Interval known = plant.driver.intervalOfPositions();
    double before = member.distanceBefore();
    boolean setSpeed = law instanceof VelocityLaw;
    return new Interval(
        before + known.positionLow(),
        before + known.positionHigh(),
        setSpeed ? speed() : known.speedLow(),
        setSpeed ? speed() : known.speedHigh());
  }

  /** Whether it is told to slow down in this step, or to stay at rest. */
  public boolean isBraking() {
    return plant.isBraking();
  }

  /** Whether it may pass the first entry line of its path. Under written priorities it may. */
  public boolean isAdmitted() {
    return member.isLetIn();
  }

  /** A robot whose priority keeps this one from full throttle, if there is one. */
  public Optional<Robot> waitsFor() {
    // Asked alone, the velocity law supposes that the others stand still.
    boolean free = plant.driver.isThrough() || (law instanceof VelocityLaw && !isBraking());
    return free ? Optional.empty() : member.waitsFor(law);
  }
}
