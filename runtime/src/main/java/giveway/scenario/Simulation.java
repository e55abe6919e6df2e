package giveway.scenario;

import giveway.Internal;
import giveway.Require;
import giveway.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A run: of the named robots under priorities or a controller, of flows of robots, or of fleets.
 */
public final class Simulation {
  /** The most steps that a run may take. */
  @Internal public static final long MOST_STEPS = 20_000_000;

  /**
   * A robot brakes fully from a time and for a duration: a named one, the one of a fleet or a flow
   * that has this name, or all if neither is given.
   */
  @Internal
  public record Brake(Optional<Robot> robot, Optional<String> name, double from, double duration) {
    public boolean stops(Robot some) {
      return robot.orElse(some).equals(some) && name.orElse(some.name()).equals(some.name());
    }
  }

  /** The probabilities, per robot and step, of starting to brake and of driving on again. */
  @Internal
  public record RandomBraking(double chance, double resume) {}

  /** For a while, the bounds on readings of position, of speed or of both are multiplied. */
  @Internal
  public record Outage(
      boolean position, boolean speed, double factor, double from, double duration) {}

  private final String name;
  private final Priorities priorities;
  private final List<Flow> flows;
  private final List<Jobs> jobs;
  private final List<Tour> tours;
  private final List<Closure> closures;
  private final Admission admission;
  private final boolean hasController;
  private final OptionalDouble duration;
  private final ControlLaw control;
  private final double step;
  private final long seed;
  private final List<Brake> brakes;
  private final Optional<RandomBraking> randomBraking;
  private final List<Outage> outages;
  private final NoiseMode noise;

