package giveway.live.control;

import giveway.Text;
import giveway.fleet.Dispatcher;
import giveway.fleet.FleetCoordinator;
import giveway.fleet.Router;
import giveway.live.route.Atlas;
import giveway.live.status.Condition;
import giveway.live.status.Notices;
import giveway.live.status.Overview;
import giveway.live.store.SavedRun;
import giveway.live.store.Store;
import giveway.live.store.StoreException;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Message;
import giveway.live.vda.Position;
import giveway.region.Regions;
import giveway.report.TraceWriter;
import giveway.roadmap.Site;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.FleetAccounts;
import giveway.simulation.FleetDemand;
import giveway.simulation.RunResult;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The loop of a live run: messages in, the coordinator's decision, the store, messages out. Its
 * clock begins when the vehicles are there, and stands still between two servers.
 */
public final class ControlRoom {

  /** While homes are vacant, the clock begins so many seconds after the last vehicle has joined. */
  private static final double GATHERING = 3;

  /** The seconds after which the clock is saved, though nothing has been promised. */
  private static final double SAVING = 1;

  /** When many robots want new ways at once, the releases of the others do not wait for all. */
  private static final int PLANS_PER_ROUND = 2;

  private final Simulation simulation;
  private final Settings settings;
  private final Store store;
  private final String jobTopic;
  private final String fingerprint;
  private final Exchange exchange;
  private final FleetAccounts accounts;
  private final FleetDemand demand;
  private final FleetCoordinator coordinator;
  private final JobDesk desk;
  private final Atlas atlas;
  private final List<LiveRobot> robots;
  private final Incidents incidents;
  private final Tracker tracker;
  private final Strangers strangers;
  private final Reception reception;
  private final Releaser releaser;
  private final Blockages blockages;
  private final Journal journal;
  private final Recorder recorder;
  private final WorkClock clock;
  private final Ending ending;
  private double savedAt = Double.NEGATIVE_INFINITY;

  /**
   * Goes on with the run in the store, if it has one. The site must pass the checks.
   *
   * @throws StoreException if it cannot
   */
  public ControlRoom(
      Regions regions,
      Simulation simulation,
      Settings settings,
      Store store,
      Notices notices,
      Optional<TraceWriter> trace) {
    this.simulation = simulation;
    this.settings = settings;
    this.store = store;
    Scenario scenario = regions.scenario();
    Site site = Site.of(regions);
    jobTopic = Topics.jobs(scenario);
    fingerprint = Fingerprint.of(scenario, site, simulation);
    exchange = new Exchange(notices);
    accounts = new FleetAccounts(scenario, simulation, site.homes().size());
    demand = new FleetDemand(scenario, simulation);
    desk =
        new JobDesk(
            exchange,
            store,
            accounts,
            new JobRequests(scenario, site, simulation),
            Topics.answers(scenario));
    coordinator =
        new FleetCoordinator(site, simulation, Dispatcher.nearestFirst(), Router.quickest(), desk);
    coordinator.limitPlans(PLANS_PER_ROUND);
    atlas = new Atlas(scenario.layout(), site.roadmap());
    robots =
        coordinator.workers().stream()
            .map(worker -> new LiveRobot(worker, atlas, settings))
            .toList();
    incidents = new Incidents(notices, robots);
    Optional<SavedRun> stored = store.run();
    Optional<SavedRun> earlier = stored.filter(run -> run.fingerprint().equals(fingerprint));
    clock =
        new WorkClock(
            exchange, simulation.step(), settings.pace(), earlier.map(SavedRun::step).orElse(-1L));
    notices.advance(0, clock.time());
    desk.time = clock.time();
    strangers = new Strangers(exchange, scenario.layout(), robots);
    if (stored.isPresent()) {
      new Resumption(store, exchange, scenario, coordinator, robots, desk)
          .apply(earlier, settings, accounts);
    }
    if (earlier.isPresent()) {
      strangers.resume(earlier.get().strangers());
      incidents.resume(earlier.get());
      demand.skipThrough(clock.step());
    }
    tracker = new Tracker(exchange, coordinator.recovery(), incidents, settings);
    reception = new Reception(exchange, robots, tracker, strangers);
    releaser = new Releaser(exchange);
    blockages = new Blockages(exchange, coordinator.recovery(), incidents);
    journal = new Journal(store, coordinator.recovery(), accounts, robots);
    recorder = new Recorder(accounts, robots, simulation.step(), trace, clock.steps());
    ending = new Ending(exchange, robots, settings.silence());
  }

