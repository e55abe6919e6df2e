package giveway.cli.sweep;

import giveway.dsl.translation.Assignment;
import giveway.simulation.Simulator;
import java.math.BigDecimal;
import java.util.List;

/**
 * One simulation under one choice of values, ready to run with any seed.
 *
 * @param settings a value for each name that is swept
 */
public record Variant(String simulation, List<Assignment> settings, Simulator simulator) {
  /** The values in SI units, as the log holds them. */
  List<String> values() {
    return settings.stream()
        .map(
            each ->
                BigDecimal.valueOf(each.quantity().value()).stripTrailingZeros().toPlainString())
        .toList();
  }

  Row.Key key(long seed) {
    return new Row.Key(simulation, values(), seed);
  }
}
