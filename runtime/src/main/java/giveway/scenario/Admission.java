package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.geometry.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The settings of the intersection controller, in SI units. Each has a default. */
public final class Admission {
  /** Paths that are served together; for a signal, with the time for which they are. */
  @Internal
  public record Phase(List<Path> paths, double duration) {}

  /** How often back-pressure chooses, and by how many robots a phase must lead. */
  @Internal
  public record Backpressure(double period, double threshold) {}

  private final Optional<Policy> policy;
  private final OptionalDouble area;
  private final OptionalDouble anticipate;
  private final double latency;
  private final OptionalDouble lockAfter;
  private final Optional<Backpressure> backpressure;
  private final List<Phase> phases;

  private Admission(Builder builder) {
    policy = builder.policy;
    area = builder.area;
    anticipate = builder.anticipate;
    latency = builder.latency;
    lockAfter = builder.lockAfter;
    backpressure = builder.backpressure;
    phases = List.copyOf(builder.phases);
  }

  /** Starts to build settings. Each has a default. */
  public static Builder builder() {
    return new Builder();
  }

  @Internal
  public Optional<Policy> policy() {
    return policy;
  }

  @Internal
  public OptionalDouble area() {
    return area;
  }

  @Internal
  public OptionalDouble anticipate() {
    return anticipate;
  }

  @Internal
  public double latency() {
    return latency;
  }

  /** Infinite for never; empty for the default. */
  @Internal
  public OptionalDouble lockAfter() {
    return lockAfter;
  }

  @Internal
  public Optional<Backpressure> backpressure() {
    return backpressure;
  }

  /** Those of back-pressure if there is any, and else those of the signal. */
  @Internal
  public List<Phase> phases() {
    return phases;
  }

  @Internal
  public boolean isSignal() {
    return backpressure.isEmpty() && !phases.isEmpty();
  }

  /** Whether any setting but a signal is given. */
  @Internal
  public boolean statesSettings() {
    return policy.isPresent()
        || area.isPresent()
        || anticipate.isPresent()
        || lockAfter.isPresent()
        || latency > 0
        || backpressure.isPresent();
  }

  /** Builds an {@link Admission}. */
  public static final class Builder {
    private final List<Phase> phases = new ArrayList<>();
    private Optional<Policy> policy = Optional.empty();
    private OptionalDouble area = OptionalDouble.empty();
    private OptionalDouble anticipate = OptionalDouble.empty();
    private double latency;
    private OptionalDouble lockAfter = OptionalDouble.empty();
    private Optional<Backpressure> backpressure = Optional.empty();

    private Builder() {}

    /** Sets the policy. */
    public Builder policy(Policy chosen) {
      policy = Optional.of(chosen);
      return this;
    }

    /** The distance from a lane's entry line to its first conflict. */
    public Builder area(double distance) {
      area = OptionalDouble.of(Require.notNegative(distance, "The area"));
      return this;
    }

    /** How much earlier than it must a robot asks to enter. */
    public Builder anticipate(double distance) {
      anticipate = OptionalDouble.of(Require.notNegative(distance, "The anticipation"));
      return this;
    }

    /** The time that a message takes, each way. */
    public Builder latency(double time) {
      latency = Require.notNegative(time, "The latency");
      return this;
    }

    /** Holds back requests that conflict with one which has waited this long. */
    public Builder lockAfter(double time) {
      lockAfter = OptionalDouble.of(Require.notNegative(time, "The wait before a lock"));
      return this;
    }

    /** Lets no request hold others back, however long it has waited. */
    public Builder lockNever() {
      lockAfter = OptionalDouble.of(Double.POSITIVE_INFINITY);
      return this;
    }

    /**
     * In each period, opens only the phase with the longest queues if it leads by so many robots.
     */
    public Builder backpressure(double period, double threshold) {
      Require.positive(period, "The period");
      Require.notNegative(threshold, "The threshold");
      backpressure = Optional.of(new Backpressure(period, threshold));
      return this;
    }

    /** Adds a phase of back-pressure. */
    public Builder phase(Path... paths) {
      phases.add(new Phase(List.of(paths), 0));
      return this;
    }

    /** Adds a phase of a fixed-time signal, which is green for this long. */
    public Builder signalPhase(double duration, Path... paths) {
      phases.add(new Phase(List.of(paths), Require.positive(duration, "The time of a phase")));
      return this;
    }

    /** Returns the settings, if they suit each other. */
    public Admission build() {
      Require.that(
          phases.stream().allMatch(phase -> (phase.duration == 0) == backpressure.isPresent()),
          "A controller has either back-pressure, whose phases have no times, or a signal, whose phases do.");
      Require.that(
          backpressure.isEmpty() || phases.size() >= 2, "Back-pressure needs two phases or more.");
      return new Admission(this);
    }
  }
}
