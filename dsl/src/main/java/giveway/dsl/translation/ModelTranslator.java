package giveway.dsl.translation;

import giveway.Require;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.CircleDef;
import giveway.dsl.way.Expression;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PolygonDef;
import giveway.dsl.way.RectangleDef;
import giveway.dsl.way.Setting;
import giveway.dsl.way.ShapeDef;
import giveway.dsl.way.ShapeSetting;
import giveway.dsl.way.ValueSetting;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.List;

/** Translates models. */
final class ModelTranslator {
  private static final List<String> REQUIRED =
      List.of(
          "shape rectangle 4.5 m by 1.8 m",
          "speed 50 km/h",
          "acceleration 2.6 m/s^2",
          "braking 4.5 m/s^2");

  private final Evaluator values;
  private final Problems problems;

  ModelTranslator(Evaluator values, Problems problems) {
    this.values = values;
    this.problems = problems;
  }

  Model translate(ModelDecl declaration) {
    List<Setting> settings = declaration.getSettings();
    problems.noRepeats(settings);
    boolean complete = true;
    for (String example : REQUIRED) {
      String key = example.substring(0, example.indexOf(' '));
      if (settings.stream().noneMatch(setting -> setting.getKey().equals(key))) {
        complete = false;
        problems.report(
            Code.MISSING_SETTING,
            Range.nameOf(declaration),
            "Model %s has no %s. Add a line such as '%s'."
                .formatted(declaration.getName(), key, example));
      }
    }
    Model.Builder model = Model.named(declaration.getName());
    Problems.each(settings, setting -> apply(setting, model));
    if (!complete) {
      throw new Problems.Abandoned();
    }
    return problems.at(Range.nameOf(declaration), model::build);
  }

  private Model.Builder apply(Setting setting, Model.Builder model) {
    if (setting instanceof ShapeSetting shape) {
      return model.shape(shape(shape.getShape()));
    }
    Expression value = ((ValueSetting) setting).getValue();
    return switch (setting.getKey()) {
      case "speed" -> values.give(value, Dimension.SPEED, model::speed);
      case "acceleration" -> values.give(value, Dimension.ACCELERATION, model::acceleration);
      case "braking" -> values.give(value, Dimension.ACCELERATION, model::braking);
      case "wheelbase" -> values.give(value, Dimension.LENGTH, model::wheelbase);
      default -> values.give(value, Dimension.LENGTH, model::clearance);
    };
  }

  private Shape shape(ShapeDef shape) {
    if (shape instanceof CircleDef circle) {
      return values.give(circle.getDiameter(), Dimension.LENGTH, Shape::circle);
    }
    if (shape instanceof RectangleDef box) {
      List<Double> sides =
          Problems.each(
              List.of(box.getLength(), box.getWidth()),
              side ->
                  values.give(side, Dimension.LENGTH, value -> Require.positive(value, "A side")));
      return Shape.rectangle(sides.get(0), sides.get(1));
    }
    List<Point> corners = Problems.each(((PolygonDef) shape).getCorners(), values::point);
    return problems.at(shape, () -> new Shape.Polygon(corners));
  }
}
