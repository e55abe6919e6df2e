package giveway.region;

import giveway.Cancellation;
import giveway.geometry.Convex;
import giveway.geometry.Point;
import giveway.geometry.Track;
import giveway.region.BoundedMotion.Station;
import giveway.region.Contact.Outcome;
import giveway.region.Motions.Part;
import giveway.region.Precision.Detail;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * Covers the obstacle region of two tracks with patches. It starts from the whole of both tracks
 * and halves a cell only while its outline is rough, which happens near the region's edge alone. On
 * concentric arcs, {@link Bands} covers a cell without halving it.
 */
final class RegionTracer {
  private final Convex partA;
  private final Convex partB;
  private final boolean solid;
  private final Contact contact;
  private final Bands bands;
  private final double tolerance;
  private final Detail detail;
  private final Optional<Point> focus;
  private final List<Patch> patches;
  private final IntConsumer limit;

  /** The pairs of corners at which an overlap has been found, by any two parts. */
  private final Set<Point> coveredCorners;

  private final Window window = new Window();
  private final Window sure = new Window();

  /** What is found, in place of most patches, if only boxes are wanted. */
  private final Extents extents;

  private RegionTracer(
      Part a,
      Part b,
      Precision precision,
      Optional<Point> focus,
      List<Patch> patches,
      IntConsumer limit,
      Set<Point> coveredCorners) {
    this.coveredCorners = coveredCorners;
    partA = a.shape();
    partB = b.shape();
    solid = a.solid() && b.solid();
    tolerance = precision.tolerance();
    detail = precision.detail();
    this.focus = focus;
    this.patches = patches;
    this.limit = limit;
    contact = Contact.of(partA, partB, detail);
    extents = new Extents(4 * (partA.reach() + partA.radius() + partB.reach() + partB.radius()));
    bands = new Bands(partA, partB, tolerance);
  }

  /**
   * Returns patches whose x is the position on {@code a}.
   *
   * @param focus a pair of positions toward which the tolerance shrinks to nothing
   * @param limit is told the number of patches as it grows, and throws if they are too many
   */
  static List<Patch> trace(
      Track a,
      Track b,
      Precision precision,
      Function<Track, List<Part>> motions,
      Optional<Point> focus,
      IntConsumer limit) {
    List<Patch> patches = new ArrayList<>();
    Set<Point> coveredCorners = new HashSet<>();
    List<Part> partsOfB = motions.apply(b);
    for (Part partA : motions.apply(a)) {
      for (Part partB : partsOfB) {
        if (partA.shape().isDisc() && !partB.shape().isDisc()) {
          int first = patches.size();
          Optional<Point> mirrored = focus.map(at -> new Point(at.y(), at.x()));
          new RegionTracer(
                  /* a= */ partB,
                  /* b= */ partA,
                  precision,
                  mirrored,
                  patches,
                  limit,
                  new HashSet<>())
              .coverAll(partB.motion(), partA.motion());
          patches.subList(first, patches.size()).replaceAll(Patch::transposed);
        } else {
          new RegionTracer(partA, partB, precision, focus, patches, limit, coveredCorners)
              .coverAll(partA.motion(), partB.motion());
        }
      }
    }
    return patches;
  }

  private void coverAll(BoundedMotion a, BoundedMotion b) {
    cover(a, b, 0);
    for (Box box : extents.boxes()) {
      patches.add(Patch.of(box));
    }
  }

  private void cover(BoundedMotion a, BoundedMotion b, int depth) {
    // Two turns on the spot are one pair of positions, so one overlap between them is as good as
    // all.
    boolean bothTurn = a.onTheSpot && b.onTheSpot;
    if (farApart(a, b) || (bothTurn && coveredCorners.contains(new Point(a.to, b.to)))) {
      return;
    }
    if (detail == Detail.BOX && extents.hold(new Box(a.from, a.to, b.from, b.to))) {
      return;
    }
    if ((a.steadyLevels & b.steadyLevels) == 0) {
      coverSharedLevels(a, b, depth);
      return;
    }
    Cancellation.check();
    Cell cell = new Cell(a, b, toleranceIn(a, b), depth);
    window.resetToUnitSquare();
    if (!bothTurn && a.sharesItsPivotWith(b) && (solid || hardlyTurn(cell))) {
      // Sides that touch in such turns do so all along a line of the cell, which has no end to
      // refine.
      add(Patch.of(cell, window));
      return;
    }
    Outcome outcome = contact.outline(cell, window);
    if (outcome == Outcome.APART) {
      return;
    }
    if (outcome == Outcome.OUTLINED
        || !(a.canSplit() || b.canSplit())
        || hasTightFrontiers(cell, outcome)) {
      add(Patch.of(cell, window));
      if (bothTurn) {
        coveredCorners.add(new Point(a.to, b.to));
      }
      return;
    }
    Optional<List<Patch>> straight = bands.cover(cell);
    if (straight.isPresent()) {
      straight.get().forEach(this::add);
      return;
    }
    if (detail == Detail.BOX && settlesBox(cell)) {
      return;
    }
    boolean halveA = roughness(a, partA) >= roughness(b, partB);
    BoundedMotion whole = halveA ? a : b;
    BoundedMotion first = whole.half(true);
    BoundedMotion second = whole.half(false);
    // A half that the window does not reach holds no overlap. On the spot, halves share a position.
    double least = window.least(0, halveA ? 1 : 0, halveA ? 0 : 1);
    double most = -window.least(0, halveA ? -1 : 0, halveA ? 0 : -1);
    if (whole.onTheSpot || whole.from + least * whole.length() <= first.to) {
      cover(halveA ? first : a, halveA ? b : first, depth + 1);
    }
    if (whole.onTheSpot || whole.from + most * whole.length() >= second.from) {
      cover(halveA ? second : a, halveA ? b : second, depth + 1);
    }
  }

