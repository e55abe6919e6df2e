package giveway.search;

import static java.util.Objects.requireNonNull;

import giveway.control.Driver;
import giveway.control.VelocityLaw;
import giveway.ordering.Choices;
import giveway.ordering.Groups;
import giveway.priority.Edge;
import giveway.region.Frontier;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The velocity law as inequalities. Under that law a robot makes the same moves whatever the
 * priorities, and only waits between them. So an edge says no more than this: the waiting before
 * some move of the follower is at least that before some move of the leader, plus a constant.
 *
 * <p>A node is a move that some inequality names. Each robot's nodes are numbered in a row.
 */
final class Precedences {
  /** An inequality, in steps: the wait at {@code to} is at least that at {@code from} plus lag. */
  record Arc(int from, int to, int lag) {}

  private final List<List<Arc>> arcs = new ArrayList<>();
  private final int[] lastNodes;
  private final double[] timesAlone;

  Precedences(Choices choices, VelocityLaw law) {
    List<Robot> robots = Groups.robots(choices.zones());
    Map<Robot, Moves> moves = new HashMap<>();
    robots.forEach(robot -> moves.put(robot, new Moves(robot, law)));
    Function<Robot, Moves> of = robot -> requireNonNull(moves.get(robot));
    for (int i = 0; i < 2 * choices.size(); i++) {
      Edge edge = choices.edge(i);
      arcs.add(
          choices.allows(i)
              ? between(edge.progressFrontier(), of.apply(edge.leader()), of.apply(edge.follower()))
              : List.of());
    }
    lastNodes = new int[robots.size()];
    int nodes = 0;
    for (int i = 0; i < robots.size(); i++) {
      nodes = of.apply(robots.get(i)).numberFrom(nodes);
      lastNodes[i] = nodes - 1;
    }
    for (int i = 0; i < arcs.size(); i++) {
      int[] leader = of.apply(choices.edge(i).leader()).nodes;
      int[] follower = of.apply(choices.edge(i).follower()).nodes;
      arcs.set(
          i,
          arcs.get(i).stream().map(a -> new Arc(leader[a.from], follower[a.to], a.lag)).toList());
    }
    timesAlone = robots.stream().mapToDouble(r -> law.timeAlone(r, r.track().length())).toArray();
  }

  /** The arcs between moves, last first, which is the quicker order in which to apply them. */
  private static List<Arc> between(Frontier frontier, Moves leader, Moves follower) {
    List<Arc> arcs = new ArrayList<>();
    // The leader's progress in half moves: 2 m is standing after m moves, 2 m + 1 making the next.
    int progress = 0;
    for (int move = 0; move < follower.count(); move++) {
      int before = progress;
      while (progress < 2 * leader.count()
          && !VelocityLaw.clears(
              frontier,
              leader.positions[progress / 2],
              leader.positions[(progress + 1) / 2],
              follower.positions[move],
              follower.positions[move + 1])) {
        progress++;
      }
      if (progress > before) {
        int needed = (progress - 1) / 2;
        leader.named.set(needed);
        follower.named.set(move);
        arcs.add(new Arc(needed, move, progress / 2 - move));
      }
    }
    Collections.reverse(arcs);
    return arcs;
  }

  List<Arc> of(int edge) {
    return arcs.get(edge);
  }

  int robots() {
    return lastNodes.length;
  }

  /** The node of a robot's last move; its wait is the robot's delay. */
  int lastNode(int robot) {
    return lastNodes[robot];
  }

  double timeAlone(int robot) {
    return timesAlone[robot];
  }

  /** One robot's positions between its moves, and the nodes of the moves that are named. */
  private static final class Moves {
    final double[] positions;
    final BitSet named = new BitSet();
    final int[] nodes;

    Moves(Robot robot, VelocityLaw law) {
      DoubleStream.Builder all = DoubleStream.builder().add(robot.startProgress());
      Driver driver = new Driver(robot);
      while (!driver.isThrough()) {
        driver.move(law.go(driver), law.step());
        all.add(driver.position());
      }
      positions = all.build().toArray();
      nodes = new int[count()];
      named.set(count() - 1);
    }

    int count() {
      return positions.length - 1;
    }

    /** Returns the first number that is left. */
    int numberFrom(int first) {
      int next = first;
      for (int move = named.nextSetBit(0); move >= 0; move = named.nextSetBit(move + 1)) {
        nodes[move] = next++;
      }
      return next;
    }
  }
}
