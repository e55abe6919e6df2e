package giveway.dsl.ide.map;

import giveway.dsl.translation.Translation;
import giveway.dsl.units.Quantity;
import giveway.dsl.way.CurveDef;
import giveway.dsl.way.Expression;
import giveway.dsl.way.LineDef;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PointDef;
import giveway.dsl.way.SegmentDef;
import giveway.dsl.way.StraightDef;
import giveway.dsl.way.TurnDef;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.picture.MapShapes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the handles of one path. Those of a rotated copy stand for the numbers of its original. A
 * {@code via} path has none, since its corners are those of the layout.
 */
final class PathReader {
  private final Translation translation;
  private final PathDecl declaration;
  private final Optional<Path> path;
  private final List<Line> lines;
  private final List<Handle> handles;
  private final PathDecl original;
  private final Rotation rotation;
  private final String name;

  /** Where the segments so far end, and the position there. */
  private Point end = new Point(0, 0);

  private double position;

  /** What follows the handle at that end. The next segment adds itself. */
  private List<Tether> atEnd = new ArrayList<>();

  /** It adds to these lists. */
  PathReader(
      Translation translation, PathDecl declaration, List<Line> lines, List<Handle> handles) {
    this.translation = translation;
    this.declaration = declaration;
    this.lines = lines;
    this.handles = handles;
    path = translation.meaning(declaration).map(Path.class::cast);
    // Only a copy that translates is sure not to be a copy of itself.
    Deque<PathDecl> copies = new ArrayDeque<>();
    PathDecl source = declaration;
    while (path.isPresent() && source.getAngle() != null) {
      copies.push(source);
      source = source.getOriginal();
    }
    Rotation all = Rotation.NONE;
    for (PathDecl copy : copies) {
      Optional<Object> centre = Optional.ofNullable(copy.getCentre()).flatMap(translation::meaning);
      all = all.then(value(copy.getAngle()), (Point) centre.orElse(new Point(0, 0)));
    }
    original = source;
    rotation = all;
    name = source.getName() + (copies.isEmpty() ? "" : ", on its copy " + declaration.getName());
  }

  /** The line of a path on each of its levels; none if it is faulty. */
  static List<Line> linesOf(PathDecl declaration, Translation translation) {
    List<Line> lines = new ArrayList<>();
    if (translation.meaning(declaration).orElse("") instanceof Path path) {
      for (Path.Level part : path.byLevel()) {
        List<Point> points = MapShapes.line(path, part);
        lines.add(
            Line.of(Line.Kind.PATH, "path " + path, part.level(), false, points, declaration));
      }
    }
    return lines;
  }

  void read() {
    Optional<Vertex.Pair> start = Optional.ofNullable(original.getStart()).flatMap(this::pair);
    if (start.isEmpty()) {
      return;
    }
    end = start.get().place();
    add(Handle.Kind.CORNER, "the start of ", start.get(), levelAt(0), atEnd);
    for (SegmentDef segment : original.getSegments()) {
      if (segment instanceof LineDef line) {
        through(List.of(line.getEnd()));
      } else if (segment instanceof CurveDef curve) {
        List<PointDef> written = new ArrayList<>(curve.getControls());
        written.add(curve.getEnd());
        through(written);
      } else {
        path.ifPresent(found -> onward(segment, found));
      }
    }
  }

  /** Reads a segment that is given by its points: a line, or a curve if there are several. */
  private void through(List<PointDef> written) {
    List<Vertex.Pair> pairs = written.stream().flatMap(each -> pair(each).stream()).toList();
    if (pairs.size() < written.size()) {
      return;
    }
    boolean curved = pairs.size() > 1;
    List<Point> points = new ArrayList<>(List.of(end));
    pairs.forEach(each -> points.add(each.place()));
    double length = Polylines.length(curved ? Polylines.curve(points) : points);
    int level = levelAt(position + length / 2);
    if (curved || path.isEmpty()) {
      String title = "path " + declaration.getName();
      lines.add(Line.of(Line.Kind.GUIDE, title, level, false, points, declaration));
    }
    atEnd.add(new Tether(points, 0, curved));
    for (int i = 1; i < points.size(); i++) {
      atEnd = new ArrayList<>(List.of(new Tether(points, i, curved)));
      if (i < pairs.size()) {
        add(Handle.Kind.CONTROL, "a control point of ", pairs.get(i - 1), level, atEnd);
      } else {
        add(Handle.Kind.CORNER, "a corner of ", pairs.get(i - 1), level, atEnd);
      }
    }
    end = points.get(pairs.size());
    position += length;
  }

  /** Reads a segment that goes on from the one before: a straight or a turn. */
  private void onward(SegmentDef segment, Path whole) {
    double length =
        segment instanceof TurnDef turn
            ? value(turn.getAngle()) * value(turn.getRadius())
            : value(((StraightDef) segment).getLength());
    Point start = end;
    Set<Integer> levels = Set.of(levelAt(position + length / 2));
    position += length;
    end = RobotStart.placeAt(whole, Math.min(position, whole.length()));
    atEnd = new ArrayList<>();
    if (segment instanceof StraightDef straight && length > 0) {
      String title = "the end of a straight of " + name;
      handles.add(new StraightEnd(title, straight, start, end, length, levels, declaration));
    }
  }

  private void add(
      Handle.Kind kind, String part, Vertex.Pair pair, int level, List<Tether> tethers) {
    handles.add(new Vertex(kind, part + name, pair, Set.of(level), declaration, tethers, 0));
  }

  private int levelAt(double at) {
    return path.map(found -> found.levelAt(at)).orElse(0);
  }

  private Optional<Vertex.Pair> pair(PointDef written) {
    return translation
        .meaning(written)
        .map(value -> new Vertex.Pair(written, (Point) value, rotation));
  }

  /** Only for a part of a path that translates. */
  private double value(Expression written) {
    return ((Quantity) translation.meaning(written).orElseThrow()).value();
  }
}
