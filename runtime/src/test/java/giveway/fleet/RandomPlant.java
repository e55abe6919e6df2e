package giveway.fleet;

import static giveway.Units.degrees;

import giveway.check.Check;
import giveway.check.Finding;
import giveway.check.Subject;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Admission;
import giveway.scenario.ControlLaw;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.NoiseMode;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A random layout with one or two fleets and a finite number of jobs. Even seeds keep to round
 * numbers, so that robots touch exactly and tie. Homes and stations that the checks refuse are left
 * out.
 */
final class RandomPlant {
  private final SplittableRandom random;
  private final boolean round;
  private final Plants plant = new Plants();
  private final List<String> crossings = new ArrayList<>();
  private final List<String> sidings = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Model> models = new ArrayList<>();
  private final double pitch;

  RandomPlant(int seed) {
    random = new SplittableRandom(seed);
    round = seed % 2 == 0;
    pitch = pick(3.0, 4.0, 6.0, 8.0);
    for (int i = random.nextInt(2); i < 2; i++) {
      models.add(model("M" + i));
    }
    grid(2 + random.nextInt(3), 2 + random.nextInt(2));
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private double about(double value) {
    return round ? value : value + random.nextDouble(-0.3, 0.3);
  }

  private Model model(String name) {
    Model.Builder model =
        Model.named(name)
            .shape(oneIn(4) ? Shape.circle(1) : Shape.rectangle(pick(1, 1.5), pick(0.5, 1)))
            .speed(pick(1, 2))
            .acceleration(pick(0.5, 1))
            .braking(pick(0.5, 1, 2));
    if (!oneIn(4)) {
      model.turning(degrees(pick(45, 90)));
    }
    if (oneIn(5)) {
      model.addShape(
          Shape.polygon(
              new Point(0.4, -0.2), new Point(1, -0.2), new Point(1, 0.2), new Point(0.4, 0.2)));
    }
    if (oneIn(5)) {
      model.cart(Shape.rectangle(1, 0.5), pick(1.5, 2));
    }
    if (oneIn(5)) {
      model.wheelbase(pick(0.5, 1));
    }
    if (oneIn(2)) {
      model.reverse(0.5);
    }
    if (oneIn(3)) {
      model.disturbance(0.1, 0.1).sensing(pick(0.02, 0.2), 0.05);
    }
    return model.build();
  }

  /**
   * The rim is a ring, so most points are joined. Within it, aisles are of any kind, or missing.
   */
  private void grid(int columns, int rows) {
    for (int i = 0; i < columns * rows; i++) {
      addPoint("X" + i, about(pitch * (i % columns)), about(pitch * (i / columns)), crossings);
    }
    boolean mostlyTwoWay = oneIn(2);
    for (int i = 0; i < columns * rows; i++) {
      int column = i % columns;
      int row = i / columns;
      if (column + 1 < columns) {
        aisle(i, i + 1, row == 0 ? 1 : row == rows - 1 ? -1 : 0, mostlyTwoWay);
      }
      if (row + 1 < rows) {
        aisle(i, i + columns, column == 0 ? -1 : column == columns - 1 ? 1 : 0, mostlyTwoWay);
      }
      double out = pick(2, 3, 5);
      if (row == 0 || row == rows - 1) {
        siding("X" + i, 0, row == 0 ? -out : out);
      }
      if (column == 0 || column == columns - 1) {
        siding("X" + i, column == 0 ? -out : out, 0);
      }
    }
    if (oneIn(3)) {
      link(Link.twoWay(plant.at("X0"), plant.at("X" + (columns * rows - 1))));
    }
  }

  private void addPoint(String name, double x, double y, List<String> kind) {
    Waypoint.Builder point = Waypoint.named(name, x, y);
    plant.add(oneIn(6) ? point.heading(degrees(pick(0, 90, 180, 45))) : point);
    kind.add(name);
  }

  private void aisle(int first, int second, int rim, boolean mostlyTwoWay) {
    if (rim == 0 && oneIn(5)) {
      return;
    }
    boolean forth = rim == 0 ? oneIn(2) : rim > 0;
    Waypoint from = plant.at("X" + (forth ? first : second));
    Waypoint to = plant.at("X" + (forth ? second : first));
    Link.Builder link = oneIn(4) != mostlyTwoWay ? Link.twoWay(from, to) : Link.oneWay(from, to);
    Point aside =
        new Point(
            (from.place().x() + to.place().x()) / 2 + 0.5,
            (from.place().y() + to.place().y()) / 2 + 0.5);
    if (oneIn(12)) {
      link.curve(aside);
    } else if (oneIn(8)) {
      link.through(aside);
    }
    link(oneIn(6) ? link.limit(0.5) : rim == 0 && oneIn(6) ? link.onlyFor(models.get(0)) : link);
  }

  private void siding(String from, double dx, double dy) {
    String name = "S" + sidings.size();
    addPoint(
        name,
        plant.at(from).place().x() + about(dx),
        plant.at(from).place().y() + about(dy),
        sidings);
    Link.Builder link = Link.twoWay(plant.at(from), plant.at(name));
    link(oneIn(4) ? link.backward() : link);
  }

  private void link(Link.Builder link) {
    plant.add(link);
    links.add(link.build());
  }

  /** Empty if too little is left once the checks pass. */
  Optional<Scenario> scenario(boolean tours) {
    List<String> free = new ArrayList<>(sidings);
    Map<Model, List<Waypoint>> homes = new LinkedHashMap<>();
    for (int i = 0; i < sidings.size() - 2; i++) {
      homes
          .computeIfAbsent(models.get(i % models.size()), unused -> new ArrayList<>())
          .add(
              plant.at(
                  oneIn(tours ? 3 : 10)
                      ? crossings.get(random.nextInt(crossings.size()))
                      : free.remove(random.nextInt(free.size()))));
    }
    free.addAll(crossings);
    List<Station> stations = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      String point = free.remove(random.nextInt(free.size()));
      stations.add(Station.at(point, plant.at(point), pick(0, 2, 10)));
    }
    long seed = random.nextLong();
    Layout layout = plant.layout();
    while (stations.size() >= 2 && !homes.isEmpty()) {
      List<Fleet> fleets =
          homes.entrySet().stream()
              .map(
                  each ->
                      Fleet.of(
                          "F" + each.getKey(),
                          each.getKey(),
                          each.getValue().toArray(Waypoint[]::new)))
              .toList();
      Scenario scenario =
          Scenario.named("Random")
              .layout(layout)
              .stations(stations.toArray(Station[]::new))
              .simulations(simulation(new SplittableRandom(seed), fleets, stations, tours))
              .build();
      Optional<Subject> fault =
          Check.of(Regions.of(scenario)).findings().stream()
              .filter(each -> each.code().isError())
              .map(Finding::subject)
              .findFirst();
      if (fault.isEmpty()) {
        return Optional.of(scenario);
      } else if (fault.get() instanceof Subject.Home home) {
        homes.get(home.fleet().model()).remove(home.index());
        homes.values().removeIf(List::isEmpty);
      } else {
        stations.remove(((Subject.Unserved) fault.get()).station());
      }
    }
    return Optional.empty();
  }

