package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * A distribution. It deals its members in turn, so that even a few draws have its proportions: all
 * of them together, and those for each taker. Two mixes would otherwise fall into step, and send
 * all the trucks one way.
 */
final class Mix<T> {
  /** Any further takers count as one. */
  private static final int MOST_TAKERS = 1000;

  private final List<T> members = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final Map<Object, double[]> credits = new HashMap<>();
  private double[] credit = {};
  private double total;

  static <T> Mix<T> of(T only) {
    return new Mix<T>().add(only, 1);
  }

  static <T> Mix<T> even(List<T> members) {
    Mix<T> mix = new Mix<>();
    members.forEach(member -> mix.add(member, 1));
    return mix;
  }

  Mix<T> add(T member, double weight) {
    if (weight > 0) {
      members.add(member);
      weights.add(weight);
      total += weight;
    }
    return this;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  int size() {
    return members.size();
  }

  /** The member at a fraction of the whole weight, from 0 up to 1. */
  T at(double fraction) {
    double left = fraction * total;
    int i = 0;
    while (i + 1 < members.size() && left >= weights.get(i)) {
      left -= weights.get(i++);
    }
    return members.get(i);
  }

  T first() {
    return members.get(0);
  }

  T next(Object taker) {
    if (members.size() == 1) {
      return first();
    }
    credit = credit.length == members.size() ? credit : new double[members.size()];
    double[] own =
        credits.computeIfAbsent(
            credits.size() < MOST_TAKERS || credits.containsKey(taker) ? taker : this,
            unused -> new double[members.size()]);
    int best = 0;
    for (int i = 0; i < credit.length; i++) {
      credit[i] += weights.get(i);
      own[i] += weights.get(i);
      best = credit[i] + own[i] > credit[best] + own[best] ? i : best;
    }
    credit[best] -= total;
    own[best] -= total;
    return members.get(best);
  }

  /** Each member, with its share of the whole. */
  void forEach(ObjDoubleConsumer<T> action) {
    IntStream.range(0, members.size())
        .forEach(i -> action.accept(members.get(i), weights.get(i) / total));
  }
}
