package giveway.control;

import giveway.region.Frontier;

/** One step of some motion and then full braking: what a robot must be able to do in safety. */
final class Manoeuvre {
  private final Motion first;
  private final double step;
  private final Motion braking;
  private final double stopPoint;

  Manoeuvre(Motion first, double step, double braking) {
    this.first = first;
    this.step = step;
    this.braking = Motion.braking(first.positionAt(step), first.speedAt(step), braking);
    stopPoint = this.braking.stopPoint();
  }

  double stopPoint() {
    return stopPoint;
  }

  private double positionAt(double time) {
    return time <= step ? first.positionAt(time) : braking.positionAt(time - step);
  }

  /**
   * Whether it stays behind the frontier at all times while the leader brakes. The stop points do
   * not settle that: a follower with better brakes can hit before either stops.
   */
  boolean staysBehind(Frontier frontier, Motion leader) {
    if (stopPoint <= frontier.at(leader.position())) {
      return true;
    }
    double leaderStop = leader.stopPoint();
    if (stopPoint > frontier.at(leaderStop)) {
      return false;
    }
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
    double speed = rise / run * leader.speed();
    double acceleration = rise / run * leader.acceleration();
    if (first.acceleration() < acceleration) {
      double time = (first.speed() - speed) / (acceleration - first.acceleration());
      if (time < step && !clearsAt(time, frontier, end, leader)) {
        return false;
      }
    }
    if (braking.acceleration() < acceleration) {
      double lead = braking.speed() - (speed + acceleration * step);
      return clearsAt(step + lead / (acceleration - braking.acceleration()), frontier, end, leader);
    }
    return true;
  }

  private boolean clearsAt(double time, Frontier frontier, int end, Motion leader) {
    double there = leader.positionAt(time);
    boolean onThisStretch = time > 0 && there >= frontier.x(end - 1) && there < frontier.x(end);
    return !onThisStretch || positionAt(time) <= frontier.at(there);
  }
}
