package giveway.importers.rmf;

import giveway.importers.input.Place;
import java.util.Set;

/**
 * A vertex on a lane.
 *
 * @param id that of its node, which no other has
 * @param name empty if it has none
 * @param graphs the index of each graph that has a lane here
 */
record Waypoint(String id, String name, Set<Integer> graphs, Parameters parameters, Place source) {}
