package giveway.control;

import giveway.Internal;
import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a robot will do if no priority ever makes it brake, worked out as far as it is asked. It
 * keeps behind its entry line for the first steps, while its permission is on the way. Under noise
 * it expects no disturbance, and an interval as wide as it is now.
 */
@Internal
public final class Forecast {
  /** In place of the number of a step. */
  public static final int NEVER = -1;

  /** A longer latency is forecast as this many steps, which bounds the work and is as safe. */
  private static final int MOST_HELD = 10_000;

  private static final int LONGEST_LEG = 1_000_000;

  /** A robot moves step by step, and a leg all at once, so the two differ in the last digits. */
  private static final double ROUNDING = Tolerances.TIE / 10;

  /** A robot to give way to, by its forecast, which begins {@code age} steps ago. */
  public record Lead(Frontier frontier, Forecast forecast, int age) {
    /** The same robot, so many steps later. */
    public Lead after(int steps) {
      return new Lead(frontier, forecast, age + steps);
    }

    private boolean isClearAt(double position) {
      return frontier.isLeftBy(position) || position >= forecast.ghost.leavesAt();
    }
  }

  /**
   * The steps from one to just before another, which all have the same command.
   *
   * @param high how the upper end of the interval is expected to move
   * @param low the same for the speed of the lower end, which stays as far behind
   * @param deceleration the braking that the robot can be sure of; infinite in a turn
   * @param standsFor the seconds that the robot has yet to stand at a halt, as the leg begins
   */
  private record Leg(
      int from,
      int to,
      Motion command,
      Motion high,
      Motion low,
      double deceleration,
      double standsFor) {
    /** In a turn, a robot has no speed to carry from one step into the next. */
    boolean turns() {
      return Double.isInfinite(deceleration);
    }
  }

  private final AccelerationLaw law;
  private final double step;
  private final Driver ghost;
  private final int stepsHeld;
  private final List<Leg> legs = new ArrayList<>(4);
  private int known;
  private int lastUsed;

  /** While it is held, it also gives way to these robots of its lane. */
  public Forecast(
      Driver driver, AccelerationLaw law, double line, long stepsHeld, List<Lead> lane) {
    this.law = law;
    step = law.step();
    this.stepsHeld = (int) Math.max(0, Math.min(stepsHeld, MOST_HELD));
    ghost = driver.ghost();
    while (known < this.stepsHeld) {
      Motion motion = law.behindLine(ghost, law.throttle(ghost), line);
      Predicate<Motion> keepsToLane =
          trial -> lane.stream().allMatch(lead -> isSafeNow(trial, lead));
      add(keepsToLane.test(motion) ? motion : law.lower(ghost, motion, keepsToLane), 1);
    }
  }

  /** While the robot is held, its commands are the law's own, so ties count as they do there. */
  private boolean isSafeNow(Motion motion, Lead lead) {
    Motion ahead = lead.forecast.hardestStopAt(lead.age + known);
    return lead.isClearAt(ahead.position())
        || new Manoeuvre(motion, step, ghost.deceleration()).staysBehind(lead.frontier, ahead);
  }

  private Leg legAt(int number) {
    while (known <= number) {
      Motion throttle = law.throttle(ghost);
      double steps = ghost.stepsOfThrottle(throttle, step);
      add(throttle, (int) Math.max(1, Math.min(LONGEST_LEG, steps)));
    }
    while (legs.get(lastUsed).from > number) {
      lastUsed--;
    }
    while (legs.get(lastUsed).to <= number) {
      lastUsed++;
    }
    return legs.get(lastUsed);
  }

  private void add(Motion command, int steps) {
    Motion high = ghost.outcome(command, ghost.position(), ghost.speed(), 0);
    Motion low =
        ghost.isExact() ? high : ghost.outcome(command, ghost.lowPosition(), ghost.lowSpeed(), 0);
    legs.add(
        new Leg(
            known,
            known + steps,
            command,
            high,
            low,
            ghost.deceleration(),
            ghost.halts().standsFor()));
    known += steps;
    ghost.expect(high, low, steps * step, step);
  }

  private Motion commandAt(Leg leg, int number) {
    double time = (number - leg.from) * step;
    if (leg.turns()) {
      return Motion.steady(leg.high.positionAt(time), leg.command.speed());
    }
    return ghost
        .limits()
        .motion(
            leg.high.positionAt(time),
            leg.high.speedAt(time),
            leg.command.acceleration(),
            leg.command.finalSpeed(),
            step);
  }

