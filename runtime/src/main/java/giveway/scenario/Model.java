package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.Text;
import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.geometry.Track;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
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
  private final Noise noise;
  private final boolean disturbanceVaries;
  private final boolean sensingVaries;
  private final Noise mostNoise;

  private Model(Builder builder, Shape shape) {
    name = builder.name;
    this.shape = shape;
    speed = builder.speed;
    acceleration = builder.acceleration;
    braking = builder.braking;
    wheelbase = builder.wheelbase;
    clearance = builder.clearance;
    footprint = new Footprint(shape, clearance);
    noise = new Noise(builder.drift, builder.push, builder.positionError, builder.speedError);
    disturbanceVaries = builder.disturbanceVaries;
    sensingVaries = builder.sensingVaries;
    mostNoise = noise(() -> 2);
  }

  /** Starts to build a model. It needs a shape, a speed, an acceleration and a braking. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** The outline of the body, without the clearance. */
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

  /** The bounds as they were stated. Where they vary, these are their means. */
  public Noise noise() {
    return noise;
  }

  /** Whether each robot has bounds of its own on the disturbance. */
  public boolean disturbanceVaries() {
    return disturbanceVaries;
  }

  /** Whether each robot has bounds of its own on its sensing errors. */
  public boolean sensingVaries() {
    return sensingVaries;
  }

  /** The largest bounds that any robot of this model has. */
  @Internal
  public Noise mostNoise() {
    return mostNoise;
  }

  /** The bounds, with each one that varies multiplied by a factor of its own. */
  Noise noise(DoubleSupplier factor) {
    double[] factors = DoubleStream.generate(factor).limit(4).toArray();
    return new Noise(
        noise.speed() * (disturbanceVaries ? factors[0] : 1),
        noise.acceleration() * (disturbanceVaries ? factors[1] : 1),
        noise.positionError() * (sensingVaries ? factors[2] : 1),
        noise.speedError() * (sensingVaries ? factors[3] : 1));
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
    private double drift;
    private double push;
    private double positionError;
    private double speedError;
    private boolean disturbanceVaries;
    private boolean sensingVaries;

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the outline of the body. */
    public Builder shape(Shape shape) {
      this.shape = shape;
      return this;
    }

    /** Sets the top speed. */
    public Builder speed(double speed) {
      this.speed = Require.positive(speed, "The top speed");
      return this;
    }

    /** Sets the acceleration at full throttle. */
    public Builder acceleration(double acceleration) {
      this.acceleration = Require.positive(acceleration, "The acceleration");
      return this;
    }

    /** Sets the deceleration under full braking, as a positive number. */
    public Builder braking(double braking) {
      Require.that(braking >= 0, "Give the braking as a positive number.");
      this.braking = Require.positive(braking, "The braking");
      return this;
    }

    /** Puts two axles, this far apart, on the path. Zero makes the body follow the tangent. */
    public Builder wheelbase(double wheelbase) {
      this.wheelbase = wheelbase == 0 ? 0 : Require.positive(wheelbase, "The wheelbase");
      return this;
    }

    /** Grows the shape by this much on every side. */
    public Builder clearance(double clearance) {
      this.clearance = Require.notNegative(clearance, "The clearance");
      return this;
    }

    /** Bounds, plus or minus, on the drift at top speed and on the error in acceleration. */
    public Builder disturbance(double ofSpeed, double ofAcceleration) {
      drift = bound(ofSpeed);
      push = bound(ofAcceleration);
      return this;
    }

    /** Bounds, plus or minus, on the error of each reading. */
    public Builder sensing(double ofPosition, double ofSpeed) {
      positionError = bound(ofPosition);
      speedError = bound(ofSpeed);
      return this;
    }

    private static double bound(double value) {
      Require.that(value >= 0, "A bound is plus or minus already: give it as a positive number.");
      return Require.finite(value, "A bound") + 0.0;
    }

    /** Gives each robot its own bounds on the disturbance, from zero to twice those stated. */
    public Builder varyDisturbance() {
      disturbanceVaries = true;
      return this;
    }

    /** Gives each robot its own bounds on its sensing errors, from zero to twice those stated. */
    public Builder varySensing() {
      sensingVaries = true;
      return this;
    }

    private void requireControl(double bound, double limit, String unit, String what, String verb) {
      double most = disturbanceVaries ? 2 * bound : bound;
      Require.that(
          most < limit,
          "With a disturbance of %s%s %s, model %s cannot be sure to %s: its %s is %s %s.\nKeep the bound below %s %s."
              .formatted(
                  disturbanceVaries ? "up to " : "",
                  Text.number(most),
                  unit,
                  name,
                  verb,
                  what,
                  Text.number(limit),
                  unit,
                  Text.number(disturbanceVaries ? limit / 2 : limit),
                  unit));
    }

    /** Returns the model, if it is complete and its disturbance leaves it under control. */
    public Model build() {
      if (shape == null || speed == 0 || acceleration == 0 || braking == 0) {
        throw new IllegalArgumentException(
            "Model " + name + " needs a shape, a speed, an acceleration and a braking.");
      }
      requireControl(drift, speed, "m/s", "top speed", "move");
      requireControl(push, acceleration, "m/s^2", "acceleration", "accelerate");
      requireControl(push, braking, "m/s^2", "braking", "brake");
      return new Model(this, shape);
    }
  }
}
