package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.Text;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import java.util.List;

/** A named robot of some model, and how it starts on its path. */
public final class Robot {
  private final String name;
  private final Model model;
  private final Path path;
  private final double start;
  private final double startSpeed;
  private final boolean parks;
  private final Track track;
  private final Profile profile;
  private final double startProgress;

  private Robot(Builder builder, Track track, Profile profile) {
    name = builder.name;
    model = builder.model;
    path = builder.path;
    start = builder.start;
    startSpeed = builder.startSpeed;
    parks = builder.parks;
    this.track = track;
    this.profile = profile;
    startProgress = path.endsBy(start) ? track.length() : track.stops().leaving(start);
  }

  /** Starts to build a robot, at rest at the start of its path. */
  public static Builder named(String name, Model model, Path path) {
    return new Builder(name, model, path);
  }

  /** Another robot of this model at the start of this path. */
  @Internal
  public Robot copy(String copyName, double speed) {
    Builder copy = named(copyName, model, path);
    copy.startSpeed = speed;
    return new Robot(copy, track, profile);
  }

  /** Its name. An arriving robot has that of its path, and a number. */
  public String name() {
    return name;
  }

  /** Its shape and limits. */
  public Model model() {
    return model;
  }

  /** The line that it follows. */
  public Path path() {
    return path;
  }

  /** The position at which it starts. */
  public double start() {
    return start;
  }

  /** The progress along its track with which it starts. */
  @Internal
  public double startProgress() {
    return startProgress;
  }

  /** The speed at which it starts. */
  public double startSpeed() {
    return startSpeed;
  }

  /** Whether it stops at the end of its path and stays there. Otherwise it leaves the scene. */
  public boolean parks() {
    return parks;
  }

  /** Whether it stands at its parking place from the start, and so never moves. */
  @Internal
  public boolean startsParked() {
    return parks && path.endsBy(start);
  }

  /** The width of the narrowest footprint among the robots. */
  @Internal
  public static double narrowest(List<Robot> robots) {
    return robots.stream().mapToDouble(robot -> robot.track.width()).min().orElse(1);
  }

  /**
   * Where the footprint's centre is at a position, and where the body points once it has turned
   * there.
   */
  public Pose poseAt(double position) {
    return track.poseAt(track.stops().leaving(position));
  }

  @Internal
  public Profile profile() {
    return profile;
  }

  @Internal
  public Track track() {
    return track;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Robot}. */
  public static final class Builder {
    private final String name;
    private final Model model;
    private final Path path;
    private double start;
    private double startSpeed;
    private boolean parks;

    private Builder(String name, Model model, Path path) {
      this.name = name;
      this.model = model;
      this.path = path;
    }

    /**
     * Sets the start position, in metres along the path. Only one that parks may start at the end.
     */
    public Builder at(double position) {
      Require.notNegative(position, "The start position");
      if (position > path.length() + Tolerances.ROUNDING) {
        throw new IllegalArgumentException(startsTooLate());
      }
      start = path.endsBy(position) ? path.length() : position + 0.0;
      return this;
    }

    private String startsTooLate() {
      return "%s must start before the end of %s, which is %s long."
          .formatted(name, path, Text.metres(path.length()));
    }

    /** Sets the speed at the start, in metres per second. */
    public Builder speed(double speed) {
      Require.notNegative(speed, "The start speed");
      // The same speed in two units can differ in the last digit.
      Require.that(
          speed <= model.speed() * (1 + 1e-12),
          "%s starts at %s m/s, above the top speed of %s, %s m/s."
              .formatted(name, Text.number(speed), model, Text.number(model.speed())));
      startSpeed = Math.min(speed, model.speed()) + 0.0;
      return this;
    }

    /** Makes it stop at the end of its path and stay there. */
    public Builder parks() {
      parks = true;
      return this;
    }

    /** Refuses a robot that would leave the scene where it starts. */
    @Internal
    public Builder requireWayAhead() {
      if (!parks && path.endsBy(start)) {
        throw new IllegalArgumentException(
            startsTooLate() + "\nWith 'parks' it may stand there from the start.");
      }
      return this;
    }

    /** Returns the robot, if its body can follow the path. */
    public Robot build() {
      requireWayAhead();
      Track track = model.drive(path);
      return new Robot(this, track, new Profile(model, path, track));
    }
  }
}
