package giveway.importers.sumo;

/**
 * A place on a road or in a junction.
 *
 * @param on the road, or the junction's id
 * @param along how far along the road it is
 * @param height zero if the network gives none
 */
record Spot(Object on, double along, double height) {
  /** What has one level there: a {@link Section}, or the junction's id. */
  Object part() {
    return on instanceof Network.Road road ? Section.at(road, along) : on;
  }

  String name() {
    return on instanceof Network.Road road ? road.id : on.toString();
  }
}
