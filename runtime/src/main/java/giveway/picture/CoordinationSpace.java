package giveway.picture;

import giveway.Require;
import giveway.check.Phrases;
import giveway.geometry.Point;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Frontier;
import giveway.region.Zone;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The plane of two robots' positions (Gregoire's thesis, chapter 2). It is drawn in progress, so
 * that a turn on the spot has a width.
 */
final class CoordinationSpace {
  private static final Stroke TRAJECTORY = new Stroke(Ink.BLUE, 2);
  private static final Stroke FRONTIER = new Stroke(Ink.VERMILION, 1.5);

  private final PriorityGraph graph;
  private final Robot across;
  private final Robot up;
  private final List<Zone> zones;
  private final List<Edge> edges;
  private final Plot plot;

  CoordinationSpace(PriorityGraph graph, Robot across, Robot up) {
    Require.that(!across.equals(up), "A coordination space needs two different robots.");
    this.graph = graph;
    this.across = across;
    this.up = up;
    zones = graph.regions().between(across, up);
    edges = graph.edges().stream().filter(edge -> zones.contains(edge.zone())).toList();
    String order =
        edges.stream()
            .map(edge -> Phrases.statement(edge, graph.regions()))
            .limit(4)
            .collect(Collectors.joining(", "));
    String title =
        "Coordination space of "
            + across
            + " and "
            + up
            + (zones.isEmpty() ? ": no conflict" : edges.isEmpty() ? "" : ": " + order);
    plot = new Plot(title, ProgressAxis.of(across, zones), ProgressAxis.of(up, zones), 440);
  }

  Picture draw(Optional<Recording> run) {
    edges.forEach(
        edge ->
            plot.area.leaf(
                "path", "class", "forbidden", "d", forbidden(edge).close(), "fill", Ink.FORBIDDEN));
    HaltBands halts = new HaltBands(plot, across, up);
    halts.draw();
    zones.forEach(
        zone ->
            plot.area.leaf(
                "path",
                "class",
                "obstacle",
                "d",
                plot.outline(obstacle(zone)),
                "fill",
                Ink.GREY,
                "fill-rule",
                "evenodd",
                "stroke",
                Ink.GREY,
                "stroke-width",
                0.6));
    edges.forEach(edge -> FRONTIER.draw(plot.area, frontier(edge)));
    if (!zones.isEmpty()) {
      plot.sheet.keyArea("they overlap", Ink.GREY, Ink.GREY);
    }
    if (!edges.isEmpty()) {
      plot.sheet.keyArea("forbidden by the priority", Ink.FORBIDDEN, Ink.VERMILION);
    }
    halts.key();
    run.ifPresent(this::trajectory);
    Map<Robot, Double> stuck = graph.verdict().deadlockProgress();
    if (stuck.containsKey(across) && stuck.containsKey(up)) {
      cross(
          plot.area, plot.x(stuck.getOrDefault(across, 0.0)), plot.y(stuck.getOrDefault(up, 0.0)));
      cross(plot.sheet.key("deadlock"), 12, 0);
    }
    halts.name(zones.stream().map(this::pixels).toList());
    return plot.finish();
  }

  private Envelope pixels(Zone zone) {
    return new Envelope(
        plot.pixel(zone.progressFrom(across), zone.progressFrom(up)),
        plot.pixel(zone.progressTo(across), zone.progressTo(up)));
  }

  private static void cross(Markup out, double x, double y) {
    new Stroke(Ink.BLACK, 2)
        .draw(
            out,
            new Pen().to(x - 5, y - 5).to(x + 5, y + 5).lift().to(x - 5, y + 5).to(x + 5, y - 5));
  }

  private Geometry obstacle(Zone zone) {
    List<Geometry> patches = new ArrayList<>();
    for (List<Point> corners : zone.patches(across)) {
      Coordinate[] points =
          corners.stream()
              .map(each -> new Coordinate(each.x(), each.y()))
              .toArray(Coordinate[]::new);
      patches.add(new ConvexHull(points, Outlines.FACTORY).getConvexHull());
    }
    // Growing it by a fraction of a pixel closes the seams between the patches.
    double pixel = 1 / plot.scale();
    return DouglasPeuckerSimplifier.simplify(
        Outlines.merged(patches).buffer(0.1 * pixel, 1), 0.1 * pixel);
  }

  private Pen frontier(Edge edge) {
    Frontier frontier = edge.progressFrontier();
    Pen pen =
        to(new Pen(), edge, Math.min(frontier.x(0), edge.leader().startProgress()), frontier.y(0));
    for (int i = 0; i < frontier.corners(); i++) {
      to(pen, edge, frontier.x(i), frontier.y(i));
    }
    return to(pen, edge, frontier.x(frontier.corners() - 1), beyond(edge));
  }

  private Pen forbidden(Edge edge) {
    return to(
        frontier(edge),
        edge,
        Math.min(edge.progressFrontier().x(0), edge.leader().startProgress()),
        beyond(edge));
  }

  private static double beyond(Edge edge) {
    return 1.01 * edge.follower().track().length();
  }

  private Pen to(Pen pen, Edge edge, double leader, double follower) {
    return edge.leader().equals(across)
        ? pen.to(plot.x(leader), plot.y(follower))
        : pen.to(plot.x(follower), plot.y(leader));
  }

  private void trajectory(Recording run) {
    Series a = run.of(across);
    Series b = run.of(up);
    Pen line = new Pen();
    int frames = Math.max(a.size(), b.size());
    Coordinate last = new Coordinate(Double.NaN, Double.NaN);
    for (int frame = 0; frame < frames; frame++) {
      Coordinate here = plot.pixel(progress(a, frame, run), progress(b, frame, run));
      if (frame == 0 || frame == frames - 1 || here.distance(last) >= 0.5) {
        line.to(here.x, here.y);
        last = here;
      }
    }
    plot.area.open("g", "class", "trajectory");
    TRAJECTORY.draw(plot.area, line);
    plot.area.close();
    plot.sheet.keyLine("trajectory", TRAJECTORY);
  }

  private static double progress(Series series, int frame, Recording run) {
    return frame < series.size()
        ? series.track.trueProgress(series.get(frame, Series.PROGRESS) * run.unit)
        : series.robot.track().length();
  }
}
