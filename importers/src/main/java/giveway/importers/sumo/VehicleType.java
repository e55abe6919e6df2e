package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import giveway.Units;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A kind of vehicle, in SI units.
 *
 * @param speed its top speed
 * @param speedFactor what it multiplies every speed limit by
 */
record VehicleType(
    String id,
    String vehicleClass,
    double length,
    double width,
    double acceleration,
    double braking,
    double speed,
    double speedFactor) {
  private static final String LIKE_CARS =
      "ignoring|private|authority|army|vip|hov|taxi|evehicle|custom1|custom2";
  private static final Pattern OFF_ROAD =
      Pattern.compile(
          "rail.*|subway|ship|pedestrian|aircraft|drone|cable_car|container|wheelchair");

  /** SUMO's defaults: length, width, acceleration, braking, and top speed in km/h. */
  private static final Map<String, double[]> USUAL =
      Map.ofEntries(
          Map.entry("passenger", new double[] {5, 1.8, 2.6, 4.5, 200}),
          Map.entry("bicycle", new double[] {1.6, 0.65, 1.2, 3, 20}),
          Map.entry("moped", new double[] {2.1, 0.78, 1.1, 7, 60}),
          Map.entry("scooter", new double[] {1.2, 0.5, 1.2, 3, 20}),
          Map.entry("motorcycle", new double[] {2.2, 0.9, 6, 10, 200}),
          Map.entry("emergency", new double[] {6.5, 2.16, 2.6, 4.5, 200}),
          Map.entry("delivery", new double[] {6.5, 2.16, 2.6, 4.5, 200}),
          Map.entry("truck", new double[] {7.1, 2.4, 1.3, 4, 130}),
          Map.entry("trailer", new double[] {16.5, 2.55, 1.1, 4, 130}),
          Map.entry("bus", new double[] {12, 2.5, 1.2, 4, 100}),
          Map.entry("coach", new double[] {14, 2.6, 2, 4, 100}),
          Map.entry("tram", new double[] {22, 2.4, 1, 3, 80}));

  private static final Map<String, String> RENAMED =
      Map.of(
          "public_transport",
          "bus",
          "transport",
          "truck",
          "public_emergency",
          "emergency",
          "public_authority",
          "authority",
          "public_army",
          "army",
          "lightrail",
          "tram",
          "cityrail",
          "rail_urban",
          "rail_slow",
          "rail",
          "unknown",
          "passenger");

  /** One that keeps to the speed limits. */
  VehicleType(
      String id,
      String vehicleClass,
      double length,
      double width,
      double acceleration,
      double braking,
      double speed) {
    this(id, vehicleClass, length, width, acceleration, braking, speed, 1);
  }

  static String modernClass(String name) {
    return RENAMED.getOrDefault(name, name);
  }

  /** A class with no defaults of its own has those of a passenger car. */
  static VehicleType usual(String id, String vehicleClass) {
    double[] values = requireNonNull(USUAL.getOrDefault(vehicleClass, USUAL.get("passenger")));
    return new VehicleType(
        id, vehicleClass, values[0], values[1], values[2], values[3], Units.kmh(values[4]));
  }

  static boolean isClass(String name) {
    return USUAL.containsKey(name);
  }

  /** Whether SUMO has a class of this name. */
  static boolean isKnownClass(String name) {
    return isClass(name) || name.matches(LIKE_CARS) || OFF_ROAD.matcher(name).matches();
  }

  /** Whether it keeps to roads. Trains, ships and people on foot are left out. */
  boolean drives() {
    return !OFF_ROAD.matcher(vehicleClass).matches();
  }

  VehicleType withSpeed(double other) {
    return new VehicleType(
        id, vehicleClass, length, width, acceleration, braking, other, speedFactor);
  }

  /** What types that drive alike have in common, where no road allows more than a speed. */
  Object traits(double topSpeed) {
    return List.of(
        vehicleClass, length, width, acceleration, braking, Math.min(speed, topSpeed), speedFactor);
  }

  /** One type that is as large and as sluggish as either. */
  VehicleType covering(VehicleType other) {
    return new VehicleType(
        vehicleClass,
        vehicleClass,
        Math.max(length, other.length),
        Math.max(width, other.width),
        Math.min(acceleration, other.acceleration),
        Math.min(braking, other.braking),
        Math.min(speed, other.speed),
        Math.min(speedFactor, other.speedFactor));
  }

  /**
   * SUMO lays a body along the chord from its front to its rear: a wheelbase of its whole length.
   */
  Model model(String name, double speedLimit) {
    return Model.named(name)
        .shape(Shape.rectangle(length, width))
        .wheelbase(length)
        .speed(Math.min(speed, speedLimit))
        .acceleration(acceleration)
        .braking(braking)
        .build();
  }
}
