package giveway.priority;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Moves robots forward as far as their priorities let them, with no regard to time. It ends with
 * everyone through, or at the one resting point that every order of moves leads to.
 */
final class Advance {
  /**
   * Near zero margin the moves shrink without end. After so many shorter than the tolerance a robot
   * makes no more of them, which bounds the work and costs the margin that tolerance at most.
   */
  private static final int SHORT_MOVES = 64;

  /** The tolerance, as a share of the narrowest footprint's width. */
  private static final double PRECISION = 0.001;

  /** Where the robots come to rest. */
  static final class Rest {
    /** Infinite for a robot that is through. */
    final double[] positions;

    /** Whether a robot stopped only because its moves had become too short. */
    final boolean crept;

    /** For each robot that is not through, the edge that holds it. */
    private final int[] blockers;

    private Rest(double[] positions, int[] blockers, boolean crept) {
      this.positions = positions;
      this.blockers = blockers;
      this.crept = crept;
    }

    boolean allThrough() {
      return Arrays.stream(positions).allMatch(Double::isInfinite);
    }
  }

  private final List<Robot> robots;
  private final List<Edge> edges;
  private final Frontier[] frontiers;
  private final int[] leaders;
  private final int[] followers;
  private final int[][] edgesInto;
  private final int[][] edgesOutOf;
  private final double[] farthest;
  private final double tolerance;

  /** Takes edges among these robots only. */
  Advance(List<Robot> robots, List<Edge> edges, double narrowest) {
    this.robots = robots;
    this.edges = edges;
    Map<Robot, Integer> indices = new HashMap<>();
    robots.forEach(robot -> indices.put(robot, indices.size()));
    frontiers = edges.stream().map(Edge::progressFrontier).toArray(Frontier[]::new);
    leaders = edges.stream().mapToInt(edge -> requireNonNull(indices.get(edge.leader()))).toArray();
    followers =
        edges.stream().mapToInt(edge -> requireNonNull(indices.get(edge.follower()))).toArray();
    farthest = new double[robots.size()];
    Arrays.fill(farthest, Double.POSITIVE_INFINITY);
    edgesInto = grouped(followers, robots.size());
    edgesOutOf = grouped(leaders, robots.size());
    tolerance = PRECISION * narrowest;
  }

  private static int[][] grouped(int[] owners, int count) {
    int[] sizes = new int[count];
    for (int owner : owners) {
      sizes[owner]++;
    }
    int[][] groups = new int[count][];
    Arrays.setAll(groups, owner -> new int[sizes[owner]]);
    for (int edge = owners.length - 1; edge >= 0; edge--) {
      groups[owners[edge]][--sizes[owners[edge]]] = edge;
    }
    return groups;
  }

  double tolerance() {
    return tolerance;
  }

  double[] starts() {
    return robots.stream().mapToDouble(Robot::startProgress).toArray();
  }

  /**
   * Advances with every zone grown by {@code margin} in both positions.
   *
   * @param from the start positions, or a resting point at a larger margin
   */
  Rest settle(double margin, double[] from) {
    BitSet all = new BitSet();
    all.set(0, edges.size());
    return settle(margin, from, all);
  }

  /** The same, with only some of the edges. */
  Rest settle(double margin, double[] from, BitSet active) {
    int count = robots.size();
    double[] positions = from.clone();
    int[] blockers = new int[count];
    Arrays.fill(blockers, -1);
    double[] limits = new double[edges.size()];
    Arrays.setAll(limits, e -> active.get(e) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    int[] shortMoves = new int[count];
    boolean[] queued = new boolean[count];
    Arrays.fill(queued, true);
    int[] queue = IntStream.range(0, count).toArray();
    boolean crept = false;
    int head = 0;
    for (int waiting = count; waiting > 0; waiting--, head = (head + 1) % count) {
      int robot = queue[head];
      queued[robot] = false;
      double bound = Double.POSITIVE_INFINITY;
      if (blockers[robot] >= 0) {
        bound = limit(blockers[robot], positions, margin);
        limits[blockers[robot]] = bound;
      }
      for (int edge : edgesInto[robot]) {
        // Limits only rise, so one that was already above the bound needs no second look.
        if (limits[edge] < bound) {
          limits[edge] = limit(edge, positions, margin);
          blockers[robot] = limits[edge] < bound ? edge : blockers[robot];
          bound = Math.min(bound, limits[edge]);
        }
      }
      if (bound <= positions[robot]) {
        continue;
      }
      if (bound - positions[robot] < tolerance && ++shortMoves[robot] > SHORT_MOVES) {
        crept |= bound - positions[robot] > Tolerances.ROUNDING;
        continue;
      }
      positions[robot] = bound;
      for (int edge : edgesOutOf[robot]) {
        int follower = followers[edge];
        if (!queued[follower] && blockers[follower] == edge) {
          queued[follower] = true;
          queue[(head + waiting++) % count] = follower;
        }
      }
    }
    return new Rest(positions, blockers, crept);
  }

  private double limit(int edge, double[] positions, double margin) {
    int leader = leaders[edge];
    return frontiers[edge].at(Math.min(positions[leader] - margin, farthest[leader])) - margin;
  }

  /** From now on, a robot that parks goes no further than the end of its path. */
  Advance withParking() {
    for (int i = 0; i < farthest.length; i++) {
      if (robots.get(i).parks()) {
        farthest[i] = robots.get(i).track().length() + Tolerances.ROUNDING;
      }
    }
    return this;
  }

  /** Whether the active edges lead from this edge's follower back to its leader. */
  boolean closesCycle(int edge, BitSet active) {
    boolean[] seen = new boolean[robots.size()];
    int[] stack = new int[robots.size()];
    int size = 0;
    stack[size++] = followers[edge];
    seen[followers[edge]] = true;
    while (size > 0 && !seen[leaders[edge]]) {
      for (int next : edgesOutOf[stack[--size]]) {
        if (!seen[followers[next]] && active.get(next)) {
          seen[followers[next]] = true;
          stack[size++] = followers[next];
        }
      }
    }
    return seen[leaders[edge]];
  }

  /** Follows who holds whom until it comes round. */
  List<Integer> blockingLoop(Rest rest) {
    int robot = 0;
    while (Double.isInfinite(rest.positions[robot])) {
      robot++;
    }
    for (int i = 0; i < robots.size(); i++) {
      robot = leaders[rest.blockers[robot]];
    }
    List<Integer> loop = new ArrayList<>();
    int onTheLoop = robot;
    do {
      loop.add(rest.blockers[robot]);
      robot = leaders[rest.blockers[robot]];
    } while (robot != onTheLoop);
    Collections.reverse(loop);

    return loop;
  }
}
