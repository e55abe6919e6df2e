package giveway.importers.sumo;

import java.util.Set;

/** A place where one road or junction passes over another. */
record Overpass(Side one, Side other) {
  /**
   * One of the two ways.
   *
   * @param parts the sections and junctions that a vehicle there can reach onto
   */
  record Side(Spot spot, Set<Object> parts) {}
}
