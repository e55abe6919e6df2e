package giveway.importers.sumo;

import giveway.dsl.diagnostics.Spelling;
import giveway.importers.ImportException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The junctions that are imported together, and the roads that lead in, through and out. */
final class Site {
  /** A network with more junctions than this, a roundabout counting as one, is not taken whole. */
  private static final int SMALL = 8;

  final Network net;
  final Set<String> junctions;

  Site(Network net, Set<String> junctions) {
    this.net = net;
    this.junctions = junctions;
  }

  /** The junctions that are named. */
  static Site of(Network net, List<String> ids) {
    Set<String> known =
        net.roads.values().stream().map(road -> road.to).collect(Collectors.toSet());
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new ImportException(
            "No road leads to a junction named '"
                + id
                + "'."
                + Spelling.nearest(id, List.copyOf(new TreeSet<>(known)))
                    .map(other -> " Did you mean " + other + "?")
                    .orElse(""));
      }
    }
    return new Site(net, new LinkedHashSet<>(ids));
  }

  /** All of a small network but its fringe, where roads end or only turn back. */
  static Optional<Site> whole(Network net) {
    Set<String> through = new LinkedHashSet<>();
    for (Network.Road road : net.roads.values()) {
      if (road.links().anyMatch(link -> !link.turnsBack())) {
        through.add(road.to);
      }
    }
    Site site = new Site(net, through);
    List<Candidate> candidates = candidates(net);
    boolean closed = !through.isEmpty() && site.entries().isEmpty();
    if (closed && candidates.size() == 1) {
      return Optional.of(new Site(net, new LinkedHashSet<>(candidates.get(0).junctions())));
    }
    return candidates.size() > SMALL || (closed && !candidates.isEmpty())
        ? Optional.empty()
        : Optional.of(site);
  }

  /** The junctions and roundabouts at which roads meet or part, the busiest first. */
  static List<Candidate> candidates(Network net) {
    Map<String, List<String>> groups = new HashMap<>();
    net.roundabouts.forEach(nodes -> nodes.forEach(node -> groups.put(node, nodes)));
    Map<List<String>, List<Network.Road>> incoming = new LinkedHashMap<>();
    for (Network.Road road : net.roads.values()) {
      List<String> group = groups.getOrDefault(road.to, List.of(road.to));
      incoming.computeIfAbsent(group, unused -> new ArrayList<>()).add(road);
    }
    List<Candidate> candidates = new ArrayList<>();
    incoming.forEach(
        (group, roads) -> {
          List<Network.Link> links =
              roads.stream()
                  .flatMap(Network.Road::links)
                  .filter(
                      link -> !link.turnsBack() && Movements.usualClass(List.of(link)).isPresent())
                  .toList();
          long turns =
              links.stream()
                  .map(link -> List.of(link.from().road, link.to().road))
                  .distinct()
                  .count();
          long from = links.stream().map(link -> link.from().road).distinct().count();
          long to = links.stream().map(link -> link.to().road).distinct().count();
          long neighbours =
              links.stream()
                  .flatMap(link -> Stream.of(link.from().road.from, link.to().road.to))
                  .distinct()
                  .count();
          if (turns > Math.min(from, to) || neighbours > 2) {
            Coordinate at = roads.get(0).lanes.get(0).end();
            candidates.add(
                new Candidate(
                    group,
                    group.size() > 1 ? "roundabout" : net.junctions.getOrDefault(group.get(0), ""),
                    links.size(),
                    at.x,
                    at.y,
                    roads.stream()
                        .map(road -> road.street)
                        .filter(street -> !street.isEmpty())
                        .distinct()
                        .toList()));
          }
        });
    candidates.sort(Comparator.comparingInt(each -> -each.connections()));
    return candidates;
  }

  boolean leadsIn(Network.Road road) {
    return junctions.contains(road.to);
  }

  boolean leadsOut(Network.Road road) {
    return junctions.contains(road.from);
  }

  List<Network.Road> entries() {
    return net.roads.values().stream().filter(road -> leadsIn(road) && !leadsOut(road)).toList();
  }
}
