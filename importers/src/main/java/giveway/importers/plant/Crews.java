package giveway.importers.plant;

import static java.util.Objects.requireNonNull;

import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Vehicle;
import giveway.importers.text.Identifiers;
import giveway.scenario.Model;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which fleets there are, where each works, and how many robots it should have. */
final class Crews {
  private static final Remark STRANDED =
      Remark.fault(
          "stranded", "vehicle%s starting where no way leads out and back: given another home");
  private static final Remark NO_AREA =
      Remark.note("no-round-trip", "vehicle%s with no way out and back anywhere: left out");
  private static final Remark NO_VEHICLE =
      Remark.note("type-without-vehicle", "vehicle type%s with no vehicle: given no fleet");
  private static final Remark NO_HOME =
      Remark.note(
          "no-home", "vehicle%s with no home to be found clear of the others' ways: left out");
  private static final Remark UNSERVED =
      Remark.note("unserved", "station%s that no fleet can get to and back from: given no jobs");
  private static final Remark AT_HOME =
      Remark.note("station-at-home", "station%s at a vehicle's home: given no jobs");
  private static final Remark NO_JOB =
      Remark.note(
          "no-job", "layout%s with no way out and back, and so no room for a job: given no fleet");
  private static final Remark ROBOTS =
      Remark.guess("vehicles", "vehicle%s: made up, since the file has none");
  private static final Remark STATIONS =
      Remark.guess("stations", "station%s: made up, since jobs need two");
  private static final Remark JOBS =
      Remark.guess(
          "jobs",
          "source%s of jobs: made up, at half the rate that the fleet reached in a short trial");

  private static final int POINTS_PER_ROBOT = 8;
  private static final int MOST_GUESSED = 20;

  private final Remarks remarks;
  private final Stations stations;
  private final Map<Model, Driveways> driveways;
  private final List<Crew> crews = new ArrayList<>();

  private Crews(Remarks remarks, Stations stations, Map<Model, Driveways> driveways) {
    this.remarks = remarks;
    this.stations = stations;
    this.driveways = driveways;
  }

  /** Each crew has its work and the file's own homes, but none are chosen yet. */
  static List<Crew> of(
      SourceLayout source,
      Points points,
      Models models,
      Stations stations,
      Map<Model, Driveways> driveways) {
    Crews all = new Crews(source.remarks(), stations, driveways);
    if (source.vehicles().isEmpty()) {
      all.guess();
    } else {
      all.enlist(source.vehicles(), points, models);
    }
    Identifiers.distinct(all.crews, crew -> crew.name).forEach((crew, name) -> crew.name = name);
    all.giveWork(points.parking());
    return all.crews;
  }

  private void enlist(List<Vehicle> vehicles, Points points, Models models) {
    for (Vehicle vehicle : vehicles) {
      Driveways ways = requireNonNull(driveways.get(models.of(vehicle.type())));
      Optional<Waypoint> given =
          vehicle.home().flatMap(id -> points.find(id, "vehicle " + vehicle.id()));
      Optional<Waypoint> home = given.filter(point -> ways.areaOf(point).size() > 1);
      if (ways.areas().isEmpty()) {
        remarks.add(NO_AREA, vehicle.id());
        continue;
      }
      if (!home.equals(given)) {
        remarks.add(STRANDED, vehicle.id() + ", at " + vehicle.home().orElseThrow());
      }
      Set<Waypoint> area = home.map(ways::areaOf).orElseGet(() -> busiest(ways));
      String name = Identifiers.nameOf(vehicle.fleet().orElse(plural(ways.model())), "Fleet");
      Crew crew =
          crews.stream()
              .filter(
                  each ->
                      each.ways.equals(ways)
                          && each.name.equals(name)
                          && each.area.contains(area.iterator().next()))
              .findFirst()
              .orElseGet(() -> add(name, ways, area));
      crew.wanted++;
      home.ifPresent(crew.ownHomes::add);
    }
    models.all().stream()
        .filter(
            model ->
                vehicles.stream().noneMatch(vehicle -> models.of(vehicle.type()).equals(model)))
        .forEach(model -> remarks.add(NO_VEHICLE, model.id().orElse(model.name())));
  }

