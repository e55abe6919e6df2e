package giveway.dsl.translation;

import giveway.check.Code;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.NameKinds;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.BrakeSetting;
import giveway.dsl.way.BreakdownSetting;
import giveway.dsl.way.CloseSetting;
import giveway.dsl.way.Expression;
import giveway.dsl.way.FleetDecl;
import giveway.dsl.way.JobsSetting;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.Setting;
import giveway.dsl.way.StationDecl;
import giveway.dsl.way.StationRef;
import giveway.dsl.way.TourSetting;
import giveway.dsl.way.ValueSetting;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Path;
import giveway.scenario.Closure;
import giveway.scenario.Fleet;
import giveway.scenario.FleetRules;
import giveway.scenario.Jobs;
import giveway.scenario.Layout;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import giveway.scenario.Waypoint;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;

/**
 * Translates the lines that give fleets work, and those that hinder it: closures and breakdowns.
 */
record WorkTranslator(
    Definitions<FleetDecl, Fleet> fleets,
    Definitions<StationDecl, Station> stations,
    Definitions<PointDecl, Waypoint> points,
    Definitions<PathDecl, Path> paths,
    Optional<Layout> layout,
    TimeLists lists,
    Evaluator values,
    Problems problems) {

  Jobs jobs(JobsSetting setting) {
    problems.noRepeats(setting.getSettings());
    Optional<Fleet> fleet =
        Problems.attempt(
            () -> fleets.get(setting.getFleet(), setting, WayPackage.Literals.JOBS_SETTING__FLEET));
    List<Station[]> ends =
        Problems.each(List.of(setting.getOrigins(), setting.getDestinations()), this::stations);
    Jobs.Builder jobs = Jobs.of(fleet.orElseThrow(Problems.Abandoned::new));
    list(setting.getOrigins(), () -> jobs.origins(ends.get(0)));
    list(setting.getDestinations(), () -> jobs.destinations(ends.get(1)));
    if (setting.getRate() != null) {
      values.give(setting.getRate(), Dimension.RATE, jobs::rate);
    }
    if (setting.isAlways()) {
      jobs.always();
    }
    Problems.each(setting.getTimes(), time -> values.give(time, Dimension.TIME, jobs::at));
    jobs.at(lists.within(Range.of(setting)));
    // Each option is tried as it is added, so that an objection falls on the right one.
    Range key = Range.of(setting, WayPackage.Literals.SETTING__KEY);
    problems.at(
        ends.get(1).length == 1 ? Range.of(setting.getDestinations().get(0)) : key, jobs::build);
    for (Setting option : setting.getSettings()) {
      Expression time = ((ValueSetting) option).getValue();
      values.give(
          time, Dimension.TIME, option.getKey().equals("from") ? jobs::from : jobs::duration);
      problems.at(option, jobs::build);
    }
    Jobs built = jobs.build();
    if (ends.get(0).length == 0 || ends.get(1).length == 0) {
      List<Station> all = stations.allOrAbandon();
      problems.check(key, () -> FleetRules.requireStations(built, all));
    }
    return built;
  }

  /** The one objection to a list is a station that it has twice. */
  private void list(List<StationRef> names, Runnable call) {
    Set<StationDecl> seen = new HashSet<>();
    for (StationRef name : names) {
      if (!seen.add(name.getStation())) {
        problems.check(Range.of(name), call);
      }
    }
    call.run();
  }

  Tour tour(TourSetting setting) {
    Optional<Fleet> fleet =
        Problems.attempt(
            () -> fleets.get(setting.getFleet(), setting, WayPackage.Literals.TOUR_SETTING__FLEET));
    Station[] calls = stations(setting.getStations());
    // An objection is to the first call at the point of the call before, or else to the last call.
    int suspect =
        IntStream.range(1, calls.length)
            .filter(i -> calls[i].point().equals(calls[i - 1].point()))
            .findFirst()
            .orElse(calls.length - 1);
    return problems.at(
        setting.getStations().get(suspect),
        () -> Tour.of(fleet.orElseThrow(Problems.Abandoned::new), calls));
  }

  private Station[] stations(List<StationRef> names) {
    return Problems.each(
            names,
            name -> stations.get(name.getStation(), name, WayPackage.Literals.STATION_REF__STATION))
        .toArray(Station[]::new);
  }

  Simulation.Builder close(CloseSetting setting, Simulation.Builder simulation) {
    EReference one = WayPackage.Literals.CLOSE_SETTING__FIRST;
    EReference other = WayPackage.Literals.CLOSE_SETTING__SECOND;
    List<Waypoint> ends =
        Problems.each(
            List.of(one, other), end -> points.get((PointDecl) setting.eGet(end), setting, end));
    Waypoint first = ends.get(0);
    Waypoint second = ends.get(1);
    Layout site = layout.orElseThrow(Problems.Abandoned::new);
    problems.check(
        Range.of(setting, one).through(Range.of(setting, other)),
        () -> new Closure(first, second, 0, 0).requireLinkIn(site));
    return during(
        setting.getFrom(),
        setting.getDuration(),
        (from, duration) -> simulation.close(first, second, from, duration));
  }

  Simulation.Builder breakdown(BreakdownSetting setting, Simulation.Builder simulation) {
    String robot = robotName(setting);
    return during(
        setting.getFrom(),
        setting.getDuration(),
        (from, duration) -> simulation.breakdown(robot, from, duration));
  }

  /** Hands two times to the runtime, whose one objection to them is that one is negative. */
  private Simulation.Builder during(
      Expression from, Expression duration, BiFunction<Double, Double, Simulation.Builder> call) {
    List<Double> times =
        Problems.each(List.of(from, duration), time -> values.value(time, Dimension.TIME));
    return problems.at(
        times.get(0) < 0 ? from : duration, () -> call.apply(times.get(0), times.get(1)));
  }

  /** Reports a robot that the finished simulation does not have, and returns its name otherwise. */
  String requireRobot(BreakdownSetting setting, Simulation simulation) {
    String robot = robotName(setting);
    List<Fleet> own = isOfAFleet(setting) ? List.of(fleet(setting)) : List.of();
    problems.check(
        simulation.hasFleets() ? numberOf(setting) : nameOf(setting),
        () -> FleetRules.requireRobot(robot, simulation, own));
    return robot;
  }

  private String robotName(BreakdownSetting setting) {
    EReference feature = WayPackage.Literals.BREAKDOWN_SETTING__GROUP;
    if (setting.getGroup().eIsProxy()) {
      throw (isOfAFleet(setting) ? fleets : paths).unknown(setting, feature);
    }
    String group = setting.getGroup().getName();
    String number = setting.getNumber();
    if (number.matches("\\.[1-9]\\d{0,8}")) {
      return group + number;
    }
    String digits = number.replaceFirst("^\\.?0*", "");
    boolean plain = digits.matches("[1-9]\\d{0,8}");
    String example = group + "." + (plain ? digits : "1");
    throw problems.fail(
        Code.INVALID_VALUE,
        nameOf(setting).through(numberOf(setting)),
        "A robot's number follows a point, and counts from 1, as in '" + example + "'.",
        example);
  }

  private Fleet fleet(BreakdownSetting setting) {
    return fleets.get(
        (FleetDecl) setting.getGroup(), setting, WayPackage.Literals.BREAKDOWN_SETTING__GROUP);
  }

  /** Explains {@code brake Lifts}, where a fleet stands in the place of a named robot. */
  void rejectWholeFleet(BrakeSetting brake) {
    if (!brake.getRobot().eIsProxy()) {
      return;
    }
    EReference feature = WayPackage.Literals.BRAKE_SETTING__ROBOT;
    String name = Definitions.written(brake, feature);
    if (fleets.declares(name)) {
      throw problems.fail(
          Code.UNKNOWN_NAME,
          Range.of(brake, feature),
          "%s is a fleet. Name one of its robots, as in '%<s.1', or write 'brake all'."
              .formatted(name),
          name + ".1");
    }
  }

  private static boolean isOfAFleet(BreakdownSetting setting) {
    return NameKinds.of(setting, WayPackage.Literals.DECLARATION)
        .equals(WayPackage.Literals.FLEET_DECL);
  }

  private static Range nameOf(BreakdownSetting setting) {
    return Range.of(setting, WayPackage.Literals.BREAKDOWN_SETTING__GROUP);
  }

  private static Range numberOf(BreakdownSetting setting) {
    return Range.of(setting, WayPackage.Literals.BREAKDOWN_SETTING__NUMBER);
  }
}
