package giveway.region;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.Text;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Bounds the memory that the regions of one scenario take, and says which paths take most of it.
 * Thread-safe.
 */
final class Budget {
  /** Of one region. A patch takes about 200 bytes. */
  private static final int MOST_PATCHES = 800_000;

  /** Of the frontiers of all regions. A corner takes 16 bytes. */
  private static final int MOST_CORNERS = 8_000_000;

  /** What a lobe takes beyond the corners of its frontiers, counted in corners. */
  private static final int PER_LOBE = 50;

  private static final int MOST_NAMED = 4;

  /** The size of the region of two tracks, which are given by their places in the names. */
  private record Expense(int a, int b, long size) {}

  private final Map<Track, Integer> places = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Expense> expenses = new ArrayList<>();
  private long spent;

  /** Names a track after its first robot's model and path. It must precede any spending on it. */
  synchronized Track register(Track track, Robot robot) {
    places.put(track, names.size());
    names.add(robot.model().name() + " on " + robot.path().name());
    return track;
  }

  /** Counts a finished region, and fails if all so far are too large together. */
  synchronized void spend(Track a, Track b, List<Lobe> lobes) {
    if (lobes.isEmpty()) {
      return;
    }
    long corners =
        lobes.stream()
            .mapToLong(lobe -> PER_LOBE + lobe.xFirst().corners() + lobe.yFirst().corners())
            .sum();
    expenses.add(expense(a, b, corners));
    spent += corners;
    if (spent > MOST_CORNERS) {
      throw exceeded("their frontiers may have 8 million corners", expenses);
    }
  }

  /** Fails if a region that is still being traced is too large by itself. */
  void check(Track a, Track b, int patches) {
    if (patches > MOST_PATCHES) {
      throw exceeded("a region may have 800,000 pieces", List.of(expense(a, b, patches)));
    }
  }

  /** The same for a region of the tracks of these robots that is not kept. */
  static void check(Robot a, Robot b, int patches) {
    if (patches > MOST_PATCHES) {
      Budget budget = new Budget();
      budget.register(a.track(), a);
      budget.check(
          a.track(),
          a.track().equals(b.track()) ? a.track() : budget.register(b.track(), b),
          patches);
    }
  }

  private synchronized Expense expense(Track a, Track b, long size) {
    return new Expense(requireNonNull(places.get(a)), requireNonNull(places.get(b)), size);
  }

  private synchronized LimitException exceeded(String limit, List<Expense> all) {
    List<String> costly = costliest(all).stream().map(names::get).toList();
    String most = Text.list(costly, "and");
    if (costly.size() > MOST_NAMED) {
      most =
          String.join(", ", costly.subList(0, MOST_NAMED))
              + " and "
              + Text.count(costly.size() - MOST_NAMED, "other");
    }
    return new LimitException(
        "The conflicts are too many or too intricate: "
            + limit
            + " at most.\n"
            + "Most come from "
            + most
            + ".\nUse fewer different paths and models, or paths that wind less beside each other.");
  }

  /** The costliest tracks first, until the regions among them make up more than half of all. */
  private List<Integer> costliest(List<Expense> all) {
    long[] shares = new long[names.size()];
    for (Expense expense : all) {
      shares[expense.a] += expense.size;
      shares[expense.b] += expense.size;
    }
    List<Integer> order =
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingLong(track -> -shares[track]))
            .toList();
    int[] ranks = new int[shares.length];
    IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank);
    // By rank, the size of the regions that a track has with itself and with costlier ones.
    long[] added = new long[shares.length];
    all.forEach(each -> added[Math.max(ranks[each.a], ranks[each.b])] += each.size);
    long total = all.stream().mapToLong(Expense::size).sum();
    int count = 0;
    for (long among = 0; 2 * among <= total; count++) {
      among += added[count];
    }
    return order.subList(0, count);
  }
}
