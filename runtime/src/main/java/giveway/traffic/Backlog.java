package giveway.traffic;

import giveway.geometry.Path;
import giveway.network.Lane;
import giveway.network.Network;
import giveway.network.Route;
import java.util.List;

/** Counts the robots that wait for admission, those off the scene included. */
final class Backlog {
  private final Network network;
  private final RightOfWay order;
  private final Room room;

  // Those that have arrived and have not been admitted at their first line.
  private final int[] byRoute;
  private final int[] byApproach;
  private int total;

  Backlog(Network network, RightOfWay order, Room room) {
    this.room = room;
    this.network = network;
    this.order = order;
    byRoute = new int[network.routes().size()];
    byApproach = new int[network.lanes().size()];
  }

  void arrived(Route route) {
    add(route, 1);
  }

  /** Notes that a robot has been admitted, or needs not be. Only the first time counts. */
  void served(Vehicle vehicle) {
    if (!vehicle.served) {
      vehicle.served = true;
      add(vehicle.route, -1);
    }
  }

  private void add(Route route, int robots) {
    byRoute[route.index()] += robots;
    byApproach[route.firstLane().index()] += robots;
    total += robots;
  }

  int total() {
    return total;
  }

  /** Those that have not been admitted at the path's first line. */
  int on(Path path) {
    return network.routes().stream()
        .filter(route -> route.robot().path().equals(path))
        .mapToInt(route -> byRoute[route.index()])
        .sum();
  }

  int in(Lane lane) {
    return lane.isApproach() ? byApproach[lane.index()] : order.queue(lane).size();
  }

  /**
   * By junction, how many robots of these paths are in its lanes. A lane that has no room to go on
   * does not count, or its phase could stay open for ever while the lane that must move is closed.
   */
  int[] byJunction(List<Path> paths) {
    int[] counts = new int[network.junctions().size()];
    for (Path path : paths) {
      for (Route route : network.routes()) {
        if (route.robot().path().equals(path) && canMove(route.firstLane())) {
          counts[route.firstLane().junction()] += byRoute[route.index()];
        }
      }
      for (Lane lane : network.lanes()) {
        if (!lane.isApproach() && lane.carries(path) && canMove(lane)) {
          for (Visit visit : order.queue(lane)) {
            counts[lane.junction()] += visit.vehicle.robot().path().equals(path) ? 1 : 0;
          }
        }
      }
    }
    return counts;
  }

  private boolean canMove(Lane lane) {
    Visit head = order.queue(lane).peek();
    return head == null || room.allows(head);
  }
}