  /** The time on its clock, at the beginning of the last step. */
  public double time() {
    return clock.time();
  }

  /** By robot: where its vehicle was last heard, or else its home. A virtual one starts there. */
  public List<Position> positions() {
    return robots.stream()
        .map(robot -> new Position(robot.pose(), robot.map().orElse("map"), OptionalDouble.empty()))
        .toList();
  }

  /** Whether the store holds all of the last decision. */
  public boolean isSaved() {
    return savedAt == exchange.now;
  }

  public void watchReleases(ReleaseWatch watch) {
    releaser.setWatch(watch);
  }

  /** Takes the seconds since the server started, and the time for headers, before each round. */
  public void setTime(double now, Instant wallClock) {
    exchange.now = now;
    exchange.wallClock = exchange.oldestState = wallClock;
    exchange.notices.advance(now, time());
  }

  public void setConnected(boolean connected) {
    exchange.connected = connected;
  }

  public void receive(Message message) {
    if (message.topic().equals(jobTopic)) {
      desk.receive(message, coordinator);
      return;
    }
    try {
      reception.receive(message);
    } catch (MalformedException wrong) {
      exchange.notices.warn(
          "malformed",
          "A message on %s %s, and is ignored.".formatted(message.topic(), wrong.reason()));
    }
  }

  /** Hears of a message that was too long to read. */
  public void receiveOversized(String topic, int bytes) {
    String reason = "has " + bytes + " bytes, which is over the limit of 1 MB";
    if (topic.equals(jobTopic)) {
      desk.reject(null, new MalformedException(reason));
    } else {
      exchange.notices.warn(
          "oversized", "A message on %s %s, and is ignored.".formatted(topic, reason));
    }
  }

  /**
   * Frees the ground and the job of a robot whose vehicle has been taken off the floor, and saves
   * that. It is for a room that does nothing else.
   *
   * @throws StoreException if the run has no such vehicle, or cannot do without it
   */
  public void withdraw(Set<String> names) {
    Withdrawal.of(
        robots.stream().filter(robot -> names.contains(robot.name())).toList(),
        coordinator.recovery(),
        desk,
        exchange.notices);
    save();
  }

  /** Decides on all that has been received, and returns what to send. */
  public List<Message> decide() {
    strangers.review();
    for (LiveRobot robot : robots) {
      if (robot.vehicle != null) {
        tracker.review(robot, robot.vehicle);
      }
    }
    if (!clock.runs() && mayBegin()) {
      begin();
    }
    Hazards hazards = new Hazards(atlas, robots, strangers);
    robots.forEach(robot -> pauseIfEndangered(robot, hazards));
    if (clock.runs()) {
      coordinate();
      boolean mayRelease = strangers.underWay().isEmpty();
      for (LiveRobot robot : robots) {
        if (robot.vehicle != null) {
          releaser.attend(robot, robot.vehicle, hazards, mayRelease);
          blockages.review(robot, robot.vehicle);
        }
      }
      ending.review(hasNoMoreJobs(), this::result);
    }
    if (exchange.holdsAPromise() || exchange.now - savedAt >= SAVING) {
      save();
    }
    return exchange.drain();
  }

  /**
   * A vehicle of an earlier server must be heard, or else keeps what the store says that it has.
   */
  private boolean mayBegin() {
    return exchange.connected
        && robots.stream()
            .allMatch(
                robot ->
                    robot.vehicle == null || robot.vehicle.state != null || robot.vehicle.silent)
        && robots.stream().anyMatch(LiveRobot::isHeard)
        && (absent().isEmpty() || exchange.now - reception.joinedAt() >= GATHERING);
  }

  private List<LiveRobot> absent() {
    return robots.stream().filter(robot -> robot.vehicle == null).toList();
  }

