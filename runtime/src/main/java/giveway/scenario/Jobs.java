package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A source of jobs for a fleet, each to carry a load from one station to another. They come at
 * random, at given times, or always. Times are in seconds.
 */
public final class Jobs {
  private final Fleet fleet;
  private final List<Station> origins;
  private final List<Station> destinations;
  private final OptionalDouble rate;
  private final List<Double> times;
  private final boolean always;
  private final double from;
  private final OptionalDouble duration;

  private Jobs(Builder builder) {
    fleet = builder.fleet;
    origins = builder.origins;
    destinations = builder.destinations;
    rate = builder.rate;
    times = builder.times.stream().sorted().toList();
    always = builder.always;
    from = builder.from;
    duration = builder.duration;
  }

  /** Starts to build a source. It needs a rate, some times, or {@link Builder#always}. */
  public static Builder of(Fleet fleet) {
    return new Builder(fleet);
  }

  /** The fleet that does them. */
  public Fleet fleet() {
    return fleet;
  }

  /** The stations that a job's load is drawn from; if empty, all of the scenario. */
  public List<Station> origins() {
    return origins;
  }

  /** The stations that it may be for; if empty, all of the scenario. It is never for its origin. */
  public List<Station> destinations() {
    return destinations;
  }

  /** Jobs per second in all, if they come at random. */
  public OptionalDouble rate() {
    return rate;
  }

  /** The given times at which jobs come, in order. */
  public List<Double> times() {
    return times;
  }

  /** Whether one job is always waiting. */
  public boolean isAlways() {
    return always;
  }

  /** When the source begins. */
  public double from() {
    return from;
  }

  /** How long it goes on, if that is given. */
  public OptionalDouble duration() {
    return duration;
  }

  /** When it makes its last job, at the latest; infinite if it never ends. */
  @Internal
  public double end() {
    return times.isEmpty()
        ? from + duration.orElse(Double.POSITIVE_INFINITY)
        : times.get(times.size() - 1);
  }

  /** The origins among a scenario's stations that leave a job somewhere else to go. */
  @Internal
  public List<Station> originsAmong(List<Station> all) {
    List<Station> ends = destinationsAmong(all);
    return (origins.isEmpty() ? all : origins)
        .stream().filter(each -> !ends.equals(List.of(each))).toList();
  }

  @Internal
  public List<Station> destinationsAmong(List<Station> all) {
    return destinations.isEmpty() ? all : destinations;
  }

  /** Builds {@link Jobs}; each call sets the property of the same name. */
  public static final class Builder {
    private final Fleet fleet;
    private final List<Double> times = new ArrayList<>();
    private List<Station> origins = List.of();
    private List<Station> destinations = List.of();
    private OptionalDouble rate = OptionalDouble.empty();
    private boolean always;
    private double from;
    private OptionalDouble duration = OptionalDouble.empty();

    private Builder(Fleet fleet) {
      this.fleet = fleet;
    }

    /** Sets the stations at which loads are picked up; any by default. */
    public Builder origins(Station... stations) {
      origins = distinct(stations);
      return this;
    }

    /** Sets the stations at which loads are put down; any by default. */
    public Builder destinations(Station... stations) {
      destinations = distinct(stations);
      return this;
    }

    private static List<Station> distinct(Station[] stations) {
      Set<Station> seen = new HashSet<>();
      for (Station each : stations) {
        Require.that(seen.add(each), each + " is listed twice.");
      }
      return List.of(stations);
    }

    /** Makes jobs come at random, so many a second in all. */
    public Builder rate(double perSecond) {
      rate = OptionalDouble.of(Require.notNegative(perSecond, "The rate"));
      return this;
    }

    /** Adds times at which a job comes. */
    public Builder at(double... more) {
      for (double time : more) {
        times.add(Require.notNegative(time, "The time of a job") + 0.0);
      }
      return this;
    }

    /**
     * Makes a new job as soon as the last is given to a robot, which shows the fleet's capacity.
     */
    public Builder always() {
      always = true;
      return this;
    }

    /** Sets when the source begins; at once by default. */
    public Builder from(double time) {
      from = Require.notNegative(time, "The time at which jobs begin");
      return this;
    }

    /** Sets how long it goes on; for ever by default. */
    public Builder duration(double time) {
      duration = OptionalDouble.of(Require.notNegative(time, "The time that jobs go on"));
      return this;
    }

    /** Returns the source, if its settings suit each other. */
    public Jobs build() {
      Require.that(
          Stream.of(rate.isPresent(), !times.isEmpty(), always).filter(given -> given).count() == 1,
          "Jobs come at a 'rate', 'at' given times, or 'always': give one of the three.");
      Require.that(
          times.isEmpty() || (from == 0 && duration.isEmpty()),
          "Jobs at given times take no time after 'from', and no 'for'.");
      Require.that(
          origins.size() != 1 || !origins.equals(destinations),
          "A job leads from one station to another. Name a second station.");
      return new Jobs(this);
    }
  }
}