  private Motion hardestStopAt(int number) {
    Leg leg = legAt(number);
    double time = (number - leg.from) * step;
    return ghost.hardestStop(
        leg.high.positionAt(time) - (leg.high.position() - leg.low.position()),
        leg.turns() ? 0 : leg.low.speedAt(time));
  }

  /** Whether the robot is where this says it is after so many steps, give or take its noise. */
  public boolean holdsAfter(int steps, Driver driver) {
    Leg leg = legAt(steps);
    double time = (steps - leg.from) * step;
    Noise noise = driver.noise();
    double speedSlack = noise.speedError() + noise.speed() + 2 * noise.acceleration() * step;
    return Math.abs((leg.turns() ? 0 : leg.high.speedAt(time)) - driver.speed())
            <= speedSlack + ROUNDING / 10
        && Math.abs(Math.max(0, leg.standsFor - time) - driver.halts().standsFor()) < step / 2
        && Math.abs(leg.high.positionAt(time) - driver.position())
            <= noise.positionError() + 2 * speedSlack * step + ROUNDING;
  }

  /**
   * A step in which the robot, once it is let go, would brake for this one before it is past a
   * position; {@link #NEVER} if there is none. The guess is tried first.
   */
  public int brakesFor(Lead lead, double until, int guess) {
    if (guess >= stepsHeld && brakesAt(guess, lead, until)) {
      return guess;
    }
    Model model = ghost.robot().model();
    double stride = Math.max(model.speed() + ghost.noise().speed(), model.turnSpeed()) * step;
    double braking = model.braking() - ghost.noise().acceleration();
    for (int number = stepsHeld; ; number++) {
      Leg leg = legAt(number);
      Motion own = commandAt(leg, number);
      Motion ahead = lead.forecast.hardestStopAt(lead.age + number);
      if (own.position() >= until || lead.isClearAt(ahead.position())) {
        return NEVER;
      }
      double room =
          lead.frontier.at(ahead.position()) - Manoeuvre.stopPoint(own, step, leg.deceleration);
      if (room < 0 && !staysBehind(own, leg, lead, ahead)) {
        return number;
      }
      // The stop point gains no more in a step than the robot does, and its braking distance.
      double gain =
          own.speed() == model.speed() ? stride : stride * (1 + 2 * model.acceleration() / braking);
      double passing = Math.max(room / gain, pacedSteps(leg, number, own, lead, ahead));
      number += (int) Math.max(0, Math.min(LONGEST_LEG, passing));
    }
  }

  private boolean brakesAt(int number, Lead lead, double until) {
    Leg leg = legAt(number);
    Motion own = commandAt(leg, number);
    Motion ahead = lead.forecast.hardestStopAt(lead.age + number);
    return own.position() < until
        && !lead.isClearAt(ahead.position())
        && lead.frontier.at(ahead.position()) < Manoeuvre.stopPoint(own, step, leg.deceleration)
        && !staysBehind(own, leg, lead, ahead);
  }

  /** For how many more steps both hold their speeds, so that the test would give the same again. */
  private double pacedSteps(Leg leg, int number, Motion own, Lead lead, Motion ahead) {
    Leg theirs = lead.forecast.legAt(lead.age + number);
    double pace = theirs.high.speedAt((lead.age + number - theirs.from) * step);
    if (own.speed() != own.finalSpeed() || pace < own.speed() || theirs.high.acceleration() < 0) {
      return 0;
    }
    double distance = lead.frontier.keepsPaceUntil(ahead.position()) - ahead.stopPoint();
    return Math.min(
        distance / (own.finalSpeed() * step),
        Math.min(leg.to - number, theirs.to - lead.age - number) - 1);
  }

  /**
   * A little stricter than the law about ties, so that rounding cannot make the law brake later.
   */
  private boolean staysBehind(Motion motion, Leg leg, Lead lead, Motion ahead) {
    Manoeuvre own = new Manoeuvre(motion, step, leg.deceleration, Tolerances.TIE / 2);
    return own.stopPoint() <= lead.frontier.at(ahead.stopPoint())
        && own.staysBehindOnTheWay(lead.frontier, ahead);
  }
}
