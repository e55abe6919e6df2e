package giveway.live.control;

import giveway.geometry.Pose;
import giveway.live.status.Overview;
import giveway.live.store.SavedRun;
import giveway.live.vda.Position;
import giveway.live.vda.State;
import giveway.scenario.Layout;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;

/**
 * The vehicles that are no robot of the scenario. They get no order. Robots keep out of a disc
 * round each, and nothing is released while one has a base, since its way is not known.
 */
final class Strangers {
  /** One that has not been heard for so many seconds has missed two states, and is forgotten. */
  private static final double PATIENCE = 60;

  private static final int MOST = 1000;

  /** One that is so many metres outside the box round the layout's points is somewhere else. */
  private static final double SURROUNDINGS = 10;

  /**
   * A stranger as it was last heard.
   *
   * @param position empty if it is not on the floor, or does not say
   */
  private record Stranger(
      Optional<Position> position,
      boolean hasBase,
      double heardAt,
      boolean isAPhantom,
      Pose seenAt) {}

  private final Exchange exchange;
  private final List<LiveRobot> robots;
  private final Envelope floor = new Envelope();
  private final Set<String> maps = new HashSet<>();
  private final Map<String, Stranger> known = new LinkedHashMap<>();

  /** Its size is not known, so it is taken to be as large as the largest robot. */
  private final double radius;

  Strangers(Exchange exchange, Layout layout, List<LiveRobot> robots) {
    this.exchange = exchange;
    this.robots = robots;
    for (Waypoint point : layout.points()) {
      floor.expandToInclude(point.place().x(), point.place().y());
      point.map().ifPresent(maps::add);
    }
    floor.expandBy(SURROUNDINGS);
    radius =
        robots.stream()
            .mapToDouble(robot -> robot.model.chassis().footprint().reach())
            .max()
            .orElseThrow();
  }

  /** Takes a state of a vehicle that could not join, and why it could not. */
  void hear(String vehicle, State state, String reason) {
    Stranger before = known.remove(vehicle);
    if (before == null && known.size() >= MOST) {
      exchange.notices.warn(
          "stranger", "There are too many strange vehicles to follow " + vehicle + ".");
      return;
    }
    Pose pose = state.position().map(Position::pose).orElse(new Pose(0, 0, 0));
    boolean isAPhantom =
        (before != null && before.isAPhantom && before.seenAt.equals(pose))
            || (before == null && state.position().filter(this::isWhereARobotIs).isPresent());
    // One that no longer knows where it is has not gone for that.
    Optional<Position> position =
        state.position().isEmpty() && before != null
            ? before.position
            : state.position().filter(at -> !isAPhantom && isOnTheFloor(at));
    boolean hasBase = position.isPresent() && state.hasBase();
    known.put(vehicle, new Stranger(position, hasBase, exchange.now, isAPhantom, pose));
    if (before == null) {
      exchange.notices.warn(
          "stranger",
          "%s is no robot of the scenario, and gets no order: %s.%s"
              .formatted(vehicle, reason, position.isPresent() ? " Robots keep clear of it." : ""));
    }
    if (hasBase && (before == null || !before.hasBase)) {
      exchange.notices.warn(
          "held",
          vehicle
              + " has a base that is not this server's. Nothing is released until it has driven that.");
    }
  }

  /** Two vehicles cannot be in one place, so the second is not where it says. */
  private boolean isWhereARobotIs(Position at) {
    return robots.stream()
        .anyMatch(robot -> robot.isHeard() && at.distanceTo(robot.pose()) <= robot.tolerance);
  }

  private boolean isOnTheFloor(Position at) {
    Set<String> ours = new HashSet<>(maps);
    for (LiveRobot robot : robots) {
      if (robot.vehicle != null) {
        robot.vehicle.whereabouts.map().ifPresent(ours::add);
      }
    }
    boolean anyMap =
        robots.stream().anyMatch(robot -> robot.home.map().isEmpty()) && ours.equals(maps);
    return floor.contains(at.pose().x(), at.pose().y()) && (anyMap || ours.contains(at.map()));
  }

  /** Those that robots keep clear of, for the store. */
  List<SavedRun.Stranger> saved() {
    return known.entrySet().stream()
        .flatMap(
            each ->
                each.getValue().position.stream()
                    .map(
                        at ->
                            new SavedRun.Stranger(
                                each.getKey(), at.pose(), at.map(), each.getValue().hasBase)))
        .toList();
  }

  /** Takes those of an earlier server as just heard. */
  void resume(List<SavedRun.Stranger> earlier) {
    for (SavedRun.Stranger each : earlier) {
      Position at = new Position(each.pose(), each.map(), OptionalDouble.empty());
      known.put(
          each.vehicle(),
          new Stranger(Optional.of(at), each.hasBase(), exchange.now, false, each.pose()));
    }
  }

  /** Forgets one that has joined, or has signed off. */
  void forget(String vehicle) {
    known.remove(vehicle);
  }

  void review() {
    for (Iterator<Map.Entry<String, Stranger>> all = known.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<String, Stranger> oldest = all.next();
      if (!exchange.connected || exchange.now - oldest.getValue().heardAt < PATIENCE) {
        return;
      }
      exchange.notices.note(
          "forgotten",
          oldest.getKey() + " has not been heard for a minute, and is taken to be gone.");
      all.remove();
    }
  }

  /** One that may drive where nobody knows. */
  Optional<String> underWay() {
    return known.entrySet().stream()
        .filter(each -> each.getValue().hasBase)
        .map(Map.Entry::getKey)
        .findAny();
  }

  /** A disc, and the map that it is on. */
  record Disc(Overview.StrangerView view, String map) {}

  List<Disc> discs() {
    List<Disc> discs = new ArrayList<>();
    known.forEach(
        (name, stranger) ->
            stranger.position.ifPresent(
                at ->
                    discs.add(
                        new Disc(
                            new Overview.StrangerView(name, at.pose().point(), radius),
                            at.map()))));
    return discs;
  }
}