  /** Whether no point of either part turns further than the tolerance. */
  private boolean hardlyTurn(Cell cell) {
    return partA.reach() * (Math.abs(cell.a().turn) + 2 * cell.a().sway) <= tolerance
        && partB.reach() * (Math.abs(cell.b().turn) + 2 * cell.b().sway) <= tolerance;
  }

  private void add(Patch patch) {
    if (detail != Detail.BOX || !extents.add(patch.box)) {
      patches.add(patch);
    }
    limit.accept(patches.size() + extents.boxes().size());
  }

  /**
   * Whether only frontiers are wanted, and those of the rough window are within the tolerance of
   * those of a sure overlap.
   */
  private boolean hasTightFrontiers(Cell cell, Outcome outcome) {
    return outcome == Outcome.ROUGH_BETWEEN_FRONTIERS
        && detail == Detail.FRONTIERS
        && findSureOverlap(cell)
        && sure.flanks(
            window, cell.tolerance() / cell.a().length(), cell.tolerance() / cell.b().length());
  }

  /** Adds the box of what surely overlaps, and returns whether the rough window can add no more. */
  private boolean settlesBox(Cell cell) {
    Box rough = cell.around(window);
    if (!extents.hold(rough) && findSureOverlap(cell)) {
      extents.add(cell.around(sure).grownWithin(cell.tolerance(), rough));
    }
    return extents.hold(rough);
  }

  /** Fills {@link #sure}. On the spot, a cell's coordinates are no positions, so none is sought. */
  private boolean findSureOverlap(Cell cell) {
    if (cell.a().onTheSpot || cell.b().onTheSpot) {
      return false;
    }
    sure.resetToUnitSquare();
    contact.keepSureOverlap(sure);
    return sure.size() > 0;
  }

  /** Halves a cell until the bodies share a level in all of a part, or in none of it. */
  private void coverSharedLevels(BoundedMotion a, BoundedMotion b, int depth) {
    if ((a.someLevels & b.someLevels) == 0) {
      return;
    }
    // Nothing is outlined here, so the halves take this cell's depth.
    if (a.someLevels != a.steadyLevels) {
      cover(a.half(true), b, depth);
      cover(a.half(false), b, depth);
    } else {
      cover(a, b.half(true), depth);
      cover(a, b.half(false), depth);
    }
  }

  private double toleranceIn(BoundedMotion a, BoundedMotion b) {
    if (focus.isEmpty()) {
      return tolerance;
    }
    Point at = focus.get();
    double distance =
        Math.max(
            Math.max(a.from - at.x(), at.x() - a.to), Math.max(b.from - at.y(), at.y() - b.to));
    return Math.min(tolerance, Math.max(Cell.FINEST, distance / 20));
  }

  /** Which motion to halve: a straight one adds no error of its own, so it may stay longer. */
  private static double roughness(BoundedMotion motion, Convex part) {
    if (!motion.canSplit()) {
      return -1;
    }
    // A body that jumps onto a new line slides further than its progress grows.
    double slid = motion.slide + motion.drift;
    double size =
        (slid > 3 * motion.length() ? slid : motion.length())
            + part.reach() * (Math.abs(motion.turn) + 2 * motion.sway);
    return motion.isStraight() ? size / 4 : size;
  }

  /** Whether the circles round the two bodies stay apart, judged from the middle of each motion. */
  private boolean farApart(BoundedMotion a, BoundedMotion b) {
    double reach =
        partA.reach() + partA.radius() + a.drift + partB.reach() + partB.radius() + b.drift;
    return distanceFromMiddle(a, b) - a.slide / 2 > reach
        || distanceFromMiddle(b, a) - b.slide / 2 > reach;
  }

  private static double distanceFromMiddle(BoundedMotion of, BoundedMotion to) {
    Station start = to.start;
    double x = (of.start.x() + of.end.x()) / 2 - start.x();
    double y = (of.start.y() + of.end.y()) / 2 - start.y();
    double dx = to.end.x() - start.x();
    double dy = to.end.y() - start.y();
    double along = x * dx + y * dy;
    double squared = dx * dx + dy * dy;
    double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
    return BoundedMotion.distance(x - share * dx, y - share * dy);
  }
}
