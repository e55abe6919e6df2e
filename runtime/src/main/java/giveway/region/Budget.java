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
  /** A patch takes about 200 bytes. */
  static final int MOST_PATCHES = 800_000;

  /** What a region with a lobe takes beyond its patches, counted in patches. */
  private static final int PER_LOBE = 4;

  private static final int MOST_NAMED = 4;

  /** The patches of the region of two tracks, which are given by their places in the names. */
  private record Expense(int a, int b, long patches) {}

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
    long patches = lobes.stream().mapToLong(lobe -> PER_LOBE + lobe.patches().size()).sum();
    expenses.add(expense(a, b, patches));
    spent += patches;
    if (spent > MOST_PATCHES) {
      throw exceeded(expenses);
    }
  }

  /** Fails if a region that is still being traced is too large by itself. */
  void check(Track a, Track b, int patches) {
    if (patches > MOST_PATCHES) {
      throw exceeded(List.of(expense(a, b, patches)));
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

  private synchronized Expense expense(Track a, Track b, long patches) {
    return new Expense(requireNonNull(places.get(a)), requireNonNull(places.get(b)), patches);
  }

  private synchronized LimitException exceeded(List<Expense> all) {
    List<String> costly = costliest(all).stream().map(names::get).toList();
    String most = Text.list(costly, "and");
    if (costly.size() > MOST_NAMED) {
      most =
          String.join(", ", costly.subList(0, MOST_NAMED))
              + " and "
              + Text.count(costly.size() - MOST_NAMED, "other");
    }
    return new LimitException(
        "The conflicts are too many or too intricate: their regions may have 800,000 pieces at most.\n"
            + "Most come from "
            + most
            + ".\nUse fewer different paths and models, or paths that wind less beside each other.");
  }

  /** The costliest tracks first, until the regions among them hold more than half the patches. */
  private List<Integer> costliest(List<Expense> all) {
    long[] shares = new long[names.size()];
    for (Expense expense : all) {
      shares[expense.a] += expense.patches;
      shares[expense.b] += expense.patches;
    }
    List<Integer> order =
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingLong(track -> -shares[track]))
            .toList();
    int[] ranks = new int[shares.length];
    IntStream.range(0, ranks.length).forEach(rank -> ranks[order.get(rank)] = rank);
    // By rank, the patches that a track has with itself and with costlier ones.
    long[] added = new long[shares.length];
    all.forEach(each -> added[Math.max(ranks[each.a], ranks[each.b])] += each.patches);
    long total = all.stream().mapToLong(Expense::patches).sum();
    int count = 0;
    for (long among = 0; 2 * among <= total; count++) {
      among += added[count];
    }
    return order.subList(0, count);
  }
}
