package giveway.picture;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Names the paths of a map. Those that come into view together are named together. */
record PathNames(Plot plot, Labels labels) {
  private static final int MOST_STACKED = 5;

  void write(List<Path> paths, double narrowest, Set<Object> marked) {
    Map<List<Long>, List<String>> names = new LinkedHashMap<>();
    Map<List<Long>, List<Coordinate>> anchors = new HashMap<>();
    for (Path path :
        paths.stream().sorted(Comparator.comparing(each -> !marked.contains(each))).toList()) {
      List<Coordinate> visible = visible(path);
      if (!visible.isEmpty()) {
        List<Long> key =
            anchors.keySet().stream()
                .filter(
                    other -> requireNonNull(anchors.get(other)).get(0).distance(visible.get(0)) < 3)
                .findFirst()
                .orElse(List.of(Math.round(visible.get(0).x), Math.round(visible.get(0).y)));
        names.computeIfAbsent(key, unused -> new ArrayList<>()).add(Type.shorten(path.name()));
        anchors.putIfAbsent(key, visible);
      }
    }
    names.keySet().stream()
        .limit(JunctionMap.MOST_NAMED)
        .forEach(
            key -> {
              List<String> all = requireNonNull(names.get(key));
              List<String> lines =
                  all.size() <= MOST_STACKED
                      ? all
                      : Stream.concat(
                              all.stream().limit(MOST_STACKED - 1),
                              Stream.of("and " + (all.size() - MOST_STACKED + 1) + " more"))
                          .toList();
              labels.place(
                  plot.area,
                  lines,
                  requireNonNull(anchors.get(key)),
                  narrowest / 2 * plot.scale() + 9,
                  "normal");
            });
  }

  /** Pixels along the first stretch of the path that is in view. */
  private List<Coordinate> visible(Path path) {
    Envelope frame = new Envelope(10, plot.width - 10, 10, plot.height - 10);
    double step = Math.max(2 / plot.scale(), path.length() / 20_000);
    List<Coordinate> pixels = new ArrayList<>();
    for (double at = 0;
        at <= path.length() && pixels.size() < 8;
        at += pixels.isEmpty() ? step : 12 * step) {
      Pose pose = path.poseAt(at);
      Coordinate pixel = plot.pixel(pose.x(), pose.y());
      if (frame.contains(pixel)) {
        pixels.add(pixel);
      }
    }
    return pixels;
  }
}
