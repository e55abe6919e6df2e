package giveway.importers.plant;

import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.region.Regions;
import giveway.scenario.Layout;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the crews homes that pass the check: first the file's own, then its parking places, then
 * guesses. Each choice gets a {@link HomeTrial}.
 */
final class Homes {
  private static final Remark GUESSED =
      Remark.guess("homes", "home%s: chosen, since the file has too few parking places that work");

  private static final int ROUNDS_OF_RETRIES = 4;
  private static final int ROUNDS_OF_GUESSES = 8;

  private final Stations stations;
  private final List<Crew> crews;
  private final Remarks remarks;
  private final Regions regions;
  private final GivenHomes given;

  /** The guesses so far. They get another chance when a home of the file goes. */
  private final Map<Crew, Set<Waypoint>> tried = new HashMap<>();

  Homes(
      Layout layout, List<Waypoint> parking, Stations stations, List<Crew> crews, Remarks remarks) {
    given = new GivenHomes(crews, parking, stations, remarks);
    this.stations = stations;
    this.crews = crews;
    this.remarks = remarks;
    regions =
        Regions.of(
            Scenario.named("Plant")
                .layout(layout)
                .stations(stations.all().toArray(Station[]::new))
                .build());
  }

  void choose() {
    settle();
    for (int round = 0; round < ROUNDS_OF_RETRIES && given.retry(); round++) {
      settle();
    }

    for (int round = 0; round < ROUNDS_OF_GUESSES && guess(); round++) {
      settle();
    }
    // A robot that is alone in the plant is in nobody's way, wherever it rests.
    for (Crew crew : crews) {
      if (crew.homes.isEmpty()
          && crews.stream()
              .allMatch(
                  other -> other.homes.isEmpty() || Collections.disjoint(other.area, crew.area))) {
        crew.homes.add(
            crew.area.stream()
                .filter(point -> !crew.workPlaces().contains(point))
                .findFirst()
                .orElse(crew.area.iterator().next()));
        settle();
      }
    }
    crews.stream()
        .flatMap(crew -> crew.homes.stream())
        .filter(home -> !given.contains(home))
        .forEach(home -> remarks.add(GUESSED, Points.idOf(home)));
    given.report();
  }

  /** Adds guesses for the crews that lack homes, and returns whether there were any. */
  private boolean guess() {
    boolean any = false;
    for (Crew crew : crews.stream().filter(each -> each.homes.size() < each.wanted).toList()) {
      Set<Waypoint> before = tried.computeIfAbsent(crew, unused -> new HashSet<>());
      Set<Waypoint> taken = new HashSet<>();
      crews.forEach(each -> taken.addAll(each.homes));
      crews.forEach(each -> taken.addAll(each.workPlaces()));
      List<Waypoint> found =
          Guesses.homes(
              crew,
              crews,
              crew.area.stream()
                  .filter(
                      point ->
                          !before.contains(point)
                              && !taken.contains(point)
                              && !given.contains(point))
                  .toList(),
              crew.wanted - crew.homes.size());
      before.addAll(found);
      any |= crew.homes.addAll(found);
    }
    return any;
  }

  /** Drops homes until the rest work, with the spare ones and without them. */
  private void settle() {
    int before = given.rejections();
    boolean dropped = true;
    while (dropped) {
      dropped =
          drops(/* withSpares= */ true)
              || (crews.stream().anyMatch(crew -> crew.homes.size() > crew.wanted)
                  && drops(/* withSpares= */ false));
    }
    if (given.rejections() > before) {
      tried.clear();
    }
  }

  private boolean drops(boolean withSpares) {
    return new HomeTrial(regions, crews, withSpares, given, stations, remarks).drops();
  }
}
