package giveway.geometry;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A named line that robots follow from start to end. A position is the arc length from its start.
 */
public final class Path {
  /** The highest speed allowed while a robot's position is between two others. */
  public record SpeedLimit(double from, double to, double speed) {}

  /** A part of a path that lies above the ground, which is level 0, or below it. */
  public record Level(double from, double to, int level) {}

  /** A part of a path that is driven tail first. */
  public record Backward(double from, double to) {}

  /** A position at which every robot stops, for so many seconds. */
  public record Wait(double position, double duration) {}

  /** A part of a path that is an arc; the curvature is one over its radius. */
  @Internal
  public record Arc(double from, double to, double curvature) {}

  private final String name;
  private final List<PathStep> steps;
  private final Centreline line;
  private final List<SpeedLimit> limits;
  private final List<Level> levels;
  private final List<Backward> backward;
  private final List<Wait> waits;
  private final Driving driving;

  /** Where ways on other levels join or leave it, as parts of no length. */
  private final List<Level> ramps;

  Path(
      String name,
      List<PathStep> steps,
      Centreline line,
      List<SpeedLimit> limits,
      List<Level> levels,
      List<Level> ramps,
      Driving driving) {
    this.driving = driving;
    backward = List.copyOf(driving.backward);
    waits = List.copyOf(driving.waits);
    this.name = name;
    this.steps = List.copyOf(steps);
    this.line = line;
    this.limits = List.copyOf(limits);
    this.levels = List.copyOf(levels);
    this.ramps = List.copyOf(ramps);
  }

  /** Starts to build a path. */
  public static PathBuilder named(String name) {
    return new PathBuilder(name);
  }

  /** The parts end to end. Their pieces keep every bit of their pose, length and curvature. */
  @Internal
  public static Path joined(String name, PathStep.Joined step) {
    List<Piece> pieces = new ArrayList<>();
    List<SpeedLimit> limits = new ArrayList<>();
    List<Level> levels = new ArrayList<>();
    List<Level> ramps = new ArrayList<>();
    Driving driving = new Driving();
    List<Path> parts = step.parts();
    double end = 0;
    for (int i = 0; i < parts.size(); i++) {
      Path part = parts.get(i);
      double start = end;
      addRamps(step.levelsMeetingAt(i), start, part.levelAt(0), ramps);
      for (Piece piece : part.line.pieces()) {
        pieces.add(new Piece(end, piece.length(), piece.start(), piece.curvature()));
        end += piece.length();
      }
      if (step.isLimited()) {
        PathBuilder.checkLength(end);
      }
      for (SpeedLimit limit : part.limits) {
        double to = part.endsBy(limit.to) ? end : start + limit.to;
        append(new SpeedLimit(start + limit.from, to, limit.speed), limits);
      }
      for (Level level : part.levels) {
        double to = part.endsBy(level.to) ? end : start + level.to;
        append(new Level(start + level.from, to, level.level), levels);
      }
      for (Backward each : part.backward) {
        driving.addBackward(start + each.from, part.endsBy(each.to) ? end : start + each.to);
      }
      driving.addWait(end, step.waitAfter(i));
      if (step.stopsAfter(i)) {
        driving.stops.add(end);
      }
    }
    Path last = parts.get(parts.size() - 1);
    addRamps(step.levelsMeetingAt(parts.size()), end, last.levelAt(last.length()), ramps);
    return new Path(name, List.of(step), new Centreline(pieces), limits, levels, ramps, driving);
  }

  private static void addRamps(IntStream meeting, double position, int own, List<Level> ramps) {
    meeting
        .filter(level -> level != own)
        .forEach(level -> ramps.add(new Level(position, position, level)));
  }

  /** A part that carries the last one on, at the same level, becomes part of it. */
  static void append(Level next, List<Level> levels) {
    int last = levels.size() - 1;
    if (last >= 0 && levels.get(last).to >= next.from && levels.get(last).level == next.level) {
      levels.set(last, new Level(levels.get(last).from, next.to, next.level));
    } else {
      levels.add(next);
    }
  }

