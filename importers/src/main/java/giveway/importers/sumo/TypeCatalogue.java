package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The vehicle types that demand files define, in whatever order. */
final class TypeCatalogue {
  /** So many pairs of a type and a vehicle's own speed factor become types of their own. */
  private static final int MOST_VARIANTS = 8;

  private static final Map<String, String> BUILT_IN =
      Map.of(
          "DEFAULT_VEHTYPE", "passenger",
          "DEFAULT_BIKETYPE", "bicycle",
          "DEFAULT_TAXITYPE", "taxi",
          "DEFAULT_RAILTYPE", "rail",
          "DEFAULT_PEDTYPE", "pedestrian",
          "DEFAULT_CONTAINERTYPE", "container");

  /** A type as it departs, with the definition that it was made of. */
  record Entry(VehicleType type, TypeDefinition definition) {}

  private record Variant(VehicleType type, double speedFactor) {}

  private final Notes notes;
  private final Map<String, TypeDefinition> definitions = new HashMap<>();
  private final Map<String, Distribution> distributions = new HashMap<>();
  private final Map<String, Mix<Entry>> mixes = new HashMap<>();
  private final Map<Variant, VehicleType> variants = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  TypeCatalogue(Notes notes) {
    this.notes = notes;
  }

  void defineType(Xml xml) {
    TypeDefinition definition = TypeDefinition.read(xml);
    definitions.put(definition.id(), definition);
  }

  void defineDistribution(Xml xml) {
    Distribution distribution = Distribution.listedIn(xml, "vTypes", "vtypes");
    distributions.put(xml.get("id"), distribution);
    xml.children(
        () -> {
          if (xml.name().equalsIgnoreCase("vType")) {
            distribution
                .members()
                .add(new Distribution.Member(xml.get("id", "refId"), xml.amount("probability")));
            if (xml.optional("id").isPresent()) {
              defineType(xml);
            }
          }
        });
  }

  /** The types of so many vehicles. A type that no file defines has SUMO's defaults. */
  Mix<Entry> named(String id, double vehicles, Place place) {
    if (!isKnown(id)) {
      notes.add(Notes.Kind.UNKNOWN_TYPES, vehicles, id);
    }
    return mix(id, place);
  }

  /** The type of a vehicle that may have a speed factor of its own. */
  VehicleType typeOf(Entry entry, OptionalDouble speedFactor, double vehicles) {
    if (speedFactor.isEmpty() || speedFactor.getAsDouble() == entry.type.speedFactor()) {
      return entry.type;
    }
    Variant variant = new Variant(entry.type, speedFactor.getAsDouble());
    if (variants.size() >= MOST_VARIANTS && !variants.containsKey(variant)) {
      notes.add(Notes.Kind.OWN_FACTORS, vehicles);
      return entry.type;
    }
    return variants.computeIfAbsent(
        variant, unused -> entry.definition.type(entry.type.id(), variant.speedFactor));
  }

  private boolean isKnown(String id) {
    return definitions.containsKey(id) || distributions.containsKey(id) || BUILT_IN.containsKey(id);
  }

  private Mix<Entry> mix(String id, Place place) {
    Mix<Entry> mix = mixes.get(id);
    if (mix == null) {
      Distribution distribution = distributions.get(id);
      mix = distribution == null ? Mix.of(entry(id, place)) : mix(id, distribution);
      mixes.put(id, mix);
    }
    return mix;
  }

  private Mix<Entry> mix(String id, Distribution distribution) {
    Place place = distribution.place();
    place.require(open.add(id), "Distribution " + id + " contains itself.");
    place.require(open.size() <= Distribution.DEEPEST, "The distributions are nested too deeply.");
    Mix<Entry> mix = new Mix<>();
    for (Distribution.Member member : distribution.members()) {
      place.require(
          isKnown(member.id()),
          "Distribution " + id + " lists type " + member.id() + ", which no file defines.");
      Mix<Entry> part = mix(member.id(), place);
      double weight =
          member
              .weight()
              .orElse(
                  distributions.containsKey(member.id()) ? 1 : part.first().definition.weight());
      part.forEach((entry, share) -> mix.add(entry, share * weight));
      place.require(mix.size() <= Distribution.LARGEST, "This distribution has too many types.");
    }
    place.require(
        !mix.isEmpty(), "Distribution " + id + " has no type with a probability above zero.");
    open.remove(id);
    return mix;
  }

  private Entry entry(String id, Place place) {
    TypeDefinition definition = definition(id, place);
    for (int depth = 0; definition.base().isPresent(); depth++) {
      String base = definition.base().get();
      Place own = definition.place();
      own.require(depth < Distribution.DEEPEST, "The refId of type " + id + " leads in a circle.");
      own.require(
          isKnown(base) && !distributions.containsKey(base),
          "Type " + id + " refers to type " + base + ", which no file defines.");
      definition = definition.upon(definition(base, own));
    }
    definition
        .vehicleClass()
        .filter(kind -> !VehicleType.isKnownClass(kind))
        .ifPresent(kind -> notes.add(Notes.Kind.UNKNOWN_CLASSES, 1, kind));
    return new Entry(definition.type(definition.id(), definition.speedFactor()), definition);
  }

  private TypeDefinition definition(String id, Place place) {
    TypeDefinition stated = definitions.get(id);
    if (stated != null) {
      return stated;
    }
    String kind = BUILT_IN.getOrDefault(id, VehicleType.isClass(id) ? id : "passenger");
    String name = !BUILT_IN.containsKey(id) ? id : kind.equals("passenger") ? "car" : kind;
    return new TypeDefinition(name, Optional.empty(), Optional.of(kind), Map.of(), place);
  }
}
