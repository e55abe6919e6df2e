package giveway.importers.sumo;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** When the vehicles of one element depart, on SUMO's clock. */
sealed interface Schedule {
  /** How many vehicles it brings, or is expected to. */
  double vehicles();

  /** Vehicles whose times are listed. */
  sealed interface Listed extends Schedule {
    DoubleStream times();
  }

  /** So many vehicles, a period apart. */
  record Even(double begin, double period, int count) implements Listed {
    @Override
    public double vehicles() {
      return count;
    }

    @Override
    public DoubleStream times() {
      return IntStream.range(0, count).mapToDouble(i -> begin + i * period);
    }
  }

  /**
   * So many vehicles at random times, or fewer if the end comes first.
   *
   * @param bySecond whether one departs in each second with the rate as its probability; if not,
   *     they are a Poisson process
   */
  record Drawn(double begin, double end, double rate, boolean bySecond, int count, long seed)
      implements Listed {
    @Override
    public double vehicles() {
      return (double) times().count();
    }

    @Override
    public DoubleStream times() {
      SplittableRandom random = new SplittableRandom(seed);
      return DoubleStream.iterate(
              begin + gap(random) - (bySecond ? 1 : 0),
              time -> time < end,
              time -> time + gap(random))
          .limit(count);
    }

    private double gap(SplittableRandom random) {
      double exponential = -Math.log(1 - random.nextDouble());
      return bySecond ? 1 + Math.floor(exponential / -Math.log1p(-rate)) : exponential / rate;
    }
  }

  /** Vehicles that the simulation draws itself, at so many a second. */
  record AtRandom(double rate, double begin, double end) implements Schedule {
    @Override
    public double vehicles() {
      return rate * (end - begin);
    }
  }
}
