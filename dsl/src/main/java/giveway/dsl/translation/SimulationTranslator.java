package giveway.dsl.translation;

import giveway.Require;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.BrakeSetting;
import giveway.dsl.way.BreakdownSetting;
import giveway.dsl.way.CloseSetting;
import giveway.dsl.way.ControlSetting;
import giveway.dsl.way.ControllerSetting;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FlowSetting;
import giveway.dsl.way.JobsSetting;
import giveway.dsl.way.NoiseSetting;
import giveway.dsl.way.OutageSetting;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.PrioritiesSetting;
import giveway.dsl.way.RandomBrakingSetting;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.Setting;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.TourSetting;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.scenario.ControlLaw;
import giveway.scenario.NoiseMode;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;

/** Translates simulations. */
record SimulationTranslator(
    Definitions<PrioritiesDecl, Priorities> blocks,
    Definitions<RobotDecl, Robot> robots,
    TrafficTranslator traffic,
    WorkTranslator work,
    Evaluator values,
    Problems problems) {

  /** The largest whole number that an expression holds exactly. */
  private static final double LARGEST_SEED = 0x1p53 - 1;

  Simulation translate(SimulationDecl declaration) {
    problems.noRepeats(
        declaration.getSettings(), "brake", "flow", "arrivals", "sensing", "jobs", "tour", "close");
    Simulation.Builder simulation = Simulation.named(declaration.getName());
    Problems.each(declaration.getSettings(), setting -> apply(setting, simulation));
    Simulation built = problems.at(new ClashingLines(declaration).culprit(), simulation::build);
    Problems.each(
        EcoreUtil2.typeSelect(declaration.getSettings(), BreakdownSetting.class),
        breakdown -> work.requireRobot(breakdown, built));
    return built;
  }

  private Simulation.Builder apply(Setting setting, Simulation.Builder simulation) {
    if (setting instanceof PrioritiesSetting use) {
      return simulation.priorities(
          blocks.get(use.getPriorities(), use, WayPackage.Literals.PRIORITIES_SETTING__PRIORITIES));
    }
    if (setting instanceof ControlSetting control) {
      Range word = Range.of(control, WayPackage.Literals.CONTROL_SETTING__LAW);
      return simulation.control(
          problems.choose(
              "control law", List.of(ControlLaw.values()), ControlLaw::id, control.getLaw(), word));
    }
    if (setting instanceof FlowSetting flow) {
      return simulation.flow(traffic.flow(flow));
    }
    if (setting instanceof JobsSetting jobs) {
      return simulation.jobs(work.jobs(jobs));
    }
    if (setting instanceof TourSetting tour) {
      return simulation.tour(work.tour(tour));
    }
    if (setting instanceof CloseSetting closure) {
      return work.close(closure, simulation);
    }
    if (setting instanceof BreakdownSetting breakdown) {
      return work.breakdown(breakdown, simulation);
    }
    if (setting instanceof ControllerSetting controller) {
      return simulation.admission(traffic.admission(controller));
    }
    if (setting instanceof BrakeSetting brake) {
      return brake(brake, simulation);
    }
    if (setting instanceof OutageSetting outage) {
      return outage(outage, simulation);
    }
    if (setting instanceof NoiseSetting noise) {
      Range word = Range.of(noise, WayPackage.Literals.NOISE_SETTING__MODE);
      return simulation.noise(
          problems.choose(
              "kind of noise", List.of(NoiseMode.values()), NoiseMode::id, noise.getMode(), word));
    }
    if (setting instanceof RandomBrakingSetting random) {
      double chance = values.value(random.getChance(), Dimension.NUMBER);
      double resume = values.value(random.getResume(), Dimension.NUMBER);
      return problems.at(random, () -> simulation.randomBraking(chance, resume));
    }
    Expression value = ((ValueSetting) setting).getValue();
    return switch (setting.getKey()) {
      case "step" -> values.give(value, Dimension.TIME, simulation::step);
      case "duration" -> values.give(value, Dimension.TIME, simulation::duration);
      default -> values.give(value, Dimension.NUMBER, seed -> simulation.seed(whole(seed)));
    };
  }

  private Simulation.Builder outage(OutageSetting outage, Simulation.Builder simulation) {
    double factor = values.value(outage.getFactor(), Dimension.NUMBER);
    double from = values.value(outage.getFrom(), Dimension.TIME);
    double duration = values.value(outage.getDuration(), Dimension.TIME);
    return problems.at(
        outage,
        () ->
            switch (String.valueOf(outage.getOnly())) {
              case "position" -> simulation.positionSensingTimes(factor, from, duration);
              case "speed" -> simulation.speedSensingTimes(factor, from, duration);
              default -> simulation.sensingTimes(factor, from, duration);
            });
  }

  private static long whole(double seed) {
    Require.that(
        seed == Math.rint(seed) && Math.abs(seed) <= LARGEST_SEED,
        "A seed is a whole number of up to 15 digits.");
    return (long) seed;
  }

  private Simulation.Builder brake(BrakeSetting brake, Simulation.Builder simulation) {
    List<Double> times =
        Problems.each(
            List.of(brake.getFrom(), brake.getDuration()),
            time -> values.value(time, Dimension.TIME));
    if (brake.isAll()) {
      return problems.at(brake, () -> simulation.brakeAll(times.get(0), times.get(1)));
    }
    work.rejectWholeFleet(brake);
    Robot robot = robots.get(brake.getRobot(), brake, WayPackage.Literals.BRAKE_SETTING__ROBOT);
    return problems.at(brake, () -> simulation.brake(robot, times.get(0), times.get(1)));
  }
}
