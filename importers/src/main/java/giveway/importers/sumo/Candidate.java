package giveway.importers.sumo;

import java.util.List;

/**
 * A junction or a roundabout that could be imported.
 *
 * @param junctions its ids, as {@link SumoNetwork#scenario} and {@code --junction} take them
 * @param type SUMO's type of junction, such as {@code traffic_light}
 * @param connections how many ways lead across it, from lane to lane
 * @param x where it lies, in metres in the network's coordinates
 * @param y the other coordinate
 * @param streets the names of streets that meet there
 */
public record Candidate(
    List<String> junctions,
    String type,
    int connections,
    double x,
    double y,
    List<String> streets) {}
