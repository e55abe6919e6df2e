package giveway.importers.plant;

import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.text.Identifiers;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The stations of a scenario: one at each node of a stop, and any that are guessed. */
final class Stations {
  private static final Remark WAIT =
      Remark.guess("loading-time", "station%s with no time for loading: 10 s, as 'loading'");
  private static final Remark NO_NODE =
      Remark.fault("station-without-node", "station%s at no node: left out");

  /** The seconds that loading takes where the file does not say. */
  static final double USUAL_WAIT = 10;

  private final Remarks remarks;
  private final List<Station> all = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Set<Station> withoutLoads = new HashSet<>();
  private final Set<Station> withUsualWait = new HashSet<>();
  private final Map<Waypoint, Station> guessed = new HashMap<>();

  Stations(SourceLayout source, Points points) {
    remarks = source.remarks();
    for (SourceLayout.Stop stop : source.stops()) {
      if (stop.nodes().isEmpty()) {
        remarks.add(NO_NODE, stop.id());
      }
      stop.nodes().stream()
          .distinct()
          .flatMap(id -> points.find(id, "station " + stop.id()).stream())
          .forEach(point -> add(stop, point));
    }
  }

  private void add(SourceLayout.Stop stop, Waypoint point) {
    Station station;
    try {
      station =
          Station.at(
              freeName(stop.name()),
              point,
              stop.waitTime().orElse(stop.takesLoads() ? USUAL_WAIT : 0));
      station =
          stop.nodes().size() == 1 && station.name().equals(stop.id())
              ? station
              : station.withId(stop.id());
    } catch (IllegalArgumentException unfit) {
      throw stop.source().fail(String.valueOf(unfit.getMessage()));
    }
    all.add(station);
    if (!stop.takesLoads()) {
      withoutLoads.add(station);
    } else if (stop.waitTime().isEmpty()) {
      withUsualWait.add(station);
      remarks.add(WAIT, 1);
    }
  }

  private String freeName(String wanted) {
    String base = Identifiers.nameOf(wanted, "S");
    String name = base;
    for (int number = 2; !names.add(name); number++) {
      name = base + "_" + number;
    }
    return name;
  }

  /** The station that is made up at a point, which fleets share. */
  Station guessAt(Waypoint point) {
    return guessed.computeIfAbsent(
        point,
        unused -> {
          Station station = Station.at(freeName("Stop" + (guessed.size() + 1)), point, USUAL_WAIT);
          all.add(station);
          withUsualWait.add(station);
          return station;
        });
  }

  /** Forgets the guessed stations that are not among these. */
  void keepGuesses(Set<Station> used) {
    all.removeIf(station -> isGuess(station) && !used.contains(station));
  }

  List<Station> all() {
    return all;
  }

  boolean isGuess(Station station) {
    return station.equals(guessed.get(station.point()));
  }

  boolean takesLoads(Station station) {
    return !withoutLoads.contains(station);
  }

  boolean hasUsualWait(Station station) {
    return withUsualWait.contains(station);
  }

  /** How the file would call it. */
  String label(Station station) {
    return isGuess(station) ? Points.idOf(station.point()) : station.id().orElse(station.name());
  }
}
