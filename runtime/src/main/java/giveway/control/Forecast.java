package giveway.control;

import giveway.Internal;
import giveway.region.Frontier;
import java.util.Arrays;

/**
 * What a robot will do if no priority ever makes it brake, worked out step by step as far as it is
 * asked. It keeps behind its entry line for the first steps, while its permission is on the way.
 */
@Internal
public final class Forecast {
  private final AccelerationLaw law;
  private final Driver ghost;
  private final double line;
  private final long stepsHeld;
  private Motion[] motions = new Motion[64];
  private double[] stopPoints = new double[64];
  private int known;

  public Forecast(Driver driver, AccelerationLaw law, double line, long stepsHeld) {
    this.law = law;
    this.line = line;
    this.stepsHeld = stepsHeld;
    ghost = driver.ghost();
  }

  private Motion motionAt(int step) {
    while (known <= step) {
      if (known == motions.length) {
        motions = Arrays.copyOf(motions, 2 * known);
        stopPoints = Arrays.copyOf(stopPoints, 2 * known);
      }
      Motion throttle = law.throttle(ghost);
      Motion motion = known < stepsHeld ? law.behindLine(ghost, throttle, line) : throttle;
      stopPoints[known] = law.stopPoint(ghost, motion);
      motions[known++] = motion;
      ghost.move(motion, law.step());
    }
    return motions[step];
  }

  /** Whether the robot is where this says it is after so many steps. */
  public boolean holdsAfter(int steps, Driver driver) {
    Motion expected = motionAt(steps);
    return expected.position() == driver.position() && expected.speed() == driver.speed();
  }

  /**
   * Whether the robot gets past a position without braking for this leader. It is a little stricter
   * than the law about ties, so that rounding cannot make the law brake later on.
   *
   * @param leaderAge how many steps ago the leader's forecast begins
   */
  public boolean clears(Frontier frontier, Forecast leader, int leaderAge, double until) {
    double leaderEnd = leader.ghost.robot().path().length();
    double free = Double.NEGATIVE_INFINITY;
    for (int step = 0; motionAt(step).position() < until; step++) {
      if (stopPoints[step] <= free) {
        continue;
      }
      Motion ahead = leader.motionAt(leaderAge + step);
      if (frontier.isLeftBy(ahead.position()) || ahead.position() >= leaderEnd) {
        return true;
      }
      free = frontier.at(ahead.position());
      if (stopPoints[step] > free && !staysBehind(step, frontier, leader, ahead)) {
        return false;
      }
    }
    return true;
  }

  private boolean staysBehind(int step, Frontier frontier, Forecast leader, Motion ahead) {
    Motion braking = Motion.braking(ahead.position(), ahead.speed(), leader.ghost.deceleration());
    Manoeuvre own =
        new Manoeuvre(motions[step], law.step(), ghost.deceleration(), Manoeuvre.TIE / 2);
    return own.stopPoint() <= frontier.at(braking.stopPoint())
        && own.staysBehindOnTheWay(frontier, braking);
  }
}
