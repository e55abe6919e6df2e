package giveway.geometry;

import giveway.Internal;
import giveway.LimitException;
import giveway.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Path} segment by segment, in metres and radians. A call that makes no sense
 * throws an {@link IllegalArgumentException} that says why.
 */
public final class PathBuilder {
  /** The most metres of a path. */
  @Internal public static final double LONGEST = 100_000;

  private static final int MOST_TURNS = 100;

  /** Points closer than this are one point. */
  private static final double SAME_POINT = 1e-7;

  private final String name;
  private final List<PathStep> steps = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Path.SpeedLimit> limits = new ArrayList<>();
  private final List<Path.Level> levels = new ArrayList<>();
  private @Nullable Point end;
  private OptionalDouble heading = OptionalDouble.empty();

  // Where the last segment starts, until it is given a limit, and until it is given a level.
  private OptionalDouble limitStart = OptionalDouble.empty();
  private OptionalDouble levelStart = OptionalDouble.empty();

  private double length;
  private final Driving driving = new Driving();

  // The last segment: where it starts until it is made backward, and whether it may yet get a wait.
  private OptionalDouble backwardStart = OptionalDouble.empty();
  private boolean mayWait;

  /** Whether the last segment carries on from the one before, as a straight and a turn do. */
  private boolean carriesOn;

  PathBuilder(String name) {
    this.name = name;
  }

  /** Sets the start. It is the first call. */
  public PathBuilder from(double x, double y) {
    Require.that(steps.isEmpty(), "A path has one start.");
    end = new Point(x, y);
    steps.add(new PathStep.From(end));
    return this;
  }

  /** Sets the direction of travel at the start, which a first straight or turn needs. */
  public PathBuilder heading(double angle) {
    Require.that(steps.size() == 1, "The heading comes right after the start.");
    heading = OptionalDouble.of(Require.finite(angle, "The heading"));
    steps.add(new PathStep.Heading(angle));
    return this;
  }

  /** Adds a line to a point. A repeated point adds nothing. */
  public PathBuilder to(double x, double y) {
    Point from = end();
    Point to = new Point(x, y);
    double distance = Math.hypot(x - from.x(), y - from.y());
    Pose start = new Pose(from.x(), from.y(), Math.atan2(y - from.y(), x - from.x()));
    if (distance < SAME_POINT) {
      return add(new PathStep.To(to), List.of());
    }
    add(new PathStep.To(to), List.of(new Piece(length, distance, start, 0)));
    end = to;
    return this;
  }

  /** Goes straight on. */
  public PathBuilder straight(double distance) {
    Require.notNegative(distance, "The length");
    return addOnward(new PathStep.Straight(distance), distance, 0);
  }

  /** Turns left along a circle. */
  public PathBuilder left(double angle, double radius) {
    return turn(true, angle, radius);
  }

  /** Turns right along a circle. */
  public PathBuilder right(double angle, double radius) {
    return turn(false, angle, radius);
  }

  /** Adds a quadratic Bezier curve. */
  public PathBuilder curve(Point control, Point to) {
    return curve(List.of(control, to));
  }

  /** Adds a cubic Bezier curve. */
  public PathBuilder curve(Point firstControl, Point secondControl, Point to) {
    return curve(List.of(firstControl, secondControl, to));
  }

  private PathBuilder curve(List<Point> points) {
    Point from = end();
    for (Point point : points) {
      checkLength(Math.hypot(point.x() - from.x(), point.y() - from.y()));
    }
    List<Point> all = Stream.concat(Stream.of(from), points.stream()).toList();
    add(new PathStep.Curve(points), Bezier.arcs(all, length));
    end = points.get(points.size() - 1);
    return this;
  }

  /** Limits the speed, in metres per second, on the segment added last. */
  public PathBuilder limit(double speed) {
    Require.that(limitStart.isPresent(), "A speed limit follows the segment that it applies to.");
    Require.positive(speed, "The speed limit");
    if (length > limitStart.getAsDouble()) {
      limits.add(new Path.SpeedLimit(limitStart.getAsDouble(), length, speed));
    }
    limitStart = OptionalDouble.empty();
    steps.add(new PathStep.Limit(speed));
    return this;
  }

