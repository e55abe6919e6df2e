package giveway.network;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Envelope;

/**
 * Lanes whose stretches meet, directly or through others.
 *
 * @param centre the middle of its conflicts; empty for a lane that meets no other
 */
@Internal
public record Junction(List<Lane> lanes, Optional<Point> centre) {
  /**
   * Groups the lanes and numbers the groups: those with conflicts first, by rows from the south.
   */
  static List<Junction> of(List<Lane> lanes) {
    UnionFind<Lane> together = new UnionFind<>(new LinkedHashSet<>(lanes));
    for (Lane lane : lanes) {
      for (Stretch stretch : lane.stretches) {
        stretch.acrossLanes.forEach(meeting -> together.union(lane, meeting.leader().lane));
      }
    }
    Map<Lane, List<Lane>> groups = new LinkedHashMap<>();
    lanes.forEach(
        lane -> groups.computeIfAbsent(together.find(lane), unused -> new ArrayList<>()).add(lane));
    List<Junction> junctions =
        groups.values().stream()
            .map(group -> new Junction(group, centreOf(group)))
            .sorted(
                Comparator.comparing((Junction each) -> each.centre.isEmpty())
                    .thenComparing(each -> each.centre.map(at -> Math.round(at.y())).orElse(0L))
                    .thenComparing(each -> each.centre.map(Point::x).orElse(0.0)))
            .toList();
    for (int i = 0; i < junctions.size(); i++) {
      junctions.get(i).number(i);
    }
    return junctions;
  }

  private static Optional<Point> centreOf(List<Lane> lanes) {
    Envelope all = new Envelope();
    for (Lane lane : lanes) {
      for (Stretch stretch : lane.stretches) {
        for (Meeting meeting : stretch.acrossLanes) {
          double middle = (meeting.conflict().from() + meeting.followerClear()) / 2;
          Pose pose = stretch.track().poseAt(middle);
          all.expandToInclude(pose.x(), pose.y());
        }
      }
    }
    return all.isNull() ? Optional.empty() : Optional.of(new Point(all.centre().x, all.centre().y));
  }

  private void number(int number) {
    List<Stretch> stretches = lanes.stream().flatMap(lane -> lane.stretches.stream()).toList();
    lanes.forEach(lane -> lane.junction = number);
    for (int i = 0; i < stretches.size(); i++) {
      stretches.get(i).numberInJunction = i;
    }
    for (Stretch stretch : stretches) {
      stretch.acrossLanes.forEach(each -> stretch.meets.set(each.leader().numberInJunction));
    }
  }

  /** Whether any two of its lanes meet. */
  public boolean hasConflicts() {
    return centre.isPresent();
  }
}
