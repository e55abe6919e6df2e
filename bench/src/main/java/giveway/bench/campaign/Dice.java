package giveway.bench.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded choices among round numbers, on which ties happen. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  /** A whole number; both ends are included. */
  int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  double of(double... values) {
    return values[random.nextInt(values.length)];
  }

  <T> T of(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  <T> List<T> shuffled(List<T> values) {
    List<T> copy = new ArrayList<>(values);
    Collections.shuffle(copy, new Random(random.nextLong()));
    return copy;
  }
}
