package giveway.region;

import giveway.Internal;

/**
 * A zone of two tracks, in both its orders.
 *
 * @param firstLeads the zone as the robot on the second track sees it
 * @param secondLeads the zone as the robot on the first track sees it
 */
@Internal
public record Encounter(Conflict firstLeads, Conflict secondLeads) {
  static Encounter of(Lobe lobe, boolean sharedStart) {
    Box box = lobe.box();
    return new Encounter(
        new Conflict(lobe.xFirst(), box.minY(), box.maxY(), box.minX(), box.maxX(), sharedStart),
        new Conflict(lobe.yFirst(), box.minX(), box.maxX(), box.minY(), box.maxY(), sharedStart));
  }
}
