package giveway.scenario;

import giveway.Internal;
import giveway.LimitException;
import giveway.Require;
import giveway.geometry.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Everything that a {@code .way} file describes. Each list keeps the order of declaration. */
public final class Scenario {
  private static final int MOST_ROBOTS = 2000;

  private final String name;
  private final List<Model> models;
  private final Layout layout;
  private final List<Path> paths;
  private final List<Robot> robots;
  private final List<Station> stations;
  private final List<Fleet> fleets;
  private final List<Priorities> priorities;
  private final List<Simulation> simulations;
  private final Map<Robot, Integer> indices = new HashMap<>();

  private Scenario(Builder builder) {
    name = builder.name;
    models = distinct("model", builder.models, Model::name);
    layout = builder.layout;
    paths = distinct("path", builder.paths, Path::name);
    robots = distinct("robot", builder.robots, Robot::name);
    stations = distinct("station", builder.stations, Station::name);
    fleets = distinct("fleet", builder.fleets, Fleet::name);
    priorities = distinct("priorities block", builder.priorities, Priorities::name);
    simulations = distinct("simulation", builder.simulations, Simulation::name);
    if (robots.size() > MOST_ROBOTS) {
      throw new LimitException("A scenario may name " + MOST_ROBOTS + " robots at most.");
    }
    robots.forEach(robot -> indices.put(robot, indices.size()));
    priorities.forEach(
        block -> block.rules().forEach(rule -> rule.robots().forEach(this::indexOf)));
    FleetRules.check(this);
  }

  private static <T> List<T> distinct(String kind, Set<T> items, Function<T, String> nameOf) {
    Set<String> names = new HashSet<>();
    for (T item : items) {
      String name = nameOf.apply(item);
      Require.that(names.add(name), "There is already a " + kind + " named " + name + ".");
    }
    return List.copyOf(items);
  }

  /** Starts to build a scenario. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** Every model, used or not. */
  public List<Model> models() {
    return models;
  }

  /** The points and links; an empty layout if there are none. */
  public Layout layout() {
    return layout;
  }

  /** Every path, used or not. */
  public List<Path> paths() {
    return paths;
  }

  /** The named robots. */
  public List<Robot> robots() {
    return robots;
  }

  /** Every station, used or not. */
  public List<Station> stations() {
    return stations;
  }

  /** The fleets. In a simulation with work for any of them, all are on the scene. */
  public List<Fleet> fleets() {
    return fleets;
  }

  /** The priorities blocks. */
  public List<Priorities> priorities() {
    return priorities;
  }

  /** The simulations that were declared. */
  public List<Simulation> simulations() {
    return simulations;
  }

  /**
   * What {@code giveway run} runs: the simulations; without any, each priorities block with the
   * defaults; without those, the robots in the order that their start positions imply.
   */
  public List<Simulation> runs() {
    if (!simulations.isEmpty() || robots.isEmpty()) {
      return simulations;
    }
    List<Priorities> blocks = priorities.isEmpty() ? List.of(Priorities.none()) : priorities;
    return blocks.stream().map(Simulation::of).toList();
  }

  /** The width of the narrowest robot's footprint, which the tolerances are scaled by. */
  @Internal
  public double narrowest() {
    return Robot.narrowest(robots);
  }

  /** The robot's place in {@link #robots}. */
  @Internal
  public int indexOf(Robot robot) {
    Integer index = indices.get(robot);
    if (index == null) {
      throw new IllegalArgumentException("Robot " + robot + " is not in scenario " + name + ".");
    }
    return index;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Scenario}. Each call adds to what is there. */
  public static final class Builder {
    private final String name;
    private final Set<Model> models = new LinkedHashSet<>();
    private final Set<Path> paths = new LinkedHashSet<>();
    private final Set<Robot> robots = new LinkedHashSet<>();
    private final Set<Priorities> priorities = new LinkedHashSet<>();
    private final Set<Simulation> simulations = new LinkedHashSet<>();

    private final Set<Station> stations = new LinkedHashSet<>();
    private final Set<Fleet> fleets = new LinkedHashSet<>();
    private Layout layout = Layout.empty();

    private Builder(String name) {
      this.name = name;
    }

    /** Adds models. Those of robots and flows are added with them. */
    public Builder models(Model... more) {
      Collections.addAll(models, more);
      return this;
    }

    /** Sets the layout, and adds the models that its links name. A scenario has one layout. */
    public Builder layout(Layout site) {
      if (!site.equals(layout)) {
        Require.that(layout.points().isEmpty(), "A scenario has one layout.");
        layout = site;
        site.links().forEach(link -> models.addAll(link.models()));
      }
      return this;
    }

    /**
     * Adds paths, with the layout that they were found on. Those of robots and flows are added with
     * them.
     */
    public Builder paths(Path... more) {
      for (Path path : more) {
        paths.add(path);
        Itinerary.behind(path)
            .ifPresent(found -> layout(found.layout()).models.addAll(found.models()));
      }
      return this;
    }

    /** Adds the robots, with their models and paths. */
    public Builder robots(Robot... more) {
      for (Robot robot : more) {
        robots.add(robot);
        models(robot.model()).paths(robot.path());
      }
      return this;
    }

    /** Adds stations, at points of the scenario's layout. */
    public Builder stations(Station... more) {
      Collections.addAll(stations, more);
      return this;
    }

    /** Adds fleets, with their models. Their homes are points of the scenario's layout. */
    public Builder fleets(Fleet... more) {
      for (Fleet fleet : more) {
        fleets.add(fleet);
        models(fleet.model());
      }
      return this;
    }

    /** Adds priorities blocks. */
    public Builder priorities(Priorities... more) {
      Collections.addAll(priorities, more);
      return this;
    }

    /**
     * Adds the simulations, with the priorities, models, paths, fleets and stations that they name.
     */
    public Builder simulations(Simulation... more) {
      for (Simulation simulation : more) {
        simulations.add(simulation);
        simulation.fleets().forEach(this::fleets);
        simulation.stations().forEach(stations::add);
        simulation
            .flows()
            .forEach(flow -> models(flow.model()).paths(flow.paths().toArray(Path[]::new)));
        if (!simulation.priorities().equals(Priorities.none())) {
          priorities(simulation.priorities());
        }
      }
      return this;
    }

    /** Returns the scenario, if no two things of a kind share a name. */
    public Scenario build() {
      return new Scenario(this);
    }
  }
}
