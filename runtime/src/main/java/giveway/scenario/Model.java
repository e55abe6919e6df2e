package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.geometry.Track;
import org.jspecify.annotations.Nullable;

/** A kind of robot: its shape and the limits of its motion, in SI units. */
public final class Model {
  private final String name;
  private final Shape shape;
  private final double speed;
  private final double acceleration;
  private final double braking;
  private final double wheelbase;
  private final double clearance;
  private final Footprint footprint;

  private Model(Builder builder, Shape shape) {
    name = builder.name;
    this.shape = shape;
    speed = builder.speed;
    acceleration = builder.acceleration;
    braking = builder.braking;
    wheelbase = builder.wheelbase;
    clearance = builder.clearance;
    footprint = new Footprint(shape, clearance);
  }

  /** Starts to build a model. It needs a shape, a speed, an acceleration and a braking. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  public String name() {
    return name;
  }

  public Shape shape() {
    return shape;
  }

  /** The top speed. */
  public double speed() {
    return speed;
  }

  /** The acceleration at full throttle. */
  public double acceleration() {
    return acceleration;
  }

  /** The deceleration under full braking, as a positive number. */
  public double braking() {
    return braking;
  }

  /** The distance along the path between the axles; zero if the body follows the tangent. */
  public double wheelbase() {
    return wheelbase;
  }

  /** How much the shape is grown on every side. */
  public double clearance() {
    return clearance;
  }

  @Internal
  public Track trackOn(Path path) {
    return new Track(path, footprint, wheelbase);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Model}; each call sets the property of the same name. */
  public static final class Builder {
    private final String name;
    private @Nullable Shape shape;
    private double speed;
    private double acceleration;
    private double braking;
    private double wheelbase;
    private double clearance;

    private Builder(String name) {
      this.name = name;
    }

    public Builder shape(Shape shape) {
      this.shape = shape;
      return this;
    }

    public Builder speed(double speed) {
      this.speed = Require.positive(speed, "The top speed");
      return this;
    }

    public Builder acceleration(double acceleration) {
      this.acceleration = Require.positive(acceleration, "The acceleration");
      return this;
    }

    public Builder braking(double braking) {
      Require.that(braking >= 0, "Give the braking as a positive number.");
      this.braking = Require.positive(braking, "The braking");
      return this;
    }

    public Builder wheelbase(double wheelbase) {
      this.wheelbase = wheelbase == 0 ? 0 : Require.positive(wheelbase, "The wheelbase");
      return this;
    }

    public Builder clearance(double clearance) {
      this.clearance = Require.notNegative(clearance, "The clearance");
      return this;
    }

    public Model build() {
      if (shape == null || speed == 0 || acceleration == 0 || braking == 0) {
        throw new IllegalArgumentException(
            "Model " + name + " needs a shape, a speed, an acceleration and a braking.");
      }
      return new Model(this, shape);
    }
  }
}
