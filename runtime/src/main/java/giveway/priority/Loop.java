package giveway.priority;

import giveway.Internal;
import giveway.scenario.Robot;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The tightest loop in a group of robots that all wait on each other, directly or not.
 *
 * @param edges the loop in order: each edge's follower leads the next
 * @param margin the group's safety margin in metres, never above the true one
 * @param group every robot of the strongly connected component
 */
@Internal
public record Loop(List<Edge> edges, double margin, List<Robot> group) {
  public boolean feasible() {
    return margin > 0;
  }

  public List<Robot> robots() {
    return edges.stream().map(Edge::leader).toList();
  }

  /** The loop as it would be written: {@code a > b > c > a}. */
  @Override
  public String toString() {
    return edges.stream().map(edge -> edge.leader() + " > ").collect(Collectors.joining())
        + edges.get(0).leader();
  }
}
