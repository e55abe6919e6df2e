package giveway.scenario;

import giveway.Require;
import giveway.geometry.Point;
import java.util.Optional;
import java.util.OptionalDouble;

/** A named point of a {@link Layout}. Links are joined at these, and nowhere else. */
public final class Waypoint {
  private final String name;
  private final Point place;
  private final OptionalDouble heading;
  private final Optional<String> id;

  private Waypoint(Builder builder) {
    name = builder.name;
    place = builder.place;
    heading = builder.heading;
    id = builder.id;
  }

  /** Starts to build a point at these coordinates, in metres. */
  public static Builder named(String name, double x, double y) {
    return new Builder(name, new Point(x, y));
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** Where it lies. */
  public Point place() {
    return place;
  }

  /** How a robot stands here, in radians counter-clockwise from +x, if that is given. */
  public OptionalDouble heading() {
    return heading;
  }

  /** Its name in another system, if it has one. */
  public Optional<String> id() {
    return id;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Waypoint}. */
  public static final class Builder {
    private final String name;
    private final Point place;
    private OptionalDouble heading = OptionalDouble.empty();
    private Optional<String> id = Optional.empty();

    private Builder(String name, Point place) {
      this.name = name;
      this.place = place;
    }

    /** Sets how a robot stands here, in radians. */
    public Builder heading(double angle) {
      heading = OptionalDouble.of(Require.finite(angle, "The heading"));
      return this;
    }

    /** Sets its name in another system. */
    public Builder id(String foreignName) {
      id = Optional.of(ForeignIds.checked(foreignName));
      return this;
    }

    /** Returns the point. */
    public Waypoint build() {
      return new Waypoint(this);
    }
  }
}