  /** A limit that carries the last one on, at the same speed, becomes part of it. */
  @Internal
  public static void append(SpeedLimit next, List<SpeedLimit> limits) {
    int last = limits.size() - 1;
    if (last >= 0 && limits.get(last).to >= next.from && limits.get(last).speed == next.speed) {
      limits.set(last, new SpeedLimit(limits.get(last).from, next.to, next.speed));
    } else {
      limits.add(next);
    }
  }

  /** A copy under a new name, turned counter-clockwise about the origin by an angle in radians. */
  public Path rotated(String copyName, double angle) {
    return rotated(copyName, angle, new Point(0, 0));
  }

  /** A copy under a new name, turned counter-clockwise about a point by an angle in radians. */
  public Path rotated(String copyName, double angle, Point about) {
    Require.finite(angle, "The angle");
    PathStep step = new PathStep.Rotated(this, angle, about);
    return new Path(
        copyName, List.of(step), line.rotated(angle, about), limits, levels, ramps, driving);
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** The length in metres. */
  public double length() {
    return line.length();
  }

  /** Whether a position is at the end, give or take rounding, or beyond it. */
  @Internal
  public boolean endsBy(double position) {
    return position >= length() - Tolerances.ROUNDING;
  }

  /**
   * The point and the direction of travel at a position. Past its ends the path runs straight on.
   */
  public Pose poseAt(double position) {
    return line.poseAt(position);
  }

  /** The speed limits, in order along the path. */
  public List<SpeedLimit> limits() {
    return limits;
  }

  /** The parts that are driven tail first, in order along the path. */
  public List<Backward> backward() {
    return backward;
  }

  /** Whether it is driven tail first at a position: at a change, from there on. */
  @Internal
  public boolean isBackwardAt(double position) {
    double within = Math.max(0, Math.min(position, length() - Tolerances.ROUNDING));
    for (Backward part : backward) {
      if (within < part.to) {
        return within >= part.from;
      }
    }
    return false;
  }

  /** Where robots wait, in order along the path. */
  public List<Wait> waits() {
    return waits;
  }

  /** Whether robots wait at its very end, and so are on the scene there. */
  @Internal
  public boolean endsWithAWait() {
    return !waits.isEmpty() && endsBy(waits.get(waits.size() - 1).position);
  }

  /** In order along the path. A curve is many of them. */
  @Internal
  public List<Arc> arcs() {
    return line.pieces().stream()
        .filter(piece -> piece.curvature() != 0)
        .map(piece -> new Arc(piece.from(), piece.to(), Math.abs(piece.curvature())))
        .toList();
  }

  /** The parts that are not on level 0, in order along the path. */
  public List<Level> levels() {
    return levels;
  }

  /** The level at a position: at a change, the one that begins, and past an end, that end's. */
  public int levelAt(double position) {
    double within = Math.max(0, Math.min(position, length() - Tolerances.ROUNDING));
    int low = 0;
    int high = levels.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (levels.get(middle).to <= within) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < levels.size() && levels.get(low).from <= within ? levels.get(low).level : 0;
  }

  /** The whole path as parts that lie on one level each, those on level 0 included. */
  @Internal
  public List<Level> byLevel() {
    List<Level> all = new ArrayList<>();
    double end = 0;
    for (Level level : levels) {
      if (level.from > end) {
        all.add(new Level(end, level.from, 0));
      }
      all.add(level);
      end = level.to;
    }
    if (end < length()) {
      all.add(new Level(end, length(), 0));
    }
    return all;
  }

  @Internal
  public List<PathStep> steps() {
    return steps;
  }

  List<Double> stops() {
    return driving.stops;
  }

  List<Level> ramps() {
    return ramps;
  }

  Centreline line() {
    return line;
  }

  @Override
  public String toString() {
    return name;
  }
}
