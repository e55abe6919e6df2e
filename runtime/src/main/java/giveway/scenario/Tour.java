package giveway.scenario;

import giveway.Require;
import java.util.List;

/** Stations that each robot of a fleet calls at, round and round. Each arrival is a job. */
public final class Tour {
  private final Fleet fleet;
  private final List<Station> stations;

  private Tour(Fleet fleet, List<Station> stations) {
    this.fleet = fleet;
    this.stations = stations;
  }

  /** A tour of two stations or more, which leads from the last to the first again. */
  public static Tour of(Fleet fleet, Station... stations) {
    Require.that(stations.length >= 2, "A tour needs two stations at least.");
    for (int i = 0; i < stations.length; i++) {
      Station next = stations[(i + 1) % stations.length];
      Require.that(
          !stations[i].point().equals(next.point()),
          i + 1 == stations.length
              ? "A tour leads back to %s by itself. Leave out the last station.".formatted(next)
              : "A tour leads from one point to another, but calls at %s twice in a row."
                  .formatted(next.point()));
    }
    return new Tour(fleet, List.of(stations));
  }

  /** The fleet that drives it. */
  public Fleet fleet() {
    return fleet;
  }

  /** In the order of its calls. */
  public List<Station> stations() {
    return stations;
  }
}
