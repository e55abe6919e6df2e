package giveway.control;

/** What is known of a robot's state: the true one lies within these ends. */
public record Interval(
    double positionLow, double positionHigh, double speedLow, double speedHigh) {}
