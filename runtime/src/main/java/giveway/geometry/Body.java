package giveway.geometry;

import giveway.Internal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rigid part of a robot, which is the robot itself or a cart, as it moves along a track. */
@Internal
public final class Body {
  private final Footprint footprint;
  final Movement movement;

  Body(Footprint footprint, Movement movement) {
    this.footprint = footprint;
    this.movement = movement;
  }

  public Footprint footprint() {
    return footprint;
  }

  /** Where its centre is at this progress, and where it points. */
  public Pose poseAt(double progress) {
    return movement.poseAt(progress);
  }

  /** The same as {@link #poseAt}, in the form that the monitor needs at every step. */
  public Placement placementAt(double progress) {
    return movement.placementAt(progress);
  }

  /** The whole motion in order, from {@code overhang} before the start to as far past the end. */
  public List<Span> spans(double overhang) {
    List<Span> spans = new ArrayList<>();
    movement.addSpans(overhang, overhang, spans);
    return spans;
  }

  /** The turns on the spot that it makes in no time, on its way from one progress to another. */
  public List<Swing> jumpsBetween(double from, double to) {
    List<Swing> jumps = new ArrayList<>(0);
    movement.addJumps(from, to, jumps);
    return jumps;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Body that
        && footprint.equals(that.footprint)
        && movement.equals(that.movement);
  }

  @Override
  public int hashCode() {
    return 31 * footprint.hashCode() + movement.hashCode();
  }
}
