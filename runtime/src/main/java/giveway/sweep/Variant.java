package giveway.sweep;

import giveway.simulation.Simulator;
import java.util.List;

/**
 * One simulation under one choice of values, ready to run with any seed.
 *
 * @param simulator a simulator that was built with those values
 * @param settings a value for each name that is swept
 */
public record Variant(Simulator simulator, List<Setting> settings) {
  /** Copies the settings. */
  public Variant {
    settings = List.copyOf(settings);
  }

  /** The name of the simulation. */
  public String simulation() {
    return simulator.simulation().name();
  }

  boolean hasFleets() {
    return simulator.simulation().hasFleets();
  }

  List<String> names() {
    return settings.stream().map(Setting::name).toList();
  }

  Row.Key key(long seed) {
    return new Row.Key(simulation(), settings.stream().map(Setting::digits).toList(), seed);
  }
}
