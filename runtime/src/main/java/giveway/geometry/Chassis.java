package giveway.geometry;

import giveway.Internal;
import java.util.List;

/**
 * All of a model that decides which ground it covers on a path.
 *
 * @param wheelbase zero for bodies that follow the tangent
 * @param slightestTurn it stops to turn at corners that are sharper than this; infinite if at none
 */
@Internal
public record Chassis(
    Footprint footprint, double wheelbase, List<Towed> carts, double slightestTurn) {
  /** A turn takes this much progress for each radian at least, so that rounding cannot lose it. */
  private static final double LEAST_RADIUS = 0.01;

  /** A cart's footprint, and the distance along the path from its centre to the robot's. */
  public record Towed(Footprint footprint, double behind) {}

  /** The progress in each radian of a turn. A disc sweeps nothing, and makes none. */
  public double turnRadius() {
    return footprint.isDisc() ? 0 : Math.max(LEAST_RADIUS, footprint.reach());
  }

  /** The radius about the robot's place on the path that holds all its footprints. */
  public double reach() {
    double reach = footprint.reach();
    for (Towed cart : carts) {
      reach = Math.max(reach, cart.behind + cart.footprint.reach());
    }
    return reach;
  }

  /** From the front to the end of the last cart, on a straight. */
  public double length() {
    double rear = footprint.extent(-1, 0);
    for (Towed cart : carts) {
      rear = Math.max(rear, cart.behind + cart.footprint.extent(-1, 0));
    }
    return footprint.extent(1, 0) + rear;
  }
}
