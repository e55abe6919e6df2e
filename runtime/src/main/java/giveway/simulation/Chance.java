package giveway.simulation;

import giveway.control.Driver;
import giveway.control.Interval;
import giveway.scenario.Noise;
import giveway.scenario.NoiseMode;
import giveway.scenario.Simulation;
import java.util.List;
import java.util.SplittableRandom;

/** One robot's disturbances and sensing errors, from a random stream of its own. */
final class Chance {
  /** A reading is widened by this, so that rounding cannot put the true state outside it. */
  private static final double ROUNDING = 1e-10;

  private final Noise bounds;
  private final List<Simulation.Outage> outages;
  private final double step;
  private final SplittableRandom random;

  /** Zero for random noise; 1 to run ahead as far as the bounds allow, and -1 to fall behind. */
  private final int side;

  /** Under the worst noise the robot takes this side, or a random one if it is zero. */
  Chance(Simulation simulation, Driver driver, int worstSide) {
    bounds = driver.noise();
    outages = simulation.outages();
    step = simulation.step();
    random = simulation.random(driver.robot().name() + " noise");
    int toss = random.nextBoolean() ? 1 : -1;
    side = simulation.noise() == NoiseMode.RANDOM ? 0 : worstSide == 0 ? toss : worstSide;
  }

  private double draw(double bound) {
    return bound * (side == 0 ? 2 * random.nextDouble() - 1 : side);
  }

  double drift() {
    return draw(bounds.speed());
  }

  double acceleration() {
    return draw(bounds.acceleration());
  }

  /** What the sensors say of this true state. */
  Interval reading(double time, double position, double speed) {
    double positionBound = bounds.positionError();
    double speedBound = bounds.speedError();
    for (int i = 0; i < outages.size(); i++) {
      Simulation.Outage outage = outages.get(i);
      double since = time + step * 1e-6 - outage.from();
      if (since >= 0 && since < outage.duration()) {
        positionBound *= outage.position() ? outage.factor() : 1;
        speedBound *= outage.speed() ? outage.factor() : 1;
      }
    }
    double x = position - draw(positionBound);
    double v = speed - draw(speedBound);
    positionBound += positionBound == 0 ? 0 : ROUNDING;
    speedBound += speedBound == 0 ? 0 : ROUNDING;
    return new Interval(x - positionBound, x + positionBound, v - speedBound, v + speedBound);
  }
}
