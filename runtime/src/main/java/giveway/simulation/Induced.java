package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Overlap;
import giveway.geometry.Pose;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The priority graph that a trajectory induces (thesis, chapter 2): on which side it passes each
 * zone. Between two samples a robot is taken to move steadily.
 */
public final class Induced {
  private static final int MOST_LOOKS = 10_000;
  private static final int MOST_HEADINGS = 36;

  private final List<Course> courses;
  private final Map<Robot, Course> byRobot = new HashMap<>();
  private final Contacts contacts = new Contacts();
  private final Grid grid = new Grid();
  private final double reach;
  private final List<Zone> watched = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final PriorityGraph graph;

  private Induced(Regions regions, Trajectory trajectory) {
    Scenario scenario = regions.scenario();
    courses =
        trajectory.courses().stream()
            .sorted(Comparator.comparingInt(course -> scenario.indexOf(course.robot())))
            .toList();
    courses.forEach(course -> byRobot.put(course.robot(), course));
    reach = Contacts.reach(scenario.robots());
    regions.zones().stream()
        .filter(
            zone ->
                zone.isOpen()
                    && byRobot.containsKey(zone.first())
                    && byRobot.containsKey(zone.second()))
        .forEach(watched::add);
    double[] times = courses.stream().flatMapToDouble(Course::times).sorted().toArray();
    for (int i = 0; i < times.length; i++) {
      if (i == 0) {
        look(times[0]);
      } else if (times[i] > times[i - 1]) {
        replay(times[i - 1], times[i], scenario.narrowest() / 8);
      }
    }
    edges.removeIf(this::collides);
    graph = PriorityGraph.of(regions, edges);
  }

  /** Replays a trajectory of the scenario's robots. */
  public static Induced by(Regions regions, Trajectory trajectory) {
    return new Induced(regions, trajectory);
  }

  /**
   * The priorities that the trajectory follows. A zone has no edge if its two robots collide, or if
   * the trajectory ends before either enters it.
   */
  public PriorityGraph graph() {
    return graph;
  }

  /** The pairs whose footprints overlap, in order of time. */
  public List<Collision> collisions() {
    return contacts.collisions();
  }

  private boolean collides(Edge edge) {
    return collisions().stream()
        .anyMatch(
            each ->
                each.first().equals(edge.zone().first())
                    && each.second().equals(edge.zone().second()));
  }

  private void replay(double from, double to, double stride) {
    double farthest =
        courses.stream()
            .mapToDouble(
                each ->
                    each.progressAt(to, /* upper= */ true)
                        - each.progressAt(from, /* upper= */ true))
            .max()
            .orElse(0);
    int looks = (int) Math.min(MOST_LOOKS, Math.ceil(farthest / stride));
    for (int look = 1; look < looks; look++) {
      look(from + (to - from) * look / looks);
    }
    look(to);
  }

  private void look(double time) {
    grid.clear(courses.size(), reach);
    for (int i = 0; i < courses.size(); i++) {
      Course course = courses.get(i);
      Robot robot = course.robot();
      double position = course.positionAt(time);
      if (course.isPresent(time) && !course.hasLeftAt(position)) {
        Pose at = robot.poseAt(position);
        grid.add(i, at.x(), at.y(), (earlier, later) -> test(courses.get(earlier), course, time));
      }
    }
    watched.removeIf(
        zone -> {
          Edge edge = new Edge(zone, zone.first());
          boolean firstLeads = isBroken(edge.reversed(), time);
          boolean decided = firstLeads != isBroken(edge, time);
          return decided && edges.add(firstLeads ? edge : edge.reversed());
        });
  }

  /**
   * Where it is unknown how far a robot has turned, only an overlap all through the turn counts.
   */
  private void test(Course a, Course b, double time) {
    double doubt = a.doubtAt(time) + b.doubtAt(time);
    double[] onA = candidates(a, time);
    double[] onB = candidates(b, time);
    for (double x : onA) {
      for (double y : onB) {
        if (!Overlap.deeperThan(doubt, a.robot().track(), x, b.robot().track(), y)) {
          return;
        }
      }
    }
    contacts.test(a.robot(), onA[0], b.robot(), onB[0], doubt, time);
  }

  private static double[] candidates(Course course, double time) {
    double least = course.progressAt(time, /* upper= */ false);
    double most = course.progressAt(time, /* upper= */ true);
    if (course.robot().track().jumpsBetween(least - Course.ROUNDING, most + Course.ROUNDING)) {
      // A rounded position does not tell on which side of a turn that takes no time a robot stands.
      least -= Course.ROUNDING;
      most += Course.ROUNDING;
    }
    return spread(least, most, course.robot().track().width());
  }

  /** Values of progress from one to the other, a twentieth of a width apart. */
  private static double[] spread(double least, double most, double width) {
    int gaps = (int) Math.min(MOST_HEADINGS, Math.ceil(20 * (most - least) / width));
    double[] all = new double[gaps + 1];
    Arrays.setAll(all, i -> least + (most - least) * i / Math.max(1, gaps));
    return all;
  }

  /** Whether the follower is beyond doubt past the frontier, which proves the opposite order. */
  private boolean isBroken(Edge edge, double time) {
    Course leader = requireNonNull(byRobot.get(edge.leader()));
    Course follower = requireNonNull(byRobot.get(edge.follower()));
    double slack = 0.01 * Robot.narrowest(List.of(edge.leader(), edge.follower()));
    return follower.reachedAt(time, /* upper= */ false) - follower.doubtAt(time) - slack
        > edge.progressFrontier()
            .at(leader.reachedAt(time, /* upper= */ true) + leader.doubtAt(time) + slack);
  }
}
