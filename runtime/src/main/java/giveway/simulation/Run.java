package giveway.simulation;

import giveway.LimitException;
import giveway.control.Law;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The one loop of every run: demand, coordinator, control, plant, monitors. */
final class Run {
  private final Simulation simulation;
  private final Law law;
  private final Regime regime;
  private final Scene scene;
  private final List<Member> members;
  private final double step;
  private long steps;
  private long updates;

  Run(Simulation simulation, Law law, Regime regime) {
    this.simulation = simulation;
    this.law = law;
    this.regime = regime;
    scene = regime.scene();
    members = scene.members;
    step = simulation.step();
  }

  RunResult finish(Optional<Observer> observer, DoubleConsumer progress) {
    for (; !regime.isOver(steps); steps++) {
      if (steps == Simulation.MOST_STEPS) {
        throw new LimitException(simulation.tooManySteps());
      }
      if (steps % 256 == 0) {
        progress.accept(steps * step);
      }
      step(steps * step, observer);
    }
    return regime.result(
        new RunResult.Counts(
            steps * step, updates, scene.collisions.collisions(), scene.priorities.violations()),
        steps);
  }

  private void step(double time, Optional<Observer> observer) {
    regime.coordinate(steps);
    updates += members.size();
    regime.command(steps);
    if (observer.isPresent()) {
      for (Member member : members) {
        observer.get().observe(new Snapshot(time, member, law));
      }
    }
    scene.collisions.watch(time, step);
    move(time);
    scene.priorities.watch();
  }

  private void move(double time) {
    int i = 0;
    while (i < members.size()) {
      Member member = members.get(i);
      if (member.move(time)) {
        regime.reached(member, time);
        if (member.plant.hasLeft()) {
          scene.remove(i);
          continue;
        }
      }
      i++;
    }
  }
}
