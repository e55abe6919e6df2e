package giveway.geometry;

import java.util.ArrayList;
import java.util.List;

/** Drives and swings, each of which begins in the pose and at the progress where the last ended. */
record Sequence(List<Movement> steps) implements Movement {
  static Movement of(List<Movement> steps) {
    return steps.size() == 1 ? steps.get(0) : new Sequence(List.copyOf(steps));
  }

  @Override
  public double from() {
    return steps.get(0).from();
  }

  @Override
  public double to() {
    return steps.get(steps.size() - 1).to();
  }

  /** The last step that has begun, give or take rounding, or else the first. */
  private int indexAt(double progress) {
    int low = 0;
    int high = steps.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (steps.get(middle).from() <= progress + Tolerances.ROUNDING) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  @Override
  public Pose poseAt(double progress) {
    return steps.get(indexAt(progress)).poseAt(progress);
  }

  @Override
  public Placement placementAt(double progress) {
    return steps.get(indexAt(progress)).placementAt(progress);
  }

  @Override
  public double straightUntil(double progress) {
    Movement step = steps.get(indexAt(progress));
    return Math.min(step.straightUntil(progress), step.to() - 2 * Tolerances.ROUNDING);
  }

  @Override
  public void addSpans(double before, double after, List<Span> spans) {
    for (int i = 0; i < steps.size(); i++) {
      steps.get(i).addSpans(i == 0 ? before : 0, i + 1 == steps.size() ? after : 0, spans);
    }
  }

  @Override
  public void addJumps(double from, double to, List<Swing> jumps) {
    for (int i = indexAt(from), last = indexAt(to); i <= last; i++) {
      steps.get(i).addJumps(from, to, jumps);
    }
  }

  @Override
  public Movement part(double from, double to, double zero) {
    int first = indexAt(from);
    int last = Math.max(first, indexAt(to - 2 * Tolerances.ROUNDING));
    List<Movement> kept = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      Movement step = steps.get(i);
      kept.add(step.part(i == first ? from : step.from(), i == last ? to : step.to(), zero));
    }
    return of(kept);
  }

  @Override
  public Movement seenFrom(Pose origin) {
    return new Sequence(steps.stream().map(step -> step.seenFrom(origin)).toList());
  }

  @Override
  public void requireDrivable() {
    steps.forEach(Movement::requireDrivable);
  }
}
