package giveway.testing;

import giveway.control.Interval;
import giveway.geometry.Path;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Observer;
import giveway.simulation.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Watches a run with real footprints, and fails on anything that noise must not cause. */
public final class Witness implements Observer {
  private static final double SLACK = 1e-8;

  private record Seen(double position, double speed) {}

  private final Simulation simulation;
  private final Map<Model, Body> bodies = new HashMap<>();
  private final Map<Robot, Seen> last = new HashMap<>();
  private final List<Body> placed = new ArrayList<>();
  private double now = -1;
  private double widest;

  public Witness(Simulation simulation) {
    this.simulation = simulation;
  }

  @Override
  public void observe(double time, Robot robot, double position, double speed) {
    throw new AssertionError("A run shows snapshots.");
  }

  @Override
  public void observe(Snapshot seen) {
    Robot robot = seen.robot();
    Interval known = seen.known();
    require(
        known.positionLow() - SLACK <= seen.position()
            && seen.position() <= known.positionHigh() + SLACK,
        "is outside its position interval",
        seen);
    require(
        known.speedLow() - SLACK <= seen.speed() && seen.speed() <= known.speedHigh() + SLACK,
        "is outside its speed interval",
        seen);
    widest = Math.max(widest, known.positionHigh() - known.positionLow());
    if (seen.time() > now) {
      now = seen.time();
      placed.clear();
    }
    Body body = bodies.computeIfAbsent(robot.model(), Body::of).at(seen.pose());
    require(placed.stream().noneMatch(body::overlaps), "overlaps another", seen);
    placed.add(body);
    for (Path.SpeedLimit limit : robot.path().limits()) {
      boolean applies = limit.from() <= seen.position() && seen.position() < limit.to();
      require(!applies || seen.speed() <= limit.speed() + SLACK, "breaks a limit", seen);
    }
    require(!robot.parks() || seen.position() <= robot.path().length() + 1e-7, "overshoots", seen);
    Seen before = last.put(robot, new Seen(seen.position(), seen.speed()));
    if (before != null) {
      checkPhysics(before, seen);
    }
  }

  private void checkPhysics(Seen before, Snapshot seen) {
    Model model = seen.robot().model();
    Noise most = model.mostNoise();
    double pace = (seen.position() - before.position) / simulation.step();
    require(pace >= 0 && pace <= model.speed() + most.speed() + 1e-6, "moves at " + pace, seen);
    // At a halt, a speed of a micrometre a second is rest.
    double rest = seen.speed() == 0 && !seen.robot().profile().halts().isEmpty() ? 1e-6 : 0;
    double change = (seen.speed() + rest - before.speed) / simulation.step();
    require(
        simulation.control() == ControlLaw.VELOCITY
            || (change <= model.acceleration() + most.acceleration() + SLACK
                && change >= -model.braking() - most.acceleration() - SLACK),
        "accelerates at " + change,
        seen);
  }

  private static void require(boolean holds, String fault, Snapshot seen) {
    if (!holds) {
      throw new AssertionError(
          "%s %s at %s s: %s m, %s m/s, %s"
              .formatted(
                  seen.robot(), fault, seen.time(), seen.position(), seen.speed(), seen.known()));
    }
  }

  /** The widest position interval that was seen. */
  public double widest() {
    return widest;
  }
}
