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
  private final Optional<String> map;

  private Waypoint(Builder builder) {
    name = builder.name;
    place = builder.place;
    heading = builder.heading;
    id = builder.id;
    map = builder.map;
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

  /** The id of the map on which vehicles know it, if that is given. */
  public Optional<String> map() {
    return map;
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
    private Optional<String> map = Optional.empty();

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

    /** Sets the id of the map on which vehicles know it. */
    public Builder map(String mapId) {
      map = Optional.of(ForeignIds.checked(mapId, "A map id"));
      return this;
    }

    /** Returns the point. */
    public Waypoint build() {
      return new Waypoint(this);
    }
  }
}
