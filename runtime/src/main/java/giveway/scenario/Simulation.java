package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How to run the named robots: under which priorities, and with what surprises. */
public final class Simulation {
  /** The most steps that a run may take. */
  @Internal public static final long MOST_STEPS = 20_000_000;

  /** A robot, or all if there is none, brakes fully from a time and for a duration. */
  @Internal
  public record Brake(Optional<Robot> robot, double from, double duration) {}

  /** The probabilities, per robot and step, of starting to brake and of driving on again. */
  @Internal
  public record RandomBraking(double chance, double resume) {}

  private final String name;
  private final Priorities priorities;
  private final ControlLaw control;
  private final double step;
  private final long seed;
  private final List<Brake> brakes;
  private final Optional<RandomBraking> randomBraking;

  private Simulation(Builder builder) {
    name = builder.name;
    priorities = builder.priorities;
    control = builder.control;
    step = builder.step;
    seed = builder.seed;
    brakes = List.copyOf(builder.brakes);
    randomBraking = builder.randomBraking;
  }

  /** Starts to build a simulation, with the acceleration law, a step of 0.1 s and seed 1. */
  public static Builder named(String name) {
    return new Builder(name);
  }

  /** A simulation of these priorities with the defaults, under their name. */
  public static Simulation of(Priorities priorities) {
    return named(priorities.name()).priorities(priorities).build();
  }

  /** The same simulation with another seed. */
  public Simulation withSeed(long otherSeed) {
    return toBuilder().seed(otherSeed).build();
  }

  private Builder toBuilder() {
    Builder copy = named(name).priorities(priorities).control(control).step(step).seed(seed);
    copy.brakes.addAll(brakes);
    copy.randomBraking = randomBraking;
    return copy;
  }

  public String name() {
    return name;
  }

  public Priorities priorities() {
    return priorities;
  }

  public ControlLaw control() {
    return control;
  }

  /** The time between two commands, in seconds. */
  public double step() {
    return step;
  }

  public long seed() {
    return seed;
  }

  @Internal
  public List<Brake> brakes() {
    return brakes;
  }

  @Internal
  public Optional<RandomBraking> randomBraking() {
    return randomBraking;
  }

  /** The message for a run that would pass {@link #MOST_STEPS}. */
  @Internal
  public String tooManySteps() {
    return "Simulation %s needs more than 20 million steps of %s s. Lengthen the step."
        .formatted(name, Text.number(step));
  }

  @Override
  public String toString() {
    return name;
  }

  /** Builds a {@link Simulation}. Times are in seconds. */
  public static final class Builder {
    private final String name;
    private final List<Brake> brakes = new ArrayList<>();
    private Priorities priorities = Priorities.none();
    private ControlLaw control = ControlLaw.ACCELERATION;
    private double step = 0.1;
    private long seed = 1;
    private Optional<RandomBraking> randomBraking = Optional.empty();

    private Builder(String name) {
      this.name = name;
    }

    public Builder priorities(Priorities priorities) {
      this.priorities = priorities;
      return this;
    }

    public Builder control(ControlLaw control) {
      this.control = control;
      return this;
    }

    public Builder step(double step) {
      this.step = Require.positive(step, "The step");
      return this;
    }

    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Makes a robot brake fully in every step that overlaps this time. */
    public Builder brake(Robot robot, double from, double duration) {
      return brake(Optional.of(robot), from, duration);
    }

    private Builder brake(Optional<Robot> robot, double from, double duration) {
      Require.notNegative(from, "The time at which braking starts");
      Require.notNegative(duration, "The time that braking lasts");
      brakes.add(new Brake(robot, from, duration));
      return this;
    }

    /** Makes every robot brake fully in every step that overlaps this time. */
    public Builder brakeAll(double from, double duration) {
      return brake(Optional.empty(), from, duration);
    }

    /** Sets the probabilities, per robot and step, of starting to brake and of driving on again. */
    public Builder randomBraking(double chance, double resume) {
      Require.probability(chance, "The chance of braking");
      Require.probability(resume, "The chance of resuming");
      randomBraking = Optional.of(new RandomBraking(chance, resume));
      return this;
    }

    public Simulation build() {
      return new Simulation(this);
    }
  }
}
