package giveway.control;

import giveway.Internal;

/**
 * A robot's motion from now, integrated exactly: a constant acceleration until the speed reaches
 * {@code finalSpeed}, and that speed from then on.
 */
@Internal
public record Motion(double position, double speed, double acceleration, double finalSpeed) {
  /** Speeds up no further than {@code cap}, or slows no further than rest. */
  public static Motion of(double position, double speed, double acceleration, double cap) {
    double finalSpeed = acceleration > 0 ? Math.max(speed, cap) : acceleration < 0 ? 0 : speed;
    return new Motion(position, speed, acceleration, finalSpeed);
  }

  public static Motion braking(double position, double speed, double braking) {
    return new Motion(position, speed, -braking, 0);
  }

  public static Motion steady(double position, double speed) {
    return new Motion(position, speed, 0, speed);
  }

  private double timeToFinalSpeed() {
    return finalSpeed == speed ? 0 : (finalSpeed - speed) / acceleration;
  }

  public double speedAt(double time) {
    if (finalSpeed == speed) {
      return speed;
    }
    return time >= timeToFinalSpeed() ? finalSpeed : Math.max(0, speed + acceleration * time);
  }

  public double positionAt(double time) {
    if (finalSpeed == speed) {
      return position + speed * time;
    }
    double changing = timeToFinalSpeed();
    return time >= changing
        ? position + (speed + finalSpeed) / 2 * changing + finalSpeed * (time - changing)
        : position + (speed + acceleration * time / 2) * time;
  }

  /** When the robot reaches a position; infinite if it stops short of it. */
  public double timeTo(double target) {
    double distance = target - position;
    if (distance <= 0) {
      return 0;
    }
    double changing = timeToFinalSpeed();
    double whileChanging = (speed + finalSpeed) / 2 * changing;
    if (distance > whileChanging) {
      return changing + (distance - whileChanging) / finalSpeed;
    }
    double speedThere = Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * distance));
    return 2 * distance / (speed + speedThere);
  }

  /** For how much of this time the robot holds exactly this speed. */
  public double timeAt(double held, double time) {
    return finalSpeed == held && acceleration >= 0 ? Math.max(0, time - timeToFinalSpeed()) : 0;
  }

  /** Where a motion that slows down comes to rest. */
  public double stopPoint() {
    return position + (speed + finalSpeed) / 2 * timeToFinalSpeed();
  }

  /** Whether the robot is at rest and stays so. */
  public boolean standsStill() {
    return speed == 0 && finalSpeed == 0;
  }
}
