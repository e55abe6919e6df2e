package giveway.picture;

import giveway.priority.Edge;
import giveway.priority.Loop;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.scenario.Robot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A priority graph with its robots on a circle, those of the tightest loop first. */
final class GraphDrawing {
  private static final int MOST_ROBOTS = 48;
  private static final int MOST_UPRIGHT = 12;
  private static final Stroke STATED = new Stroke(Ink.GREY, 1.1);
  private static final Stroke IMPLIED = new Stroke(Ink.GREY, 1.1, "5 3");

  private final PriorityGraph graph;
  private final Verdict verdict;
  private final List<Robot> robots;
  private final Markup out = new Markup();
  private final double radius;
  private final double middle;

  GraphDrawing(PriorityGraph graph) {
    this.graph = graph;
    verdict = graph.verdict();
    robots =
        Stream.concat(verdict.cycle().stream(), graph.regions().scenario().robots().stream())
            .distinct()
            .limit(MOST_ROBOTS)
            .toList();
    double longest =
        1.1
            * robots.stream()
                .mapToDouble(robot -> Type.width(Type.shorten(robot.name())))
                .max()
                .orElse(0);
    radius =
        Math.max(
            robots.size() * 3.0,
            Math.min(70 + 12.0 * robots.size(), Sheet.WIDTH / 2 - 24 - longest));
    middle = radius + 14 + (robots.size() > MOST_UPRIGHT ? longest : Type.LINE);
  }

  Picture draw() {
    int all = graph.regions().scenario().robots().size();
    Sheet sheet =
        new Sheet(
            "Priority graph: "
                + verdict
                + (all > robots.size() ? " (" + robots.size() + " of " + all + " robots)" : ""));
    List<Edge> loop = verdict.loops().stream().findFirst().map(Loop::edges).orElse(List.of());
    Stroke bold = new Stroke(verdict.margin().orElse(1) > 0 ? Ink.BLUE : Ink.VERMILION, 2.6);
    // One arrow stands for every zone in which a pair has this order.
    Map<List<Robot>, Stroke> arrows = new LinkedHashMap<>();
    for (Edge edge : graph.edges()) {
      if (robots.contains(edge.leader()) && robots.contains(edge.follower())) {
        arrows.merge(
            pair(edge),
            edge.zone().isOpen() ? STATED : IMPLIED,
            (one, other) -> one.equals(other) ? one : STATED);
      }
    }
    for (Edge edge : loop) {
      Stroke plain = arrows.remove(pair(edge));
      if (plain != null) {
        arrows.put(pair(edge), new Stroke(bold.colour(), bold.width(), plain.dashes()));
      }
    }
    arrows.forEach(
        (pair, stroke) -> {
          out.open("g", "class", stroke.width() == bold.width() ? "edge loop" : "edge")
              .text("title", pair.get(0) + " > " + pair.get(1));
          double bow = arrows.containsKey(List.of(pair.get(1), pair.get(0))) ? 0.15 : 0;
          Pen.arrow(out, place(pair.get(0), radius), place(pair.get(1), radius), bow, 9, stroke);
          out.close();
        });
    robots.forEach(this::node);
    sheet.keyArrow("goes before", STATED);
    if (arrows.values().stream().anyMatch(stroke -> stroke.dashes().equals(IMPLIED.dashes()))) {
      sheet.keyArrow("implied by the start", IMPLIED);
    }
    if (!loop.isEmpty()) {
      sheet.keyArrow("tightest loop", bold);
    }
    return sheet.finish(out, 2 * middle);
  }

  private static List<Robot> pair(Edge edge) {
    return List.of(edge.leader(), edge.follower());
  }

  /** Clockwise from the top. */
  private double angle(Robot robot) {
    return 2 * Math.PI * robots.indexOf(robot) / robots.size() - Math.PI / 2;
  }

  private Coordinate place(Robot robot, double distance) {
    return new Coordinate(
        Sheet.WIDTH / 2 + distance * Math.cos(angle(robot)),
        middle + distance * Math.sin(angle(robot)));
  }

  private void node(Robot robot) {
    Coordinate at = place(robot, radius);
    out.leaf(
        "circle",
        "cx",
        at.x,
        "cy",
        at.y,
        "r",
        5.5,
        "fill",
        verdict.deadlock().containsKey(robot) ? Ink.VERMILION : Ink.BLUE);
    double cos = Math.cos(angle(robot));
    boolean upright = robots.size() <= MOST_UPRIGHT;
    boolean onAxis = upright && Math.abs(cos) < 0.01;
    Coordinate label = place(robot, radius + (onAxis ? 17 : 12));
    double turn = upright ? 0 : Math.toDegrees(angle(robot)) + (cos < 0 ? 180 : 0);
    out.text(
        "text",
        Type.shorten(robot.name()),
        "y",
        4,
        "font-weight",
        "bold",
        "text-anchor",
        onAxis ? "middle" : cos < 0 ? "end" : "start",
        "transform",
        Sheet.move(label.x, label.y) + " rotate(" + Markup.number(turn) + ")");
  }
}
