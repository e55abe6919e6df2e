package giveway.scenario;

import giveway.CannotReverseException;
import giveway.Internal;
import giveway.LimitException;
import giveway.Require;
import giveway.Text;
import giveway.Units;
import giveway.geometry.Chassis;
import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.geometry.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** A kind of robot: its shape and the limits of its motion, in SI units. */
public final class Model {
  /** The sharpest bend that needs no stop, unless a model says otherwise. */
  @Internal public static final double SLIGHT_BEND = Units.degrees(5);

  /** Bends up to this angle never need a stop: they are the rounding of coordinates. */
  private static final double NO_BEND = 1e-3;

  private static final int MOST_PARTS = 20;
  private static final double LONGEST_TRAIN = 1000;

  private final String name;
  private final Optional<String> id;
  private final List<Shape> shapes;
  private final List<Cart> carts;
  private final OptionalDouble turning;
  private final double slightBend;
  private final OptionalDouble reverse;
  private final OptionalDouble lateral;
  private final double speed;
  private final double acceleration;
  private final double braking;
  private final double wheelbase;
  private final double clearance;
  private final Chassis chassis;
  private final Noise noise;
  private final boolean disturbanceVaries;
  private final boolean sensingVaries;
  private final Noise mostNoise;

  private Model(Builder builder) {
    name = builder.name;
    id = builder.id;
    shapes = List.copyOf(builder.shapes);
    carts = List.copyOf(builder.carts);
    turning = builder.turning;
    slightBend = builder.slightBend;
    reverse = builder.reverse;
    lateral = builder.lateral;
    speed = builder.speed;
    acceleration = builder.acceleration;
    braking = builder.braking;
    wheelbase = builder.wheelbase;
    clearance = builder.clearance;
    chassis =
        new Chassis(
            new Footprint(shapes, clearance),
            wheelbase,
            carts.stream()
                .map(
                    cart ->
                        new Chassis.Towed(
                            new Footprint(cart.shape(), builder.clearance), cart.behind()))
                .toList(),
            turning.isPresent() ? Math.max(NO_BEND, slightBend) : Double.POSITIVE_INFINITY);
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

  /** Its name in another system, if it has one. */
  public Optional<String> id() {
    return id;
  }

  /** The first of its {@link #shapes}. */
  public Shape shape() {
    return shapes.get(0);
  }

  /** The outlines that together make its body, without the clearance. */
  public List<Shape> shapes() {
    return shapes;
  }

  /** What it tows, from the front. */
  public List<Cart> carts() {
    return carts;
  }

  /** The rate, in radians a second, at which it turns on the spot; empty if that takes no time. */
  public OptionalDouble turning() {
    return turning;
  }

  /** With a rate of turning: the sharpest bend, in radians, that it takes without a stop. */
  public double slightBend() {
    return slightBend;
  }

  /** Its top speed backward; empty if it cannot reverse. */
  public OptionalDouble reverse() {
    return reverse;
  }

  /**
   * The most acceleration across its path that it allows itself on a curve, if there is a limit.
   */
  public OptionalDouble lateral() {
    return lateral;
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
    return new Track(path, chassis);
  }

  @Internal
  public Chassis chassis() {
    return chassis;
  }

  /** Its track on a path, or an exception that says why it cannot drive that. */
  Track drive(Path path) {
    Itinerary.requireOpen(path, this);
    if (reverse.isEmpty() && !path.backward().isEmpty()) {
      throw new CannotReverseException(
          "%s cannot reverse, but %s goes backward from %s.\nGive %s a top speed backward, such as 'reverse %s m/s'."
              .formatted(
                  name,
                  path,
                  Text.metres(path.backward().get(0).from()),
                  name,
                  Text.number(usualReverse())));
    }
    Track track = trackOn(path);
    track.requireDrivable();
    return track;
  }

  /** The progress in a second of a turn on the spot; zero if its turns take none. */
  @Internal
  public double turnSpeed() {
    return turning.orElse(0) * chassis.turnRadius();
  }

  /** A top speed backward to suggest. */
  @Internal
  public double usualReverse() {
    return Math.min(0.5, speed < 0.01 ? speed : Math.floor(100 * speed) / 100);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Model}; each call sets the property of the same name. */
  public static final class Builder {
    private final String name;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Cart> carts = new ArrayList<>();
    private Optional<String> id = Optional.empty();
    private OptionalDouble turning = OptionalDouble.empty();
    private double slightBend = SLIGHT_BEND;
    private OptionalDouble reverse = OptionalDouble.empty();
    private OptionalDouble lateral = OptionalDouble.empty();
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

    /** Sets its name in another system. */
    public Builder id(String foreignName) {
      id = Optional.of(ForeignIds.checked(foreignName));
      return this;
    }

    /** Sets the outline of the body, in place of any that it has. */
    public Builder shape(Shape shape) {
      shapes.clear();
      return addShape(shape);
    }

    /** Adds an outline to the body, such as the forks of a lift truck. */
    public Builder addShape(Shape shape) {
      if (shapes.size() == MOST_PARTS) {
        throw new LimitException("A model may have 20 shapes at most.");
      }
      shapes.add(shape);
      return this;
    }

    /** Adds a cart, so far behind the robot itself, which is further than any cart before it. */
    public Builder cart(Shape shape, double behind) {
      Cart cart = new Cart(shape, behind);
      if (carts.size() == MOST_PARTS || behind > LONGEST_TRAIN) {
        throw new LimitException("A model may have 20 carts at most, within 1 km behind it.");
      }
      double last = carts.isEmpty() ? 0 : carts.get(carts.size() - 1).behind();
      Require.that(
          behind > last,
          "This cart must be further behind than the one before it, at %s m.\nEach distance counts from the robot itself, so write 'behind %s m' for %s m between the two."
              .formatted(Text.number(last), Text.number(last + behind), Text.number(behind)));
      carts.add(cart);
      return this;
    }

    /** Has it stop at each corner of more than 5 degrees, and turn by so many radians a second. */
    public Builder turning(double rate) {
      return turning(rate, SLIGHT_BEND);
    }

    /** The same for corners of more than this angle, in radians. */
    public Builder turning(double rate, double above) {
      Require.positive(rate, "The rate of turning");
      Require.that(
          Require.notNegative(above, "The angle") < Math.PI - NO_BEND,
          "No corner is sharper than 180 deg, so the angle must be less.");
      turning = OptionalDouble.of(rate);
      slightBend = above + 0.0;
      return this;
    }

    /** Lets it reverse, at up to this speed. */
    public Builder reverse(double topSpeed) {
      Require.that(topSpeed >= 0, "Give the speed backward as a positive number.");
      reverse = OptionalDouble.of(Require.positive(topSpeed, "The speed backward"));
      return this;
    }

    /** Has it slow on curves, to stay within this acceleration across its path. */
    public Builder lateral(double most) {
      lateral = OptionalDouble.of(Require.positive(most, "The lateral acceleration"));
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
      if (shapes.isEmpty() || speed == 0 || acceleration == 0 || braking == 0) {
        throw new IllegalArgumentException(
            "Model " + name + " needs a shape, a speed, an acceleration and a braking.");
      }
      requireControl(drift, speed, "m/s", "top speed", "move");
      requireControl(push, acceleration, "m/s^2", "acceleration", "accelerate");
      requireControl(push, braking, "m/s^2", "braking", "brake");
      Require.that(
          reverse.orElse(0) <= speed * (1 + 1e-12),
          "Model %s cannot be faster backward than its top speed, %s m/s."
              .formatted(name, Text.number(speed)));
      return new Model(this);
    }
  }
}
