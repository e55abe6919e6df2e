package giveway.scenario;

import giveway.Require;
import giveway.geometry.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** Robots of one model that keep arriving: at random, or at given times. Times are in seconds. */
public final class Flow {
  private final Model model;
  private final List<Path> paths;
  private final OptionalDouble rate;
  private final List<Double> times;
  private final OptionalDouble speed;
  private final double from;
  private final OptionalDouble duration;

  private Flow(Builder builder) {
    model = builder.model;
    paths = builder.paths;
    rate = builder.rate;
    times = builder.times.stream().sorted().toList();
    speed = builder.speed;
    from = builder.from;
    duration = builder.duration;
  }

  /** Starts to build a flow on each of these paths. It needs a rate or some times. */
  public static Builder of(Model model, Path... paths) {
    return new Builder(model, List.of(paths));
  }

  /** The model of its robots. */
  public Model model() {
    return model;
  }

  /** Robots arrive on each of these. */
  public List<Path> paths() {
    return paths;
  }

  /** Arrivals per second on each path, if they come at random. */
  public OptionalDouble rate() {
    return rate;
  }

  /** The given times of arrival on each path, in order. */
  public List<Double> times() {
    return times;
  }

  /** The speed at which a robot arrives, if not its top speed. */
  public OptionalDouble speed() {
    return speed;
  }

  /** When random arrivals begin. */
  public double from() {
    return from;
  }

  /** How long random arrivals go on, if they ever stop. */
  public OptionalDouble duration() {
    return duration;
  }

  /** Builds a {@link Flow}; each call sets the property of the same name. */
  public static final class Builder {
    private final Model model;
    private final List<Path> paths;
    private final List<Double> times = new ArrayList<>();
    private OptionalDouble rate = OptionalDouble.empty();
    private OptionalDouble speed = OptionalDouble.empty();
    private double from;
    private OptionalDouble duration = OptionalDouble.empty();

    private Builder(Model model, List<Path> paths) {
      Require.that(!paths.isEmpty(), "A flow needs a path.");
      Require.that(Set.copyOf(paths).size() == paths.size(), "A flow lists each path once.");
      // Fails here, where the cause is plain, if the model cannot drive a path.
      paths.forEach(model::drive);
      this.model = model;
      this.paths = paths;
    }

    /** Makes robots arrive at random, so many a second on each path. */
    public Builder rate(double perSecond) {
      rate = OptionalDouble.of(Require.notNegative(perSecond, "The rate"));
      return this;
    }

    /** Adds times of arrival. */
    public Builder at(double... more) {
      for (double time : more) {
        times.add(Require.notNegative(time, "A time of arrival") + 0.0);
      }
      return this;
    }

    /** Sets the speed at which robots arrive; their top speed by default. */
    public Builder speed(double most) {
      speed = OptionalDouble.of(Require.notNegative(most, "The speed of entry"));
      return this;
    }

    /** Sets when random arrivals begin; at once by default. */
    public Builder from(double time) {
      from = Require.notNegative(time, "The time at which a flow begins");
      return this;
    }

    /** Sets how long random arrivals go on; for ever by default. */
    public Builder duration(double time) {
      duration = OptionalDouble.of(Require.notNegative(time, "The time that a flow lasts"));
      return this;
    }

    /** Returns the flow, which must have either a rate or times. */
    public Flow build() {
      Require.that(
          rate.isPresent() == times.isEmpty(), "A flow has either a rate or times of arrival.");
      Require.that(
          rate.isPresent() || (from == 0 && duration.isEmpty()),
          "Arrivals at given times take no 'from' or 'for'.");
      return new Flow(this);
    }
  }
}
