package giveway.live.route;

import giveway.geometry.Footprint;
import giveway.scenario.Model;

/**
 * The lengths by which the moves of one model are cut into edges, and its vehicles are judged.
 *
 * @param spacing about how far apart nodes are
 * @param sag how far a curve may lie from the straight line between two of its nodes
 * @param deviation how near a vehicle must come to a node to have reached it
 * @param margin how far behind or ahead of its reports a vehicle is reckoned to be
 */
public record Accuracy(double spacing, double sag, double deviation, double margin) {
  /** A vehicle at top speed takes so many seconds from node to node at least. */
  private static final double SHORTEST_EDGE = 0.7;

  public static Accuracy of(Model model) {
    Footprint body = model.chassis().footprint();
    double length = body.extent(1, 0) + body.extent(-1, 0);
    double deviation = Math.min(0.05, body.width() / 10);
    return new Accuracy(
        Math.max(Math.min(length, 2), SHORTEST_EDGE * model.speed()),
        deviation / 5,
        deviation,
        deviation + model.mostNoise().positionError());
  }
}