  /** A model works in its busiest area, and in any other that has two stations. */
  private void guess() {
    for (Driveways ways : driveways.values()) {
      ways.areas().stream()
          .filter(area -> placesOfWork(area) >= 2 || area.equals(busiest(ways)))
          .limit(MOST_GUESSED)
          .forEach(area -> add(plural(ways.model()), ways, area).sizeIsGuess = true);
    }
    for (Crew crew : crews) {
      long sharing =
          crews.stream().filter(other -> !Collections.disjoint(other.area, crew.area)).count();
      long fitting =
          Math.max(
              crew.area.size() > 4 && sharing == 1 ? 2 : 1,
              crew.area.size() / POINTS_PER_ROBOT / sharing);
      crew.wanted = (int) Math.min(MOST_GUESSED, fitting);
    }
  }

  private static String plural(Model model) {
    return model.name().matches(".*[sxy\\d]") ? model + "Fleet" : model + "s";
  }

  private Crew add(String name, Driveways ways, Set<Waypoint> area) {
    Crew crew = new Crew(name, ways, area);
    crews.add(crew);
    return crew;
  }

  private Set<Waypoint> busiest(Driveways ways) {
    return Collections.max(ways.areas(), Comparator.comparingLong(this::placesOfWork));
  }

  private long placesOfWork(Set<Waypoint> area) {
    return stations.all().stream()
        .filter(stations::takesLoads)
        .map(Station::point)
        .filter(area::contains)
        .distinct()
        .count();
  }

  private void giveWork(List<Waypoint> parking) {
    Set<Waypoint> homes = new LinkedHashSet<>();
    crews.forEach(crew -> homes.addAll(crew.ownHomes));
    for (Station station : stations.all()) {
      if (stations.takesLoads(station)) {
        boolean atHome = homes.contains(station.point());
        // At a home, only the robot that rests there can work.
        List<Crew> serving =
            crews.stream()
                .filter(
                    crew ->
                        atHome
                            ? crew.wanted == 1 && crew.ownHomes.contains(station.point())
                            : crew.area.contains(station.point()))
                .toList();
        serving.forEach(crew -> crew.work.add(station));
        if (atHome && serving.isEmpty()) {
          remarks.add(AT_HOME, stations.label(station));
        }
      }
    }
    homes.addAll(parking);
    double room =
        2 * crews.stream().mapToDouble(crew -> crew.model().chassis().reach()).max().orElse(0);
    crews.stream()
        .filter(crew -> crew.workPlaces().size() < 2)
        .forEach(
            crew ->
                Guesses.workPlaces(crew, homes, room)
                    .forEach(point -> crew.work.add(stations.guessAt(point))));
  }

  /** Those that have found a home. It reports what is guessed about them, and who is left over. */
  static List<Crew> withRobots(List<Crew> crews, Stations stations, Remarks remarks) {
    List<Crew> working = crews.stream().filter(crew -> !crew.homes.isEmpty()).toList();
    for (Crew crew : crews) {
      if (crew.sizeIsGuess && crew.size() > 0) {
        remarks.add(ROBOTS, crew.size());
      } else {
        IntStream.range(crew.size(), crew.wanted)
            .forEach(unused -> remarks.addOneOf(NO_HOME, "of " + crew.name));
      }
    }
    Set<Station> served =
        working.stream().flatMap(crew -> crew.work.stream()).collect(Collectors.toSet());
    stations.keepGuesses(served);
    Set<String> reached =
        stations.all().stream()
            .filter(
                station -> working.stream().anyMatch(crew -> crew.area.contains(station.point())))
            .map(stations::label)
            .collect(Collectors.toSet());
    for (Station station : stations.all()) {
      if (stations.isGuess(station)) {
        remarks.add(STATIONS, stations.label(station));
      } else if (stations.takesLoads(station)
          && !working.isEmpty()
          && !reached.contains(stations.label(station))) {
        remarks.add(UNSERVED, stations.label(station));
      }
    }
    remarks.add(JOBS, working.size());
    remarks.add(NO_JOB, working.isEmpty() ? 1 : 0);
    return working;
  }
}
