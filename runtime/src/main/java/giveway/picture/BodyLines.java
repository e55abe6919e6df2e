package giveway.picture;

import giveway.geometry.Body;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.picture.Outlines.Station;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts the motion of one body into a line of stations for each link of its path. Each line counts
 * its progress from its own start, so that it comes out the same for all paths along the link.
 */
final class BodyLines {
  private BodyLines() {}

  /**
   * The lines in order. The first begins {@code overhang} before the start, and the last ends as
   * far past the end.
   *
   * @param share how far a line may be off, as a share of the body's width
   */
  static List<List<Station>> of(
      Track track, Body body, List<Path> parts, double share, double overhang) {
    List<Station> stations = Outlines.stations(body, share, overhang);
    List<List<Station>> lines = new ArrayList<>();
    List<Station> line = new ArrayList<>();
    double position = 0;
    double start = 0;
    int next = 0;
    for (Path part : parts.subList(0, parts.size() - 1)) {
      position += part.length();
      double end = track.stops().leaving(position);
      for (; stations.get(next).progress() <= end + Tolerances.ROUNDING; next++) {
        add(line, stations.get(next).progress() - start, stations.get(next).pose());
      }
      add(line, end - start, body.poseAt(end));
      lines.add(line);
      line = new ArrayList<>();
      add(line, 0, body.poseAt(end));
      start = end;
    }
    for (Station each : stations.subList(next, stations.size())) {
      add(line, each.progress() - start, each.pose());
    }
    lines.add(line);
    return lines;
  }

  /** Adds a station with a heading that is within half a turn of the one before. */
  private static void add(List<Station> line, double progress, Pose pose) {
    double before = line.isEmpty() ? 0 : line.get(line.size() - 1).pose().heading();
    line.add(
        new Station(
            progress, new Pose(pose.x(), pose.y(), before + Pose.wrap(pose.heading() - before))));
  }
}
