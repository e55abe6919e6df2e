package giveway.control;

import giveway.Internal;
import giveway.region.Frontier;
import java.util.Arrays;
import java.util.List;

/**
 * What a robot will do if no priority ever makes it brake, worked out step by step as far as it is
 * asked. It keeps behind its entry line for the first steps, while its permission is on the way.
 */
@Internal
public final class Forecast {
  /** A longer latency is forecast as this many steps, which bounds the work and is as safe. */
  private static final int MOST_HELD = 10_000;

  /** A robot to give way to, by its forecast, which begins {@code age} steps ago. */
  public record Lead(Frontier frontier, Forecast forecast, int age) {
    private Motion motionAt(int step) {
      return forecast.motionAt(age + step);
    }

    private boolean isClearAt(int step) {
      double position = motionAt(step).position();
      return frontier.isLeftBy(position) || position >= forecast.ghost.leavesAt();
    }
  }

  private final AccelerationLaw law;
  private final Driver ghost;
  private final int stepsHeld;
  private Motion[] motions = new Motion[64];
  private double[] stopPoints = new double[64];
  private int known;

  /** While it is held, it also gives way to these robots of its lane. */
  public Forecast(
      Driver driver, AccelerationLaw law, double line, long stepsHeld, List<Lead> lane) {
    this.law = law;
    this.stepsHeld = (int) Math.max(0, Math.min(stepsHeld, MOST_HELD));
    ghost = driver.ghost();
    while (known < this.stepsHeld) {
      Motion motion = law.behindLine(ghost, law.throttle(ghost), line);
      boolean free =
          lane.stream().allMatch(lead -> lead.isClearAt(known) || staysBehind(motion, lead, known));
      add(free ? motion : ghost.braking());
    }
  }

  private Motion motionAt(int step) {
    while (known <= step) {
      add(law.throttle(ghost));
    }
    return motions[step];
  }

  private void add(Motion motion) {
    if (known == motions.length) {
      motions = Arrays.copyOf(motions, 2 * known);
      stopPoints = Arrays.copyOf(stopPoints, 2 * known);
    }
    stopPoints[known] = law.stopPoint(ghost, motion);
    motions[known++] = motion;
    ghost.move(motion, law.step());
  }

  /** Whether the robot is where this says it is after so many steps. */
  public boolean holdsAfter(int steps, Driver driver) {
    Motion expected = motionAt(steps);
    return expected.position() == driver.position() && expected.speed() == driver.speed();
  }

  /** Whether the robot, once it is let go, gets past a position without braking for this one. */
  public boolean clears(Lead lead, double until) {
    double free = Double.NEGATIVE_INFINITY;
    for (int step = stepsHeld; motionAt(step).position() < until; step++) {
      if (stopPoints[step] > free) {
        if (lead.isClearAt(step)) {
          return true;
        }
        free = lead.frontier.at(lead.motionAt(step).position());
        if (stopPoints[step] > free && !staysBehind(motions[step], lead, step)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A little stricter than the law about ties, so that rounding cannot make the law brake later.
   */
  private boolean staysBehind(Motion motion, Lead lead, int step) {
    Motion ahead = lead.motionAt(step);
    Motion braking =
        Motion.braking(ahead.position(), ahead.speed(), lead.forecast.ghost.deceleration());
    Manoeuvre own = new Manoeuvre(motion, law.step(), ghost.deceleration(), Manoeuvre.TIE / 2);
    return own.stopPoint() <= lead.frontier.at(braking.stopPoint())
        && own.staysBehindOnTheWay(lead.frontier, braking);
  }
}
