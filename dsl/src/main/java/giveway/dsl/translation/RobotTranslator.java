package giveway.dsl.translation;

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
    Problems.each(declaration.getSettings(), setting -> apply(setting, robot));
    Range pathName = Range.of(declaration, WayPackage.Literals.ROBOT_DECL__PATH);
    problems.at(pathName, () -> model.orElseThrow().trackOn(path).spans(0));
    // With a body that can follow the path, only the start position can still be wrong.
    return problems.at(startOf(declaration).orElse(pathName), robot::build);
  }

  private static Optional<Range> startOf(RobotDecl declaration) {
    return declaration.getSettings().stream()
        .filter(setting -> setting.getKey().equals("at"))
        .findFirst()
        .map(setting -> Range.of(((ValueSetting) setting).getValue()));
  }

  private Robot.Builder apply(Setting setting, Robot.Builder robot) {
    if (setting instanceof FlagSetting) {
      return robot.parks();
    }
    Expression value = ((ValueSetting) setting).getValue();
    return setting.getKey().equals("at")
        ? values.give(value, Dimension.LENGTH, robot::at)
        : values.give(value, Dimension.SPEED, robot::speed);
  }
}