  private Simulation simulation(
      SplittableRandom draw, List<Fleet> fleets, List<Station> stations, boolean tours) {
    Simulation.Builder run =
        Simulation.named("Shift")
            .seed(draw.nextLong())
            .step(draw.nextInt(3) == 0 ? 0.5 : 0.2)
            .control(draw.nextBoolean() ? ControlLaw.SMOOTH : ControlLaw.ACCELERATION)
            .noise(draw.nextBoolean() ? NoiseMode.WORST : NoiseMode.RANDOM)
            .admission(Admission.builder().latency(draw.nextInt(3) * 0.25).build());
    for (Fleet fleet : fleets) {
      if (tours && fleet.equals(fleets.get(0))) {
        run.tour(Tour.of(fleet, stations.stream().limit(3).toArray(Station[]::new))).duration(2500);
      } else {
        run.jobs(
            Jobs.of(fleet)
                .at(
                    draw.ints(tours ? 4 : 3L * fleet.homes().size(), 0, 6)
                        .mapToDouble(i -> 10.0 * i)
                        .toArray())
                .build());
      }
      if (draw.nextBoolean()) {
        run.breakdown(
            fleet.robotName(draw.nextInt(fleet.homes().size())),
            draw.nextInt(80),
            draw.nextInt(100));
      }
    }
    for (int i = draw.nextInt(3); i > 0; i--) {
      Link link = links.get(draw.nextInt(links.size()));
      run.close(link.from(), link.to(), draw.nextInt(80), draw.nextInt(100));
    }
    return (draw.nextInt(4) == 0 ? run.randomBraking(0.005, 0.05) : run).build();
  }
}
