package giveway.live.control;

import giveway.live.route.Atlas;
import giveway.live.route.Cover;
import giveway.live.route.Hop;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * The ground, at one moment, that vehicles cover or may cover and the coordinator knows nothing of.
 * There is seldom any.
 */
final class Hazards {
  /** A vehicle whose ground comes within so many metres of one that is astray is near it. */
  private static final double NEAR = 2;

  /**
   * Some ground to keep out of.
   *
   * @param applies which robots must, in which hops
   */
  private record KeepOut(String cause, Cover ground, BiPredicate<LiveRobot, Hop> applies) {}

  private final Atlas atlas;
  private final List<LiveRobot> robots;
  private final List<KeepOut> keepOuts = new ArrayList<>();
  private final List<KeepOut> visitors = new ArrayList<>();
  private final List<Cover> dangers = new ArrayList<>();

  Hazards(Atlas atlas, List<LiveRobot> robots, Strangers strangers) {
    this.atlas = atlas;
    this.robots = robots;
    for (Strangers.Disc disc : strangers.discs()) {
      visitors.add(
          new KeepOut(
              disc.view().vehicle(),
              Cover.disc(disc.view().centre(), disc.view().radius()),
              (robot, hop) ->
                  hop.spot().map().or(robot::map).orElse(disc.map()).equals(disc.map())));
    }
    keepOuts.addAll(visitors);
    for (LiveRobot robot : robots) {
      if (robot.isAstray()) {
        double reach = robot.model.chassis().reach() + robot.tolerance;
        add(robot, Cover.disc(robot.point(), reach));
        dangers.add(Cover.disc(robot.point(), reach + NEAR));
      } else if (robot.vehicle != null) {
        unplanned(robot, robot.vehicle).ifPresent(ground -> add(robot, ground));
      }
    }
  }

  /** The turn with which a vehicle's order begins, or its body where it stands askew. */
  private static Optional<Cover> unplanned(LiveRobot robot, Vehicle vehicle) {
    Optional<Cover> turn = vehicle.order == null ? Optional.empty() : vehicle.order.openingTurn();
    boolean misplaced = vehicle.order == null && !robot.restsAsPlanned();
    return turn.or(
        () ->
            misplaced
                ? Optional.of(Cover.of(robot.model.chassis().footprint(), robot.pose()))
                : Optional.empty());
  }

  /** Keeps the other robots out of some ground of one. */
  void add(LiveRobot owner, Cover ground) {
    int level = owner.level();
    keepOuts.add(
        new KeepOut(
            owner.toString(),
            ground,
            (robot, hop) ->
                !robot.equals(owner) && (hop.spot().level() == level || robot.level() == level)));
  }

  /** The vehicle that keeps a robot from a hop, if one does. */
  Optional<String> inTheWayOf(LiveRobot robot, Hop hop) {
    return inTheWayOf(robot, hop, keepOuts);
  }

  /** The stranger that has come onto ground which was released to a robot, if one has. */
  Optional<String> strangerBefore(LiveRobot robot) {
    return visitors.isEmpty()
        ? Optional.empty()
        : robot.route.ahead().stream()
            .flatMap(hop -> inTheWayOf(robot, hop, visitors).stream())
            .findFirst();
  }

  private Optional<String> inTheWayOf(LiveRobot robot, Hop hop, List<KeepOut> among) {
    for (KeepOut each : among) {
      if (each.applies.test(robot, hop)
          && each.ground.meets(atlas.cover(hop), robot.route.accuracy().sag())) {
        return Optional.of(each.cause);
      }
    }
    return Optional.empty();
  }

  /** The vehicle that is, or may drive, on some ground that a robot wants. */
  Optional<String> occupantOf(Cover ground, LiveRobot robot) {
    double depth = robot.route.accuracy().sag();
    Stream<String> others =
        robots.stream()
            .filter(
                other ->
                    other.vehicle != null && !other.equals(robot) && other.level() == robot.level())
            .filter(other -> other.ground().anyMatch(each -> each.meets(ground, depth)))
            .map(LiveRobot::toString);
    Stream<String> unplanned =
        keepOuts.stream()
            .filter(
                each -> !each.cause.equals(robot.toString()) && each.ground.meets(ground, depth))
            .map(KeepOut::cause);
    return Stream.concat(others, unplanned).findFirst();
  }

  /**
   * Whether a robot is astray, or near one that is. The level of that is in doubt, so any counts.
   */
  boolean endangers(LiveRobot robot) {
    return robot.isAstray()
        || (!dangers.isEmpty()
            && robot
                .ground()
                .anyMatch(own -> dangers.stream().anyMatch(danger -> danger.meets(own, 0))));
  }
}
