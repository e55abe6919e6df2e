package giveway.live.control;

/**
 * What a user may choose about how vehicles are driven.
 *
 * @param silence after so many seconds without a state, a vehicle counts as silent
 * @param tolerance a vehicle that is so many metres off its released way is astray
 * @param stay whether to wait for more jobs when all are done
 * @param virtual whether the vehicles are simulated, and so end with their server
 * @param pace how many times faster than real time the clock runs. Messages keep real time
 */
public record Settings(
    double silence, double tolerance, boolean stay, boolean virtual, double pace) {

  public static final double SILENCE = 10;
  public static final double TOLERANCE = 0.25;
}
