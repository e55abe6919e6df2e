package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The vehicle types and the routes that demand files define, in whatever order. */
final class Catalogue {
  /** Members by name, which are looked up once every file has been read. */
  private record Listed(String id, double weight) {}

  private final Network net;
  private final Map<String, VehicleType> types = new HashMap<>();
  private final Map<String, Double> weights = new HashMap<>();
  private final Map<String, List<Listed>> typeLists = new HashMap<>();
  private final Map<String, Mix<VehicleType>> typeMixes = new HashMap<>();
  private final Map<String, Mix<List<Network.Road>>> routes = new HashMap<>();

  Catalogue(Network net) {
    this.net = net;
    Map.of(
            "DEFAULT_VEHTYPE",
            "passenger",
            "DEFAULT_BIKETYPE",
            "bicycle",
            "DEFAULT_TAXITYPE",
            "taxi",
            "DEFAULT_RAILTYPE",
            "rail")
        .forEach(
            (id, kind) ->
                types.put(id, VehicleType.usual(kind.equals("passenger") ? "car" : kind, kind)));
  }

  /** Takes note of an element if it is a definition. */
  void define(Xml xml) {
    switch (xml.name()) {
      case "vType", "vtype" -> type(xml);
      case "vTypeDistribution", "vtypeDistribution" -> typeDistribution(xml);
      case "route", "routeDistribution" -> routes.put(xml.get("id"), routesAt(xml));
      case "interval" -> xml.children(() -> define(xml));
      default -> {}
    }
  }

  private Listed type(Xml xml) {
    double weight = xml.amount("probability").orElse(1);
    if (xml.optional("refId").isPresent() && xml.optional("id").isEmpty()) {
      return new Listed(xml.get("refId"), weight);
    }
    VehicleType type = VehicleType.read(xml);
    types.put(type.id(), type);
    weights.put(type.id(), weight);
    return new Listed(type.id(), weight);
  }

  private void typeDistribution(Xml xml) {
    String id = xml.get("id");
    List<Listed> members = listed(xml, "vTypes", "vtypes");
    xml.children(
        () -> {
          if (xml.name().equalsIgnoreCase("vType")) {
            members.add(type(xml));
          }
        });
    typeLists.put(id, members);
  }

  /** A weight that is not given here is the member's own. */
  private static List<Listed> listed(Xml xml, String... attribute) {
    List<String> ids = Xml.words(xml.optional(attribute).orElse(""));
    List<String> given = Xml.words(xml.optional("probabilities").orElse(""));
    return IntStream.range(0, ids.size())
        .mapToObj(
            i ->
                new Listed(
                    ids.get(i),
                    i < given.size() ? xml.number(given.get(i), "probability") : Double.NaN))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Nothing if no file defines it. */
  Optional<Mix<VehicleType>> types(String id, Xml place) {
    if (!typeLists.containsKey(id)) {
      return Optional.ofNullable(types.get(id)).map(Mix::of);
    }
    return Optional.of(
        typeMixes.computeIfAbsent(
            id,
            unused -> {
              Mix<VehicleType> mix = new Mix<>();
              for (Listed member : typeLists.getOrDefault(id, List.of())) {
                VehicleType type =
                    Optional.ofNullable(types.get(member.id))
                        .orElseThrow(
                            () ->
                                place.fail(
                                    "Distribution "
                                        + id
                                        + " lists type "
                                        + member.id
                                        + ", which no file defines."));
                mix.add(
                    type,
                    Double.isNaN(member.weight)
                        ? weights.getOrDefault(member.id, 1.0)
                        : member.weight);
              }
              place.require(
                  !mix.isEmpty(),
                  "Distribution " + id + " has no type with a probability above zero.");
              return mix;
            }));
  }

  Mix<List<Network.Road>> routes(String id, Xml place) {
    return Optional.ofNullable(routes.get(id))
        .orElseThrow(
            () ->
                place.fail(
                    "There is no route named "
                        + id
                        + ". Add the file that defines it to --routes."));
  }

  /** Reads a route or a distribution of routes. */
  Mix<List<Network.Road>> routesAt(Xml xml) {
    if (xml.name().equals("route")) {
      if (xml.optional("refId").isPresent()) {
        return routes(xml.get("refId"), xml);
      }
      List<Network.Road> roads =
          roads(xml.optional("edges").orElseGet(() -> xml.children(() -> {})), xml);
      xml.require(!roads.isEmpty(), "This route has no edges.");
      return Mix.of(roads);
    }
    Mix<List<Network.Road>> mix = new Mix<>();
    for (Listed member : listed(xml, "routes")) {
      routes(member.id, xml)
          .forEach(
              (route, share) ->
                  mix.add(route, share * (Double.isNaN(member.weight) ? 1 : member.weight)));
    }
    xml.children(
        () -> {
          if (xml.name().equals("route")) {
            double weight = xml.amount("probability").orElse(1);
            Optional<String> id = xml.optional("id");
            Mix<List<Network.Road>> member = routesAt(xml);
            id.ifPresent(name -> routes.putIfAbsent(name, member));
            member.forEach((route, share) -> mix.add(route, share * weight));
          }
        });
    xml.require(!mix.isEmpty(), "This distribution has no route with a probability above zero.");
    return mix;
  }

  List<Network.Road> roads(String ids, Xml place) {
    return Xml.words(ids).stream()
        .filter(id -> !id.startsWith(":"))
        .map(
            id ->
                Optional.ofNullable(net.roads.get(id))
                    .orElseThrow(
                        () ->
                            place.fail(
                                "The network has no edge named "
                                    + id
                                    + ". Is this file for another network?")))
        .toList();
  }
}
