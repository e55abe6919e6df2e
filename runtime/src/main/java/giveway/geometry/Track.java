package giveway.geometry;

import giveway.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A robot's bodies on a path: all the geometry that an obstacle region depends on. Tracks are equal
 * when their geometry is, whatever the names and speeds.
 *
 * <p>A place on a track is given by its <em>progress</em>, which grows in a turn on the spot too;
 * see {@link Stops}. Regions, priorities, control and networks all count in progress, and where
 * they say "position" they mean that. What users see is converted with {@link #positionAt}.
 */
@Internal
public final class Track {
  private final List<Body> bodies;
  private final Body own;
  private final double length;
  private final double reach;
  private final Levels levels;
  private final Stops stops;
  private final int hash;

  /** One body that never stops to turn. A wheelbase of zero makes it follow the tangent. */
  public Track(Path path, Footprint footprint, double wheelbase) {
    this(path, new Chassis(footprint, wheelbase, List.of(), Double.POSITIVE_INFINITY));
  }

  public Track(Path path, Chassis chassis) {
    TrackLayer layer = new TrackLayer(path, chassis);
    bodies = layer.bodies();
    own = bodies.get(0);
    stops = layer.stops();
    length = own.movement.to();
    // On axles, each centre is up to half a wheelbase off its place on the path.
    reach =
        chassis.reach() + (bodies.size() > 1 || !stops.all().isEmpty() ? chassis.wheelbase() : 0);
    levels = Levels.of(path, chassis.reach(), chassis.wheelbase()).inProgress(stops);
    hash = 31 * bodies.hashCode() + levels.hashCode();
  }

  private Track(Track whole, UnaryOperator<Movement> change, Levels levels) {
    List<Body> changed = new ArrayList<>(whole.bodies.size());
    for (Body body : whole.bodies) {
      changed.add(new Body(body.footprint(), change.apply(body.movement)));
    }
    bodies = List.copyOf(changed);
    own = bodies.get(0);
    stops = Stops.NONE;
    length = own.movement.to();
    reach = whole.reach;
    this.levels = levels;
    hash = 31 * bodies.hashCode() + levels.hashCode();
  }

  /** The robot's own body, and then its carts. */
  public List<Body> bodies() {
    return bodies;
  }

  /** That of the robot's own body. */
  public Footprint footprint() {
    return own.footprint();
  }

  /** The width of the narrowest body. */
  public double width() {
    double width = own.footprint().width();
    for (int i = 1; i < bodies.size(); i++) {
      width = Math.min(width, bodies.get(i).footprint().width());
    }
    return width;
  }

  /**
   * While progress grows by d, all bodies stay within d and this of where the robot's centre was.
   */
  public double reach() {
    return reach;
  }

  /** The levels that the robot is on, with its carts. */
  public Levels levels() {
    return levels;
  }

  /** The progress at the end of its path. */
  public double length() {
    return length;
  }

  /** Whether this progress is at the end, give or take rounding, or beyond it. */
  public boolean endsBy(double progress) {
    return progress >= length - Tolerances.ROUNDING;
  }

  /** Those of a whole track. A part has no path to count positions on, and lists none. */
  public Stops stops() {
    return stops;
  }

  /** The distance driven along the path. */
  public double positionAt(double progress) {
    return stops.positionAt(progress);
  }

  /**
   * The motion between two values of progress, as a track that begins at the first. Its axles and
   * carts keep to the path beyond its ends. A jump at either end is left out.
   */
  public Track part(double from, double to) {
    return new Track(this, movement -> movement.part(from, to, from), levels.part(from, to));
  }

  /** The same motion by a robot that is on all of these levels, everywhere. */
  public Track onLevels(Collection<Integer> all) {
    return new Track(this, movement -> movement, Levels.throughout(all));
  }

  /** The track as seen from a pose. Tracks that look alike from their poses come out equal. */
  public Track seenFrom(Pose origin) {
    return new Track(this, movement -> movement.seenFrom(origin), levels.rounded());
  }

  /** Where the centre of the robot's own body is, and where it points. */
  public Pose poseAt(double progress) {
    return own.poseAt(progress);
  }

  /** The same as {@link #poseAt}, in the form that the monitor needs at every step. */
  public Placement placementAt(double progress) {
    return own.placementAt(progress);
  }

  /** False only if no body ever turns on the spot in no time. */
  public boolean mayJump() {
    return own.movement.mayJump() || bodies.size() > 1;
  }

  /** Whether any body turns on the spot in no time, on the way from one progress to another. */
  public boolean jumpsBetween(double from, double to) {
    return bodies.stream().anyMatch(body -> !body.jumpsBetween(from, to).isEmpty());
  }

  /**
   * Up to which progress the robot, from this one, is one body that slides ahead along its heading.
   */
  public double straightUntil(double progress) {
    return bodies.size() == 1 ? own.movement.straightUntil(progress) : progress;
  }

  /**
   * Checks that the bodies can follow the path, at little cost where it is gentle.
   *
   * @throws IllegalArgumentException if the path turns back so sharply that the axles meet
   */
  public void requireDrivable() {
    try {
      bodies.forEach(body -> body.movement.requireDrivable());
    } catch (Drive.AxlesMeet tooSharp) {
      throw new IllegalArgumentException(
          new Drive.AxlesMeet(positionAt(tooSharp.at), tooSharp.wheelbase).getMessage(), tooSharp);
    }
  }

  /** A pose at its start, from which congruent tracks look alike. */
  Pose origin() {
    return own.movement instanceof Drive drive ? drive.line.poseAt(0) : poseAt(0);
  }

  /** For two results of {@link #seenFrom}, whose poses may have been rounded different ways. */
  boolean equalsButForRounding(Track other) {
    boolean same = bodies.size() == other.bodies.size() && levels.equals(other.levels);
    for (int i = 0; same && i < bodies.size(); i++) {
      Body theirs = other.bodies.get(i);
      same =
          bodies.get(i).footprint().equals(theirs.footprint())
              && bodies.get(i).movement.equalsButForRounding(theirs.movement);
    }
    return same;
  }

  /** A hash code that is the same for tracks that are equal but for rounding. */
  int hashWithoutPoses() {
    int pieces = own.movement instanceof Drive drive ? drive.line.pieces().size() : 0;
    return Objects.hash(length, own.footprint(), bodies.size(), levels, pieces);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Track that
            && hash == that.hash
            && levels.equals(that.levels)
            && bodies.equals(that.bodies));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
