package giveway.importers.plant;

import giveway.scenario.Fleet;
import giveway.scenario.Model;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A fleet in the making: the robots of one model that work in one area of its driveways. */
final class Crew {
  final Driveways ways;
  final Set<Waypoint> area;

  /** The homes that the file gives its vehicles. */
  final List<Waypoint> ownHomes = new ArrayList<>();

  /** The stations that its jobs lead between. */
  final List<Station> work = new ArrayList<>();

  /** Its homes so far. Those beyond {@link #wanted} are spare. */
  final List<Waypoint> homes = new ArrayList<>();

  String name;

  /** How many robots it should have. */
  int wanted;

  boolean sizeIsGuess;
  double jobsPerHour;

  Crew(String name, Driveways ways, Set<Waypoint> area) {
    this.name = name;
    this.ways = ways;
    this.area = area;
  }

  Model model() {
    return ways.model();
  }

  int size() {
    return Math.min(wanted, homes.size());
  }

  List<Waypoint> workPlaces() {
    return work.stream().map(Station::point).distinct().toList();
  }

  /** A fleet with a robot at every home, or at those that are not spare. It must have a home. */
  Fleet fleet(boolean withSpares) {
    return Fleet.of(
        name,
        model(),
        homes.subList(0, withSpares ? homes.size() : size()).toArray(Waypoint[]::new));
  }
}
