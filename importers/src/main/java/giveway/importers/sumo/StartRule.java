package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Where and how the vehicles of one element set off and arrive, which may be left to chance. Chance
 * is a supplier of numbers from 0 up to 1.
 *
 * @param lane negative if it is free to choose
 */
record StartRule(
    int lane, Value speed, Value position, Value arrival, Value firstRoad, Value lastRoad) {
  /** Random speeds come in steps of this many m/s, so that vehicles still fall into groups. */
  private static final double SPEED_STEP = 0.5;

  /** A number, or one of SUMO's words that means a random one. */
  record Value(double number, boolean isRandom) {
    private static final Value RANDOM = new Value(Double.NaN, true);

    private static Value of(double number) {
      return new Value(number, false);
    }
  }

  static StartRule read(Xml xml, Configuration.Options options) {
    double most = Double.POSITIVE_INFINITY;
    Optional<String> lane = xml.optional("departLane", "departlane").or(options::departLane);
    Optional<String> speed = xml.optional("departSpeed", "departspeed").or(options::departSpeed);
    Value laneValue =
        value(
            xml,
            "departLane",
            lane,
            -1,
            "free",
            "allowed",
            "best",
            "best_prob",
            "first",
            "departlane");
    return new StartRule(
        laneValue.isRandom ? -1 : (int) laneValue.number,
        speed.isEmpty()
            ? Value.of(0)
            : value(xml, "departSpeed", speed, most, "max", "desired", "speedLimit", "last", "avg"),
        value(
            xml,
            "departPos",
            xml.optional("departPos", "departpos"),
            0,
            "base",
            "free",
            "last",
            "stop",
            "splitFront",
            "pwagSimple",
            "pwagGeneric",
            "maxSpeedGap"),
        value(xml, "arrivalPos", xml.optional("arrivalPos"), most, "max"),
        value(xml, "departEdge", xml.optional("departEdge"), 0, "free"),
        value(xml, "arrivalEdge", xml.optional("arrivalEdge"), most, "free"));
  }

  /** Each of the words means the usual value, and so does none. */
  private static Value value(
      Xml xml, String name, Optional<String> stated, double usual, String... words) {
    String text = stated.orElse("").strip();
    if (text.isEmpty() || List.of(words).contains(text)) {
      return Value.of(usual);
    }
    return switch (text) {
      case "random", "random_free", "random_location" -> Value.RANDOM;
      default -> Value.of(xml.number(text, name));
    };
  }

  /** For vehicles that a calibrator puts on the road at a position, at full speed. */
  StartRule inserted(double at) {
    return new StartRule(
        lane, Value.of(Double.POSITIVE_INFINITY), Value.of(at), arrival, Value.of(0), lastRoad);
  }

  /** Whether any of its values is left to chance. */
  boolean isRandom() {
    return speed.isRandom
        || position.isRandom
        || arrival.isRandom
        || firstRoad.isRandom
        || lastRoad.isRandom;
  }

  /** The part of a route from its departEdge to its arrivalEdge. */
  List<Network.Road> driven(List<Network.Road> route, DoubleSupplier chance, Place place) {
    int size = route.size();
    if (size == 0) {
      return route;
    }
    double first = firstRoad.isRandom ? Math.floor(chance.getAsDouble() * size) : firstRoad.number;
    if (first < 0 || first >= size) {
      throw place.fail("The departEdge must be from 0 to " + (size - 1) + " on this route.");
    }
    double last =
        lastRoad.isRandom
            ? first + Math.floor(chance.getAsDouble() * (size - first))
            : Math.min(size - 1, lastRoad.number);
    place.require(last >= first, "The arrivalEdge comes before the departEdge.");
    return last - first + 1 == size
        ? route
        : List.copyOf(route.subList((int) first, (int) last + 1));
  }

  Departures.Start start(VehicleType type, List<Network.Road> route, DoubleSupplier chance) {
    if (route.isEmpty()) {
      return new Departures.Start(lane, 0);
    }
    Network.Road first = route.get(0);
    Network.Road last = route.get(route.size() - 1);
    double from = along(first, position, chance);
    double to = along(last, arrival, chance);
    return new Departures.Start(
        lane,
        speed.isRandom
            ? SPEED_STEP * Math.rint(chance.getAsDouble() * first.speedFor(type) / SPEED_STEP)
            : Math.abs(speed.number),
        from,
        to >= last.statedLength() || (route.size() == 1 && to < from)
            ? Double.POSITIVE_INFINITY
            : to);
  }

  private static double along(Network.Road road, Value value, DoubleSupplier chance) {
    return value.isRandom
        ? Math.floor(chance.getAsDouble() * road.statedLength())
        : road.within(value.number);
  }
}
