package giveway.live.virtual;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.live.vda.Order;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The motion of a vehicle along stretches. It speeds up, brakes and turns as its model does, and
 * can always stop at the end of its base.
 */
final class Drive {
  /** In radians: a difference of headings that is only the rounding of an order's numbers. */
  private static final double ALIGNED = 2e-3;

  private final Model model;
  private final List<Stretch> ahead = new ArrayList<>();
  private Pose pose;
  private double speed;

  /** The distance driven on the first stretch. */
  private double along;

  private boolean turning;

  Drive(Model model, Pose pose) {
    this.model = model;
    this.pose = pose;
  }

  Pose pose() {
    return pose;
  }

  /** Negative while it backs. */
  double velocity() {
    return !ahead.isEmpty() && ahead.get(0).edge().backward() ? -speed : speed;
  }

  boolean moves() {
    return speed > 0 || turning;
  }

  /** The stretches that it has not finished, released or not. */
  List<Stretch> ahead() {
    return ahead;
  }

  /** Replaces its horizon by the stretches of an order that goes on from its base. */
  void append(Order order) {
    ahead.removeIf(each -> !each.released());
    Point from = ahead.isEmpty() ? pose.point() : order.nodes().get(0).point();
    for (int i = 1; i < order.nodes().size(); i++) {
      ahead.add(
          new Stretch(
              from,
              order.edges().get(i - 1),
              order.nodes().get(i),
              order.sequenceId(i),
              i < order.released()));
      from = order.nodes().get(i).point();
    }
  }

  /** For a vehicle at rest. */
  void clear() {
    ahead.clear();
    along = 0;
  }

  /** Drives for a short time, or brakes, and tells of each stretch that it finishes. */
  void advance(double time, boolean brakes, Consumer<Stretch> finished) {
    turning = false;
    if (!isReleased(0) || (brakes && speed == 0)) {
      return;
    }
    Stretch first = ahead.get(0);
    if (along >= first.length() || first.isEmpty()) {
      arrive(time, finished);
    } else if (along > 0 || speed > 0 || turnTo(first.poseAt(0).heading(), time)) {
      double before = speed;
      double wanted =
          brakes ? 0 : Math.min(allowedSpeed(time), before + model.acceleration() * time);
      speed = Math.max(Math.max(0, wanted), before - model.braking() * time);
      roll((before + speed) / 2 * time, time, finished);
    }
  }

  private boolean isReleased(int stretch) {
    return stretch < ahead.size() && ahead.get(stretch).released();
  }

  private void roll(double distance, double time, Consumer<Stretch> finished) {
    along += distance;
    while (along >= ahead.get(0).length() && !stopsAfter(0)) {
      along -= ahead.get(0).length();
      finished.accept(ahead.remove(0));
    }
    Stretch on = ahead.get(0);
    boolean arrives = along >= on.length() - Tolerances.TOUCH && stopsAfter(0);
    along = arrives ? on.length() : along;
    pose = on.poseAt(along);
    if (arrives) {
      speed = 0;
      arrive(time, finished);
    }
  }

  private void arrive(double time, Consumer<Stretch> finished) {
    if (turnTo(ahead.get(0).node().theta().orElse(pose.heading()), time)) {
      along = 0;
      finished.accept(ahead.remove(0));
    }
  }

  /**
   * Turns the shorter way, or to the left if there is none. Returns whether it had no more to turn.
   */
  private boolean turnTo(double heading, double time) {
    double turn = Pose.wrap(heading - pose.heading());
    turn += turn < ALIGNED - Math.PI ? 2 * Math.PI : 0;
    double most = model.turning().orElse(Double.POSITIVE_INFINITY) * time;
    turning = Math.abs(turn) > most;
    pose =
        new Pose(
            pose.x(), pose.y(), turning ? pose.heading() + Math.copySign(most, turn) : heading);
    return !turning;
  }

  private boolean stopsAfter(int index) {
    Stretch stretch = ahead.get(index);
    if (!isReleased(index + 1) || ahead.get(index + 1).isEmpty()) {
      return true;
    }
    Stretch next = ahead.get(index + 1);
    double arriving = stretch.poseAt(stretch.length()).heading();
    return stretch.edge().backward() != next.edge().backward()
        || isSharp(next.poseAt(0).heading() - arriving)
        || isSharp(stretch.node().theta().orElse(arriving) - arriving);
  }

  /** A model with no rate of turning takes any corner at once. */
  private boolean isSharp(double turn) {
    return model.turning().isPresent() && Math.abs(Pose.wrap(turn)) > model.slightBend() + ALIGNED;
  }

  /** The highest speed at the end of a step from which it can keep to all limits and stops. */
  private double allowedSpeed(double time) {
    double allowed = ahead.get(0).edge().speed();
    double distance = -along - speed * time / 2;
    double slack = model.braking() * time / 2;
    for (int i = 0; ; i++) {
      distance += ahead.get(i).length();
      double there = stopsAfter(i) ? 0 : ahead.get(i + 1).edge().speed();
      double room = slack * slack + there * there + 2 * model.braking() * distance;
      allowed = Math.min(allowed, Math.max(there, Math.sqrt(Math.max(0, room)) - slack));
      if (there == 0) {
        return allowed;
      }
    }
  }
}
