package giveway.live.control;

import giveway.geometry.Pose;
import giveway.live.route.Spot;
import giveway.live.vda.Position;
import giveway.live.vda.Visualization;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/** Where a vehicle last said that it is, in a state or a visualization. */
final class Whereabouts {
  /** A visualization that is further ahead of a state than this tells of a clock that was set. */
  private static final Duration MOST_AHEAD = Duration.ofSeconds(5);

  private Pose pose;

  /** Empty for a vehicle that reports nodes alone. */
  private Optional<String> map;

  private OptionalDouble speed = OptionalDouble.empty();
  private Instant stamp;
  private boolean isOfAState = true;

  Whereabouts(Pose pose, Optional<String> map, Instant stamp) {
    this.pose = pose;
    this.map = map;
    this.stamp = stamp;
  }

  Pose pose() {
    return pose;
  }

  Optional<String> map() {
    return map;
  }

  OptionalDouble speed() {
    return speed;
  }

  /** Takes the position in a vehicle's newest state, unless a visualization is newer still. */
  void take(Position position, Instant time) {
    if (isOfAState || !stamp.isAfter(time) || stamp.isAfter(time.plus(MOST_AHEAD))) {
      set(position, time);
      isOfAState = true;
    }
  }

  /** Returns whether it is news. */
  boolean take(Visualization seen) {
    boolean isNews = seen.timestamp().isAfter(stamp);
    if (isNews) {
      set(seen.position(), seen.timestamp());
      isOfAState = false;
    }
    return isNews;
  }

  private void set(Position position, Instant time) {
    pose = position.pose();
    map = Optional.of(position.map());
    speed = position.speed();
    stamp = time;
  }

  /** For a vehicle that reports a node, and no position. */
  void assume(Spot spot) {
    pose = spot.pose();
  }
}
