package giveway.cli.sumo;

import java.util.List;

/**
 * A junction or a roundabout that could be imported.
 *
 * @param junctions its ids, as {@code --junction} takes them
 * @param connections how many ways lead across it, from lane to lane
 */
public record Candidate(
    List<String> junctions,
    String type,
    int connections,
    double x,
    double y,
    List<String> streets) {}
