package giveway.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The claims on one place, in the order of the play. Each is also linked to its two neighbours. */
final class ClaimQueue {
  private final List<Claim> claims = new ArrayList<>(0);

  @Nullable Claim first() {
    return claims.isEmpty() ? null : claims.get(0);
  }

  /** The last claim that ends before a stamp, or else the first of all. */
  @Nullable Claim lastEndingBefore(double stamp) {
    return claims.isEmpty() ? null : claims.get(Math.max(0, countBelow(stamp, Claim::ends) - 1));
  }

  /** Adds a claim where its stamp puts it. */
  void add(Claim claim) {
    insert(countBelow(claim.begins(), Claim::begins), claim);
  }

  void remove(Claim claim) {
    claims.remove(claim);
    join(claim.before, claim.behind);
    claim.before = claim.behind = null;
  }

  /** Moves a claim before the one ahead of it. */
  void swapForward(Claim claim) {
    int index = claims.indexOf(claim);
    remove(claim);
    insert(index - 1, claim);
  }

  private void insert(int index, Claim claim) {
    join(index == 0 ? null : claims.get(index - 1), claim);
    join(claim, index == claims.size() ? null : claims.get(index));
    claims.add(index, claim);
  }

  private static void join(@Nullable Claim first, @Nullable Claim second) {
    if (first != null) {
      first.behind = second;
    }
    if (second != null) {
      second.before = first;
    }
  }

  private int countBelow(double stamp, ToDoubleFunction<Claim> measure) {
    int low = 0;
    int high = claims.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (measure.applyAsDouble(claims.get(middle)) < stamp) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
