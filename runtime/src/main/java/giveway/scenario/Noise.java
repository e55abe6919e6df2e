package giveway.scenario;

/**
 * Bounds, plus or minus, on what disturbs a robot and on what its sensors get wrong, in SI units
 * (Gregoire's thesis, chapter 6).
 *
 * @param speed how far a robot at top speed may drift from that speed
 * @param acceleration how far its acceleration may differ from the command
 * @param positionError how far a reading of its position may be from the truth
 * @param speedError the same for its speed
 */
public record Noise(double speed, double acceleration, double positionError, double speedError) {
  /** Exact control and exact sensing. */
  public static final Noise NONE = new Noise(0, 0, 0, 0);

  /** Whether every bound is zero. */
  public boolean isNone() {
    return speed == 0 && acceleration == 0 && positionError == 0 && speedError == 0;
  }
}
