package giveway.dsl.translation;

import static java.util.Objects.requireNonNull;

import giveway.LimitException;
import giveway.Require;
import giveway.Text;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.BoundsSetting;
import giveway.dsl.way.CartSetting;
import giveway.dsl.way.CircleDef;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FlagSetting;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PolygonDef;
import giveway.dsl.way.RectangleDef;
import giveway.dsl.way.Setting;
import giveway.dsl.way.ShapeDef;
import giveway.dsl.way.ShapeSetting;
import giveway.dsl.way.TextSetting;
import giveway.dsl.way.TurningSetting;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;

/** Translates models. */
final class ModelTranslator {
  private static final List<String> REQUIRED =
      List.of(
          "shape rectangle 4.5 m by 1.8 m",
          "speed 50 km/h",
          "acceleration 2.6 m/s^2",
          "braking 4.5 m/s^2");

  private static final Map<String, Dimension> BOUNDS =
      Map.of(
          "position",
          Dimension.LENGTH,
          "speed",
          Dimension.SPEED,
          "acceleration",
          Dimension.ACCELERATION);

  private final Evaluator values;
  private final Problems problems;

  ModelTranslator(Evaluator values, Problems problems) {
    this.values = values;
    this.problems = problems;
  }

  Model translate(ModelDecl declaration) {
    List<Setting> settings = declaration.getSettings();
    problems.noRepeats(settings, "shape", "cart");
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
    List<Double> distances = new ArrayList<>();
    Problems.each(
        settings,
        setting ->
            setting instanceof CartSetting cart
                ? cart(cart, model, distances)
                : apply(setting, model));
    if (!complete) {
      throw new Problems.Abandoned();
    }
    for (ValueSetting setting : EcoreUtil2.typeSelect(settings, ValueSetting.class)) {
      if (setting.getKey().equals("reverse")) {
        // With no bounds yet, the builder can object only to a speed backward above the top speed.
        problems.at(setting.getValue(), model::build);
      }
    }
    // A bound is judged against the limits, so it comes after them.
    Problems.each(
        settings.stream().filter(BoundsSetting.class::isInstance).toList(),
        setting -> bounds((BoundsSetting) setting, model));
    return problems.at(Range.nameOf(declaration), model::build);
  }

  private Model.Builder bounds(BoundsSetting block, Model.Builder model) {
    problems.noRepeats(block.getSettings());
    boolean sensing = block.getKey().equals("sensing");
    if (block.getSettings().stream().anyMatch(FlagSetting.class::isInstance)) {
      model = sensing ? model.varySensing() : model.varyDisturbance();
    }
    Model.Builder noisy = model;
    Map<String, Double> bounds = new HashMap<>();
    Problems.each(
        block.getSettings().stream().filter(ValueSetting.class::isInstance).toList(),
        setting -> {
          String key = setting.getKey();
          return values.give(
              ((ValueSetting) setting).getValue(),
              requireNonNull(BOUNDS.get(key)),
              value -> {
                // Each is tried alone first, so that an objection points at its own line.
                try {
                  bound(noisy, sensing, Map.of(key, value)).build();
                } finally {
                  bound(noisy, sensing, Map.of());
                }
                bounds.put(key, value);
                return value;
              });
        });
    return bound(noisy, sensing, bounds);
  }

  private static Model.Builder bound(
      Model.Builder model, boolean sensing, Map<String, Double> bounds) {
    double speed = bounds.getOrDefault("speed", 0.0);
    return sensing
        ? model.sensing(bounds.getOrDefault("position", 0.0), speed)
        : model.disturbance(speed, bounds.getOrDefault("acceleration", 0.0));
  }

  private Model.Builder apply(Setting setting, Model.Builder model) {
    if (setting instanceof BoundsSetting) {
      return model;
    }
    if (setting instanceof TextSetting id) {
      return problems.at(id, () -> model.id(id.getText()));
    }
    if (setting instanceof ShapeSetting shape) {
      Shape outline = shape(shape.getShape());
      return problems.at(keyOf(shape), () -> model.addShape(outline));
    }
    if (setting instanceof TurningSetting turning) {
      return turning(turning, model);
    }
    Expression value = ((ValueSetting) setting).getValue();
    return switch (setting.getKey()) {
      case "speed" -> values.give(value, Dimension.SPEED, model::speed);
      case "acceleration" -> values.give(value, Dimension.ACCELERATION, model::acceleration);
      case "braking" -> values.give(value, Dimension.ACCELERATION, model::braking);
      case "wheelbase" -> values.give(value, Dimension.LENGTH, model::wheelbase);
      case "reverse" -> values.give(value, Dimension.SPEED, model::reverse);
      case "lateral" -> values.give(value, Dimension.ACCELERATION, model::lateral);
      default -> values.give(value, Dimension.LENGTH, model::clearance);
    };
  }

  private Model.Builder turning(TurningSetting setting, Model.Builder model) {
    double rate = values.value(setting.getRate(), Dimension.TURNING_RATE);
    problems.at(setting.getRate(), () -> model.turning(rate));
    return setting.getAbove() == null
        ? model
        : values.give(setting.getAbove(), Dimension.ANGLE, above -> model.turning(rate, above));
  }

  /** Takes the distances of the carts before this one, and adds its own. */
  private Model.Builder cart(CartSetting setting, Model.Builder model, List<Double> distances) {
    Optional<Shape> outline = Problems.attempt(() -> shape(setting.getShape()));
    double behind = values.value(setting.getBehind(), Dimension.LENGTH);
    Range distance = Range.of(setting.getBehind());
    try {
      model.cart(outline.orElseThrow(Problems.Abandoned::new), behind);
      distances.add(behind);
      return model;
    } catch (LimitException limit) {
      throw problems.fail(limit, keyOf(setting).through(distance));
    } catch (IllegalArgumentException objection) {
      double last = distances.isEmpty() ? 0 : distances.get(distances.size() - 1);
      if (behind <= 0 || behind > last) {
        throw problems.fail(objection, distance);
      }
      throw problems.fail(
          Code.INVALID_VALUE,
          distance,
          String.valueOf(objection.getMessage()),
          Text.number(last + behind) + " m");
    }
  }

  private static Range keyOf(Setting setting) {
    return Range.of(setting, WayPackage.Literals.SETTING__KEY);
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
