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
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Fleets that get their jobs, ways and authority from a coordinator as they go. */
final class UnderDispatch implements Regime, FleetCoordinator.Listener {

  /** What can be replaced, and who hears how many nanoseconds the coordinator took in each step. */
  record Layers(Dispatcher dispatcher, Router router, Optional<LongConsumer> stopwatch) {}

  private final Simulation simulation;
  private final AccelerationLaw law;
  private final Layers layers;
  private final FleetCoordinator coordinator;
  private final Scene scene;
  private final List<FleetMember> members = new ArrayList<>();
  private final FleetDemand demand;
  private final FleetAccounts accounts;

  private final long patience;
  private double now;
  private long lastMove;
  private int overruns;

  UnderDispatch(
      Scenario scenario, Site site, Simulation simulation, AccelerationLaw law, Layers layers) {
    this.simulation = simulation;
    this.law = law;
    this.layers = layers;
    accounts = new FleetAccounts(scenario, simulation, site.homes().size());
    coordinator = new FleetCoordinator(site, simulation, layers.dispatcher, layers.router, this);
    for (Worker worker : coordinator.workers()) {
      members.add(
          new FleetMember(
              worker,
              accounts.sheet(worker),
              simulation,
              coordinator,
              other -> member(other).robot()));
    }
    scene =
        new Scene(
            simulation,
            members.stream().map(Member::robot).toList(),
            members.stream().mapToDouble(each -> each.robot().model().wheelbase()).max().orElse(0));
    members.forEach(scene::add);
    demand = new FleetDemand(scenario, simulation);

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
    return accounts.jobsDone() < coordinator.jobsCreated();
  }

  @Override
  public boolean isOver(long step) {
    return step >= demand.end()
        || step - lastMove >= patience
        || (simulation.duration().isEmpty() && !hasWork() && demand.isExhausted());
  }

  @Override
  public void coordinate(long step) {
    now = step * law.step();
    for (int i = 0; i < members.size(); i++) {
      members.get(i).worker.setStopped(members.get(i).decideBraking(now));
    }
    long began = layers.stopwatch.isPresent() ? System.nanoTime() : 0;
    coordinator.beginStep(step);
    demand.supply(step, coordinator);
    coordinator.decide();
    layers.stopwatch.ifPresent(stopwatch -> stopwatch.accept(System.nanoTime() - began));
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
      Activity activity = activity(member, motion);
      member.sheet.spend(activity, 1);
      busy |= activity == Activity.DRIVING || activity == Activity.WORKING;
      if (activity == Activity.WAITING) {
        accounts.waited(member.plant.track.placementAt(member.plant.position()), law.step());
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
    accounts.loading(job, now);
  }

  @Override
  public void done(Job job, Worker worker) {
    accounts.done(job, worker, now);
  }

  /** A fleet's robot has no marks, and never comes to the end of its path. */
  @Override
  public void reached(Member member, double stepBegan) {
    throw new IllegalStateException(member.robot() + " has driven past its home.");
  }

  @Override
  public RunResult result(RunResult.Counts counts, long steps) {
    return accounts.result(
        coordinator,
        new FleetAccounts.Observed(counts.time(), counts.updates(), counts.collisions(), overruns),
        worker -> member(worker).position(),
        stalls(steps - lastMove >= patience));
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
