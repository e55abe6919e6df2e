package giveway.live.store;

import org.jspecify.annotations.Nullable;

/**
 * A job, with times on the server's clock.
 *
 * @param request the id that it was asked for by; null if it is the simulation's
 * @param held the seconds that its robot stood on the way
 * @param robot the one that has done it
 */
public record SavedJob(
    long number,
    @Nullable String request,
    String fleet,
    String origin,
    String destination,
    double created,
    @Nullable Double loading,
    @Nullable Double done,
    double held,
    @Nullable String robot) {}