  private Simulation(Builder builder) {
    name = builder.name;
    priorities = builder.priorities;
    flows = List.copyOf(builder.flows);
    jobs = List.copyOf(builder.jobs);
    tours = List.copyOf(builder.tours);
    closures = List.copyOf(builder.closures);
    admission = builder.admission.orElseGet(Admission.builder()::build);
    hasController =
        builder.admission.isPresent() || !flows.isEmpty() || !jobs.isEmpty() || !tours.isEmpty();
    duration = builder.duration;
    control = builder.control;
    step = builder.step;
    seed = builder.seed;
    brakes = List.copyOf(builder.brakes);
    randomBraking = builder.randomBraking;
    outages = List.copyOf(builder.outages);
    noise = builder.noise;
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

  /** The same simulation with its noise picked another way. */
  public Simulation withNoise(NoiseMode mode) {
    return toBuilder().noise(mode).build();
  }

  private Builder toBuilder() {
    Builder copy = named(name).priorities(priorities).control(control).step(step).seed(seed);
    copy.brakes.addAll(brakes);
    copy.outages.addAll(outages);
    copy.noise = noise;
    copy.randomBraking = randomBraking;
    copy.flows.addAll(flows);
    copy.jobs.addAll(jobs);
    copy.tours.addAll(tours);
    copy.closures.addAll(closures);
    copy.admission = hasController ? Optional.of(admission) : Optional.empty();
    copy.duration = duration;
    return copy;
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** Those of the named robots; {@link Priorities#none} if it has none. */
  public Priorities priorities() {
    return priorities;
  }

  /** The arrivals; none in a run of named robots. */
  public List<Flow> flows() {
    return flows;
  }

  /** Whether robots arrive in flows. The scenario's named robots then take no part. */
  public boolean hasTraffic() {
    return !flows.isEmpty();
  }

  /**
   * Whether a controller assigns the priorities: always for traffic and fleets, and if asked for
   * named robots.
   */
  public boolean hasController() {
    return hasController;
  }

  /** The sources of jobs for fleets. */
  public List<Jobs> jobs() {
    return jobs;
  }

  /** The tours of fleets. */
  public List<Tour> tours() {
    return tours;
  }

  /** Whether it has jobs or tours. The scenario's fleets then take part, and no named robots. */
  public boolean hasFleets() {
    return !jobs.isEmpty() || !tours.isEmpty();
  }

  /** Whether it is a run of the scenario's named robots. */
  @Internal
  public boolean hasNamedRobots() {
    return !hasTraffic() && !hasFleets();
  }

  @Internal
  public List<Closure> closures() {
    return closures;
  }

  /** The fleets that have work. */
  Stream<Fleet> fleets() {
    return Stream.concat(jobs.stream().map(Jobs::fleet), tours.stream().map(Tour::fleet));
  }

  /** The stations that it names. */
  Stream<Station> stations() {
    return Stream.concat(
            jobs.stream().flatMap(each -> Stream.of(each.origins(), each.destinations())),
            tours.stream().map(Tour::stations))
        .flatMap(List::stream);
  }

  /** How many pairs of model and path its flows have. */
  @Internal
  public int routes() {
    return (int)
        flows.stream()
            .flatMap(flow -> flow.paths().stream().map(path -> List.of(flow.model(), path)))
            .distinct()
            .count();
  }

  /** The settings of its controller, if it has one. */
  public Admission admission() {
    return admission;
  }

  /** How long it runs; if empty, until the last robot is through, or the last job done. */
  public OptionalDouble duration() {
    return duration;
  }

  /** The number of steps that cover a time. */
  @Internal
  public long stepsTo(double time) {
    return (long) Math.ceil(time / step - 1e-6);
  }

  /** A random stream that depends on the seed and this name, and on nothing else in the run. */
  @Internal
  public SplittableRandom random(String stream) {
    long state = new SplittableRandom(seed).nextLong();
    for (int i = 0; i < stream.length(); i++) {
      state = new SplittableRandom(state + stream.charAt(i)).nextLong();
    }
    return new SplittableRandom(state);
  }

  /** The law that every robot follows. */
  public ControlLaw control() {
    return control;
  }

  /** The time between two commands, in seconds. */
  public double step() {
    return step;
  }

  /** Decides the arrivals, the noise and the random braking. */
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

  /** How noise is picked within the models' bounds. */
  public NoiseMode noise() {
    return noise;
  }

  @Internal
  public List<Outage> outages() {
    return outages;
  }

  /** Zero if there is none. */
  @Internal
  public double lastOutageEnds() {
    return outages.stream().mapToDouble(each -> each.from + each.duration).max().orElse(0);
  }

  /** The bounds of the robot with this name. Where they vary, the seed decides them. */
  @Internal
  public Noise noiseOf(Model model, String robot) {
    if (!model.disturbanceVaries() && !model.sensingVaries()) {
      return mostNoise(model);
    }
    SplittableRandom random = random(robot + " bounds");
    return acting(model.noise(() -> 2 * random.nextDouble()));
  }

  /** The largest bounds of any robot of the model, for any seed. */
  @Internal
  public Noise mostNoise(Model model) {
    return acting(model.mostNoise());
  }

  /** The velocity law sets the speed itself: it neither accelerates nor reads the speed. */
  private Noise acting(Noise bounds) {
    return control == ControlLaw.VELOCITY
        ? new Noise(bounds.speed(), 0, bounds.positionError(), 0)
        : bounds;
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
    private final List<Outage> outages = new ArrayList<>();
    private NoiseMode noise = NoiseMode.RANDOM;
    private Priorities priorities = Priorities.none();
    private ControlLaw control = ControlLaw.ACCELERATION;
    private final List<Flow> flows = new ArrayList<>();
    private final List<Jobs> jobs = new ArrayList<>();
    private final List<Tour> tours = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private Optional<Admission> admission = Optional.empty();
    private OptionalDouble duration = OptionalDouble.empty();
    private double step = 0.1;
    private long seed = 1;
    private Optional<RandomBraking> randomBraking = Optional.empty();

    private Builder(String name) {
      this.name = name;
    }

    /** Sets the priorities of the named robots. */
    public Builder priorities(Priorities priorities) {
      this.priorities = priorities;
      return this;
    }

    /** Adds a flow. A simulation has either flows or priorities. */
    public Builder flow(Flow flow) {
      flows.add(flow);
      return this;
    }

    /** Adds a source of jobs for a fleet. */
    public Builder jobs(Jobs source) {
      jobs.add(source);
      return this;
    }

    /** Sends a fleet on a tour, which is all its work. */
    public Builder tour(Tour tour) {
      tours.add(tour);
      return this;
    }

    /** Closes the links between two points to fleets for a time, in both directions. */
    public Builder close(Waypoint first, Waypoint second, double from, double duration) {
      Require.notNegative(from, "The time at which a link closes");
      Require.notNegative(duration, "The time that a link stays closed");
      closures.add(new Closure(first, second, from, duration));
      return this;
    }

    /** Sets up the controller. For named robots it takes the place of priorities. */
    public Builder admission(Admission settings) {
      admission = Optional.of(settings);
      return this;
    }

    /** Sets how long its traffic or its fleets run. */
    public Builder duration(double time) {
      duration = OptionalDouble.of(Require.positive(time, "The duration"));
      return this;
    }

    /** Sets the control law. */
    public Builder control(ControlLaw control) {
      this.control = control;
      return this;
    }

    /** Sets the time between two commands. */
    public Builder step(double step) {
      this.step = Require.positive(step, "The step");
      return this;
    }

    /** Sets the seed of everything that is random. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Makes a robot brake fully in every step that overlaps this time. */
    public Builder brake(Robot robot, double from, double duration) {
      return brake(Optional.of(robot), Optional.empty(), from, duration);
    }

    /** The same for a robot of a fleet or of a flow, such as "Lifts.2" or "North.12". */
    public Builder breakdown(String robot, double from, double duration) {
      return brake(Optional.empty(), Optional.of(robot), from, duration);
    }

    private Builder brake(
        Optional<Robot> robot, Optional<String> robotName, double from, double duration) {
      Require.notNegative(from, "The time at which braking starts");
      Require.notNegative(duration, "The time that braking lasts");
      brakes.add(new Brake(robot, robotName, from, duration));
      return this;
    }

    /** Makes every robot brake fully in every step that overlaps this time. */
    public Builder brakeAll(double from, double duration) {
      return brake(Optional.empty(), Optional.empty(), from, duration);
    }

    /** Sets the probabilities, per robot and step, of starting to brake and of driving on again. */
    public Builder randomBraking(double chance, double resume) {
      Require.probability(chance, "The chance of braking");
      Require.probability(resume, "The chance of resuming");
      randomBraking = Optional.of(new RandomBraking(chance, resume));
      return this;
    }

    /** Sets how noise is picked within the models' bounds; at random by default. */
    public Builder noise(NoiseMode mode) {
      noise = mode;
      return this;
    }

    /** Multiplies the bounds on every sensing error for a while. Overlapping factors multiply. */
    public Builder sensingTimes(double factor, double from, double duration) {
      return outage(new Outage(true, true, factor, from, duration));
    }

    /** The same for readings of position alone. */
    public Builder positionSensingTimes(double factor, double from, double duration) {
      return outage(new Outage(true, false, factor, from, duration));
    }

    /** The same for readings of speed alone. */
    public Builder speedSensingTimes(double factor, double from, double duration) {
      return outage(new Outage(false, true, factor, from, duration));
    }

    private Builder outage(Outage outage) {
      Require.notNegative(outage.factor, "The factor");
      Require.notNegative(outage.from, "The time at which an outage starts");
      Require.notNegative(outage.duration, "The time that an outage lasts");
      outages.add(outage);
      return this;
    }

    /** Returns the simulation, if its settings suit each other. */
    public Simulation build() {
      Simulation simulation = new Simulation(this);
      Require.that(
          !simulation.hasNamedRobots() || duration.isEmpty(),
          name + " has no 'flow', 'arrivals', 'jobs' or 'tour', which a duration is for.");
      Require.that(
          simulation.hasFleets() || closures.isEmpty(),
          name + " has no 'jobs' or 'tour'. Only a fleet can go round a link that is closed.");
      if (simulation.hasFleets()) {
        FleetRules.check(simulation);
      } else if (simulation.hasController) {
        TrafficRules.check(simulation);
      }
      return simulation;
    }
  }
}
