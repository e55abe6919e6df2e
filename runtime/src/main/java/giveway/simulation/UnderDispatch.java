package giveway.simulation;

import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Motion;
import giveway.fleet.Activity;
import giveway.fleet.Dispatcher;
import giveway.fleet.FleetCoordinator;
import giveway.fleet.Job;
import giveway.fleet.Router;
import giveway.fleet.Worker;
import giveway.geometry.Tolerances;
import giveway.roadmap.Site;
import giveway.scenario.Closure;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fleets that get their jobs, ways and authority from a coordinator as they go. */
final class UnderDispatch implements Regime, FleetCoordinator.Listener {

  /** What can be replaced, and who hears how many nanoseconds the coordinator took in each step. */
  record Layers(Dispatcher dispatcher, Router router, Optional<LongConsumer> stopwatch) {}

  private final Simulation simulation;
  private final Layout layout;
  private final AccelerationLaw law;
  private final Layers layers;
  private final FleetCoordinator coordinator;
  private final Scene scene;
  private final List<FleetMember> members = new ArrayList<>();
  private final List<JobSource> sources;
  private final JobLog log;

  /** The steps in which a link closes or opens. */
  private final Set<Long> changes = new HashSet<>();

  private final long end;
  private final long patience;
  private double now;
  private long lastMove;
  private int overruns;

  UnderDispatch(
      Scenario scenario, Site site, Simulation simulation, AccelerationLaw law, Layers layers) {
    this.simulation = simulation;
    this.law = law;
    this.layers = layers;
    layout = scenario.layout();
    log = new JobLog(scenario.fleets());
    coordinator = new FleetCoordinator(site, simulation, layers.dispatcher, layers.router, this);
    for (Worker worker : coordinator.workers()) {
      members.add(new FleetMember(worker, simulation, coordinator, other -> member(other).robot()));
    }
    scene =
        new Scene(
            simulation,
            members.stream().map(Member::robot).toList(),
            members.stream().mapToDouble(each -> each.robot().model().wheelbase()).max().orElse(0));
    members.forEach(scene::add);
    sources =
        IntStream.range(0, simulation.jobs().size())
            .mapToObj(i -> new JobSource(simulation, i, scenario.stations()))
            .toList();
    for (Closure closure : simulation.closures()) {
      changes.add(simulation.stepsTo(closure.from()));
      changes.add(simulation.stepsTo(closure.from() + closure.duration()));
    }
    end =
        simulation.duration().stream()
            .mapToLong(simulation::stepsTo)
            .findAny()
            .orElse(Long.MAX_VALUE);
    patience = StallMonitor.patienceIn(simulation);
  }

  private FleetMember member(Worker worker) {
    return members.get(worker.home().number());
  }

  @Override
  public Scene scene() {
    return scene;
  }

  private boolean hasWork() {
    return log.jobsDone() < coordinator.jobsCreated();
  }

  @Override
  public boolean isOver(long step) {
    return step >= end
        || step - lastMove >= patience
        || (simulation.duration().isEmpty()
            && !hasWork()
            && sources.stream().allMatch(JobSource::isExhausted));
  }

  @Override
  public void coordinate(long step) {
    now = step * law.step();
    for (int i = 0; i < members.size(); i++) {
      members.get(i).worker.setStopped(members.get(i).decideBraking(now));
    }
    long began = layers.stopwatch.isPresent() ? System.nanoTime() : 0;
    coordinator.beginStep(step);
    if (changes.contains(step)) {
      coordinator.close(closedIn(step));
    }
    do {
      sources.forEach(source -> source.submit(step, coordinator));
    } while (coordinator.dispatch());
    coordinator.decide();
    layers.stopwatch.ifPresent(stopwatch -> stopwatch.accept(System.nanoTime() - began));
  }

  private Set<Link> closedIn(long step) {
    return simulation.closures().stream()
        .filter(
            each ->
                simulation.stepsTo(each.from()) <= step
                    && step < simulation.stepsTo(each.from() + each.duration()))
        .flatMap(each -> layout.links().stream().filter(each::covers))
        .collect(Collectors.toSet());
  }

