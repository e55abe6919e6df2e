package giveway.live.vda;

import giveway.geometry.Pose;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a vehicle says that it is.
 *
 * @param speed in any direction; empty if it does not say
 */
public record Position(Pose pose, String map, OptionalDouble speed) {
  /** That in a state or a visualization; empty if it has none, or the vehicle is not localized. */
  public static Optional<Position> of(Fields message, Dialect dialect) throws MalformedException {
    if (!message.has(dialect.positionField()) || isLost(message, dialect)) {
      return Optional.empty();
    }
    Fields at = message.object(dialect.positionField());
    return Optional.of(
        new Position(
            new Pose(at.number("x"), at.number("y"), at.number("theta")),
            at.text("mapId"),
            speedOf(message)));
  }

  /** Whether a vehicle says that it does not know where it is. */
  static boolean isLost(Fields message, Dialect dialect) throws MalformedException {
    return message.has(dialect.positionField())
        && !message.object(dialect.positionField()).flag(dialect.localizedField());
  }

  private static OptionalDouble speedOf(Fields message) throws MalformedException {
    if (!message.has("velocity")) {
      return OptionalDouble.empty();
    }
    Fields velocity = message.object("velocity");
    return OptionalDouble.of(
        Math.hypot(
            velocity.optionalNumber("vx").orElse(0), velocity.optionalNumber("vy").orElse(0)));
  }

  public double distanceTo(Pose other) {
    return Math.hypot(other.x() - pose.x(), other.y() - pose.y());
  }
}
