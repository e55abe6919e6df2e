package giveway.importers.sumo;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the lanes for routes. It takes the fewest lane changes, on roads that are long enough for
 * them; and of such ways, the one whose lanes carry least so far.
 */
final class LaneChoice {
  /** A change on a road that is shorter than this, in metres, counts for up to twice as much. */
  private static final double ROOMY = 30;

  /** The best way found to a lane, by its last link. */
  private record Way(
      Network.Lane lane,
      Network.@Nullable Link link,
      @Nullable Way before,
      long changes,
      double load) {}

  private static final Comparator<Way> BEST =
      Comparator.comparingLong(Way::changes).thenComparingDouble(Way::load);

  private final Map<Network.Lane, Double> loads = new HashMap<>();

  /**
   * The lanes for so many vehicles, which then count as load on them. There are none if the class
   * may not drive these roads.
   *
   * @param wanted the number of the lane to start on, if it leads on; negative for any
   */
  Optional<LaneRoute> take(List<Network.Road> roads, String kind, int wanted, double vehicles) {
    List<Network.Lane> open =
        roads.get(0).lanes.stream().filter(lane -> lane.allows.test(kind)).toList();
    Optional<LaneRoute> route =
        best(roads, kind, open.stream().filter(lane -> lane.index() == wanted).toList())
            .or(() -> best(roads, kind, open));
    route.ifPresent(
        found -> {
          found.links().forEach(link -> loads.merge(link.from(), vehicles, Double::sum));
          loads.merge(found.last(), vehicles, Double::sum);
        });
    return route;
  }

  private Optional<LaneRoute> best(List<Network.Road> roads, String kind, List<Network.Lane> from) {
    List<Way> ways = from.stream().map(lane -> new Way(lane, null, null, 0, 0)).toList();
    for (int i = 1; i < roads.size(); i++) {
      ways = onward(ways, roads.get(i), kind);
    }
    return ways.stream()
        .min(
            Comparator.comparingLong(Way::changes)
                .thenComparingDouble(way -> way.load + load(way.lane)))
        .map(LaneChoice::route);
  }

  /** A vehicle does not change lanes on its first road, since it can start on any. */
  private List<Way> onward(List<Way> ways, Network.Road next, String kind) {
    Map<Network.Lane, Way> best = new LinkedHashMap<>();
    for (Way way : ways) {
      for (Network.Lane lane : way.link == null ? List.of(way.lane) : way.lane.road.lanes) {
        for (Network.Link link : lane.links) {
          if (link.to().road.equals(next) && link.allows(kind)) {
            Way longer =
                new Way(
                    link.to(),
                    link,
                    way,
                    way.changes + cost(way.lane, lane),
                    way.load + load(lane));
            best.merge(
                link.to(), longer, (old, other) -> BEST.compare(other, old) < 0 ? other : old);
          }
        }
      }
    }
    return List.copyOf(best.values());
  }

  private static long cost(Network.Lane from, Network.Lane to) {
    return from.equals(to)
        ? 0
        : Math.abs(from.index() - to.index())
            * Math.round(2 * ROOMY - Math.min(ROOMY, from.length()));
  }

  private double load(Network.Lane lane) {
    return loads.getOrDefault(lane, 0.0);
  }

  private static LaneRoute route(Way end) {
    List<Network.Link> links = new ArrayList<>();
    Way way = end;
    for (; way.link != null && way.before != null; way = way.before) {
      links.add(way.link);
    }
    return new LaneRoute(way.lane, List.copyOf(Lists.reverse(links)), 0, Double.POSITIVE_INFINITY);
  }
}
