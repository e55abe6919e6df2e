package giveway.live.route;

import giveway.live.vda.Order;
import giveway.roadmap.Move;
import giveway.scenario.Link;

/**
 * A node of a move, and the edge that leads to it. Progress counts from the move's start.
 *
 * @param begins the progress at the node before
 * @param setsOff the progress once the robot has turned there
 * @param ends the progress at this node
 * @param endsTheMove whether the node is the standing place at which its move ends
 */
public record Hop(
    Move move,
    Link link,
    Order.Edge edge,
    Spot spot,
    double begins,
    double setsOff,
    double ends,
    boolean endsTheMove) {}
