package giveway.motion;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Observer;
import giveway.simulation.Snapshot;
import giveway.testing.Witness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A {@link Witness} that also watches carts, the time within steps, and the rules of real motion.
 */
final class MotionWitness implements Observer {
  private static final int LOOKS = 3;

  private record Seen(double progress, double position, double heading, double speed) {}

  private final Witness witness;
  private final double step;
  private final Map<Robot, Seen> before = new HashMap<>();
  private final Map<Robot, Seen> now = new HashMap<>();
  private final Map<List<Object>, Integer> stepsAtWaits = new HashMap<>();
  private final boolean inertia;
  private double time;

  MotionWitness(Simulation simulation) {
    witness = new Witness(simulation);
    step = simulation.step();
    inertia = simulation.control() != ControlLaw.VELOCITY;
  }

  @Override
  public void observe(double time, Robot robot, double position, double speed) {
    throw new AssertionError("A run shows snapshots.");
  }

  @Override
  public void observe(Snapshot seen) {
    witness.observe(seen);
    if (seen.time() > time) {
      time = seen.time();
      before.clear();
      before.putAll(now);
      now.clear();
    }
    Robot robot = seen.robot();
    Seen state = new Seen(seen.progress(), seen.position(), seen.pose().heading(), seen.speed());
    now.forEach((other, theirs) -> keepsClear(robot, state, other, theirs));
    now.put(robot, state);
    keepsToItsSpeeds(robot, state);
    if (before.containsKey(robot)) {
      makesItsStops(robot, before.get(robot), state);
    }
  }

  /** Between two steps a position is only known roughly, so each end of that range must overlap. */
  private void keepsClear(Robot a, Seen onA, Robot b, Seen onB) {
    Pose first = a.track().poseAt(onA.progress);
    Pose second = b.track().poseAt(onB.progress);
    if (Math.hypot(first.x() - second.x(), first.y() - second.y()) > reach(a) + reach(b)) {
      return;
    }
    assertThat(Train.of(a, onA.progress).overlaps(Train.of(b, onB.progress)))
        .as("%s and %s at %s s", a, b, time)
        .isFalse();
    Seen fromA = before.get(a);
    Seen fromB = before.get(b);
    for (int look = 1; fromA != null && fromB != null && look < LOOKS; look++) {
      boolean overlaps = true;
      for (int ends = 0; overlaps && ends < 4; ends++) {
        double share = (double) look / LOOKS;
        overlaps =
            between(a, fromA, onA, share, ends % 2 == 0)
                .overlaps(between(b, fromB, onB, share, ends < 2));
      }
      assertThat(overlaps).as("%s and %s in the step before %s s", a, b, time).isFalse();
    }
  }

  private static double reach(Robot robot) {
    return 2.5 + 2 * robot.model().carts().size();
  }

  private Train between(Robot robot, Seen from, Seen to, double share, boolean ahead) {
    Model model = robot.model();
    boolean steady = !inertia || to.position == from.position;
    double doubt = steady ? 0 : (model.acceleration() + model.braking()) * step * step / 4;
    double progress =
        from.progress + (to.progress - from.progress) * share + (ahead ? doubt : -doubt);
    return Train.of(robot, Math.max(from.progress, Math.min(to.progress, progress)));
  }

  private static void keepsToItsSpeeds(Robot robot, Seen seen) {
    for (Path.Backward part : robot.path().backward()) {
      if (part.from() < seen.position && seen.position < part.to() - 1e-9) {
        assertThat(seen.speed).isLessThanOrEqualTo(robot.model().reverse().orElseThrow() + 1e-8);
      }
    }
    for (Path.Arc arc : robot.path().arcs()) {
      if (arc.from() < seen.position && seen.position < arc.to() - 1e-9) {
        assertThat(seen.speed * seen.speed * arc.curvature())
            .isLessThanOrEqualTo(robot.model().lateral().orElse(Double.POSITIVE_INFINITY) + 1e-7);
      }
    }
  }

  private void makesItsStops(Robot robot, Seen from, Seen to) {
    Model model = robot.model();
    List<Double> stops = new ArrayList<>();
    robot.path().backward().forEach(part -> stops.addAll(List.of(part.from(), part.to())));
    for (double stop : stops) {
      assertThat(
              from.position < stop - 1e-6
                  && to.position > stop + 1e-6
                  && !robot.path().endsBy(stop))
          .as("%s drives through a change of direction at %s m", robot, stop)
          .isFalse();
    }
    for (Path.Wait wait : robot.path().waits()) {
      List<Object> key = List.of(robot, wait);
      if (Math.abs(from.position - wait.position()) < 1e-6) {
        stepsAtWaits.merge(key, 1, Integer::sum);
      }
      if (from.position < wait.position() + 1e-6 && to.position >= wait.position() + 1e-6) {
        assertThat((stepsAtWaits.getOrDefault(key, 0) - 1) * step)
            .as("%s at %s", robot, wait)
            .isGreaterThan(wait.duration() - 1e-6);
      }
    }
    if (model.turning().isPresent() && from.position == to.position && model.wheelbase() == 0) {
      assertThat(Math.abs(Pose.wrap(to.heading - from.heading)))
          .as("%s turns at %s s", robot, time)
          .isLessThanOrEqualTo(model.turning().getAsDouble() * step + 1e-5);
    }
  }
}
