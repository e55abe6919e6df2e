package giveway.simulation;

import giveway.control.Driver;
import giveway.control.Law;
import giveway.control.Motion;
import giveway.priority.Edge;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** A law that is wrong on purpose. Its rule gives a robot's motion from it and the first robot. */
record FaultyLaw(double step, BiFunction<Driver, Driver, Motion> rule) implements Law {
  static RunResult run(
      List<Robot> robots,
      List<Edge> edges,
      Simulation simulation,
      BiFunction<Driver, Driver, Motion> rule) {
    Law law = new FaultyLaw(simulation.step(), rule);
    Regime regime =
        new UnderPriorities(robots, edges, simulation, law, robot -> robot.model().noise());
    return new Run(simulation, law, regime).finish(Optional.empty(), time -> {});
  }

  @Override
  public List<Motion> commands(List<Driver> drivers, Predicate<Driver> braking) {
    return drivers.stream()
        .map(each -> braking.test(each) ? each.braking() : rule.apply(each, drivers.get(0)))
        .toList();
  }

  @Override
  public Optional<Robot> waitsFor(Driver driver) {
    return Optional.empty();
  }

  @Override
  public double marginNeeded(Model model, Noise noise) {
    return 0;
  }
}
