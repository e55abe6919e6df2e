package giveway.importers.sumo;

import giveway.Units;
import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A vType as its file states it, before the defaults of its class are filled in.
 *
 * @param base the type that it takes all other values from
 * @param values the numbers that it states, by the names of today's attributes
 */
record TypeDefinition(
    String id,
    Optional<String> base,
    Optional<String> vehicleClass,
    Map<String, Double> values,
    Place place) {
  /** Each attribute with its older spellings. */
  private static final List<List<String>> MEASURES =
      List.of(
          List.of("length"),
          List.of("width", "guiWidth"),
          List.of("maxSpeed", "maxspeed"),
          List.of("desiredMaxSpeed"),
          List.of("accel"),
          List.of("decel"));

  /** The speed that riders wish for, unless they are told how fast they may go. */
  private static final double RIDING = Units.kmh(20);

  /** Reads a vType to its end. Older files give the acceleration in a child element. */
  static TypeDefinition read(Xml xml) {
    Map<String, Double> values = new HashMap<>();
    TypeDefinition definition =
        new TypeDefinition(
            xml.get("id"),
            xml.optional("refId"),
            xml.optional("vClass", "vclass").map(VehicleType::modernClass),
            values,
            xml.place());
    xml.amount("probability").ifPresent(value -> values.put("probability", value));
    xml.amount("scale").ifPresent(value -> values.put("scale", value));
    SpeedFactors.mean(xml).ifPresent(value -> values.put("speedFactor", value));
    measures(xml, values);
    xml.children(() -> measures(xml, values));
    return definition;
  }

  private static void measures(Xml xml, Map<String, Double> values) {
    for (List<String> names : MEASURES) {
      xml.amount(names.toArray(String[]::new))
          .ifPresent(
              value -> {
                xml.require(
                    value >= 0.01 && value <= 10_000,
                    "The " + names.get(0) + " must be from 0.01 to 10,000.");
                values.put(names.get(0), value);
              });
    }
  }

  /** With whatever it does not state taken from its base. */
  TypeDefinition upon(TypeDefinition other) {
    Map<String, Double> all = new HashMap<>(other.values);
    all.putAll(values);
    return new TypeDefinition(id, other.base, vehicleClass.or(other::vehicleClass), all, place);
  }

  double weight() {
    return values.getOrDefault("probability", 1.0);
  }

  /** How many vehicles depart for each one that a file lists. */
  double scale() {
    return values.getOrDefault("scale", 1.0);
  }

  double speedFactor() {
    return values.getOrDefault("speedFactor", 1.0);
  }

  /** The factor scales the speed that is desired, and not the most that the vehicle can do. */
  VehicleType type(String name, double speedFactor) {
    String kind = vehicleClass.orElse("passenger");
    VehicleType usual = VehicleType.usual(name, kind);
    double most = values.getOrDefault("maxSpeed", usual.speed());
    double desired = values.getOrDefault("desiredMaxSpeed", Double.POSITIVE_INFINITY);
    if (kind.equals("bicycle") || kind.equals("scooter")) {
      desired = values.getOrDefault("desiredMaxSpeed", values.getOrDefault("maxSpeed", RIDING));
      double able = Units.kmh(kind.equals("bicycle") ? 50 : 25);
      most = values.getOrDefault("maxSpeed", Math.max(able, desired));
    }
    return new VehicleType(
        name,
        kind,
        values.getOrDefault("length", usual.length()),
        values.getOrDefault("width", usual.width()),
        values.getOrDefault("accel", usual.acceleration()),
        values.getOrDefault("decel", usual.braking()),
        Math.max(0.01, Math.min(most, desired * speedFactor)),
        speedFactor);
  }
}
