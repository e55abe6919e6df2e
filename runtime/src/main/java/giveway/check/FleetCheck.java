package giveway.check;

import giveway.Cancellation;
import giveway.Text;
import giveway.region.Regions;
import giveway.roadmap.Convoy;
import giveway.roadmap.Home;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds what would keep a fleet from doing every job: homes that overlap, and stations that a robot
 * cannot get to and home from while all others rest at theirs.
 */
final class FleetCheck {
  /** So many faults of a simulation are explained. Mending those often mends the rest. */
  private static final int MOST_EXPLAINED = 20;

  private final Scenario scenario;
  private final Site site;
  private final Findings findings;
  private final Remedies remedies;
  private final Set<Home> blamed = new HashSet<>();
  private int explained;

  FleetCheck(Regions regions, Site site, Findings findings) {
    this.site = site;
    this.findings = findings;
    scenario = regions.scenario();
    remedies = new Remedies(regions, site);
  }

  void homes() {
    for (List<Home> pair : site.overlaps().stream().limit(MOST_EXPLAINED).toList()) {
      Home home = pair.get(0);
      Home other = pair.get(1);
      blamed.addAll(pair);
      Optional<Remedy> remedy = remedies.moveHome(home);
      findings.add(
          Code.START_OVERLAP,
          new Subject.Home(
              home.fleet(), home.index(), List.of(home.point(), other.point()), remedy),
          () ->
              (home.point().equals(other.point())
                      ? "%s and %s have the same home, %s."
                          .formatted(other.robot(), home.robot(), home.point())
                      : "%s at %s overlaps %s at %s, %s away."
                          .formatted(
                              home.robot(),
                              home.point(),
                              other.robot(),
                              other.point(),
                              Text.metres(home.point().place().distanceTo(other.point().place()))))
                  + "\nEach robot needs a home where it is clear of all others."
                  + suggestion(remedy));
    }
  }

  void run(Simulation simulation) {
    explained = 0;
    Map<Fleet, Set<Station>> served = served(simulation, scenario);
    Set<Home> inConvoys = new HashSet<>();
    for (Convoy convoy : Convoy.of(site, simulation)) {
      if (!convoy.round().isEmpty()) {
        inConvoys.addAll(convoy.members());
      }
    }
    served.forEach(
        (fleet, stations) -> {
          List<Home> homes =
              site.homes().stream().filter(home -> home.fleet().equals(fleet)).toList();
          Set<Home> stranded = new HashSet<>();
          for (Station station : stations) {
            Cancellation.check();
            List<Home> failing =
                homes.stream()
                    .filter(
                        home -> !inConvoys.contains(home) && !site.serves(home, station.point()))
                    .toList();
            if (!failing.isEmpty() && explained < MOST_EXPLAINED) {
              explain(simulation, station, failing, homes, stranded);
            }
          }
        });
  }

  /** The stations that each fleet may be sent to. */
  static Map<Fleet, Set<Station>> served(Simulation simulation, Scenario scenario) {
    Map<Fleet, Set<Station>> served = new LinkedHashMap<>();
    for (Jobs jobs : simulation.jobs()) {
      Set<Station> stations = served.computeIfAbsent(jobs.fleet(), unused -> new LinkedHashSet<>());
      stations.addAll(jobs.originsAmong(scenario.stations()));
      stations.addAll(jobs.destinationsAmong(scenario.stations()));
    }
    simulation
        .tours()
        .forEach(tour -> served.put(tour.fleet(), new LinkedHashSet<>(tour.stations())));
    return served;
  }

  /**
   * The fault is a home's if other robots get to the station, or if its robot gets to none at all.
   */
  private void explain(
      Simulation simulation,
      Station station,
      List<Home> failing,
      List<Home> homes,
      Set<Home> stranded) {
    List<Home> wayless =
        failing.stream().filter(home -> site.standsAlone(home, station.point()).isEmpty()).toList();
    List<Home> suspects =
        wayless.size() < homes.size()
            ? wayless
            : wayless.stream().filter(this::reachesNoStation).toList();
    for (Home home : suspects) {
      if (explained < MOST_EXPLAINED && stranded.add(home)) {
        noRoute(
            home,
            station,
            remedy ->
                new Subject.Home(
                    home.fleet(), home.index(), List.of(home.point(), station.point()), remedy));
      }
    }
    if (suspects.size() < wayless.size()) {
      Home home =
          wayless.stream().filter(each -> !suspects.contains(each)).findFirst().orElseThrow();
      noRoute(
          home,
          station,
          remedy ->
              new Subject.Unserved(
                  simulation,
                  home.fleet(),
                  station,
                  List.of(station.point(), home.point()),
                  remedy));
    }
    failing.stream()
        .filter(home -> !wayless.contains(home))
        .limit(2)
        .forEach(home -> blocked(simulation, home, station));
  }

  private boolean reachesNoStation(Home home) {
    return scenario.stations().stream()
        .allMatch(
            station ->
                station.point().equals(home.point())
                    || site.standsAlone(home, station.point()).isEmpty());
  }

  private void noRoute(Home home, Station station, Function<Optional<Remedy>, Subject> subject) {
    explained++;
    MissingWay why = MissingWay.of(scenario.layout(), home, station);
    findings.add(Code.NO_ROUTE, subject.apply(why.remedy()), why::message);
  }

  private void blocked(Simulation simulation, Home home, Station station) {
    List<Home> inTheWay = site.inTheWay(home, station.point());
    if (inTheWay.stream().anyMatch(blamed::contains)) {
      return;
    }
    Home blocker = inTheWay.get(0);
    explained++;
    blamed.add(blocker);
    Optional<Remedy> remedy = remedies.moveHome(blocker);
    findings.add(
        Code.BLOCKED_BY_PARKED,
        new Subject.Home(
            blocker.fleet(),
            blocker.index(),
            List.of(blocker.point(), station.point(), home.point()),
            remedy),
        () ->
            "%s at its home, %s, leaves %s no way to %s and back.\n%s%s"
                .formatted(
                    blocker.robot(),
                    blocker.point(),
                    home.robot(),
                    station,
                    whyHomesBlock(simulation, home, blocker),
                    suggestion(remedy)));
  }

  private static String whyHomesBlock(Simulation simulation, Home blocked, Home blocker) {
    Set<Fleet> touring = simulation.tours().stream().map(Tour::fleet).collect(Collectors.toSet());
    if (touring.contains(blocker.fleet())) {
      return touring.contains(blocked.fleet())
          ? "Robots on tours may pass each other's homes if they can follow each other round, as on a ring with room to spare. No such order was found here."
          : "Only robots on tours may pass the home of one that tours. Give it a home clear of the way, as on a siding.";
    }
    return "A robot may rest at home for ever, so a home must lie clear of the only way, as on a siding"
        + (blocker.fleet().model().carts().isEmpty() ? "." : " that holds all its carts.");
  }

  private static String suggestion(Optional<Remedy> remedy) {
    return remedy
        .map(each -> "\n" + ((Remedy.MoveHome) each).to() + " is free for a home.")
        .orElse("");
  }
}
