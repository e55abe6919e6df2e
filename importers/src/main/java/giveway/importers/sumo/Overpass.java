package giveway.importers.sumo;

import java.util.Set;

/** A place where one road or junction passes over another. */
record Overpass(Side one, Side other) {
  /**
   * One of the two ways.
   *
   * @param parts the roads, and the ids of the junctions, that a vehicle there can reach onto
   * @param height zero if the network gives none
   */
  record Side(Set<Object> parts, double height) {}
}
