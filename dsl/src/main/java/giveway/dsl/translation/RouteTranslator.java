package giveway.dsl.translation;

import giveway.Cancellation;
import giveway.NoRouteException;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.FlowSetting;
import giveway.dsl.way.ModelDecl;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.PointRef;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.WayPackage;
import giveway.geometry.Path;
import giveway.scenario.Layout;
import giveway.scenario.Model;
import giveway.scenario.RouteBuilder;
import giveway.scenario.Waypoint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Translates paths along links. Such a path is the shortest way that is open to every model that a
 * robot or a flow puts on it, or on a rotated copy of it.
 */
final class RouteTranslator {
  /** A model that drives a path, and the place in a robot or a flow that names it. */
  private record Driver(ModelDecl model, EObject owner, EReference feature) {}

  private final Optional<Layout> layout;
  private final Definitions<PointDecl, Waypoint> points;
  private final Definitions<ModelDecl, Model> models;
  private final Evaluator values;
  private final Problems problems;
  private final Map<PathDecl, Map<ModelDecl, Driver>> drivers = new HashMap<>();

  RouteTranslator(
      List<Declaration> declarations,
      Optional<Layout> layout,
      Definitions<PointDecl, Waypoint> points,
      Definitions<ModelDecl, Model> models,
      Evaluator values,
      Problems problems) {
    this.values = values;
    this.layout = layout;
    this.points = points;
    this.models = models;
    this.problems = problems;
    for (Declaration declaration : declarations) {
      if (declaration instanceof RobotDecl robot) {
        note(
            robot.getPath(),
            new Driver(robot.getModel(), robot, WayPackage.Literals.ROBOT_DECL__MODEL));
      } else if (declaration instanceof SimulationDecl simulation) {
        for (FlowSetting flow :
            EcoreUtil2.typeSelect(simulation.getSettings(), FlowSetting.class)) {
          Driver driver =
              new Driver(flow.getModel(), flow, WayPackage.Literals.FLOW_SETTING__MODEL);
          flow.getPaths().forEach(name -> note(name.getPath(), driver));
        }
      }
    }
  }

  private void note(PathDecl driven, Driver driver) {
    Set<PathDecl> seen = new HashSet<>();
    PathDecl path = driven;
    while (path.getOriginal() != null && seen.add(path)) {
      path = path.getOriginal();
    }
    if (!path.getVia().isEmpty() && !driver.model.eIsProxy()) {
      drivers
          .computeIfAbsent(path, unused -> new LinkedHashMap<>())
          .putIfAbsent(driver.model, driver);
    }
  }

  Path translate(PathDecl declaration) {
    Cancellation.check();
    Problems.each(
        declaration.getVia(),
        name -> points.get(name.getPoint(), name, WayPackage.Literals.POINT_REF__POINT));
    List<Driver> all = List.copyOf(drivers.getOrDefault(declaration, Map.of()).values());
    try {
      return find(declaration, all);
    } catch (NoRouteException closed) {
      // The fault lies with the first driver that leaves no way, if there is one without drivers.
      find(declaration, List.of());
      for (int count = 1; count < all.size(); count++) {
        List<Driver> some = all.subList(0, count);
        problems.at(rangeOf(all.get(count - 1)), () -> find(declaration, some));
      }
      throw problems.fail(closed, rangeOf(all.get(all.size() - 1)));
    }
  }

  /** Reports every objection but one: that there is no way for some drivers, which it throws. */
  private Path find(PathDecl declaration, List<Driver> some) {
    Model[] driving =
        Problems.each(some, each -> models.get(each.model, each.owner, each.feature))
            .toArray(Model[]::new);
    RouteBuilder route =
        layout.orElseThrow(Problems.Abandoned::new).path(declaration.getName(), driving);
    for (PointRef next : declaration.getVia()) {
      try {
        route.via(next.getPoint().getName());
      } catch (IllegalArgumentException objection) {
        if (objection instanceof NoRouteException && !some.isEmpty()) {
          throw objection;
        }
        throw problems.fail(objection, Range.of(next, WayPackage.Literals.POINT_REF__POINT));
      }
      if (next.getWait() != null) {
        values.give(next.getWait(), Dimension.TIME, route::waitFor);
      }
    }
    return problems.at(Range.nameOf(declaration), route::build);
  }

  private static Range rangeOf(Driver driver) {
    return Range.of(driver.owner, driver.feature);
  }
}
