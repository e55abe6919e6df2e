package giveway.dsl.units;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Powers of length, time and angle. */
public record Dimension(int length, int time, int angle) {
  public static final Dimension NUMBER = new Dimension(0, 0, 0);
  public static final Dimension LENGTH = new Dimension(1, 0, 0);
  public static final Dimension TIME = new Dimension(0, 1, 0);
  public static final Dimension ANGLE = new Dimension(0, 0, 1);
  public static final Dimension SPEED = new Dimension(1, -1, 0);
  public static final Dimension ACCELERATION = new Dimension(1, -2, 0);
  public static final Dimension RATE = new Dimension(0, -1, 0);
  public static final Dimension TURNING_RATE = new Dimension(0, -1, 1);

  private record Known(String description, List<String> units) {}

  private static final Map<Dimension, Known> KNOWN =
      Map.of(
          NUMBER,
          new Known("a plain number", List.of()),
          LENGTH,
          new Known("a length", List.of("m", "cm", "mm", "km")),
          TIME,
          new Known("a time", List.of("s", "ms", "min", "h")),
          ANGLE,
          new Known("an angle", List.of("deg", "rad")),
          SPEED,
          new Known("a speed", List.of("m/s", "km/h", "mph")),
          ACCELERATION,
          new Known("an acceleration", List.of("m/s^2")),
          RATE,
          new Known("a rate", List.of("per h", "per min", "per s")),
          TURNING_RATE,
          new Known("a rate of turning", List.of("deg/s", "rad/s")));

  public Dimension times(Dimension other) {
    return new Dimension(length + other.length, time + other.time, angle + other.angle);
  }

  public Dimension over(Dimension other) {
    return new Dimension(length - other.length, time - other.time, angle - other.angle);
  }

  /** The units to offer for it, the most usual first. */
  public List<String> units() {
    Known known = KNOWN.get(this);
    return known == null ? List.of() : known.units;
  }

  /** Every unit that is offered. */
  public static List<String> allUnits() {
    return Stream.of(LENGTH, TIME, SPEED, ACCELERATION, ANGLE, TURNING_RATE, RATE)
        .flatMap(each -> each.units().stream())
        .toList();
  }

  /** The SI unit after a space, such as " m^2"; nothing for a plain number. */
  public String siUnit() {
    if (equals(TURNING_RATE)) {
      return " rad/s";
    }
    return units().isEmpty() || equals(ANGLE)
        ? power("m", length) + power("s", time) + power("rad", angle)
        : " " + units().get(0);
  }

  /** Gives "a length", or "a quantity in m^2". */
  @Override
  public String toString() {
    Known known = KNOWN.get(this);
    return known != null ? known.description : "a quantity in" + siUnit();
  }

  private static String power(String unit, int exponent) {
    return exponent == 0 ? "" : " " + unit + (exponent == 1 ? "" : "^" + exponent);
  }
}
