package giveway.ordering;

import giveway.Internal;
import giveway.control.Motion;
import giveway.priority.Edge;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** First come, first served: one order of the robots, by when each reaches its first conflict. */
@Internal
public final class FirstCome {
  private final Map<Robot, Double> arrivals = new HashMap<>();
  private final Map<Robot, Integer> places = new HashMap<>();

  /** Times are for a robot alone at full throttle; or at top speed, for the velocity law. */
  public FirstCome(Regions regions, ControlLaw law) {
    for (Zone zone : regions.zones()) {
      for (Robot robot : List.of(zone.first(), zone.second())) {
        Model model = robot.model();
        double speed = law == ControlLaw.VELOCITY ? model.speed() : robot.startSpeed();
        double time =
            Motion.of(robot.startProgress(), speed, model.acceleration(), model.speed())
                    .timeTo(zone.progressFrom(robot))
                + robot
                    .profile()
                    .timeHalted(robot.startProgress(), zone.progressFrom(robot), model.speed());
        // Robots that come together are served in the order of the scenario, whatever the rounding.
        double arrival = Math.rint(time * 1e6) / 1e6;
        arrivals.merge(robot, zone.isOpen() ? arrival : Double.MAX_VALUE, Math::min);
      }
    }
    regions.scenario().robots().forEach(robot -> places.put(robot, places.size()));
  }

  /**
   * Each zone's edge in that order. A robot is served only after those that it has no choice but to
   * follow, so the result is acyclic if those edges are.
   */
  public int[] edges(Choices choices) {
    Map<Robot, Integer> leaders = new HashMap<>();
    Map<Robot, List<Robot>> followers = new HashMap<>();
    for (int edge = 0; edge < 2 * choices.size(); edge++) {
      if (choices.allows(edge) && !choices.allows(edge ^ 1)) {
        Edge forced = choices.edge(edge);
        leaders.merge(forced.follower(), 1, Integer::sum);
        followers
            .computeIfAbsent(forced.leader(), unused -> new ArrayList<>())
            .add(forced.follower());
      }
    }
    Comparator<Robot> next =
        Comparator.<Robot, Boolean>comparing(robot -> leaders.getOrDefault(robot, 0) > 0)
            .thenComparing(robot -> arrivals.getOrDefault(robot, 0.0))
            .thenComparing(robot -> places.getOrDefault(robot, 0));
    List<Robot> waiting = new ArrayList<>(Groups.robots(choices.zones()));
    Map<Robot, Integer> ranks = new HashMap<>();
    while (!waiting.isEmpty()) {
      Robot served = Collections.min(waiting, next);
      waiting.remove(served);
      ranks.put(served, ranks.size());
      followers
          .getOrDefault(served, List.of())
          .forEach(robot -> leaders.merge(robot, -1, Integer::sum));
    }
    return choices.where(
        edge -> ranks.getOrDefault(edge.leader(), 0) < ranks.getOrDefault(edge.follower(), 0));
  }

  /** A search that tries that order first. */
  public Backtracker search(Choices choices) {
    return new Backtracker(choices, edges(choices));
  }
}
