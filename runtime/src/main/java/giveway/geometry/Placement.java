package giveway.geometry;

import giveway.Internal;

/** A pose with its heading as a cosine and a sine, which is what an overlap test needs. */
@Internal
public record Placement(double x, double y, double cos, double sin) {
  public static Placement of(Pose pose) {
    return new Placement(pose.x(), pose.y(), Math.cos(pose.heading()), Math.sin(pose.heading()));
  }
}
