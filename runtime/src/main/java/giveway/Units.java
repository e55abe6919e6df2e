package giveway;

/** Converts everyday units to the SI units that the runtime takes. */
public final class Units {
  private Units() {}

  /** Returns the rate per second. */
  public static double perHour(double perHour) {
    return perHour / 3600;
  }

  /** Returns the angle in radians. */
  public static double degrees(double degrees) {
    return degrees * (Math.PI / 180);
  }

  /** Returns the speed in metres per second. */
  public static double kmh(double kilometresPerHour) {
    return kilometresPerHour / 3.6;
  }

  /** Returns the speed in metres per second. */
  public static double mph(double milesPerHour) {
    return milesPerHour * 0.44704;
  }
}
