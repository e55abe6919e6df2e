package giveway.dsl.translation;

import giveway.Require;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.CurveDef;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.Expression;
import giveway.dsl.way.LineDef;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PointDef;
import giveway.dsl.way.SegmentDef;
import giveway.dsl.way.Setting;
import giveway.dsl.way.StraightDef;
import giveway.dsl.way.TurnDef;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Levels;
import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Translates paths. */
final class PathTranslator {
  private final RouteTranslator routes;
  private final Evaluator values;
  private final Problems problems;
  private final Definitions<PathDecl, Path> paths;

  PathTranslator(
      List<Declaration> declarations, RouteTranslator routes, Evaluator values, Problems problems) {
    this.routes = routes;
    this.values = values;
    this.problems = problems;
    paths = new Definitions<>("path", declarations, PathDecl.class, this::translate, problems);
  }

  Definitions<PathDecl, Path> paths() {
    return paths;
  }

  private Path translate(PathDecl declaration) {
    if (!declaration.getVia().isEmpty()) {
      return routes.translate(declaration);
    }
    if (declaration.getStart() == null) {
      return rotated(declaration);
    }
    // Every value is worked out before any is used, so that each mistake in one is reported.
    List<EObject> parts = List.copyOf(declaration.eContents());
    List<UnaryOperator<PathBuilder>> steps = Problems.each(parts, this::step);
    PathBuilder path = Path.named(declaration.getName());
    for (int i = 0; i < parts.size(); i++) {
      UnaryOperator<PathBuilder> step = steps.get(i);
      problems.at(parts.get(i), () -> step.apply(path));
    }
    return problems.at(Range.nameOf(declaration), path::build);
  }

  private Path rotated(PathDecl declaration) {
    Point centre =
        declaration.getCentre() == null ? new Point(0, 0) : values.point(declaration.getCentre());
    return values.give(
        declaration.getAngle(),
        Dimension.ANGLE,
        angle ->
            paths
                .get(
                    declaration.getOriginal(), declaration, WayPackage.Literals.PATH_DECL__ORIGINAL)
                .rotated(declaration.getName(), angle, centre));
  }

  /** The start, the heading or a segment, as a call to the builder. */
  private UnaryOperator<PathBuilder> step(EObject part) {
    if (part instanceof PointDef point) {
      Point start = values.point(point);
      return path -> path.from(start.x(), start.y());
    }
    if (part instanceof Expression heading) {
      double angle = values.value(heading, Dimension.ANGLE);
      return path -> path.heading(angle);
    }
    SegmentDef written = (SegmentDef) part;
    problems.noRepeats(written.getSettings());
    UnaryOperator<PathBuilder> segment =
        onLevel(limited(segment(written), written.getLimit()), written.getLevel());
    Set<String> seen = new HashSet<>();
    for (Setting setting : written.getSettings()) {
      if (seen.add(setting.getKey())) {
        segment = with(segment, setting);
      }
    }
    return segment;
  }

  /** The segment with its {@code wait} or its {@code backward}. */
  private UnaryOperator<PathBuilder> with(UnaryOperator<PathBuilder> segment, Setting setting) {
    if (!(setting instanceof ValueSetting wait)) {
      return path -> segment.apply(path).backward();
    }
    double time = values.value(wait.getValue(), Dimension.TIME);
    return path -> {
      PathBuilder longer = segment.apply(path);
      return problems.at(wait.getValue(), () -> longer.waitFor(time));
    };
  }

  private UnaryOperator<PathBuilder> onLevel(
      UnaryOperator<PathBuilder> segment, @Nullable Expression level) {
    if (level == null) {
      return segment;
    }
    int number = values.give(level, Dimension.NUMBER, Levels::checked);
    return path -> segment.apply(path).level(number);
  }

  private UnaryOperator<PathBuilder> limited(
      UnaryOperator<PathBuilder> segment, @Nullable Expression limit) {
    if (limit == null) {
      return segment;
    }
    double speed = values.value(limit, Dimension.SPEED);
    return path -> {
      PathBuilder longer = segment.apply(path);
      return problems.at(limit, () -> longer.limit(speed));
    };
  }

  private UnaryOperator<PathBuilder> segment(SegmentDef segment) {
    if (segment instanceof LineDef line) {
      Point end = values.point(line.getEnd());
      return path -> path.to(end.x(), end.y());
    }
    if (segment instanceof StraightDef straight) {
      double length = values.value(straight.getLength(), Dimension.LENGTH);
      return path -> path.straight(length);
    }
    if (segment instanceof TurnDef turn) {
      double angle = values.value(turn.getAngle(), Dimension.ANGLE);
      double radius =
          values.give(
              turn.getRadius(), Dimension.LENGTH, value -> Require.positive(value, "The radius"));
      return turn.getSide().equals("left")
          ? path -> path.left(angle, radius)
          : path -> path.right(angle, radius);
    }
    return curve((CurveDef) segment);
  }

  private UnaryOperator<PathBuilder> curve(CurveDef curve) {
    if (curve.getControls().size() > 2) {
      throw problems.fail(
          Code.INVALID_VALUE,
          Range.of(curve.getControls().get(2)),
          "A curve has one or two control points. Join several curves for a longer one.");
    }
    List<Point> controls = Problems.each(curve.getControls(), values::point);
    Point end = values.point(curve.getEnd());
    return controls.size() == 1
        ? path -> path.curve(controls.get(0), end)
        : path -> path.curve(controls.get(0), controls.get(1), end);
  }
}
