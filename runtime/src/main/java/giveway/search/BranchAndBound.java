package giveway.search;

import giveway.control.VelocityLaw;
import giveway.ordering.Choices;
import giveway.ordering.Groups;
import giveway.priority.PartialGraph;
import giveway.region.Zone;
import giveway.scenario.Robot;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The best graph of one group under the velocity law. It leaves zones unordered while the robots
 * miss each other there anyway, and branches on the zone where they clash worst. On a group too
 * large to finish, it does the same for a few robots at a time and keeps the rest of the graph.
 */
final class BranchAndBound {
  private static final int UNDECIDED = -1;
  private static final int FIRST_BUDGET = 20_000;
  private static final int BUDGET_FOR_A_FEW = 300;

  /** Deeper than this the search gives up on a proof, so that the stack holds. */
  private static final int DEEPEST = 1500;

  private final Choices choices;
  private final Timetable table;
  private final Incumbent best;

  private final PartialGraph graph;
  private final int[] chosen;
  private final SplittableRandom random = new SplittableRandom(1);
  private int[] open = {};
  private long budget;
  private boolean cutShort;

  BranchAndBound(Choices choices, Objective objective, double step) {
    this.choices = choices;
    table = new Timetable(new Precedences(choices, new VelocityLaw(step)), objective, step);
    graph = choices.graph();
    chosen = new int[choices.size()];
    best = new Incumbent(choices);
  }

  /** Offers a feasible graph to improve on, and returns its cost. */
  double startFrom(int[] edges) {
    double cost =
        Arrays.stream(edges).allMatch(table::add) ? table.cost() : Double.POSITIVE_INFINITY;
    table.undo(0);
    best.offer(edges, cost);
    return cost;
  }

  Incumbent best() {
    return best;
  }

  /** Searches in so many rounds of doubling effort, and says whether the best is proven so. */
  boolean run(int rounds, Deadline deadline) {
    List<Robot> robots = Groups.robots(choices.zones());
    long effort = FIRST_BUDGET / Math.max(1, robots.size() / 8);
    for (int round = 0; round < rounds && !deadline.hasPassed(); round++, effort *= 2) {
      if (searchAmong(zone -> true, effort, deadline)) {
        return true;
      }
      for (long i = 0;
          best.isFound() && robots.size() > 8 && i < effort / 20 && !deadline.hasPassed();
          i++) {
        Set<Robot> few = someNeighbours(robots);
        searchAmong(
            zone -> few.contains(zone.first()) || few.contains(zone.second()),
            BUDGET_FOR_A_FEW,
            deadline);
      }
    }
    return false;
  }

  /** Searches until it has some graph. */
  void findAny(Deadline deadline) {
    for (long effort = BUDGET_FOR_A_FEW; !best.isFound() && !deadline.hasPassed(); effort *= 2) {
      if (searchAmong(zone -> true, effort, deadline)) {
        return;
      }
    }
  }

  /** A robot, and a few of those that it conflicts with. */
  private Set<Robot> someNeighbours(List<Robot> robots) {
    Robot centre = robots.get(random.nextInt(robots.size()));
    List<Robot> others =
        choices.zones().stream()
            .filter(zone -> zone.first().equals(centre) || zone.second().equals(centre))
            .map(zone -> zone.other(centre))
            .toList();
    Set<Robot> few = new HashSet<>(List.of(centre));
    random.ints(random.nextInt(8), 0, others.size()).forEach(i -> few.add(others.get(i)));
    return few;
  }

  /** Reorders the zones that are loose, and says whether it tried every way. */
  private boolean searchAmong(Predicate<Zone> loose, long nodes, Deadline deadline) {
    budget = nodes;
    cutShort = false;
    int[] kept = best.edges();
    boolean finishes = true;
    for (int zone = 0; zone < chosen.length; zone++) {
      boolean free = choices.isFree(zone) && loose.test(choices.zones().get(zone));
      chosen[zone] = free ? UNDECIDED : kept[zone];
      finishes = finishes && (free || table.add(kept[zone]));
    }
    open = IntStream.range(0, chosen.length).filter(zone -> chosen[zone] == UNDECIDED).toArray();
    if (finishes) {
      descend(0, deadline);
    }
    table.undo(0);
    return !cutShort;
  }

  private void descend(int depth, Deadline deadline) {
    if (!best.isBeatenBy(table.cost())) {
      return;
    }
    if (--budget < 0 || depth > DEEPEST || deadline.hasPassed()) {
      cutShort = true;
      return;
    }
    int zone = worstClash();
    if (zone == UNDECIDED) {
      zone = acceptOrBlame();
    }
    if (zone == UNDECIDED) {
      return;
    }
    int cheaper = costWith(2 * zone) <= costWith(2 * zone + 1) ? 2 * zone : 2 * zone + 1;
    for (int edge : new int[] {cheaper, cheaper ^ 1}) {
      int mark = table.mark();
      chosen[zone] = edge;
      if (table.add(edge)) {
        descend(depth + 1, deadline);
      }
      table.undo(mark);
    }
    chosen[zone] = UNDECIDED;
  }

  private double costWith(int edge) {
    int mark = table.mark();
    double cost = table.add(edge) ? table.cost() : Double.POSITIVE_INFINITY;
    table.undo(mark);
    return cost;
  }

  private int worstClash() {
    int worst = UNDECIDED;
    int longest = 0;
    for (int zone : open) {
      if (chosen[zone] == UNDECIDED) {
        int wait = table.shortfall(2 * zone);
        if (wait > longest) {
          wait = Math.min(wait, table.shortfall(2 * zone + 1));
          worst = wait > longest ? zone : worst;
          longest = Math.max(longest, wait);
        }
      }
    }
    return worst;
  }

  /**
   * With no clash left, the motion orders every zone. That graph is the new best, unless its robots
   * only just slide past each other; then this returns a zone of that loop to branch on.
   */
  private int acceptOrBlame() {
    int[] edges = chosen.clone();
    for (int zone = 0; zone < edges.length; zone++) {
      if (edges[zone] == UNDECIDED) {
        edges[zone] = table.shortfall(2 * zone) == 0 ? 2 * zone : 2 * zone + 1;
      }
      graph.reverse(edges[zone] ^ 1);
    }
    List<Integer> loop = graph.blockingLoop();
    if (loop.isEmpty()) {
      best.offer(edges, table.cost());
    }
    return loop.stream()
        .map(edge -> edge / 2)
        .filter(z -> chosen[z] == UNDECIDED)
        .findFirst()
        .orElse(UNDECIDED);
  }
}
