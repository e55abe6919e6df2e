package giveway.geometry;

import java.util.List;

/** How one rigid body moves over a range of a {@link Track}'s progress. Equal if the motion is. */
sealed interface Movement permits Drive, Swing, Sequence {
  double from();

  double to();

  /** A body that is on a turn which takes no progress, but for rounding, has made it. */
  Pose poseAt(double progress);

  /** The same as {@link #poseAt}, in the form that the monitor needs at every step. */
  default Placement placementAt(double progress) {
    return Placement.of(poseAt(progress));
  }

  /** Up to which progress the body, from this one, only slides ahead along its heading. */
  default double straightUntil(double progress) {
    return progress;
  }

  /** Adds the whole motion in order, carried on by so much before its start and past its end. */
  void addSpans(double before, double after, List<Span> spans);

  /** False only if {@link #addJumps} never adds any. */
  default boolean mayJump() {
    return true;
  }

  /** Adds the turns that take no progress, after the first of these and up to the second. */
  void addJumps(double from, double to, List<Swing> jumps);

  /** A part of it, with progress counted from {@code zero}. A jump at either end is left out. */
  Movement part(double from, double to, double zero);

  /** The motion as seen from a pose, rounded so that congruent motions come out equal. */
  Movement seenFrom(Pose origin);

  /** For two results of {@link #seenFrom}, whose poses may have been rounded different ways. */
  default boolean equalsButForRounding(Movement other) {
    return equals(other);
  }

  /** Throws {@link Drive.AxlesMeet} as {@link #addSpans} would, at little cost on a gentle path. */
  default void requireDrivable() {}
}
