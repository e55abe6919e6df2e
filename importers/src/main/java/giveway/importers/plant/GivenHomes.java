package giveway.importers.plant;

import static java.util.Objects.requireNonNull;

import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The homes and parking places that the file names, and why some of them are not used. */
final class GivenHomes {
  static final Remark IN_THE_WAY =
      Remark.fault("parking-in-the-way", "parking place%s in the way of other vehicles: not used");
  static final Remark OVERLAP =
      Remark.fault(
          "parking-overlap", "parking place%s too near to another for two vehicles: not used");
  static final Remark CUT_OFF =
      Remark.note(
          "parking-unreached", "parking place%s that no fleet can get to and back from: not used");
  private static final Remark AT_WORK =
      Remark.note("parking-at-station", "parking place%s at a station that takes loads: not used");
  private static final Remark NO_SPARE =
      Remark.note(
          "parking-not-spare",
          "parking place%s on which a second vehicle would be in the way: not listed in the fleet");

  /**
   * Why one is not used.
   *
   * @param against the home that it stood in the way of, or else itself
   */
  record Rejection(Crew crew, Remark remark, String detail, Waypoint against) {}

  private final List<Crew> crews;
  private final Remarks remarks;
  private final Set<Waypoint> all = new LinkedHashSet<>();
  private final Map<Waypoint, Rejection> rejected = new LinkedHashMap<>();
  private final Set<Waypoint> suspects = new HashSet<>();

  /** Gives each crew its vehicles' own homes, and shares out the parking places. */
  GivenHomes(List<Crew> crews, List<Waypoint> parking, Stations stations, Remarks remarks) {
    this.crews = crews;
    this.remarks = remarks;
    Set<Waypoint> work = new HashSet<>();
    for (Crew crew : crews) {
      crew.homes.addAll(crew.ownHomes);
      all.addAll(crew.ownHomes);
      crew.work.stream()
          .filter(station -> !stations.isGuess(station))
          .forEach(station -> work.add(station.point()));
    }
    for (Waypoint place : parking) {
      Optional<Crew> neediest =
          crews.stream()
              .filter(crew -> crew.area.contains(place))
              .min(Comparator.comparingDouble(crew -> (double) crew.homes.size() / crew.wanted));
      if (all.add(place) && !crews.isEmpty()) {
        if (neediest.isEmpty() || work.contains(place)) {
          remarks.add(neediest.isEmpty() ? CUT_OFF : AT_WORK, Points.idOf(place));
        } else {
          neediest.get().homes.add(place);
        }
      }
    }
  }

  boolean contains(Waypoint point) {
    return all.contains(point);
  }

  void reject(Waypoint home, Rejection why) {
    rejected.put(home, why);
  }

  int rejections() {
    return rejected.size();
  }

  /**
   * Notes that one has shut in a guess at a dead end, and returns whether that is the first time.
   */
  boolean suspect(Waypoint home) {
    return suspects.add(home);
  }

  /**
   * Takes back those that gave way to a home which has gone since. Returns whether there were any.
   */
  boolean retry() {
    Set<Waypoint> inUse = new HashSet<>();
    crews.forEach(crew -> inUse.addAll(crew.homes));
    List<Waypoint> back =
        rejected.entrySet().stream()
            .filter(
                each ->
                    !each.getKey().equals(each.getValue().against)
                        && !inUse.contains(each.getValue().against))
            .map(Map.Entry::getKey)
            .toList();
    back.forEach(home -> requireNonNull(rejected.remove(home)).crew.homes.add(home));
    List<Waypoint> order = List.copyOf(all);
    crews.forEach(crew -> crew.homes.sort(Comparator.comparingInt(order::indexOf)));
    return !back.isEmpty();
  }

  /** With one vehicle in the plant, a place in the way is no fault: it just cannot be a spare. */
  void report() {
    boolean alone = crews.stream().mapToInt(crew -> crew.wanted).sum() == 1;
    rejected.forEach(
        (home, why) ->
            remarks.add(
                alone && why.remark.equals(IN_THE_WAY) ? NO_SPARE : why.remark,
                Points.idOf(home) + ", " + why.detail));
  }
}
