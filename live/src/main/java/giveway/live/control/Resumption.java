package giveway.live.control;

import static java.util.Objects.requireNonNull;

import giveway.Text;
import giveway.fleet.Checkpoint;
import giveway.fleet.FleetCoordinator;
import giveway.fleet.Job;
import giveway.fleet.Recovery;
import giveway.live.store.SavedJob;
import giveway.live.store.SavedRobot;
import giveway.live.store.SavedRun;
import giveway.live.store.Store;
import giveway.live.store.StoreException;
import giveway.scenario.Fleet;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.simulation.FleetAccounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Takes up the run that an earlier server has left in the store. */
final class Resumption {
  private final Store store;
  private final Exchange exchange;
  private final Scenario scenario;
  private final FleetCoordinator coordinator;
  private final List<LiveRobot> robots;
  private final JobDesk desk;

  Resumption(
      Store store,
      Exchange exchange,
      Scenario scenario,
      FleetCoordinator coordinator,
      List<LiveRobot> robots,
      JobDesk desk) {
    this.store = store;
    this.exchange = exchange;
    this.scenario = scenario;
    this.coordinator = coordinator;
    this.robots = robots;
    this.desk = desk;
  }

  /** Takes the stored run if it is of this scenario. Otherwise a new one begins in its place. */
  void apply(Optional<SavedRun> run, Settings settings, FleetAccounts accounts) {
    try {
      run.ifPresentOrElse(saved -> resume(saved, accounts, settings), () -> beginAnew(settings));
    } catch (StoreException refusal) {
      throw refusal;
    } catch (RuntimeException damage) {
      throw store.damaged(damage);
    }
  }

  /** The scenario has changed, so only the jobs that were asked for can be kept. */
  private void beginAnew(Settings settings) {
    List<SavedRobot> before = store.robots();
    List<Checkpoint.Way> ways = store.ways();
    List<String> away = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      SavedRobot.Vehicle vehicle = before.get(i).vehicle();
      Checkpoint robot = before.get(i).checkpoint();
      if (vehicle != null
          && !settings.virtual()
          && (robot.loaded() || !robot.isAtHome(ways.get(i)))) {
        away.add(vehicle.address().vehicle());
      }
    }
    if (!away.isEmpty()) {
      throw new StoreException(
          """
          %s is of another layout or simulation, in which %s under way.
          Serve that one until they are home. Or bring them home, and add --fresh, which forgets its jobs."""
              .formatted(
                  store.file(),
                  away.size() == 1
                      ? away.get(0) + " is"
                      : Text.count(away.size(), "vehicle") + " are"));
    }
    List<SavedJob> asked =
        store.jobs().stream().filter(job -> job.done() == null && job.request() != null).toList();
    store.clearRun();
    exchange.notices.note(
        "resumed",
        "%s is of another layout or simulation, so a new run begins. It keeps the %s from the topic."
            .formatted(store.file(), Text.count(asked.size(), "open job")));
    asked.forEach(job -> desk.carryOver(job, coordinator));
  }

  private void resume(SavedRun run, FleetAccounts accounts, Settings settings) {
    Recovery recovery = coordinator.recovery();
    Map<String, Station> stations =
        scenario.stations().stream().collect(Collectors.toMap(Station::name, each -> each));
    Map<String, Fleet> fleets =
        scenario.fleets().stream().collect(Collectors.toMap(Fleet::name, each -> each));
    List<Job> open = new ArrayList<>();
    for (SavedJob saved : store.jobs()) {
      Job job =
          recovery.job(
              saved.number(),
              requireNonNull(fleets.get(saved.fleet())),
              requireNonNull(stations.get(saved.origin())),
              requireNonNull(stations.get(saved.destination())),
              saved.created());
      desk.resume(job, saved);
      if (saved.done() == null) {
        open.add(job);
      }
    }
    List<SavedRobot> before = store.robots();
    recovery.resume(
        before.stream().map(SavedRobot::checkpoint).toList(),
        store.ways(),
        stations,
        open,
        run.jobs());
    for (LiveRobot robot : robots) {
      SavedRobot own = before.get(robot.worker.home().number());
      accounts.sheet(robot.worker).resume(own.totals());
      robot.reroute(own.marks());
      if (own.vehicle() != null) {
        resume(robot, own.vehicle(), settings);
      }
    }
    exchange.notices.note(
        "resumed",
        "The run in %s goes on, with %s. To begin anew, add --fresh."
            .formatted(store.file(), Text.count(open.size(), "open job")));
  }

  private void resume(LiveRobot robot, SavedRobot.Vehicle saved, Settings settings) {
    Vehicle vehicle = new Vehicle(exchange, saved);
    robot.vehicle = vehicle;
    // A virtual vehicle ends with its server, and its successor has no order.
    if (saved.order() != null && !settings.virtual()) {
      vehicle.order = new OrderChain(exchange, vehicle.contact, robot, saved.order());
    }
    if (vehicle.astray) {
      exchange.notices.alarm(
          "off-route",
          robot + " was astray at " + Incidents.place(robot.point()) + " when it was last heard.");
    }
  }
}
