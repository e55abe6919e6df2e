package giveway.dsl.ide;

import giveway.Text;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.LinkDef;
import giveway.dsl.way.PathDecl;
import giveway.dsl.way.PointDef;
import giveway.dsl.way.PointRef;
import giveway.dsl.way.PointsSetting;
import giveway.dsl.way.SegmentDef;
import giveway.geometry.Path;
import giveway.geometry.PathStep;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.scenario.Itinerary;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * What a hover says of a sharp corner: at the end of a segment, within a link, or at a point of a
 * path along links.
 */
record CornerFacts(Translation translation) {
  /** Headings are compared so many metres before and after a corner. */
  private static final double NEAR = 1e-6;

  /** The error, in radians, that a curve beside the corner may bring into its angle. */
  private static final double SLACK = 1e-4;

  /** Nothing unless the element is part of the text of a sharp corner. */
  Optional<String> at(EObject element) {
    SegmentDef segment = EcoreUtil2.getContainerOfType(element, SegmentDef.class);
    PointDef point = EcoreUtil2.getContainerOfType(element, PointDef.class);
    if (segment != null && segment.eContainer() instanceof PathDecl written) {
      boolean control = point != null && point.eContainingFeature().isMany();
      int count = written.getSegments().indexOf(segment) + 1;
      return control
          ? Optional.empty()
          : pathOf(written)
              .flatMap(
                  path -> describe(path, PathPositions.afterSegments(path, count), path::equals));
    }
    if (element instanceof PointRef name && name.eContainer() instanceof PathDecl written) {
      int index = written.getVia().indexOf(name);
      return pathOf(written)
          .flatMap(path -> describe(path, PathPositions.ofPoint(path, index), path::equals));
    }
    if (point != null
        && point.eContainer() instanceof PointsSetting corners
        && corners.getKey().equals("through")
        && corners.eContainer() instanceof LinkDef written) {
      int index = corners.getPoints().indexOf(point);
      return translation.meaning(written).flatMap(link -> within((Link) link, index));
    }
    return Optional.empty();
  }

  private Optional<Path> pathOf(PathDecl written) {
    return translation.meaning(written).map(Path.class::cast);
  }

  private Optional<String> within(Link link, int index) {
    double position = 0;
    Point last = link.from().place();
    for (Point corner : link.corners().subList(0, index + 1)) {
      position += last.distanceTo(corner);
      last = corner;
    }
    return describe(
        link.legs().get(0).path(),
        position,
        path ->
            Itinerary.of(path).stream()
                .flatMap(way -> way.legs().stream())
                .map(Leg::link)
                .anyMatch(link::equals));
  }

  /** Takes the test for whether a path that a model drives has this corner. */
  private Optional<String> describe(Path path, double position, Predicate<Path> hasIt) {
    if (position <= NEAR || position >= path.length() - NEAR) {
      return Optional.empty();
    }
    double angle =
        Math.abs(Pose.wrap(facing(path, position + NEAR) - facing(path, position - NEAR)));
    if (angle <= Model.SLIGHT_BEND + SLACK) {
      return Optional.empty();
    }
    return Optional.of(
        "A corner of %s deg, at %s. A model without 'turning' takes it in no time."
                .formatted(
                    Text.number(Math.rint(Math.toDegrees(angle) * 10) / 10), Text.metres(position))
            + translation.scenario().stream()
                .flatMap(scenario -> drivers(scenario, hasIt).stream())
                .filter(model -> model.turning().isPresent())
                .map(model -> "\n" + turn(model, path, position))
                .collect(Collectors.joining()));
  }

  /** Where the body points. */
  private static double facing(Path path, double position) {
    return path.poseAt(position).heading() + (path.isBackwardAt(position) ? Math.PI : 0);
  }

  private static List<Model> drivers(Scenario scenario, Predicate<Path> hasIt) {
    Stream<Model> named =
        scenario.robots().stream()
            .filter(robot -> hasIt.test(original(robot.path())))
            .map(robot -> robot.model());
    Stream<Model> arriving =
        scenario.simulations().stream()
            .flatMap(simulation -> simulation.flows().stream())
            .filter(flow -> flow.paths().stream().map(CornerFacts::original).anyMatch(hasIt))
            .map(flow -> flow.model());
    return Stream.concat(named, arriving).distinct().toList();
  }

  private static Path original(Path path) {
    Path original = path;
    while (original.steps().get(0) instanceof PathStep.Rotated copy) {
      original = copy.original();
    }
    return original;
  }

  private static String turn(Model model, Path path, double position) {
    return model.trackOn(path).stops().all().stream()
        .filter(stop -> Math.abs(stop.position() - position) < NEAR && stop.turn() != 0)
        .findFirst()
        .map(stop -> Math.abs(stop.turn()) / model.turning().orElseThrow())
        .map(time -> "%s stops, and turns for %s.".formatted(model, Text.seconds(time)))
        .orElse(
            "%s takes it in no time too: it turns on the spot only above %s."
                .formatted(model, MotionFacts.degrees(model.slightBend())));
  }
}
