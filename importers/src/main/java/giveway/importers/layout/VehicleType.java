package giveway.importers.layout;

import giveway.Internal;
import giveway.Units;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a kind of vehicle, in SI units. Whatever is not set is guessed, and said
 * to be a guess. Every value must be positive, unless its setter says otherwise.
 */
@Internal
public final class VehicleType {
  private static final double USUAL_ACCELERATION = 0.5;
  private static final double USUAL_BRAKING = 0.8;
  private static final double USUAL_TURNING = Units.degrees(60);
  private static final double USUAL_REVERSE = 0.5;

  /**
   * What suits the layout.
   *
   * @param reverses whether the type has an edge that is driven tail first
   */
  public record Fit(double diameter, double speed, boolean reverses) {}

  private final String id;
  private final List<Shape> shapes = new ArrayList<>();
  private String name;
  private OptionalDouble speed = OptionalDouble.empty();
  private OptionalDouble acceleration = OptionalDouble.empty();
  private OptionalDouble braking = OptionalDouble.empty();
  private OptionalDouble turning = OptionalDouble.empty();
  private OptionalDouble reverse = OptionalDouble.empty();
  private double clearance;
  private @Nullable Model whole;

  VehicleType(String id) {
    this.id = id;
    name = id;
  }

  public String id() {
    return id;
  }

  /** What its name in the scenario is made of. */
  public String name() {
    return name;
  }

  /** Adds an outline to the body. Its origin rides on the path, and x points forward. */
  public void addShape(Shape shape) {
    shapes.add(shape);
  }

  public void setSpeed(double value) {
    speed = OptionalDouble.of(value);
  }

  public void setAcceleration(double value) {
    acceleration = OptionalDouble.of(value);
  }

  public void setBraking(double value) {
    braking = OptionalDouble.of(value);
  }

  /** Sets the rate of a turn on the spot, in radians a second. */
  public void setTurning(double value) {
    turning = OptionalDouble.of(value);
  }

  /** Sets the top speed backward: zero if it cannot reverse. It is held to the top speed. */
  public void setReverse(double value) {
    reverse = OptionalDouble.of(value);
  }

  /** Sets how much the body is grown on every side, which may be zero. */
  public void setClearance(double value) {
    clearance = value;
  }

  /** Sets everything at once, with nothing left to guess. */
  public void setModel(Model model) {
    whole = model;
    name = model.name();
  }

  /** The model with this name, and what in it is a guess. */
  public Model model(String modelName, Fit fit, Consumer<String> guessed) {
    if (whole != null) {
      return whole;
    }
    Model.Builder model = Model.named(modelName).clearance(clearance);
    if (!id.equals(modelName)) {
      model.id(id);
    }
    if (shapes.isEmpty()) {
      guessed.accept("shape");
      model.shape(Shape.circle(fit.diameter));
    }
    shapes.forEach(model::addShape);
    double top = orGuess(speed, fit.speed, "speed", guessed);
    model
        .speed(top)
        .acceleration(orGuess(acceleration, USUAL_ACCELERATION, "acceleration", guessed))
        .braking(orGuess(braking, USUAL_BRAKING, "braking", guessed))
        .turning(orGuess(turning, USUAL_TURNING, "turning", guessed));
    double back =
        fit.reverses ? orGuess(reverse, USUAL_REVERSE, "reverse", guessed) : reverse.orElse(0);
    if (back > 0) {
      model.reverse(Math.min(back, top));
    }
    return model.build();
  }

  private static double orGuess(
      OptionalDouble known, double guess, String property, Consumer<String> guessed) {
    if (known.isEmpty()) {
      guessed.accept(property);
    }
    return known.orElse(guess);
  }
}
