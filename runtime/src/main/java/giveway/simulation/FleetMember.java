package giveway.simulation;

import giveway.control.Law;
import giveway.fleet.FleetCoordinator;
import giveway.fleet.Worker;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.Optional;
import java.util.function.Function;

/** A robot of a fleet on the scene, and how it has spent its time. */
final class FleetMember extends Member {
  final Worker worker;

  /** It stands for the robot throughout, whichever way that drives. */
  private final Robot identity;

  private final FleetCoordinator coordinator;
  private final Function<Worker, Robot> robots;

  final Timesheet sheet;

  /** The link that it was last seen on. */
  private Optional<Link> lastLink;

  FleetMember(
      Worker worker,
      Timesheet sheet,
      Simulation simulation,
      FleetCoordinator coordinator,
      Function<Worker, Robot> robots) {
    super(worker.driver(), simulation, 0);
    this.worker = worker;
    this.sheet = sheet;
    this.coordinator = coordinator;
    this.robots = robots;
    identity = worker.driver().robot();
    lastLink = worker.home().place().out().stream().findFirst().map(move -> move.leg().link());
  }

  @Override
  Robot robot() {
    return identity;
  }

  @Override
  double distanceBefore() {
    return worker.course().distanceBefore();
  }

  @Override
  Optional<Robot> waitsFor(Law law) {
    return plant.isBraking() ? coordinator.inTheWayOf(worker).map(robots) : Optional.empty();
  }

  @Override
  Optional<Duty> duty() {
    Optional<Link> on =
        worker.course().trip().legAt(plant.track.positionAt(plant.position())).map(Leg::link);
    lastLink = on.isPresent() ? on : lastLink;
    return Optional.of(new Duty(sheet.activity(), worker.job(), worker.isLoaded(), lastLink));
  }
}
