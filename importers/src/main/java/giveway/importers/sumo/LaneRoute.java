package giveway.importers.sumo;

import java.util.List;

/**
 * A trip's way through a whole network, lane by lane. Where a link does not begin on the lane that
 * the one before it ends on, the vehicle changes lanes between them.
 *
 * @param from how far along its first lane the vehicle sets off; zero for the usual place
 * @param to how far along its last lane it ends; infinite for the usual place
 */
record LaneRoute(Network.Lane first, List<Network.Link> links, double from, double to) {
  LaneRoute between(double start, double end) {
    return new LaneRoute(first, links, start, end);
  }

  Network.Lane last() {
    return links.isEmpty() ? first : links.get(links.size() - 1).to();
  }

  /** The lane on which the vehicle leaves the road that the link with this number leads to. */
  Network.Lane laneAfter(int link) {
    return link + 1 < links.size() ? links.get(link + 1).from() : links.get(link).to();
  }
}
