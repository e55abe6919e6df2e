package giveway.dsl.translation;

import giveway.CannotReverseException;
import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.ControllerSetting;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FlowSetting;
import giveway.dsl.way.LockSetting;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PathRef;
import giveway.dsl.way.PhaseSetting;
import giveway.dsl.way.PhasesSetting;
import giveway.dsl.way.PolicySetting;
import giveway.dsl.way.Setting;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Path;
import giveway.scenario.Admission;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import java.util.List;
import java.util.Optional;

/** Translates flows and controllers. */
record TrafficTranslator(
    Definitions<ModelDecl, Model> models,
    Definitions<PathDecl, Path> paths,
    Reversals reversals,
    TimeLists lists,
    Evaluator values,
    Problems problems) {

  Flow flow(FlowSetting setting) {
    problems.noRepeats(setting.getSettings());
    Optional<Path[]> on = Problems.attempt(() -> paths(setting.getPaths()));
    Model model = models.get(setting.getModel(), setting, WayPackage.Literals.FLOW_SETTING__MODEL);
    Flow.Builder flow = start(setting, model, on.orElseThrow(Problems.Abandoned::new));
    if (setting.getRate() != null) {
      values.give(setting.getRate(), Dimension.RATE, flow::rate);
    }
    Problems.each(setting.getTimes(), time -> values.give(time, Dimension.TIME, flow::at));
    flow.at(lists.within(Range.of(setting)));
    Problems.each(setting.getSettings(), option -> apply((ValueSetting) option, flow));
    return problems.at(Range.of(setting, WayPackage.Literals.SETTING__KEY), flow::build);
  }

  private Flow.Builder start(FlowSetting setting, Model model, Path[] on) {
    List<PathRef> listed = setting.getPaths();
    try {
      return Flow.of(model, on);
    } catch (CannotReverseException objection) {
      int first = 0;
      while (on[first].backward().isEmpty()) {
        first++;
      }
      throw reversals.fail(
          objection,
          Range.of(setting, WayPackage.Literals.FLOW_SETTING__MODEL),
          listed.get(first).getPath(),
          on[first]);
    } catch (IllegalArgumentException objection) {
      throw problems.fail(
          objection, Range.of(listed.get(0)).through(Range.of(listed.get(listed.size() - 1))));
    }
  }

  private Flow.Builder apply(ValueSetting option, Flow.Builder flow) {
    return switch (option.getKey()) {
      case "speed" -> values.give(option.getValue(), Dimension.SPEED, flow::speed);
      case "from" -> values.give(option.getValue(), Dimension.TIME, flow::from);
      default -> values.give(option.getValue(), Dimension.TIME, flow::duration);
    };
  }

  private Path[] paths(List<PathRef> names) {
    return Problems.each(
            names, name -> paths.get(name.getPath(), name, WayPackage.Literals.PATH_REF__PATH))
        .toArray(Path[]::new);
  }

  Admission admission(ControllerSetting controller) {
    problems.noRepeats(controller.getSettings());
    Admission.Builder admission = Admission.builder();
    Problems.each(controller.getSettings(), setting -> apply(setting, admission));
    return problems.at(Range.of(controller, WayPackage.Literals.SETTING__KEY), admission::build);
  }

  private Admission.Builder apply(Setting setting, Admission.Builder admission) {
    if (setting instanceof PolicySetting policy) {
      Range word = Range.of(policy, WayPackage.Literals.POLICY_SETTING__POLICY);
      return admission.policy(
          problems.choose(
              "policy", List.of(Policy.values()), Policy::id, policy.getPolicy(), word));
    }
    if (setting instanceof LockSetting lock) {
      return lock.getWait() == null
          ? admission.lockNever()
          : values.give(lock.getWait(), Dimension.TIME, admission::lockAfter);
    }
    if (setting instanceof PhasesSetting phases) {
      return phases(phases, admission);
    }
    Expression value = ((ValueSetting) setting).getValue();
    return switch (setting.getKey()) {
      case "area" -> values.give(value, Dimension.LENGTH, admission::area);
      case "anticipate" -> values.give(value, Dimension.LENGTH, admission::anticipate);
      default -> values.give(value, Dimension.TIME, admission::latency);
    };
  }

  private Admission.Builder phases(PhasesSetting setting, Admission.Builder admission) {
    boolean signal = setting.getPeriod() == null;
    Range key = Range.of(setting, WayPackage.Literals.SETTING__KEY);
    if (setting.getPhases().isEmpty()) {
      throw problems.fail(
          Code.MISSING_SETTING,
          key,
          "This has no phase. Add lines such as 'phase North, South"
              + (signal ? " for 20 s'." : "'."));
    }
    if (!signal) {
      double period = values.value(setting.getPeriod(), Dimension.TIME);
      double threshold = values.value(setting.getThreshold(), Dimension.NUMBER);
      problems.at(key, () -> admission.backpressure(period, threshold));
    }
    Problems.each(setting.getPhases(), phase -> phase((PhaseSetting) phase, signal, admission));
    return admission;
  }

  private Admission.Builder phase(PhaseSetting phase, boolean signal, Admission.Builder admission) {
    Path[] served = paths(phase.getPaths());
    if (signal == (phase.getDuration() == null)) {
      throw problems.fail(
          signal ? Code.MISSING_SETTING : Code.INVALID_VALUE,
          Range.of(phase),
          signal
              ? "A signal's phase needs its time, such as 'for 20 s'."
              : "Back-pressure's phases take no time: the queues decide.");
    }
    return signal
        ? values.give(
            phase.getDuration(), Dimension.TIME, time -> admission.signalPhase(time, served))
        : admission.phase(served);
  }
}
