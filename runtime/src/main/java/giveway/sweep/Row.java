package giveway.sweep;

import giveway.Internal;
import giveway.simulation.RunResult;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a sweep keeps of one run. Its numbers are rounded as the log rounds them, so that a sweep
 * that was resumed prints what an unbroken one would.
 */
public final class Row {
  /** Which run it was. The values are in SI units. */
  record Key(String simulation, List<String> values, long seed) {}

  private final Key key;
  private final String outcome;
  private final List<BigDecimal> numbers;

  /** Takes one number for each {@link Measure} that its run has, in order. */
  Row(Key key, String outcome, List<BigDecimal> numbers) {
    this.key = key;
    this.outcome = outcome;
    this.numbers = numbers;
  }

  static Row of(Key key, RunResult result) {
    return new Row(
        key,
        result.outcome().id(),
        Measure.kept(result.fleet().isPresent()).stream()
            .map(measure -> measure.of(result))
            .toList());
  }

  Key key() {
    return key;
  }

  /** The seed of the run. */
  public long seed() {
    return key.seed;
  }

  /** How the run ended, as the {@linkplain RunResult.Outcome#id id} of its outcome. */
  public String outcome() {
    return outcome;
  }

  /** A number of the run, to a millionth. */
  public double get(Measure measure) {
    return exactly(measure).doubleValue();
  }

  /** A number with the digits that the log gives it. */
  @Internal
  @SuppressWarnings("EnumOrdinal") // The log's columns are in the order of the measures.
  public BigDecimal exactly(Measure measure) {
    return measure.ordinal() < numbers.size() ? numbers.get(measure.ordinal()) : BigDecimal.ZERO;
  }

  /** The measures that its run has. */
  @Internal
  public List<Measure> measures() {
    return Measure.kept(hasFleets());
  }

  boolean hasFleets() {
    return numbers.size() > Measure.kept(/* fleets= */ false).size();
  }

  boolean deadlocked() {
    return outcome.equals(RunResult.Outcome.DEADLOCK.id());
  }

  /** Whether the run deadlocked, had a collision or broke a priority. */
  public boolean failed() {
    return deadlocked() || get(Measure.COLLISIONS) > 0 || get(Measure.PRIORITY_VIOLATIONS) > 0;
  }
}
