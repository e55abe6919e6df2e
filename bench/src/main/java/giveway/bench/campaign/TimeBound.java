package giveway.bench.campaign;

import giveway.geometry.Path;
import giveway.scenario.Admission;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.Collection;

/** How long robots may take: a few times as long as going one after another, each from rest. */
final class TimeBound {
  private static final double SLACK = 3;

  /** A lock of two minutes, a turn of ten changeovers, and the queue in the way, in journeys. */
  private static final double LOCK = 120;

  private static final double JOURNEYS_AHEAD = 25;

  private TimeBound() {}

  /** For all the robots of a run to get through; the last arrives within half a minute. */
  static double forAll(Simulation simulation, Collection<Robot> robots) {
    return plannedWaits(simulation)
        + (simulation.hasTraffic() ? 30 : 0)
        + SLACK * robots.stream().mapToDouble(robot -> journey(simulation, robot)).sum();
  }

  /** For the delay of one robot, however many of these kinds keep coming. */
  static double forOne(Simulation simulation, Collection<Robot> kinds) {
    return plannedWaits(simulation)
        + LOCK
        + JOURNEYS_AHEAD
            * kinds.stream().mapToDouble(robot -> journey(simulation, robot)).max().orElseThrow();
  }

  private static double plannedWaits(Simulation simulation) {
    return simulation.lastOutageEnds()
        + simulation.brakes().stream().mapToDouble(brake -> brake.from() + brake.duration()).sum();
  }

  /** At its least speed throughout, with a stop, a cycle of the phases and two messages. */
  private static double journey(Simulation simulation, Robot robot) {
    Model model = robot.model();
    Noise noise = simulation.mostNoise(model);
    double speed =
        robot.path().limits().stream()
            .mapToDouble(Path.SpeedLimit::speed)
            .reduce(model.speed() - noise.speed(), Math::min);
    Admission settings = simulation.admission();
    return (robot.path().length() - robot.start()) / speed
        + model.speed() / (model.acceleration() - noise.acceleration())
        + model.speed() / (model.braking() - noise.acceleration())
        + (4 + 2 * robot.path().limits().size()) * simulation.step()
        + 2 * settings.latency()
        + settings.phases().stream().mapToDouble(Admission.Phase::duration).sum()
        + settings.backpressure().map(Admission.Backpressure::period).orElse(0.0);
  }
}
