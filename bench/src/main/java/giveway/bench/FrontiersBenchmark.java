package giveway.bench;

import giveway.geometry.Path;
import giveway.region.Regions;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Every frontier of twelve movements, for cars and buses, with nothing cached. */
public class FrontiersBenchmark extends Warm {
  @Param({"arcs", "bezier"})
  public String turns = "";

  /** Two robots of each model on each path, so that a track also meets itself. */
  @Benchmark
  public Regions allFrontiers() {
    Scenario.Builder scenario = Scenario.named("Junction");
    List<Path> paths = Junction.movements(400, turns.equals("bezier"));
    for (int i = 0; i < 4 * paths.size(); i++) {
      Model model = i % 2 == 0 ? Junction.CAR : Junction.BUS;
      scenario.robots(Robot.named("r" + i, model, paths.get(i / 4)).at(20 * (i % 12)).build());
    }
    return Regions.of(scenario.build());
  }
}
