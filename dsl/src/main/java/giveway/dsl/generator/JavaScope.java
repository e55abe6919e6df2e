package giveway.dsl.generator;

import static java.util.Objects.requireNonNull;

import giveway.Units;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** The names of one generated class: its own, its members', and those that it imports. */
final class JavaScope {
  private static final int MOST_POINT_ACCESSORS = 10_000;
  private static final int MOST_STATION_ACCESSORS = 4000;

  private final String className;
  private final Set<String> imports = new TreeSet<>();
  private final Set<String> unitImports = new TreeSet<>();
  private final Map<Object, String> accessors = new HashMap<>();
  private final Set<String> constants = new HashSet<>();

  JavaScope(Scenario scenario) {
    className = JavaText.className(scenario.name());
    scenario.models().forEach(model -> declare(model, "model", model.name()));
    pointsWithAccessors(scenario).forEach(point -> declare(point, "point", point.name()));
    scenario.paths().forEach(path -> declare(path, "path", path.name()));
    scenario.robots().forEach(robot -> declare(robot, "robot", robot.name()));
    stationsWithAccessors(scenario).forEach(each -> declare(each, "station", each.name()));
    scenario.fleets().forEach(fleet -> declare(fleet, "fleet", fleet.name()));
    scenario.priorities().forEach(block -> declare(block, "priorities", block.name()));
    scenario.simulations().forEach(run -> declare(run, "simulation", run.name()));
  }

  /** A class has room for only so many names, so a vast layout is asked for its points by name. */
  static List<Waypoint> pointsWithAccessors(Scenario scenario) {
    List<Waypoint> points = scenario.layout().points();
    return points.size() <= MOST_POINT_ACCESSORS ? points : List.of();
  }

  /** The same for stations. */
  static List<Station> stationsWithAccessors(Scenario scenario) {
    return scenario.stations().size() <= MOST_STATION_ACCESSORS ? scenario.stations() : List.of();
  }

  /** Of two names that differ only in case, the later gets a number. */
  private void declare(Object element, String kind, String name) {
    String wanted = JavaText.methodName(kind, name);
    String accessor = wanted;
    for (int count = 2; !constants.add(JavaText.constantName(accessor)); count++) {
      accessor = wanted + "_" + count;
    }
    accessors.put(element, accessor);
  }

  String className() {
    return className;
  }

  boolean hasAccessor(Object element) {
    return accessors.containsKey(element);
  }

  String accessor(Object element) {
    return requireNonNull(accessors.get(element));
  }

  String constant(Object element) {
    return JavaText.constantName(accessor(element));
  }

  /** How to write a top-level type; the scenario may have taken its simple name. */
  String type(Class<?> type) {
    if (type.getSimpleName().equals(className)) {
      return type.getName();
    }
    if (!type.getPackageName().equals("java.lang")) {
      imports.add(type.getName());
    }
    return type.getSimpleName();
  }

  String angle(double radians) {
    return inUnit(radians, "degrees", Units::degrees).orElse(JavaText.number(radians));
  }

  String speed(double metresPerSecond) {
    return JavaText.inUnit(metresPerSecond, value -> value)
        .or(() -> inUnit(metresPerSecond, "kmh", Units::kmh))
        .or(() -> inUnit(metresPerSecond, "mph", Units::mph))
        .orElse(JavaText.number(metresPerSecond));
  }

  String rate(double perSecond) {
    return inUnit(perSecond, "perHour", Units::perHour).orElse(JavaText.number(perSecond));
  }

  private Optional<String> inUnit(double value, String function, DoubleUnaryOperator unit) {
    Optional<String> number = JavaText.inUnit(value, unit);
    if (number.isPresent()) {
      unitImports.add(Units.class.getName() + "." + function);
    }
    return number.map(text -> function + "(" + text + ")");
  }

  Set<String> imports() {
    return imports;
  }

  Set<String> staticImports() {
    return unitImports;
  }
}
