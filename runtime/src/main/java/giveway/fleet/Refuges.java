package giveway.fleet;

import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.List;

/** The stations at dead ends, where a robot that cannot get home may wait out of the way. */
final class Refuges {
  /** So many of the nearest are offered. */
  private static final int MOST_OFFERED = 3;

  private final Site site;
  private final Witness witness;

  Refuges(Site site, Witness witness) {
    this.site = site;
    this.witness = witness;
  }

  /** The nearest to a place that no other robot has a claim on. */
  List<Waypoint> freeFor(Worker worker, Place from) {
    return site.roadmap().stationsAtDeadEnds().stream()
        .flatMap(point -> site.standsFor(worker.home, point).stream())
        .filter(stand -> !witness.isClaimedByAnother(stand, worker))
        .sorted(Comparator.comparingDouble(stand -> stand.point().distanceTo(from.point())))
        .map(Place::nextChoice)
        .distinct()
        .limit(MOST_OFFERED)
        .toList();
  }
}
