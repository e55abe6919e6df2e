package giveway.live.control;

import giveway.simulation.RunResult;
import java.util.Map;

/**
 * What came of a live run.
 *
 * @param finished whether all its jobs were done; otherwise it was stopped
 * @param alarms how many it has had, under all its servers
 * @param notices by code: how many this server has had
 */
public record Outcome(RunResult result, boolean finished, int alarms, Map<String, Long> notices) {}
