package giveway.search;

import giveway.Require;
import giveway.ordering.Backtracker;
import giveway.ordering.Choices;
import giveway.ordering.FirstCome;
import giveway.ordering.Groups;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Lists or counts the feasible priority graphs: the homotopy classes of the thesis, chapter 3. Its
 * memory does not grow with their number. Interrupting the thread stops it as a time limit does.
 */
public final class Enumeration {
  private final Regions regions;
  private long limit = Long.MAX_VALUE;
  private Duration timeLimit = Duration.ofSeconds(30);
  private LongConsumer progress = found -> {};
  private long found;

  private Enumeration(Regions regions) {
    this.regions = regions;
  }

  /** An enumeration that stops after 30 s. It is for one thread. */
  public static Enumeration of(Regions regions) {
    return new Enumeration(regions);
  }

  /** Stops after so many graphs. */
  public Enumeration limit(long graphs) {
    Require.that(graphs >= 0, "The limit cannot be negative.");
    limit = graphs;
    return this;
  }

  /** Stops after this time, with a partial count. */
  public Enumeration timeLimit(Duration time) {
    timeLimit = time;
    return this;
  }

  /** Tells a listener, very often, how many graphs have been visited. */
  public Enumeration onProgress(LongConsumer listener) {
    progress = listener;
    return this;
  }

  /** Counts groups that share no cycle apart, and multiplies. */
  public Count count() {
    Deadline deadline = start();
    List<Backtracker> groups = groups();
    if (!groups.stream().allMatch(group -> group.next(deadline::hasPassed))) {
      return none(groups);
    }
    BigInteger feasible = BigInteger.ONE;
    BigInteger acyclic = BigInteger.ONE;
    for (Backtracker group : groups) {
      long all = 0;
      long withoutCycle = 0;
      do {
        found++;
        all++;
        withoutCycle += group.isCyclic() ? 0 : 1;
      } while (all <= limit && group.next(deadline::hasPassed));
      feasible = feasible.multiply(BigInteger.valueOf(all));
      acyclic = acyclic.multiply(BigInteger.valueOf(withoutCycle));
      if (limit < Long.MAX_VALUE && feasible.compareTo(BigInteger.valueOf(limit)) > 0) {
        return visit(deadline, unused -> {});
      }
    }
    return new Count(feasible, acyclic, !groups.stream().allMatch(Backtracker::isExhausted));
  }

  /** Hands over each graph as it is found. The first is first come, first served, if that works. */
  public Count forEach(Consumer<PriorityGraph> consumer) {
    return visit(
        start(),
        groups ->
            consumer.accept(
                PriorityGraph.of(
                    regions, groups.stream().flatMap(each -> each.edges().stream()).toList())));
  }

  private Count visit(Deadline deadline, Consumer<List<Backtracker>> visitor) {
    List<Backtracker> groups = groups();
    if (!groups.stream().allMatch(group -> group.next(deadline::hasPassed))) {
      return none(groups);
    }
    long acyclic = 0;
    found = 0;
    while (found < limit) {
      found++;
      acyclic += groups.stream().anyMatch(Backtracker::isCyclic) ? 0 : 1;
      visitor.accept(groups);
      // An odometer: a group that runs out begins again, and the next one moves on.
      int turning = 0;
      while (turning < groups.size() && !groups.get(turning).next(deadline::hasPassed)) {
        Backtracker group = groups.get(turning++);
        boolean inTime = group.isExhausted();
        group.restart();
        if (!inTime || (turning < groups.size() && !group.next(deadline::hasPassed))) {
          return count(acyclic, true);
        }
      }
      if (turning == groups.size()) {
        return count(acyclic, false);
      }
    }
    return count(acyclic, true);
  }

  private Count count(long acyclic, boolean partial) {
    return new Count(BigInteger.valueOf(found), BigInteger.valueOf(acyclic), partial);
  }

  private static Count none(List<Backtracker> groups) {
    return new Count(
        BigInteger.ZERO, BigInteger.ZERO, groups.stream().noneMatch(Backtracker::isExhausted));
  }

  private Deadline start() {
    found = 0;
    return Deadline.after(timeLimit, () -> progress.accept(found));
  }

  private List<Backtracker> groups() {
    FirstCome firstCome = new FirstCome(regions, ControlLaw.ACCELERATION);
    return Groups.forFeasibility(regions).stream()
        .map(zones -> firstCome.search(new Choices(regions.scenario(), zones, edge -> true)))
        .toList();
  }
}
