package giveway.picture;

import giveway.scenario.Robot;
import giveway.simulation.Observer;
import giveway.simulation.Snapshot;
import java.util.Optional;
import java.util.function.Consumer;

/** Shows each snapshot of a run to a film, and then to another observer if there is one. */
record Camera(Consumer<Snapshot> film, Optional<Observer> also) implements Observer {
  @Override
  public void observe(double time, Robot robot, double position, double speed) {}

  @Override
  public void observe(Snapshot seen) {
    film.accept(seen);
    if (also.isPresent()) {
      also.get().observe(seen);
    }
  }
}
