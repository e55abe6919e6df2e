package giveway.geometry;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The levels that a body is on, by its position on a path. A set of levels is a {@code long} with a
 * bit for each.
 *
 * <p>A body is on every level that its path has within the footprint's reach, and on those of the
 * links that join or leave the path there. Where the path bends near a change of level, it is on
 * both for longer, so that two bodies in one lane cannot overlap without sharing a level.
 */
@Internal
public final class Levels {
  /** The highest level, and the negative of the lowest. */
  private static final int HIGHEST = 31;

  /** A path that turns by more than this near a change of level passes over or under itself. */
  private static final double SHARPEST = 2 * Math.PI / 3;

  private static final Levels GROUND = new Levels(new double[0], new long[] {setOf(0)});

  /** The positions at which the set changes, in order. */
  private final double[] changes;

  /** The set before each change, and then the one after the last. */
  private final long[] sets;

  private Levels(double[] changes, long[] sets) {
    this.changes = changes;
    this.sets = sets;
  }

  /** Returns the level if there is such a one, and throws otherwise. */
  public static int checked(double level) {
    Require.that(
        level == Math.rint(level) && Math.abs(level) <= HIGHEST,
        "A level is a whole number from -31 to 31.");
    return (int) level;
  }

  private static long setOf(int level) {
    return 1L << (level + HIGHEST);
  }

  /** On all of these levels, everywhere. */
  static Levels throughout(Collection<Integer> levels) {
    return new Levels(
        new double[0],
        new long[] {levels.stream().mapToLong(Levels::setOf).reduce(0, (a, b) -> a | b)});
  }

  static Levels of(Path path, double reach, double wheelbase) {
    if (path.levels().isEmpty() && path.ramps().isEmpty()) {
      return GROUND;
    }
    List<Path.Level> parts = new ArrayList<>(path.byLevel());
    int own = parts.size();
    parts.addAll(path.ramps());
    double[] begins = new double[parts.size()];
    double[] ends = new double[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      Path.Level part = parts.get(i);
      // A way that forks off to a level of its own may bend as sharply as it likes.
      double least =
          i >= own && !isAlong(part, parts.subList(0, own)) ? onBoth(reach, SHARPEST) : 0;
      begins[i] = part.from() - Math.max(least, onBoth(path.line(), part.from(), reach, wheelbase));
      ends[i] = part.to() + Math.max(least, onBoth(path.line(), part.to(), reach, wheelbase));
    }
    begins[0] = Double.NEGATIVE_INFINITY;
    ends[own - 1] = Double.POSITIVE_INFINITY;
    double[] changes =
        DoubleStream.concat(Arrays.stream(begins), Arrays.stream(ends))
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
    Levels levels = new Levels(changes, new long[changes.length + 1]);
    for (int i = 0; i < parts.size(); i++) {
      int last = i == own - 1 ? changes.length : levels.indexAt(ends[i]) - 1;
      for (int index = levels.indexAt(begins[i]); index <= last; index++) {
        levels.sets[index] |= setOf(parts.get(i).level());
      }
    }
    return levels;
  }

  /**
   * How far to either side of a change of level a body is on both.
   *
   * <p>Where a path's headings spread over an angle a, two bodies on it are at least cos(a / 2)
   * times as far apart as their positions. With reaches R and r they thus overlap only within (R +
   * r) / cos(a / 2) along the path. The smaller body covers r of that, and the larger the rest,
   * which is longest if r = R. Up to the sharpest turn, both lie within 4 R of the change.
   */
  private static double onBoth(Centreline line, double change, double reach, double wheelbase) {
    double near = 4 * reach + Math.max(reach, wheelbase / 2);
    double spread = Math.min(SHARPEST, line.headingSpread(change - near, change + near));
    return onBoth(reach, spread);
  }

  private static double onBoth(double reach, double spread) {
    return reach * (2 / Math.cos(spread / 2) - 1);
  }

  /** Whether a path has a ramp's level itself where the ramp joins it. */
  private static boolean isAlong(Path.Level ramp, List<Path.Level> own) {
    return own.stream()
        .anyMatch(
            part ->
                part.level() == ramp.level()
                    && part.from() - Tolerances.TOUCH <= ramp.from()
                    && ramp.to() <= part.to() + Tolerances.TOUCH);
  }

  /** The same by the progress of a robot that has these stops. */
  Levels inProgress(Stops stops) {
    return changes.length == 0 || !stops.stretchesProgress()
        ? this
        : new Levels(Arrays.stream(changes).map(stops::leaving).toArray(), sets);
  }

  /** The same between two positions, counted from the first. */
  Levels part(double from, double to) {
    if (changes.length == 0) {
      return this;
    }
    int first = indexAt(from - Tolerances.TOUCH);
    int last = indexAt(to + Tolerances.TOUCH);
    return new Levels(
        Arrays.stream(changes, first, last).map(change -> change - from).toArray(),
        Arrays.copyOfRange(sets, first, last + 1));
  }

  /** The same, rounded so that the levels of congruent tracks come out equal. */
  Levels rounded() {
    return changes.length == 0
        ? this
        : new Levels(Arrays.stream(changes).map(Centreline::roundLength).toArray(), sets);
  }

  /** The positions at which the set changes, after the first of these and up to the second. */
  public double[] changesBetween(double from, double to) {
    return Arrays.copyOfRange(changes, indexAt(from), indexAt(to));
  }

  /** The levels that the body is on somewhere between two positions. */
  public long anywhere(double from, double to) {
    long set = 0;
    for (int index = indexAt(from), last = indexAt(to); index <= last; index++) {
      set |= sets[index];
    }
    return set;
  }

  /** The levels that the body is on all the way between two positions. */
  private long throughout(double from, double to) {
    long set = -1;
    for (int index = indexAt(from), last = indexAt(to); index <= last; index++) {
      set &= sets[index];
    }
    return set;
  }

  /** Whether this body and another share a level, even if each position is off by the doubt. */
  public boolean shared(double position, Levels other, double otherPosition, double doubt) {
    return (throughout(position - doubt, position + doubt)
            & other.throughout(otherPosition - doubt, otherPosition + doubt))
        != 0;
  }

  /** For each level, the ranges between two positions in which the body is on it. */
  public List<Path.Level> between(double from, double to) {
    List<Path.Level> ranges = new ArrayList<>();
    for (long left = anywhere(from, to); left != 0; left &= left - 1) {
      int level = Long.numberOfTrailingZeros(left) - HIGHEST;
      for (int index = indexAt(from), last = indexAt(to); index <= last; index++) {
        if ((sets[index] & setOf(level)) != 0) {
          double start = index == 0 ? from : Math.max(from, changes[index - 1]);
          Path.append(new Path.Level(start, index == last ? to : changes[index], level), ranges);
        }
      }
    }
    return ranges;
  }

  /** The number of changes at or before a position. */
  private int indexAt(double position) {
    int low = 0;
    int high = changes.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (changes[middle] <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Levels that
        && Arrays.equals(sets, that.sets)
        && Arrays.equals(changes, that.changes);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(changes) + Arrays.hashCode(sets);
  }
}
