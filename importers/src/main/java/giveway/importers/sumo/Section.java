package giveway.importers.sumo;

import java.util.List;
import java.util.stream.IntStream;

/** A short part of a road, all of whose lanes are on one level. Distances are along its lane 0. */
record Section(Network.Road road, int number) {
  /** The first is this long, in metres, so that it holds the road's lane changes. */
  static final double FIRST = 60;

  private static final double OTHERS = 20;

  static Section at(Network.Road road, double distance) {
    int last = (int) Math.round((road.lanes.get(0).length() - FIRST) / OTHERS);
    int number = (int) Math.floor((distance - FIRST) / OTHERS) + 1;
    return new Section(road, Math.max(0, Math.min(last, number)));
  }

  /** Those that have any of the way between two distances, in order. */
  static List<Section> between(Network.Road road, double from, double to) {
    return IntStream.rangeClosed(at(road, from).number, at(road, to).number)
        .mapToObj(number -> new Section(road, number))
        .toList();
  }

  /** How many metres of lane 0 go with one metre of a lane. */
  static double scale(Network.Lane lane) {
    return lane.road.lanes.get(0).length() / Math.max(LanePoints.SAME, lane.length());
  }

  double from() {
    return number == 0 ? 0 : FIRST + (number - 1) * OTHERS;
  }
}
