package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * A fixed way from one lane of a road to another. It lies at the road's beginning, so that it is
 * part of the junction there and leaves the rest of the road for queues.
 *
 * @param across the connection that leads to the road, if the road is so short that the change must
 *     begin on that
 */
record LaneChange(Optional<Network.Link> across, Network.Lane from, Network.Lane to) {
  /** A change by one lane takes so many seconds at the limit. */
  private static final double TIME = 1.5;

  /** It takes no more of its road than this, so that a queue has room. */
  private static final double MOST_SHARE = 0.2;

  // The least and the most length of a change by one lane, in metres.
  private static final double SHORTEST = 10;
  private static final double LONGEST = 30;

  /** From the lane that a connection leads to. */
  static LaneChange after(Network.Link arriving, Network.Lane to) {
    return new LaneChange(
        Optional.of(arriving).filter(unused -> to.length() < SHORTEST), arriving.to(), to);
  }

  /** How far along the new lane it ends. */
  double joinsAt() {
    int lanes = Math.abs(to.index() - from.index());
    double usual = Math.min(LONGEST, Math.min(TIME * to.speed, MOST_SHARE * to.length()));
    double each = Math.max(SHORTEST, Math.rint(usual));
    return Math.min(Math.min(to.length(), Section.FIRST - SHORTEST), each * (1 + lanes) / 2);
  }

  /** The lanes whose limits and permissions hold on it. */
  List<Network.Lane> lanes() {
    List<Network.Lane> lanes = new ArrayList<>(List.of(from, to));
    across.ifPresent(link -> lanes.addAll(link.inside()));
    across.ifPresent(link -> lanes.add(link.from()));
    return lanes;
  }

  /** The old way, drifting sideways evenly until it meets a stop on the new lane. */
  List<Coordinate> line(LanePoints.Stop end) {
    List<Coordinate> old = new ArrayList<>();
    across.ifPresent(link -> Polyline.across(link).corners.forEach(each -> old.add(each.at())));
    double share = to.length() == 0 ? 1 : end.distance() / to.length();
    old.addAll(Polyline.part(from.shape, 0, share * from.length()));
    Coordinate beside = old.get(old.size() - 1);
    Coordinate goal = end.place();
    double whole = Math.max(LanePoints.SAME, Polyline.line(old).getLength());
    List<Coordinate> line = new ArrayList<>();
    double driven = 0;
    for (int i = 0; i < old.size(); i++) {
      driven += i == 0 ? 0 : old.get(i).distance(old.get(i - 1));
      line.add(
          new Coordinate(
              old.get(i).x + (goal.x - beside.x) * driven / whole,
              old.get(i).y + (goal.y - beside.y) * driven / whole));
    }
    return line;
  }
}
