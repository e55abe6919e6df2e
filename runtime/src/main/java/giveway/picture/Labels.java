package giveway.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Places labels on a plot so that none covers another or a body. One that finds no room is left
 * out.
 */
final class Labels {
  private static final int DIRECTIONS = 12;
  private static final double FARTHEST = 48;
  private static final Stroke LEADER = new Stroke(Ink.BLACK, 0.5);

  private final Plot plot;
  private final Envelope frame;
  private final List<Envelope> taken = new ArrayList<>();
  private final List<Geometry> leaders = new ArrayList<>();
  private final List<PreparedGeometry> bodies = new ArrayList<>();
  private final List<PreparedGeometry> roads = new ArrayList<>();

  Labels(Plot plot) {
    this.plot = plot;
    frame = new Envelope(2, plot.width - 2, 2, plot.height - 2);
  }

  /** Labels never cover this shape. */
  void keepOff(Geometry body) {
    bodies.add(inPixels(body));
  }

  /** Labels cover this shape only if they must. */
  void preferOff(Geometry road) {
    roads.add(inPixels(road));
  }

  /**
   * Writes lines of text beside the first of these pixels that has room, at least {@code near} from
   * it, with a line to it.
   */
  void place(Markup out, List<String> lines, List<Coordinate> anchors, double near, String weight) {
    double width = 1.1 * lines.stream().mapToDouble(Type::width).max().orElse(0) + 2;
    double height = lines.size() * Type.LINE;
    for (boolean choosy : List.of(true, false)) {
      for (Coordinate anchor : anchors) {
        for (double gap = near; gap <= near + FARTHEST; gap += 8) {
          for (int turn = 0; turn < DIRECTIONS; turn++) {
            // The four sides come first, and then the slants.
            double angle = Math.PI / 2 * (turn % 4) + Math.PI / 6 * Math.floorDiv(turn, 4);
            Coordinate foot =
                new Coordinate(anchor.x + gap * Math.cos(angle), anchor.y - gap * Math.sin(angle));
            double side = Math.rint(Math.cos(angle) * 1.4);
            double x = foot.x + side * width / 2;
            double y = foot.y - Math.rint(Math.sin(angle) * 1.4) * height / 2;
            Envelope box =
                new Envelope(x - width / 2, x + width / 2, y - height / 2, y + height / 2);
            if (isFree(box, choosy) && isClear(anchor, foot)) {
              taken.add(box);
              pin(out, anchor, "label");
              Coordinate end = new LineSegment(anchor, foot).pointAlong(1 - 2 / gap);
              leaders.add(segment(anchor, end));
              LEADER.draw(out, new Pen().to(0, 0).to(end.x - anchor.x, end.y - anchor.y));
              write(out, lines, anchor, box, side, weight);
              return;
            }
          }
        }
      }
    }
  }

  private boolean isFree(Envelope box, boolean choosy) {
    if (!frame.contains(box) || taken.stream().anyMatch(box::intersects)) {
      return false;
    }
    Geometry area = Outlines.FACTORY.toGeometry(box);
    return leaders.stream().noneMatch(area::intersects)
        && Stream.concat(bodies.stream(), choosy ? roads.stream() : Stream.empty())
            .noneMatch(shape -> shape.intersects(area));
  }

  /** Whether a line from the anchor crosses no label, and no body but the one that it starts on. */
  private boolean isClear(Coordinate anchor, Coordinate foot) {
    Geometry line = segment(anchor, foot);
    Geometry start = Outlines.FACTORY.createPoint(anchor);
    return taken.stream().noneMatch(box -> Outlines.FACTORY.toGeometry(box).intersects(line))
        && bodies.stream()
            .noneMatch(
                body ->
                    body.intersects(line)
                        && !body.getGeometry()
                            .getEnvelopeInternal()
                            .intersects(start.getEnvelopeInternal()));
  }

  private static Geometry segment(Coordinate from, Coordinate to) {
    return Outlines.FACTORY.createLineString(new Coordinate[] {from, to});
  }

  private PreparedGeometry inPixels(Geometry shape) {
    Envelope shown = plot.shown();
    return PreparedGeometryFactory.prepare(
        AffineTransformation.translationInstance(-shown.getMinX(), -shown.getMaxY())
            .scale(plot.scale(), -plot.scale())
            .transform(shape));
  }

  private static void write(
      Markup out, List<String> lines, Coordinate anchor, Envelope box, double side, String weight) {
    double x = side > 0 ? box.getMinX() : side < 0 ? box.getMaxX() : box.centre().x;
    for (int i = 0; i < lines.size(); i++) {
      out.text(
          "text",
          lines.get(i),
          "x",
          x - anchor.x,
          "y",
          box.getMinY() + (i + 1) * Type.LINE - 4 - anchor.y,
          "text-anchor",
          side > 0 ? "start" : side < 0 ? "end" : "middle",
          "font-weight",
          weight);
    }
    out.close();
  }

  /** Opens a group that keeps its size and its place on the map when the playback zooms. */
  static void pin(Markup out, Coordinate at, String kind) {
    out.open(
        "g",
        "class",
        "pin " + kind,
        "data-x",
        at.x,
        "data-y",
        at.y,
        "transform",
        Sheet.move(at.x, at.y));
  }
}
