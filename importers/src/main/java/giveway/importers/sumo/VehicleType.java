package giveway.importers.sumo;

import java.util.List;
import static java.util.Objects.requireNonNull;

import giveway.Units;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.Map;

/** A kind of vehicle, in SI units. */
record VehicleType(
    String id,
    String vehicleClass,
    double length,
    double width,
    double acceleration,
    double braking,
    double speed) {
  /** SUMO's defaults: length, width, acceleration, braking, and top speed in km/h. */
  private static final Map<String, double[]> USUAL =
      Map.ofEntries(
          Map.entry("passenger", new double[] {5, 1.8, 2.6, 4.5, 200}),
          Map.entry("bicycle", new double[] {1.6, 0.65, 1.2, 3, 20}),
          Map.entry("moped", new double[] {2.1, 0.8, 1.1, 7, 45}),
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

  /** Reads a vType. Older files give the acceleration in a child element. */
  static VehicleType read(Xml xml) {
    VehicleType usual =
        usual(xml.get("id"), modernClass(xml.optional("vClass", "vclass").orElse("passenger")));
    double length = positive(xml, usual.length, "length");
    double width = positive(xml, usual.width, "width", "guiWidth");
    double most = positive(xml, usual.speed, "maxSpeed", "maxspeed");
    double speed = Math.min(most, positive(xml, most, "desiredMaxSpeed"));
    double[] rates = {
      positive(xml, usual.acceleration, "accel"), positive(xml, usual.braking, "decel")
    };
    xml.children(
        () -> {
          rates[0] = positive(xml, rates[0], "accel");
          rates[1] = positive(xml, rates[1], "decel");
        });
    return new VehicleType(usual.id, usual.vehicleClass, length, width, rates[0], rates[1], speed);
  }

  private static double positive(Xml xml, double usual, String... names) {
    double value = xml.amount(names).orElse(usual);
    xml.require(
        value >= 0.01 && value <= 10_000, "The " + names[0] + " must be from 0.01 to 10,000.");
    return value;
  }

  /** Whether it keeps to roads. Trains, ships and people on foot are left out. */
  boolean drives() {
    return !vehicleClass.matches(
        "rail.*|subway|ship|pedestrian|aircraft|drone|cable_car|container|wheelchair");
  }

  /** What types that drive alike have in common, where no road allows more than a speed. */
  Object traits(double topSpeed) {
    return List.of(vehicleClass, length, width, acceleration, braking, Math.min(speed, topSpeed));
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
        Math.min(speed, other.speed));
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
