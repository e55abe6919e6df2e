package giveway.dsl.translation;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.NameKinds;
import giveway.dsl.way.BrakeSetting;
import giveway.dsl.way.CloseSetting;
import giveway.dsl.way.ControlSetting;
import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.FlowSetting;
import giveway.dsl.way.JobsSetting;
import giveway.dsl.way.PrioritiesSetting;
import giveway.dsl.way.Setting;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.TourSetting;
import giveway.dsl.way.WayPackage;
import giveway.scenario.ControlLaw;
import giveway.scenario.FleetRules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the line at fault when the runtime refuses a simulation for fleets as a whole. The suspects
 * come in the order in which {@link FleetRules} objects to them.
 */
record ClashingLines(SimulationDecl simulation) {
  /** The line's most telling part; the simulation's name if no one line is at fault. */
  Range culprit() {
    boolean hasWork = simulation.getSettings().stream().anyMatch(NameKinds::isWork);
    return (hasWork ? besideWork() : withoutWork()).findFirst().orElse(Range.nameOf(simulation));
  }

  private Stream<Range> withoutWork() {
    boolean idleDuration = hasDuration() && lines(FlowSetting.class).findAny().isEmpty();
    return idleDuration ? Stream.empty() : lines(CloseSetting.class).map(ClashingLines::key);
  }

  private Stream<Range> besideWork() {
    return Stream.of(
            lines(PrioritiesSetting.class).map(Range::of),
            lines(FlowSetting.class).map(ClashingLines::key),
            lines(BrakeSetting.class)
                .filter(brake -> !brake.isAll())
                .map(brake -> Range.of(brake, WayPackage.Literals.BRAKE_SETTING__ROBOT)),
            lines(ControlSetting.class)
                .filter(control -> control.getLaw().equals(ControlLaw.VELOCITY.id()))
                .map(control -> Range.of(control, WayPackage.Literals.CONTROL_SETTING__LAW)),
            toursOfBusyFleets(),
            endless().map(ClashingLines::key))
        .flatMap(Function.identity());
  }

  private Stream<Range> toursOfBusyFleets() {
    Set<FleetDecl> busy =
        new HashSet<>(lines(JobsSetting.class).map(JobsSetting::getFleet).toList());
    return lines(TourSetting.class)
        .filter(tour -> !busy.add(tour.getFleet()))
        .map(tour -> Range.of(tour, WayPackage.Literals.TOUR_SETTING__FLEET));
  }

  private Stream<Setting> endless() {
    return hasDuration()
        ? Stream.empty()
        : Stream.concat(
            lines(TourSetting.class),
            lines(JobsSetting.class)
                .filter(jobs -> jobs.getTimes().isEmpty() && !has(jobs.getSettings(), "for")));
  }

  private boolean hasDuration() {
    return has(simulation.getSettings(), "duration");
  }

  private static boolean has(List<Setting> settings, String key) {
    return settings.stream().anyMatch(setting -> setting.getKey().equals(key));
  }

  private <T extends Setting> Stream<T> lines(Class<T> kind) {
    return simulation.getSettings().stream().filter(kind::isInstance).map(kind::cast);
  }

  private static Range key(Setting line) {
    return Range.of(line, WayPackage.Literals.SETTING__KEY);
  }
}