  /**
   * Puts the segment added last on a level from -31 to 31, in place of level 0. Robots conflict
   * only while they share a level.
   */
  public PathBuilder level(int level) {
    Require.that(levelStart.isPresent(), "A level follows the segment that it applies to.");
    if (Levels.checked(level) != 0 && length > levelStart.getAsDouble()) {
      Path.append(new Path.Level(levelStart.getAsDouble(), length, level), levels);
    }
    levelStart = OptionalDouble.empty();
    steps.add(new PathStep.Level(level));
    return this;
  }

  /**
   * Has the segment added last driven tail first. A robot stops wherever its direction changes. A
   * straight or a turn then sets off the way that it came; left and right are as seen in the
   * direction of travel.
   */
  public PathBuilder backward() {
    Require.that(
        backwardStart.isPresent(), "'backward' follows the segment that it applies to, once.");
    if (carriesOn) {
      Piece ahead = pieces.remove(pieces.size() - 1);
      Pose start =
          new Pose(
              ahead.start().x(), ahead.start().y(), Pose.wrap(ahead.start().heading() + Math.PI));
      lay(List.of(new Piece(ahead.from(), ahead.length(), start, ahead.curvature())));
    }
    driving.addBackward(backwardStart.getAsDouble(), length);
    backwardStart = OptionalDouble.empty();
    steps.add(new PathStep.Backward());
    return this;
  }

  /** Has every robot stop at the end of the segment added last, for so many seconds. */
  public PathBuilder waitFor(double duration) {
    Require.that(mayWait, "A wait follows the segment at whose end it is, once.");
    driving.addWait(length, Require.notNegative(duration, "The time of a wait"));
    mayWait = false;
    steps.add(new PathStep.Wait(duration));
    return this;
  }

  /** Returns the path, which must have some length. */
  public Path build() {
    Require.that(
        !pieces.isEmpty(),
        "Path " + name + " has no length. Add a segment that leads away from its start.");
    return new Path(name, steps, new Centreline(pieces), limits, levels, List.of(), driving.copy());
  }

  private PathBuilder turn(boolean left, double angle, double radius) {
    Require.that(
        Require.finite(angle, "The angle") >= 0,
        "The angle of a turn cannot be negative. Turn " + (left ? "right" : "left") + " instead.");
    if (angle > MOST_TURNS * 2 * Math.PI) {
      throw new LimitException("A turn may go round " + MOST_TURNS + " times at most.");
    }
    Require.positive(radius, "The radius");
    return addOnward(
        new PathStep.Turn(left, angle, radius), angle * radius, (left ? 1 : -1) / radius);
  }

  /** The piece is laid as if it were driven forward; {@link #backward} turns it round. */
  private PathBuilder addOnward(PathStep step, double distance, double curvature) {
    Point from = end();
    Require.that(
        heading.isPresent(),
        "The path has no direction yet. Give one after its start, such as 'heading 90 deg'.");
    double direction = heading.getAsDouble();
    Pose start = new Pose(from.x(), from.y(), endsBackward() ? direction + Math.PI : direction);
    boolean follows = !pieces.isEmpty() && distance >= SAME_POINT;
    add(
        step,
        distance < SAME_POINT ? List.of() : List.of(new Piece(length, distance, start, curvature)));
    carriesOn = follows;
    return this;
  }

  private boolean endsBackward() {
    return !driving.backward.isEmpty()
        && driving.backward.get(driving.backward.size() - 1).to() == length;
  }

  private PathBuilder add(PathStep step, List<Piece> added) {
    limitStart = OptionalDouble.of(length);
    levelStart = limitStart;
    backwardStart = limitStart;
    mayWait = true;
    carriesOn = false;
    lay(added);
    steps.add(step);
    return this;
  }

  private void lay(List<Piece> added) {
    if (!added.isEmpty()) {
      Piece last = added.get(added.size() - 1);
      checkLength(last.to());
      Pose pose = last.end();
      end = new Point(pose.x(), pose.y());
      heading = OptionalDouble.of(pose.heading());
      length = last.to();
      pieces.addAll(added);
    }
  }

  static void checkLength(double length) {
    if (length > LONGEST) {
      throw new LimitException("A path may be 100 km long at most.");
    }
  }

  private Point end() {
    if (end == null) {
      throw new IllegalArgumentException("A path begins with its start: call from(x, y) first.");
    }
    return end;
  }
}
