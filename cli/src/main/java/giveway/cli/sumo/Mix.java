package giveway.cli.sumo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/** A distribution. It deals its members in turn, so that even a few draws have its proportions. */
final class Mix<T> {
  private final List<T> members = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private double[] credit = {};
  private double total;

  static <T> Mix<T> of(T only) {
    return new Mix<T>().add(only, 1);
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

  T next() {
    credit = credit.length == members.size() ? credit : new double[members.size()];
    int best = 0;
    for (int i = 0; i < credit.length; i++) {
      credit[i] += weights.get(i);
      best = credit[i] > credit[best] ? i : best;
    }
    credit[best] -= total;
    return members.get(best);
  }

  /** Each member, with its share of the whole. */
  void forEach(ObjDoubleConsumer<T> action) {
    IntStream.range(0, members.size())
        .forEach(i -> action.accept(members.get(i), weights.get(i) / total));
  }
}
