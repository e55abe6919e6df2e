package giveway.importers.sumo;

import com.google.common.base.Splitter;
import giveway.importers.ImportException;
import giveway.importers.input.Xml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/** Reads a net.xml, of today's form or of those before version 0.13. */
final class NetReader {
  private static final double USUAL_SPEED = 13.89;

  /** A link whose lanes may come later in the file. */
  private record Pending(
      String from,
      String to,
      String via,
      String direction,
      String signal,
      boolean yields,
      Predicate<String> permits) {}

  private final Xml xml;
  private final Network net = new Network();
  private final Map<String, Network.Road> all = new HashMap<>();
  private final Map<List<String>, Predicate<String>> permissions = new HashMap<>();
  private final List<Pending> links = new ArrayList<>();

  private NetReader(Xml xml) {
    this.xml = xml;
  }

  static Network read(Path file) throws IOException {
    try (Xml xml = new Xml(file)) {
      if (!xml.name().equals("net")) {
        throw new ImportException(file + " is not a SUMO network. " + Formats.describe(xml, file));
      }
      NetReader reader = new NetReader(xml);
      xml.observe(Vocabulary.ofNetworks(reader.net.unread));
      xml.children(reader::element);
      reader.links.forEach(link -> reader.connect(link, file));
      if (reader.net.roads.isEmpty()) {
        throw new ImportException(file + " has no roads.");
      }
      reader.net.resetLimits();
      return reader.net;
    }
  }

  private void element() {
    switch (xml.name()) {
      case "edge" -> edge();
      case "junction" ->
          net.junctions.put(
              xml.get("id"), xml.optional("type").orElse("").toLowerCase(Locale.ROOT));
      case "connection" -> connection();
      case "type" -> net.restrictions.add(Restrictions.read(xml));
      case "taz" -> net.zones.put(xml.get("id"), Zone.read(xml));
      case "include" -> net.unread.add(Notes.Kind.INCLUDES, 1, xml.get("href"));
      case "succ" -> successors();
      case "roundabout" -> net.roundabouts.add(Xml.words(xml.optional("nodes").orElse("")));
      default -> {}
    }
  }

  private void edge() {
    String id = xml.get("id");
    String function = xml.optional("function").orElse(id.startsWith(":") ? "internal" : "normal");
    boolean inside = Set.of("internal", "crossing", "walkingarea").contains(function);
    Network.Road road =
        new Network.Road(
            id,
            inside ? "" : xml.get("from", "From"),
            inside ? "" : xml.get("to", "To"),
            xml.optional("name").orElse(""),
            xml.optional("type").orElse(""));
    xml.children(() -> lane(road));
    xml.require(!road.lanes.isEmpty(), "Edge " + id + " has no lanes.");
    all.put(id, road);
    if (!inside) {
      net.roads.put(id, road);
    } else if (function.equals("crossing")) {
      net.crossings.add(id);
    }
  }

  private void lane(Network.Road road) {
    if (xml.name().equals("lanes")) {
      xml.children(() -> lane(road));
    } else if (xml.name().equals("lane")) {
      String id = xml.get("id");
      double speed = xml.amount("speed", "maxSpeed", "maxspeed").orElse(USUAL_SPEED);
      // A lane with no speed is closed.
      Predicate<String> allows = speed < Network.SLOWEST ? unused -> false : permissions();
      OptionalDouble length = xml.amount("length");
      String shape = xml.optional("shape").orElseGet(() -> xml.children(() -> {}));
      List<Coordinate> points = Xml.words(shape).stream().map(xml::point).toList();
      xml.require(!points.isEmpty(), "Lane " + id + " has no shape.");
      Network.Lane lane =
          new Network.Lane(id, road, Math.max(Network.SLOWEST, speed), points, length, allows);
      road.lanes.add(lane);
      net.lanes.put(id, lane);
    }
  }

  private Predicate<String> permissions() {
    return permissions.computeIfAbsent(
        List.of(xml.optional("allow").orElse(""), xml.optional("disallow").orElse("")),
        lists -> {
          Set<String> allowed = classes(lists.get(0));
          Set<String> barred = classes(lists.get(1));
          return kind ->
              kind.equals("ignoring")
                  || (allowed.isEmpty()
                      ? !barred.contains(kind) && !barred.contains("all")
                      : allowed.contains(kind) || allowed.contains("all"));
        });
  }

  private static Set<String> classes(String list) {
    return Set.copyOf(Xml.words(list).stream().map(VehicleType::modernClass).toList());
  }

  private void connection() {
    List<String> both = Splitter.on(':').splitToList(xml.optional("lane").orElse(""));
    String from = laneOf(xml.get("from"), both.size() == 2 ? both.get(0) : xml.get("fromLane"));
    String to = laneOf(xml.get("to"), both.size() == 2 ? both.get(1) : xml.get("toLane"));
    link(from, to);
  }

  private String laneOf(String edge, String index) {
    Network.Road road = all.get(edge);
    int number = (int) xml.number(index, "lane");
    return road != null && number >= 0 && number < road.lanes.size()
        ? road.lanes.get(number).id
        : edge + "_" + index;
  }

  private void successors() {
    String from = xml.get("lane");
    xml.children(
        () ->
            xml.optional("lane")
                .filter(to -> !to.equals("SUMO_NO_DESTINATION"))
                .ifPresent(to -> link(from, to)));
  }

  /** These states are those of a minor link, right before left, a stop and an all-way stop. */
  private void link(String from, String to) {
    String signal = xml.optional("tl").orElse("");
    String state = xml.optional("state").orElse("M");
    links.add(
        new Pending(
            from,
            to,
            xml.optional("via").orElse(""),
            xml.optional("dir").orElse(""),
            signal,
            signal.isEmpty() && state.length() == 1 && "m=sw".contains(state),
            permissions()));
  }

  private void connect(Pending link, Path file) {
    Function<String, Network.Lane> find =
        id ->
            Optional.ofNullable(net.lanes.get(id))
                .orElseThrow(
                    () ->
                        new ImportException(
                            "%s: The connection from %s to %s needs lane %s, which the network does not have."
                                .formatted(file, link.from, link.to, id)));
    Network.Lane from = find.apply(link.from);
    Network.Lane to = find.apply(link.to);
    // Ways into a crossing or a walking area are for pedestrians.
    if (net.roads.containsKey(to.road.id)) {
      Optional<Network.Lane> via = Optional.of(link.via).filter(id -> !id.isEmpty()).map(find);
      from.links.add(
          new Network.Link(
              from,
              to,
              via,
              link.direction.equalsIgnoreCase("t"),
              link.signal,
              link.yields,
              link.permits));
    }
  }
}
