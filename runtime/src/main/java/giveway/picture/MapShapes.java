package giveway.picture;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Paths and robots as lists of points in metres, for a map that draws them at any zoom. */
@Internal
public final class MapShapes {
  /** A line is drawn finely enough to lie beside a body of this width. */
  private static final double NARROW = 0.5;

  private MapShapes() {}

  /** A place on a path, and its position there. */
  public record Mark(double position, Point place) {}

  /** The line of a whole path, with the position of each of its points. */
  public static List<Mark> marks(Path path) {
    return Outlines.centreline(path, NARROW).stream()
        .map(each -> new Mark(each.progress(), place(each.pose())))
        .toList();
  }

  /** The line of the part of a path that lies on one level. */
  public static List<Point> line(Path path, Path.Level part) {
    return Outlines.centreline(path, part, NARROW).stream().map(MapShapes::place).toList();
  }

  /** The outlines of a robot and its carts, when it stands at a position of its path. */
  public static List<List<Point>> outlines(Robot robot, double position) {
    return outlines(new PlacedRobot(robot, robot.track().stops().leaving(position), false));
  }

  static List<List<Point>> outlines(PlacedRobot placed) {
    return placed.robot().track().bodies().stream()
        .map(
            body ->
                Outlines.placed(Outlines.body(body.footprint()), body.poseAt(placed.progress())))
        .flatMap(shape -> rings(shape).stream())
        .toList();
  }

  /** The outer edges of a shape, and those of its holes. */
  static List<List<Point>> rings(Geometry shape) {
    List<LineString> edges = new ArrayList<>();
    LinearComponentExtracter.getLines(shape, edges);
    return edges.stream()
        .filter(edge -> !edge.isEmpty())
        .map(edge -> Stream.of(edge.getCoordinates()).map(at -> new Point(at.x, at.y)).toList())
        .toList();
  }

  static Point place(Pose pose) {
    return new Point(pose.x(), pose.y());
  }
}
