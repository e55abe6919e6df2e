package giveway.live.control;

import giveway.fleet.Activity;
import giveway.fleet.Recovery;
import giveway.fleet.RemoteWorker;
import giveway.fleet.Worker;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.route.Accuracy;
import giveway.live.route.Atlas;
import giveway.live.route.Cover;
import giveway.live.route.Route;
import giveway.live.route.Spot;
import giveway.live.status.Condition;
import giveway.live.vda.Position;
import giveway.scenario.Model;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A robot of a fleet, with its route, and the vehicle that drives that if one has joined. */
final class LiveRobot {
  /**
   * The seconds from a vehicle's passing a node to its having the answer. A robot asks for its
   * moves so much earlier, and an edge more, since it is heard of only at nodes.
   */
  private static final double REACTION = 0.2;

  final Worker worker;
  final RemoteWorker remote;
  final Model model;

  /** The spot of its home. */
  final Spot home;

  /** How far off its released way its vehicle may report itself. */
  final double tolerance;

  private final Atlas atlas;
  Route route;
  @Nullable Vehicle vehicle;

  /** If it stands before ground that is barred to it, or cannot turn where it is: which it is. */
  Optional<String> barred = Optional.empty();

  /** Counts the changes to what is saved of it, but for those that the coordinator makes. */
  long revision;

  LiveRobot(Worker worker, Atlas atlas, Settings settings) {
    this.worker = worker;
    this.atlas = atlas;
    model = worker.home().fleet().model();
    Accuracy accuracy = Accuracy.of(model);
    remote =
        new RemoteWorker(worker, accuracy.spacing() + accuracy.margin() + REACTION * model.speed());
    home = atlas.spot(worker.home().place());
    tolerance = settings.tolerance() + model.mostNoise().positionError();
    route = new Route(atlas, remote, Route.Marks.NONE);
  }

  /** Lays its route anew, along the moves that the coordinator has for it now. */
  void reroute(Route.Marks marks) {
    route = new Route(atlas, remote, marks);
    revision++;
  }

  /** Frees all its ground but its home. */
  void recall(Recovery recovery) {
    recovery.recall(worker);
    reroute(Route.Marks.NONE);
    barred = Optional.empty();
  }

  boolean isAstray() {
    return vehicle != null && vehicle.astray;
  }

  /** Whether it has a vehicle that is not silent. */
  boolean isHeard() {
    return vehicle != null && !vehicle.silent;
  }

  String name() {
    return worker.home().robot();
  }

  /** As "Lifts.2 (acme/17)". */
  @Override
  public String toString() {
    return name() + (vehicle == null ? "" : " (" + vehicle.name() + ")");
  }

  Condition condition() {
    if (vehicle == null) {
      return Condition.ABSENT;
    } else if (vehicle.astray) {
      return Condition.ASTRAY;
    } else if (vehicle.silent) {
      return Condition.SILENT;
    } else if (vehicle.pause.isWanted()) {
      return Condition.PAUSED;
    }
    return vehicle.refusals > 0 || !vehicle.takesOrders() ? Condition.STOPPED : Condition.READY;
  }

  Activity activity() {
    if (worker.isWorking()) {
      return Activity.WORKING;
    } else if (worker.isIdle()) {
      return Activity.IDLE;
    } else if (condition() != Condition.READY) {
      return Activity.BROKEN_DOWN;
    }
    return route.base() > route.passed() ? Activity.DRIVING : Activity.WAITING;
  }

  /** That of its vehicle, or else of its home. */
  Pose pose() {
    return vehicle == null ? home.pose() : vehicle.whereabouts.pose();
  }

  Point point() {
    return pose().point();
  }

  /** The one that its vehicle reports, or else that of its home, if the layout gives one. */
  Optional<String> map() {
    return vehicle == null ? home.map() : vehicle.whereabouts.map().or(home::map);
  }

  int level() {
    return route.spot(route.passed()).level();
  }

  /** Whether a vehicle at a position is at its home. */
  boolean isHome(Position at) {
    return at.distanceTo(home.pose()) <= tolerance && home.map().orElse(at.map()).equals(at.map());
  }

  /** Whether the coordinator has it at home, with no move granted. */
  boolean restsAtHome() {
    return remote.movesGranted() == remote.movesDriven()
        && remote.start().equals(worker.home().place());
  }

  /** Whether its vehicle has the pose that the coordinator counts on, and nothing to drive. */
  boolean restsAsPlanned() {
    return route.passed() == route.base()
        && Openings.isAt(route.spot(route.base()), pose(), route)
        && !Openings.facesAnotherWay(route, model, pose());
  }

  /** Whether its vehicle must be turned at its node, and can be. */
  boolean needsLeadingIn() {
    return vehicle != null
        && !vehicle.ignoresHeadings
        && Openings.facesAnotherWay(route, model, pose());
  }

  /** The ground that its vehicle covers where it is, and in all that is released to it. */
  Stream<Cover> ground() {
    return Stream.concat(
        Stream.of(Cover.of(model.chassis().footprint(), pose())),
        route.ahead().stream().map(atlas::cover));
  }
}