  private void begin() {
    clock.start();

    List<LiveRobot> absent = absent();
    exchange.notices.note(
        "begun",
        absent.isEmpty()
            ? "Every robot has its vehicle, and work begins."
            : "Work begins. No vehicle has come yet for " + Text.list(absent, "and") + ".");
  }

  private void pauseIfEndangered(LiveRobot robot, Hazards hazards) {
    Vehicle vehicle = robot.vehicle;
    if (vehicle == null) {
      return;
    }
    Optional<String> stranger = hazards.strangerBefore(robot);
    boolean endangered = stranger.isPresent() || hazards.endangers(robot);
    if (endangered && !vehicle.astray && !vehicle.pause.isWanted()) {
      stranger.ifPresentOrElse(
          other -> incidents.blocked(robot, "is paused, since " + other + " is on its base"),
          () ->
              exchange.notices.warn(
                  "paused", robot + " is paused, since a vehicle near it is astray."));
    }
    vehicle.pause.reconcile(endangered, vehicle.state);
  }

  private void coordinate() {
    clock.advance();
    long step = clock.step();
    if (ending.result().isEmpty()) {
      recorder.countUpTo(step);
    }
    desk.time = time();
    for (LiveRobot robot : robots) {
      Condition condition = robot.condition();
      robot.remote.setStopped(condition != Condition.READY || robot.barred.isPresent());
      robot.remote.setOffDuty(condition == Condition.ABSENT || step >= demand.end());
      if (condition == Condition.SILENT || condition == Condition.ASTRAY) {
        robot.route.giveUpOnMotion();
      }
    }
    coordinator.beginStep(step);
    demand.supply(step, coordinator);
    coordinator.decide();
    robots.forEach(robot -> robot.route.update());
    desk.review(coordinator.workers());
  }

  private boolean hasNoMoreJobs() {
    return simulation.hasFleets()
        && !settings.stay()
        && desk.openJobs() == 0
        && demand.isExhausted()
        && (simulation.tours().isEmpty() || clock.step() >= demand.end());
  }

  private void save() {
    savedAt = exchange.now;
    journal.commit(
        new SavedRun(
            fingerprint,
            clock.step(),
            coordinator.jobsCreated(),
            incidents.collided(),
            incidents.overruns(),
            incidents.alarms(),
            strangers.saved()));
  }

  private RunResult result() {
    return accounts.result(
        coordinator,
        new FleetAccounts.Observed(
            time(),
            clock.steps() * robots.size(),
            incidents.collided().size(),
            incidents.overruns()),
        worker -> Math.max(0, robots.get(worker.home().number()).remote.distance()),
        List.of());
  }

  /** Whether all jobs are done, and all vehicles that can get home are there. */
  public boolean isOver() {
    return ending.isOver();
  }

  /** Ends the run if it is over and all are home, and otherwise leaves it to the next server. */
  public Outcome close() {
    if (isOver() && ending.underWay() == 0) {
      store.finish();
    } else {
      save();
      exchange.notices.warn(
          "kept",
          "%s keeps the run, with %s and %s under way. The same command goes on with it."
              .formatted(
                  store.file(),
                  Text.count(desk.openJobs(), "open job"),
                  Text.count(ending.underWay(), "vehicle")));
    }
    exchange.notices.flush();
    return new Outcome(
        ending.result().orElseGet(this::result),
        ending.result().isPresent(),
        incidents.alarms(),
        exchange.notices.counts());
  }

  public Overview overview() {
    return new Overview(
        time(),
        phase(),
        exchange.connected,
        robots.stream().map(robot -> RobotViews.of(robot, coordinator, desk)).toList(),
        strangers.discs().stream().map(Strangers.Disc::view).toList(),
        List.copyOf(demand.closed()),
        coordinator.jobsCreated(),
        accounts.jobsDone(),
        desk.views(),
        exchange.notices.latest());
  }

  private String phase() {
    if (!clock.runs()) {
      return "Waiting for vehicles";
    }
    return strangers
        .underWay()
        .map(other -> "Held while " + other + " drives")
        .orElse(ending.result().isPresent() ? "Going home" : "Working");
  }
}
