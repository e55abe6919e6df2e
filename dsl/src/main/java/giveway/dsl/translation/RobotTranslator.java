package giveway.dsl.translation;

import giveway.CannotReverseException;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FlagSetting;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.Setting;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Path;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.Optional;

/** Translates robots. */
record RobotTranslator(
    Definitions<ModelDecl, Model> models,
    Definitions<PathDecl, Path> paths,
    Reversals reversals,
    Evaluator values,
    Problems problems) {

  Robot translate(RobotDecl declaration) {
    problems.noRepeats(declaration.getSettings());
    Optional<Model> model =
        Problems.attempt(
            () ->
                models.get(
                    declaration.getModel(), declaration, WayPackage.Literals.ROBOT_DECL__MODEL));
    Path path = paths.get(declaration.getPath(), declaration, WayPackage.Literals.ROBOT_DECL__PATH);
    Robot.Builder robot =
        Robot.named(declaration.getName(), model.orElseThrow(Problems.Abandoned::new), path);
    // Whether it parks decides where it may start, so that comes first.
    declaration.getSettings().stream()
        .filter(FlagSetting.class::isInstance)
        .forEach(parks -> robot.parks());
    Problems.each(declaration.getSettings(), setting -> apply(setting, robot));
    try {
      return robot.build();
    } catch (CannotReverseException objection) {
      throw reversals.fail(
          objection,
          Range.of(declaration, WayPackage.Literals.ROBOT_DECL__MODEL),
          declaration.getPath(),
          path);
    } catch (IllegalArgumentException objection) {
      throw problems.fail(objection, Range.of(declaration, WayPackage.Literals.ROBOT_DECL__PATH));
    }
  }

  private Robot.Builder apply(Setting setting, Robot.Builder robot) {
    if (setting instanceof FlagSetting) {
      return robot;
    }
    Expression value = ((ValueSetting) setting).getValue();
    return setting.getKey().equals("at")
        ? values.give(value, Dimension.LENGTH, position -> robot.at(position).requireWayAhead())
        : values.give(value, Dimension.SPEED, robot::speed);
  }
}