  @Override
  public void command(long step) {
    boolean busy = !hasWork();
    for (int i = 0; i < members.size(); i++) {
      FleetMember member = members.get(i);
      Driver driver = member.plant.driver;
      overruns += member.plant.position() > driver.line() + Tolerances.ROUNDING ? 1 : 0;
      boolean atItsLine =
          driver.speed() == 0 && driver.lowPosition() >= driver.line() - Tolerances.ROUNDING;
      Motion motion = member.brakes() || atItsLine ? driver.braking() : law.throttle(driver);
      member.plant.plan(motion);
      member.spend(activity(member, motion));
      busy |= member.activity == Activity.DRIVING || member.activity == Activity.WORKING;
      if (member.activity == Activity.WAITING) {
        log.waited(member.plant.track.placementAt(member.plant.position()), law.step());
      }
    }
    lastMove = busy ? step + 1 : lastMove;
  }

  private static Activity activity(FleetMember member, Motion motion) {
    if (member.worker.isWorking()) {
      return Activity.WORKING;
    }
    if (member.worker.isIdle()) {
      return Activity.IDLE;
    }
    if (!motion.standsStill() || member.plant.driver.halts().isStanding()) {
      return Activity.DRIVING;
    }
    return member.brakes() ? Activity.BROKEN_DOWN : Activity.WAITING;
  }

  @Override
  public void rerouted(Worker worker, double shift) {
    FleetMember member = member(worker);
    scene.replace(member, new Plant(member.plant, worker.driver(), shift));
  }

  @Override
  public void loading(Job job) {
    log.loading(job, now);
  }

  @Override
  public void done(Job job, Worker worker) {
    FleetMember member = member(worker);
    log.done(job, now);
    log.delays.add(member.held * law.step(), true);
    member.held = 0;
    member.jobs++;
  }

  /** A fleet's robot has no marks, and never comes to the end of its path. */
  @Override
  public void reached(Member member, double stepBegan) {
    throw new IllegalStateException(member.robot() + " has driven past its home.");
  }

  @Override
  public RunResult result(RunResult.Counts counts, long steps) {
    members.stream()
        .filter(each -> each.worker.job().isPresent())
        .forEach(each -> log.delays.add(each.held * law.step(), false));
    FleetResult fleet =
        new FleetResult(
            log,
            coordinator.jobsCreated(),
            counts.time(),
            members.stream().map(this::shift).toList(),
            coordinator.routesReplaced());
    return new RunResult(
        simulation,
        new RunResult.Counts(counts.time(), counts.updates(), counts.collisions(), overruns),
        log.delays,
        stalls(steps - lastMove >= patience),
        fleet);
  }

  private FleetResult.Shift shift(FleetMember member) {
    double step = law.step();
    return new FleetResult.Shift(
        member.robot().name(),
        member.jobs,
        member.position(),
        step * member.spent(Activity.DRIVING),
        step * (member.spent(Activity.WAITING) + member.spent(Activity.BROKEN_DOWN)),
        step * member.spent(Activity.WORKING),
        step * member.spent(Activity.IDLE));
  }

  /**
   * The robots that have stopped for good; if all stand with work to do, all that are not at home.
   */
  private List<Stall> stalls(boolean allStand) {
    boolean allRest = members.stream().allMatch(member -> member.worker.isIdle());
    List<Stall> stalls = new ArrayList<>();
    for (FleetMember member : members) {
      if (member.brakesForEver()) {
        stalls.add(
            new Stall(member.robot(), member.position(), Stall.Cause.STOPPED, Optional.empty()));
      } else if (allStand && (allRest || !member.worker.isIdle())) {
        Optional<Robot> ahead = member.waitsFor(law);
        stalls.add(
            new Stall(
                member.robot(),
                member.position(),
                ahead.isPresent() ? Stall.Cause.PRIORITY : Stall.Cause.ADMISSION,
                ahead));
      }
    }
    return stalls;
  }
}
