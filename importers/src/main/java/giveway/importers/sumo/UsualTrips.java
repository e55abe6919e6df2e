package giveway.importers.sumo;

import giveway.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** A modest hour of cars between the edges of a network, for one that comes with no demand. */
final class UsualTrips {
  private static final int MOST_ENTRIES = 100;
  private static final int ROUTES_PER_ENTRY = 3;
  private static final int ATTEMPTS = 10;
  private static final double PER_HOUR = 30;

  private UsualTrips() {}

  static void add(Network net, TripRouter router, Departures demand) {
    VehicleType car = VehicleType.usual("car", "passenger");
    List<Network.Road> open =
        net.roads.values().stream()
            .filter(
                road -> road.lanes.stream().anyMatch(lane -> lane.allows.test(car.vehicleClass())))
            .toList();
    List<Network.Link> onward =
        open.stream()
            .flatMap(Network.Road::links)
            .filter(link -> !link.turnsBack() && link.allows(car.vehicleClass()))
            .toList();
    Random dice = new Random(1);
    List<Network.Road> entries =
        outer(open, onward.stream().map(link -> link.to().road).collect(Collectors.toSet()), dice);
    List<Network.Road> exits =
        outer(
            open, onward.stream().map(link -> link.from().road).collect(Collectors.toSet()), dice);
    for (Network.Road entry : entries.subList(0, Math.min(MOST_ENTRIES, entries.size()))) {
      Collections.shuffle(exits, dice);
      exits.stream()
          .filter(exit -> exits.size() == 1 || !exit.to.equals(entry.from))
          .limit(ATTEMPTS)
          .map(exit -> router.through(List.of(on(entry), on(exit)), car))
          .filter(route -> !route.isEmpty())
          .limit(ROUTES_PER_ENTRY)
          .forEach(
              route ->
                  demand.addFlow(
                      car,
                      route,
                      new Departures.Start(-1, Double.POSITIVE_INFINITY),
                      Units.perHour(PER_HOUR),
                      0,
                      3600));
    }
  }

  private static Waypoint on(Network.Road road) {
    return Waypoint.on(List.of(road));
  }

  /** The roads that are not among the inner ones, shuffled; all of them in a closed network. */
  private static List<Network.Road> outer(
      List<Network.Road> all, Set<Network.Road> inner, Random dice) {
    List<Network.Road> outer = new ArrayList<>(all);
    if (inner.size() < all.size()) {
      outer.removeAll(inner);
    }
    Collections.shuffle(outer, dice);
    return outer;
  }
}
