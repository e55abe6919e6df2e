package giveway.fleet;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Check;
import giveway.check.Finding;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Snapshot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Models, layouts and runs for the tests of fleets. */
final class Plants {
  private final Layout.Builder layout = Layout.builder();
  private final List<Station> stations = new ArrayList<>();
  private final List<Fleet> fleets = new ArrayList<>();

  /** 1 m by 0.7 m, at 1 m/s. It loses 1 s in each stop, and turns a right angle in 1 s. */
  static Model.Builder amr(String name) {
    return Model.named(name)
        .shape(Shape.rectangle(1, 0.7))
        .speed(1)
        .acceleration(1)
        .braking(1)
        .turning(degrees(90));
  }

  Plants point(String name, double x, double y) {
    return add(Waypoint.named(name, x, y));
  }

  Plants add(Waypoint.Builder point) {
    layout.add(point.build());
    return this;
  }

  Plants add(Link.Builder link) {
    layout.add(link.build());
    return this;
  }

  Waypoint at(String name) {
    return layout.point(name);
  }

  /** Links each point to the next. */
  Plants oneWay(String... names) {
    for (int i = 1; i < names.length; i++) {
      add(Link.oneWay(at(names[i - 1]), at(names[i])));
    }
    return this;
  }

  Plants twoWay(String... names) {
    for (int i = 1; i < names.length; i++) {
      add(Link.twoWay(at(names[i - 1]), at(names[i])));
    }
    return this;
  }

  /** A new point at a dead end, so far from another. */
  Plants siding(String name, String from, double dx, double dy) {
    return point(name, at(from).place().x() + dx, at(from).place().y() + dy).twoWay(from, name);
  }

  /** A station with the name of its point. */
  Station station(String point, double wait) {
    stations.add(Station.at(point, at(point), wait));
    return stations.get(stations.size() - 1);
  }

  Station stationAt(String point) {
    return stations.stream()
        .filter(station -> station.name().equals(point))
        .findFirst()
        .orElseThrow();
  }

  Fleet fleet(String name, Model model, String... homes) {
    fleets.add(Fleet.of(name, model, Stream.of(homes).map(this::at).toArray(Waypoint[]::new)));
    return fleets.get(fleets.size() - 1);
  }

  Layout layout() {
    return layout.build();
  }

  Scenario scenario(Simulation.Builder simulation) {
    return Scenario.named("Plant")
        .layout(layout.build())
        .stations(stations.toArray(Station[]::new))
        .fleets(fleets.toArray(Fleet[]::new))
        .simulations(simulation.build())
        .build();
  }

  List<Finding> check(Simulation.Builder simulation) {
    return Check.of(Regions.of(scenario(simulation))).findings();
  }

  Simulator simulator(Simulation.Builder simulation) {
    Scenario scenario = scenario(simulation);
    return Simulator.of(Regions.of(scenario), scenario.simulations().get(0));
  }

  /** Runs under a {@link FleetWatch}, and asserts that the run succeeds. */
  FleetResult run(Simulation.Builder simulation, Consumer<Snapshot> observer) {
    return run(simulator(simulation), observer);
  }

  FleetResult run(Simulation.Builder simulation) {
    return run(simulation, seen -> {});
  }

  static FleetResult run(Simulator simulator, Consumer<Snapshot> observer) {
    RunResult result = simulator.run(new FleetWatch(simulator.simulation(), observer));
    assertThat(result.collisions()).as("collisions").isZero();
    assertThat(result.priorityViolations()).as("overruns").isZero();
    assertThat(result.stalls()).as("stalls").isEmpty();
    return result.fleet().orElseThrow();
  }

  /** A one-way ring of 20 m by 10 m, with the corners A to D. */
  static Plants ring() {
    return new Plants()
        .point("A", 0, 0)
        .point("B", 20, 0)
        .point("C", 20, 10)
        .point("D", 0, 10)
        .oneWay("A", "B", "C", "D", "A");
  }

  /** Crossings 8 m apart, with a station and a home beside each aisle that runs east and west. */
  static Plants warehouse(int size, boolean twoWay) {
    Plants plant = new Plants();
    for (int i = 0; i < size * size; i++) {
      plant.point("X" + i / size + "_" + i % size, 8 * (i % size), 8 * (i / size));
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column + 1 < size; column++) {
        String here = row + "_" + column;
        plant
            .point("M" + here, 8 * column + 4, 8 * row)
            .siding("S" + here, "M" + here, 0, 2.5)
            .siding("H" + here, "M" + here, 0, -2.5);
        plant.station("S" + here, 5);
        for (List<String> aisle :
            List.of(
                Arrays.asList("X" + here, "M" + here, "X" + row + "_" + (column + 1)),
                Arrays.asList("X" + (column + 1) + "_" + row, "X" + column + "_" + row))) {
          if (row % 2 == 1) {
            Collections.reverse(aisle);
          }
          String[] names = aisle.toArray(String[]::new);
          plant = twoWay ? plant.twoWay(names) : plant.oneWay(names);
        }
      }
    }
    return plant;
  }

  /** So many homes of such a warehouse, spread at random. */
  static String[] homes(int size, int robots) {
    List<String> all = new ArrayList<>();
    for (int i = 0; i < size * (size - 1); i++) {
      all.add("H" + i / (size - 1) + "_" + i % (size - 1));
    }
    Collections.shuffle(all, new Random(1));
    return all.subList(0, robots).toArray(String[]::new);
  }
}
