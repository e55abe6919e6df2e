package giveway.region;

import static giveway.region.OverlapAngles.CIRCLE;

import giveway.geometry.Convex;
import giveway.geometry.Orbit;
import giveway.geometry.Tolerances;
import giveway.region.OverlapAngles.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The region of two convex parts where both turn rigidly about one centre. Their overlap then
 * depends only on the difference of their angles, so the region is straight bands, which repeat
 * with each lap and take one patch each. Not thread-safe.
 */
final class Bands {
  /** Centres that lie closer than this differ only by rounding. */
  private static final double SAME_CENTRE = Tolerances.ROUNDING / 4;

  /** On a wider arc than this, in metres, angles are too coarse for the tolerances. */
  private static final double WIDEST_RADIUS = 1e5;

  private record Orbits(Orbit a, Orbit b) {}

  private final Convex partA;
  private final Convex partB;
  private final double tolerance;
  private final Map<Orbits, List<Range>> overlaps = new HashMap<>();
  private final Window window = new Window();

  /** A band that reaches into a cell by less than the tolerance, along the paths, only nicks it. */
  Bands(Convex partA, Convex partB, double tolerance) {
    this.tolerance = tolerance;
    this.partA = partA;
    this.partB = partB;
  }

  /**
   * The patches that cover a cell. There is no answer if the cell is not on concentric arcs, or if
   * a band only nicks it: the bodies may then merely touch, which takes a closer look.
   */
  Optional<List<Patch>> cover(Cell cell) {
    if (cell.a().orbit.isEmpty() || cell.b().orbit.isEmpty()) {
      return Optional.empty();
    }
    Orbit a = cell.a().orbit.get();
    Orbit b = cell.b().orbit.get();
    double offCentre = BoundedMotion.distance(a.centreX() - b.centreX(), a.centreY() - b.centreY());
    double flatter = Math.min(Math.abs(a.curvature()), Math.abs(b.curvature()));
    if (flatter * WIDEST_RADIUS < 1 || offCentre > SAME_CENTRE) {
      return Optional.empty();
    }
    return clip(
        overlaps.computeIfAbsent(
            new Orbits(a, b), unused -> OverlapAngles.of(partA, a, partB, b, offCentre)),
        cell,
        a,
        b);
  }

  private Optional<List<Patch>> clip(List<Range> ranges, Cell cell, Orbit a, Orbit b) {
    // The difference of the angles is base + alongP p + alongQ q.
    double base = b.angleAt(cell.b().from) - a.angleAt(cell.a().from);
    double alongP = -a.curvature() * cell.a().length();
    double alongQ = b.curvature() * cell.b().length();
    double least = base + Math.min(alongP, 0) + Math.min(alongQ, 0);
    double most = base + Math.max(alongP, 0) + Math.max(alongQ, 0);
    double nick = tolerance * (Math.abs(a.curvature()) + Math.abs(b.curvature()));
    List<Patch> patches = new ArrayList<>();
    for (Range range : ranges) {
      for (long lap = (long) Math.ceil((least - range.to()) / CIRCLE);
          range.from() + lap * CIRCLE <= most;
          lap++) {
        double from = range.from() + lap * CIRCLE;
        double to = range.to() + lap * CIRCLE;
        if (to - least < nick || most - from < nick) {
          return Optional.empty();
        }
        window.resetToUnitSquare();
        window.keep(from - base, -alongP, -alongQ);
        window.keep(base - to, alongP, alongQ);
        if (window.size() == 0) {
          // Rounding has lost a band of no width.
          return Optional.empty();
        }
        patches.add(Patch.of(cell, window));
      }
    }
    return Optional.of(patches);
  }
}
