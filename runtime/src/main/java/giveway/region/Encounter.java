package giveway.region;

import giveway.Internal;
import java.util.ArrayList;
import java.util.List;

/**
 * A zone of two tracks, in both its orders.
 *
 * @param firstLeads the zone as the robot on the second track sees it
 * @param secondLeads the zone as the robot on the first track sees it
 */
@Internal
public record Encounter(Conflict firstLeads, Conflict secondLeads) {
  /** A zone of two parts of tracks, which begin at these positions. */
  record Piece(Encounter zone, double first, double second) {
    Box box() {
      Box own = zone.firstLeads.box();
      return new Box(
          own.minX() + first, own.maxX() + first, own.minY() + second, own.maxY() + second);
    }
  }

  static Encounter of(Lobe lobe, boolean sharedStart) {
    return new Encounter(
        new Conflict(lobe.box(), sharedStart, List.of(lobe.xFirst())),
        new Conflict(lobe.box().transposed(), sharedStart, List.of(lobe.yFirst())));
  }

  /** One frontier for several zones, in all of which the first track leads. */
  public static Frontier firstLeadsAll(List<Encounter> zones) {
    return Frontier.union(zones.stream().map(zone -> zone.firstLeads.frontier()).toList());
  }

  Encounter transposed() {
    return new Encounter(secondLeads, firstLeads);
  }

  /**
   * Makes one zone of pieces whose boxes touch. That may join two that lie apart, and then gives
   * them one order, which is safe.
   */
  static List<Encounter> join(List<Piece> pieces) {
    List<Box> boxes = pieces.stream().map(Piece::box).toList();
    boolean[] taken = new boolean[pieces.size()];
    List<Encounter> zones = new ArrayList<>();
    for (int seed = 0; seed < taken.length; seed++) {
      if (!taken[seed]) {
        List<Integer> group = new ArrayList<>(List.of(seed));
        for (int known = 0; known < group.size(); known++) {
          for (int other = seed + 1; other < taken.length; other++) {
            if (!taken[other] && boxes.get(group.get(known)).meets(boxes.get(other))) {
              taken[other] = true;
              group.add(other);
            }
          }
        }
        zones.add(union(group.stream().map(pieces::get).toList()));
      }
    }
    return zones;
  }

  private static Encounter union(List<Piece> pieces) {
    Box box = pieces.get(0).box();
    boolean sharedStart = false;
    List<Frontier> firstLeads = new ArrayList<>(pieces.size());
    List<Frontier> secondLeads = new ArrayList<>(pieces.size());
    for (Piece each : pieces) {
      box = box.union(each.box());
      sharedStart |= each.first == 0 && each.second == 0 && each.zone.firstLeads.sharedStart();
      firstLeads.add(each.zone.firstLeads.frontier().shifted(each.first, each.second));
      secondLeads.add(each.zone.secondLeads.frontier().shifted(each.second, each.first));
    }
    return new Encounter(
        new Conflict(box, sharedStart, firstLeads),
        new Conflict(box.transposed(), sharedStart, secondLeads));
  }
}
