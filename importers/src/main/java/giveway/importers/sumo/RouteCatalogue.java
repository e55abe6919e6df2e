package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/** The routes that demand files define, in whatever order. */
final class RouteCatalogue {
  private static final int LONGEST = 100_000;

  /** A member of a distribution, which is looked up once every file has been read. */
  private record Part(Supplier<Mix<List<Network.Road>>> routes, double weight) {}

  private final Locations locations;
  private final Notes notes;
  private final Map<String, Supplier<Mix<List<Network.Road>>>> definitions = new HashMap<>();
  private final Map<String, Mix<List<Network.Road>>> mixes = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  RouteCatalogue(Locations locations, Notes notes) {
    this.locations = locations;
    this.notes = notes;
  }

  /** Takes a route or a distribution of routes that has a name. */
  void define(Xml xml) {
    String id = xml.get("id");
    definitions.put(id, read(xml));
  }

  Mix<List<Network.Road>> named(String id, Place place) {
    Mix<List<Network.Road>> mix = mixes.get(id);
    if (mix == null) {
      Supplier<Mix<List<Network.Road>>> definition = definitions.get(id);
      if (definition == null) {
        throw place.fail(
            "There is no route named " + id + ". Add the file that defines it to --routes.");
      }
      place.require(open.add(id), "Route " + id + " contains itself.");
      place.require(open.size() <= Distribution.DEEPEST, "The routes are nested too deeply.");
      mix = definition.get();
      open.remove(id);
      mixes.put(id, mix);
    }
    return mix;
  }

  /** Reads the route or the distribution that stands within a vehicle. */
  Mix<List<Network.Road>> inline(Xml xml) {
    return read(xml).get();
  }

  private Supplier<Mix<List<Network.Road>>> read(Xml xml) {
    return xml.name().equals("route") ? route(xml) : distribution(xml);
  }

  private Supplier<Mix<List<Network.Road>>> route(Xml xml) {
    Place place = xml.place();
    Optional<String> other = xml.optional("refId");
    Optional<String> edges = xml.optional("edges");
    double times = 1 + Math.floor(xml.amount("repeat").orElse(0));
    String text =
        xml.children(() -> notes.add(Notes.Kind.STOPS, xml.name().equals("stop") ? 1 : 0));
    if (other.isPresent()) {
      return () -> named(other.get(), place);
    }
    List<Network.Road> once = locations.roads(edges.orElse(text), place);
    place.require(!once.isEmpty(), "This route has no edges.");
    place.require(times * once.size() <= LONGEST, "This route has more than 100,000 edges.");
    List<Network.Road> roads =
        Collections.nCopies((int) times, once).stream().flatMap(List::stream).toList();
    return () -> Mix.of(roads);
  }

  private Supplier<Mix<List<Network.Road>>> distribution(Xml xml) {
    Place place = xml.place();
    List<Part> parts = new ArrayList<>();
    for (Distribution.Member member : Distribution.listedIn(xml, "routes").members()) {
      parts.add(new Part(() -> named(member.id(), place), member.weight().orElse(1)));
    }
    xml.children(
        () -> {
          if (xml.name().equals("route")) {
            OptionalDouble weight = xml.amount("probability");
            Optional<String> id = xml.optional("id");
            Part part = new Part(route(xml), weight.orElse(1));
            id.ifPresent(name -> definitions.putIfAbsent(name, part.routes));
            parts.add(part);
          }
        });
    return () -> mix(parts, place);
  }

  private static Mix<List<Network.Road>> mix(List<Part> parts, Place place) {
    Mix<List<Network.Road>> mix = new Mix<>();
    for (Part part : parts) {
      part.routes.get().forEach((route, share) -> mix.add(route, share * part.weight));
      place.require(mix.size() <= Distribution.LARGEST, "This distribution has too many routes.");
    }
    place.require(!mix.isEmpty(), "This distribution has no route with a probability above zero.");
    return mix;
  }
}
