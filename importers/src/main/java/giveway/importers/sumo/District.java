package giveway.importers.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import giveway.importers.ImportException;
import giveway.importers.text.Identifiers;
import giveway.scenario.Link;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A whole network with its demand: models, streets, paths, and the traffic on each path. */
final class District {
  /**
   * The vehicles of one model on one path that set off at one speed.
   *
   * @param speed infinite if it is as fast as may be
   */
  record Traffic(
      Model model,
      String path,
      double speed,
      List<Double> times,
      List<DistrictDemand.Stream> streams) {}

  final Models models;
  final Streets streets;

  /** The links of each path, by its name. */
  final Map<String, List<Link>> paths = new LinkedHashMap<>();

  final List<Traffic> traffic;

  District(Network net, List<DistrictDemand.Group> groups, Notes notes) {
    if (groups.isEmpty()) {
      throw new ImportException(
          "No lane of the network is open to cars, and no other vehicle has a route.");
    }
    Map<List<Object>, Double> tops = new HashMap<>();
    ToDoubleFunction<VehicleType> topSpeed =
        type ->
            tops.computeIfAbsent(
                List.of(type.vehicleClass(), type.speedFactor()), unused -> topSpeed(net, type));
    models =
        new Models(
            groups.stream()
                .sorted(Comparator.comparingDouble(group -> -group.vehicles()))
                .map(DistrictDemand.Group::type)
                .distinct()
                .toList(),
            topSpeed,
            type -> type.traits(topSpeed.applyAsDouble(type)),
            notes);
    streets = new Streets(net, models, groups);
    Map<List<Link>, List<DistrictDemand.Group>> byWay = new LinkedHashMap<>();
    for (DistrictDemand.Group group : groups) {
      List<Link> way = streets.along(group.route(), models.of(group.type()));
      if (way.isEmpty()) {
        notes.add(Notes.Kind.NO_ROUTE, group.vehicles());
      } else {
        byWay.computeIfAbsent(way, unused -> new ArrayList<>()).add(group);
      }
    }
    Map<List<Object>, Traffic> all = new LinkedHashMap<>();
    Identifiers.distinct(
            List.copyOf(byWay.keySet()),
            way -> name(byWay.getOrDefault(way, groups).get(0).route()))
        .forEach(
            (way, name) -> {
              paths.put(name, way);
              byWay.getOrDefault(way, List.of()).forEach(group -> add(group, name, all));
            });
    traffic = List.copyOf(all.values());
    notes.add(Notes.Kind.CHANGE_LINKS, streets.laneChanges());
  }

  /** The highest limit that a type has on any lane that it may use. */
  private static double topSpeed(Network net, VehicleType type) {
    return net.roads.values().stream()
        .flatMap(road -> road.lanes.stream())
        .filter(lane -> lane.allows.test(type.vehicleClass()))
        .mapToDouble(lane -> lane.speedFor(type))
        .max()
        .orElseThrow();
  }

  /** By its first and last roads and a digest of its lanes, so that a new import keeps the name. */
  private static String name(LaneRoute route) {
    StringBuilder lanes = new StringBuilder(route.first().id);
    route.links().forEach(link -> lanes.append(' ').append(link.from().id + ' ' + link.to().id));
    lanes.append(route.from() > 0 ? " from " + route.from() : "");
    lanes.append(Double.isFinite(route.to()) ? " to " + route.to() : "");
    return Names.spelt(route.first().road.id)
        + "_to_"
        + Names.spelt(route.last().road.id)
        + "_"
        + Hashing.farmHashFingerprint64().hashString(lanes, UTF_8).toString().substring(0, 4);
  }

  private void add(DistrictDemand.Group group, String path, Map<List<Object>, Traffic> all) {
    Model model = models.of(group.type());
    double speed = group.speed() < model.speed() ? group.speed() : Double.POSITIVE_INFINITY;
    Traffic same =
        all.computeIfAbsent(
            List.of(model, path, speed),
            unused -> new Traffic(model, path, speed, new ArrayList<>(), new ArrayList<>()));
    same.times.addAll(group.times());
    same.streams.addAll(group.streams());
  }
}
