package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Path;
import giveway.importers.ImportException;
import giveway.region.RegionCache;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The models and paths of a site, with approaches on which its traffic can stop. */
final class Layout {
  private static final int MOST_ROUNDS = 8;

  /** The longest run-up that an extension adds, in metres, so that vehicles cross at speed. */
  private static final double RUN_UP = 40;

  final Map<Movement, String> names;
  final Map<Movement, Polyline> lines = new LinkedHashMap<>();
  final Models models;
  final Approaches approaches;

  /** The highest limit of any lane. No model is faster, so only lower limits need writing. */
  final double topSpeed;

  Layout(List<Movement> movements, Demand demand, Notes notes) {
    names = Names.of(movements);
    approaches = new Approaches(movements);
    movements.forEach(each -> lines.put(each, new Polyline(each, Optional.empty())));
    topSpeed = lines.values().stream().mapToDouble(Polyline::fastest).max().orElseThrow();
    models =
        new Models(
            demand.groups().stream().map(Demand.Group::type).distinct().toList(),
            type -> topSpeed,
            type -> type,
            notes);
    RegionCache cache = new RegionCache();
    Map<Network.Road, Double> missing = plainlyShort(demand);
    for (int round = 0; round < MOST_ROUNDS && (round == 0 || !missing.isEmpty()); round++) {
      missing.forEach(approaches::extend);
      movements.forEach(each -> lines.put(each, new Polyline(each, approaches.start(each))));
      missing = stillShort(demand, cache);
    }
    notes.add(Notes.Kind.EXTENDED, approaches.count());
  }

  Model model(Demand.Group group) {
    return models.of(group.type());
  }

  String name(Movement movement) {
    return requireNonNull(names.get(movement));
  }

  /** The roads that are too short whatever their conflicts, which saves a round. */
  private Map<Network.Road, Double> plainlyShort(Demand demand) {
    Map<Network.Road, Double> missing = new LinkedHashMap<>();
    for (Demand.Group group : demand.groups()) {
      Network.Lane lane = group.movement().first();
      Model model = model(group);
      double speed = Math.min(model.speed(), lane.speed);
      double stopping = speed * speed / (2 * model.braking()) + model.wheelbase() / 2;
      if (lane.length() < stopping && group.movement().links().size() == 1) {
        missing.merge(lane.road, stopping - lane.length() + runUp(model), Math::max);
      }
    }
    return missing;
  }

  private static double runUp(Model model) {
    return 5 + Math.min(RUN_UP, model.speed() * model.speed() / (2 * model.acceleration()));
  }

  /** Asks the controller where its entry lines would be. */
  private Map<Network.Road, Double> stillShort(Demand demand, RegionCache cache) {
    Map<Movement, Path> paths = new HashMap<>();
    lines.forEach((movement, line) -> paths.put(movement, path(movement, line)));
    Map<Path, Movement> origins = new HashMap<>();
    Simulation.Builder builder = Simulation.named("Trial");
    for (Demand.Group group : demand.groups()) {
      Path path = requireNonNull(paths.get(group.movement()));
      origins.put(path, group.movement());
      try {
        builder.flow(Flow.of(model(group), path).at(0).build());
      } catch (IllegalArgumentException unfit) {
        throw new ImportException(
            describe(group.movement())
                + " does not suit type "
                + group.type().id()
                + ". "
                + unfit.getMessage());
      }
    }
    Simulation trial = builder.build();
    Regions regions = Regions.of(Scenario.named("Trial").simulations(trial).build(), cache);
    Map<Network.Road, Double> missing = new LinkedHashMap<>();
    for (giveway.network.Network.Approach approach :
        giveway.network.Network.uncut(regions, trial).approaches()) {
      if (approach.entry() < approach.stopping()) {
        missing.merge(
            requireNonNull(origins.get(approach.route().path())).first().road,
            approach.stopping() - approach.entry() + runUp(approach.route().model()),
            Math::max);
      }
    }
    return missing;
  }

  private Path path(Movement movement, Polyline line) {
    try {
      return line.path(name(movement), topSpeed);
    } catch (IllegalArgumentException unfit) {
      throw new ImportException(describe(movement) + " cannot be a path. " + unfit.getMessage());
    }
  }

  private static String describe(Movement movement) {
    return "The way from lane " + movement.first().id + " to lane " + movement.last().id;
  }
}
