package giveway.dsl.ide.map;

import com.google.common.base.Suppliers;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.picture.MapShapes;
import giveway.scenario.Robot;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.EcoreUtil2;

/** A named robot at its start. It slides along its path, and changes its {@code at}. */
final class RobotStart extends Handle {
  /**
   * What a metre along the path counts for, against a metre from the pointer. It keeps a robot on
   * its own branch where the path crosses or retraces itself.
   */
  private static final double RELUCTANCE = 0.02;

  private final RobotDecl declaration;
  private final Robot robot;
  private final List<List<Point>> outlines;
  private final Supplier<List<MapShapes.Mark>> line;

  RobotStart(RobotDecl declaration, Robot robot) {
    super(
        Kind.ROBOT,
        "robot " + robot.name(),
        placeAt(robot.path(), robot.start()),
        Set.of(robot.path().levelAt(robot.start())),
        declaration);
    this.declaration = declaration;
    this.robot = robot;
    outlines = MapShapes.outlines(robot, robot.start());
    line = Suppliers.memoize(() -> MapShapes.marks(robot.path()));
  }

  static Point placeAt(Path path, double position) {
    Pose pose = path.poseAt(position);
    return new Point(pose.x(), pose.y());
  }

  @Override
  public String label() {
    return robot.name();
  }

  @Override
  public List<List<Point>> outlines() {
    return outlines;
  }

  @Override
  boolean covers(Point other) {
    return outlines.stream().anyMatch(ring -> Polylines.encloses(ring, other));
  }

  @Override
  Range source() {
    return Range.nameOf(declaration);
  }

  @Override
  List<Double> values() {
    return List.of(robot.start());
  }

  @Override
  Move towards(Point wanted, Snap snap, List<Double> soFar) {
    double position = allowed(snap.change(robot.start(), nearest(wanted, soFar.get(0))), snap);
    return new Move(
        this,
        List.of(position),
        placeAt(robot.path(), position),
        MapShapes.outlines(robot, position),
        "Move %s to %s m on %s".formatted(name(), Numbers.plain(position), robot.path()));
  }

  /** Only a robot that parks may start at the very end, and none past it. */
  private double allowed(double position, Snap snap) {
    Path path = robot.path();
    if (position == robot.start() || !path.endsBy(position)) {
      return position;
    }
    double last = snap.round(Math.floor(path.length() / snap.step()) * snap.step());
    return path.endsBy(last) && !robot.parks() ? Math.max(0, snap.round(last - snap.step())) : last;
  }

  private double nearest(Point wanted, double last) {
    List<MapShapes.Mark> marks = line.get();
    double best = last;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < marks.size(); i++) {
      MapShapes.Mark from = marks.get(i - 1);
      MapShapes.Mark to = marks.get(i);
      double share = Polylines.nearestShare(from.place(), to.place(), wanted);
      double position = from.position() + share * (to.position() - from.position());
      double cost =
          Polylines.between(from.place(), to.place(), share).distanceTo(wanted)
              + RELUCTANCE * Math.abs(position - last);
      if (cost < least) {
        least = cost;
        best = position;
      }
    }
    return best;
  }

  @Override
  Change change(List<Double> values) {
    double position = values.get(0);
    if (position == robot.start()) {
      return Change.NONE;
    }
    for (ValueSetting each : EcoreUtil2.typeSelect(declaration.getSettings(), ValueSetting.class)) {
      if (each.getKey().equals("at")) {
        return Numbers.rewrite(each.getValue(), robot.start(), position, " m");
      }
    }
    Range path = Range.of(declaration, WayPackage.Literals.ROBOT_DECL__PATH);
    Range after = new Range(path.end(), path.end(), path.file());
    return Change.of(List.of(new Edit(after, " at " + Numbers.plain(position) + " m")));
  }
}
