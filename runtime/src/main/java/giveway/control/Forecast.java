package giveway.control;

import giveway.Internal;
import giveway.region.Frontier;
import giveway.scenario.Noise;
import java.util.Arrays;
import java.util.List;

/**
 * What a robot will do if no priority ever makes it brake, worked out step by step as far as it is
 * asked. It keeps behind its entry line for the first steps, while its permission is on the way.
 * Under noise it expects no disturbance, and an interval as wide as it is now.
 */
@Internal
public final class Forecast {
  /** A longer latency is forecast as this many steps, which bounds the work and is as safe. */
  private static final int MOST_HELD = 10_000;

  /** A robot to give way to, by its forecast, which begins {@code age} steps ago. */
  public record Lead(Frontier frontier, Forecast forecast, int age) {
    private Motion hardestStopAt(int step) {
      forecast.motionAt(age + step);
      return forecast.hardestStops[age + step];
    }

    private boolean isClearAt(int step) {
      double position = hardestStopAt(step).position();
      return frontier.isLeftBy(position) || position >= forecast.ghost.leavesAt();
    }
  }

  private final AccelerationLaw law;
  private final Driver ghost;
  private final int stepsHeld;
  private Motion[] motions = new Motion[64];
  private Motion[] hardestStops = new Motion[64];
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
      hardestStops = Arrays.copyOf(hardestStops, 2 * known);
    }
    stopPoints[known] = law.stopPoint(ghost, motion);
    hardestStops[known] = ghost.hardestStop();
    motions[known++] = motion;
    ghost.moveAsExpected(motion, law.step());
  }

  /** Whether the robot is where this says it is after so many steps, give or take its noise. */
  public boolean holdsAfter(int steps, Driver driver) {
    Motion expected = motionAt(steps);
    Noise noise = driver.noise();
    double speedSlack = noise.speedError() + noise.speed() + 2 * noise.acceleration() * law.step();
    return Math.abs(expected.speed() - driver.speed()) <= speedSlack
        && Math.abs(expected.position() - driver.position())
            <= noise.positionError() + 2 * speedSlack * law.step();
  }

  /** Whether the robot, once it is let go, gets past a position without braking for this one. */
  public boolean clears(Lead lead, double until) {
    double free = Double.NEGATIVE_INFINITY;
    for (int step = stepsHeld; motionAt(step).position() < until; step++) {
      if (stopPoints[step] > free) {
        if (lead.isClearAt(step)) {
          return true;
        }
        free = lead.frontier.at(lead.hardestStopAt(step).position());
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
    Motion braking = lead.hardestStopAt(step);
    Manoeuvre own = new Manoeuvre(motion, law.step(), ghost.deceleration(), Manoeuvre.TIE / 2);
    return own.stopPoint() <= lead.frontier.at(braking.stopPoint())
        && own.staysBehindOnTheWay(lead.frontier, braking);
  }
}
