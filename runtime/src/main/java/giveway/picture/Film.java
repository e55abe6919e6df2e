package giveway.picture;

import giveway.Internal;
import giveway.region.Regions;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.Optional;

/** A run that has been recorded, ready to be put on a page with its pictures. */
@Internal
public interface Film {
  /**
   * Runs the simulator, which is one of so many on its page, and shows the run to an observer too.
   */
  static Film of(Regions regions, Simulator simulator, int shares, Optional<Observer> also) {
    return simulator.simulation().hasFleets()
        ? new FleetFilm(regions, simulator, shares, also)
        : new PathFilm(regions, simulator, shares, also);
  }

  RunResult result();

  /** Adds the player. */
  void play(Page page);

  /** Adds the still pictures and the charts. */
  void illustrate(Page page);
}
