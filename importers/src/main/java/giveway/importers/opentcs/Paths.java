package giveway.importers.opentcs;

import giveway.geometry.Point;
import giveway.importers.input.Xml;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.AffineTransformationFactory;

/** Makes edges of a model's paths: one ahead and one in reverse, as their velocities allow. */
final class Paths {
  private static final Remark LOCKED = Remark.note("locked-paths", "locked path%s: left out");
  private static final Remark NO_SPEED =
      Remark.fault("impassable-paths", "path%s with a velocity of zero both ways: left out");
  private static final Remark BAD_LINE =
      Remark.fault(
          "connection-types",
          "path%s with an unknown connection type, or control points that do not fit it: made straight");
  private static final Remark EDITOR_LINE =
      Remark.guess(
          "elbows",
          "elbow or slanted path%s, whose corners the file does not give: laid as the editor draws such paths");

  private static final Remark SIDEWAYS =
      Remark.note(
          "sideways",
          "path%s with a vda5050:orientation that is not along it: driven along it, which is safe only for a round shape");

  private static final double SHOULDER_PIXELS = 20;
  private static final double MILLIMETRE = 1e-3;

  private final Drawing drawing;
  private final Points points;
  private final SourceLayout layout;

  Paths(Drawing drawing, Points points, SourceLayout layout) {
    this.drawing = drawing;
    this.points = points;
    this.layout = layout;
  }

  void add(Element path) {
    String id = path.name();
    String from = path.get("sourcePoint");
    String to = path.get("destinationPoint");
    double ahead = path.speed("maxVelocity").orElse(0);
    double back = path.speed("maxReverseVelocity").orElse(0);
    if (path.isLocked() || ahead + back == 0) {
      layout.remarks().add(path.isLocked() ? LOCKED : NO_SPEED, id);
      path.skip();
      return;
    }
    Drawing.Connection connection = drawing.connection(path);
    Optional<Trajectory> line =
        points
            .position(from)
            .flatMap(start -> points.position(to).flatMap(end -> line(id, connection, start, end)));
    if (ahead > 0) {
      layout.add(edge(path, id, from, to, line, isTailFirst(path, "forward", false), ahead));
    }
    if (back > 0) {
      String backId = ahead > 0 ? id + " in reverse" : id;
      layout.add(
          edge(
              path,
              backId,
              to,
              from,
              line.map(Trajectory::reversed),
              isTailFirst(path, "reverse", true),
              back));
    }
  }

  /** The VDA 5050 driver may tell a vehicle how to face, in degrees, for each direction. */
  private boolean isTailFirst(Element path, String direction, boolean usually) {
    Optional<String> angle = path.property("vda5050:orientation." + direction);
    boolean global =
        path.property("vda5050:orientationType." + direction)
            .filter(type -> type.strip().equalsIgnoreCase("GLOBAL"))
            .isPresent();
    double off =
        angle
            .filter(Xml::isNumber)
            .map(text -> Math.abs(Math.IEEEremainder(Double.parseDouble(text), 360)))
            .orElse(Double.NaN);
    if (!global && (off < 1 || off > 179)) {
      return off > 179;
    }
    angle.ifPresent(unused -> layout.remarks().add(SIDEWAYS, path.name()));
    return usually;
  }

  private static Edge edge(
      Element path,
      String id,
      String from,
      String to,
      Optional<Trajectory> line,
      boolean backward,
      double limit) {
    return new Edge(
        id,
        from,
        to,
        line,
        backward,
        OptionalDouble.of(limit),
        List.of(),
        OptionalInt.empty(),
        path.place());
  }

  private Optional<Trajectory> line(
      String id, Drawing.Connection connection, Points.Position start, Points.Position end) {
    List<Point> controls = connection.controls().stream().map(toModel(start, end)).toList();
    int degree = 1;
    boolean fits = true;
    switch (connection.type()) {
      case "DIRECT" -> controls = List.of();
      case "POLYPATH" -> {}
      case "ELBOW", "SLANTED" -> {
        controls = corners(start.real(), end.real(), connection.type().equals("SLANTED"));
        if (!controls.isEmpty()) {
          layout.remarks().add(EDITOR_LINE, id);
        }
      }
      case "BEZIER", "BEZIER_3" -> {
        // The editor draws a curve with one control point as a cubic that has it twice.
        controls = controls.size() == 1 ? List.of(controls.get(0), controls.get(0)) : controls;
        degree = 3;
        fits = controls.size() == 2 || controls.size() == 5;
      }
      default -> fits = false;
    }
    if (!fits || controls.size() > 5000) {
      layout.remarks().add(BAD_LINE, id);
      return Optional.empty();
    }
    if (controls.isEmpty()) {
      return Optional.empty();
    }
    List<Point> all = new ArrayList<>(controls);
    all.add(0, start.real());
    all.add(end.real());
    return Optional.of(Trajectory.beziers(degree, all));
  }

  /** Moves, turns and scales the drawing of a path so that its ends lie where the points are. */
  private static UnaryOperator<Point> toModel(Points.Position start, Points.Position end) {
    if (start.real().equals(start.drawn()) && end.real().equals(end.drawn())) {
      return UnaryOperator.identity();
    }
    AffineTransformation move =
        start.drawn().distanceTo(end.drawn()) < MILLIMETRE
            ? AffineTransformationFactory.createFromControlVectors(
                coordinate(start.drawn()), coordinate(start.real()))
            : AffineTransformationFactory.createFromControlVectors(
                coordinate(start.drawn()),
                coordinate(end.drawn()),
                coordinate(start.real()),
                coordinate(end.real()));
    return point -> {
      Coordinate moved = move.transform(coordinate(point), new Coordinate());
      return new Point(moved.x, moved.y);
    };
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  /**
   * The two corners of a line that leaves and arrives along the axis on which its ends lie further
   * apart. An elbow crosses over at right angles halfway, and a slanted line between two shoulders.
   */
  private List<Point> corners(Point start, Point end, boolean slanted) {
    double dx = end.x() - start.x();
    double dy = end.y() - start.y();
    if (Math.min(Math.abs(dx), Math.abs(dy)) < MILLIMETRE) {
      return List.of();
    }
    boolean alongX = Math.abs(dx) >= Math.abs(dy);
    double span = alongX ? dx : dy;
    double shoulder = SHOULDER_PIXELS * (alongX ? drawing.pixel().x() : drawing.pixel().y());
    double run = slanted ? Math.copySign(Math.min(shoulder, Math.abs(span) / 2), span) : span / 2;
    return alongX
        ? List.of(new Point(start.x() + run, start.y()), new Point(end.x() - run, end.y()))
        : List.of(new Point(start.x(), start.y() + run), new Point(end.x(), end.y() - run));
  }
}
