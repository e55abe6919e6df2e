package giveway.scenario;

import giveway.Require;
import giveway.geometry.Shape;

/**
 * A body that a robot tows. It follows the robot's own track, with the robot's wheelbase and
 * clearance.
 *
 * @param behind the distance along the path from the robot's position to the cart's, in metres
 */
public record Cart(Shape shape, double behind) {
  /** Checks that it is behind the robot. */
  public Cart {
    Require.positive(behind, "The distance of a cart");
  }
}
