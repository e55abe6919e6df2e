package giveway.simulation;

import giveway.fleet.Activity;
import giveway.fleet.Job;
import giveway.scenario.Link;
import java.util.Optional;

/**
 * What a robot of a fleet is at, in one step.
 *
 * @param job the job that it has, if any
 * @param loaded whether it carries that job's load
 * @param link the link that it is on; at a station or a home, the one that it came by, if it has
 *     one
 */
public record Duty(Activity activity, Optional<Job> job, boolean loaded, Optional<Link> link) {}
