package giveway.control;

import giveway.geometry.Tolerances;
import giveway.region.Frontier;

/** One step of some motion and then full braking: what a robot must be able to do in safety. */
final class Manoeuvre {
  private final Motion first;
  private final double step;
  private final double braking;
  private final double tie;
  private final double speedAfter;
  private final double stopPoint;

  Manoeuvre(Motion first, double step, double braking) {
    this(first, step, braking, Tolerances.TIE);
  }

  /** {@code tie} is how far beyond a frontier still counts as on it. */
  Manoeuvre(Motion first, double step, double braking, double tie) {
    this.first = first;
    this.step = step;
    this.braking = braking;
    this.tie = tie;
    speedAfter = first.speedAt(step);
    stopPoint = stopPoint(first, step, braking) - tie;
  }

  double stopPoint() {
    return stopPoint;
  }

  static double stopPoint(Motion first, double step, double braking) {
    double speed = first.speedAt(step);
    return first.positionAt(step) + speed * speed / (2 * braking);
  }

  private double positionAt(double time) {
    if (time <= step) {
      return first.positionAt(time) - tie;
    }
    double speed = Math.max(0, speedAfter - braking * (time - step));
    return stopPoint - speed * speed / (2 * braking);
  }

  /**
   * Whether it stays behind the frontier at all times while the leader brakes. The stop points do
   * not settle that: a follower with better brakes can hit before either stops.
   */
  boolean staysBehind(Frontier frontier, Motion leader) {
    return stopPoint <= frontier.at(leader.position())
        || (stopPoint <= frontier.at(leader.stopPoint()) && staysBehindOnTheWay(frontier, leader));
  }

  /** The same, given that it is behind once both have stopped. */
  boolean staysBehindOnTheWay(Frontier frontier, Motion leader) {
    // A manoeuvre may begin ahead of the robot: to allow for drift, or to cover later steps too.
    if (!frontier.allows(leader.position(), positionAt(0))) {
      return false;
    }
    double leaderStop = leader.stopPoint();
    // Between two corners the room left is least at a corner, or where it stops shrinking.
    for (int next = frontier.cornerAfter(leader.position()); next < frontier.corners(); next++) {
      if (next > 0 && !clearsStretch(frontier, next, leader)) {
        return false;
      }
      if (frontier.x(next) > leaderStop || frontier.y(next) >= stopPoint) {
        break;
      }
      if (positionAt(leader.timeTo(frontier.x(next))) > frontier.y(next)) {
        return false;
      }
    }
    return true;
  }

  /** Tests the moments at which the follower slows to the speed of this stretch of the frontier. */
  private boolean clearsStretch(Frontier frontier, int end, Motion leader) {
    double rise = frontier.y(end) - frontier.y(end - 1);
    double run = frontier.x(end) - frontier.x(end - 1);
    if (rise == 0 || run == 0) {
      return true;
    }
    double slope = rise / run;
    double speed = slope * leader.speed();
    double acceleration = slope * leader.acceleration();
    if (first.acceleration() < acceleration) {
      double time = (first.speed() - speed) / (acceleration - first.acceleration());
      if (time < step && !clearsAt(time, frontier, end, leader)) {
        return false;
      }
    }
    if (-braking < acceleration) {
      double lead = speedAfter - (speed + acceleration * step);
      return clearsAt(step + lead / (acceleration + braking), frontier, end, leader);
    }
    return true;
  }

  private boolean clearsAt(double time, Frontier frontier, int end, Motion leader) {
    double there = leader.positionAt(time);
    boolean onThisStretch = time > 0 && there >= frontier.x(end - 1) && there < frontier.x(end);
    return !onThisStretch || positionAt(time) <= frontier.at(there);
  }
}
