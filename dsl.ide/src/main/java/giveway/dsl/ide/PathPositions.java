package giveway.dsl.ide;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.PathStep;
import giveway.geometry.Point;
import giveway.scenario.Itinerary;
import giveway.scenario.Leg;
import java.util.List;

/** Finds the position on a path of a place in its text. */
final class PathPositions {
  private PathPositions() {}

  /** Where a path along links reaches the point with this index in its list. */
  static double ofPoint(Path path, int index) {
    Itinerary way = Itinerary.of(path).orElseThrow();
    double position = 0;
    int reached = 0;
    for (Leg leg : way.legs()) {
      if (reached == index) {
        break;
      }
      position += leg.path().length();
      reached += leg.to().equals(way.points().get(reached + 1)) ? 1 : 0;
    }
    return position;
  }

  /** Where the first so many segments of a drawn path end. */
  static double afterSegments(Path path, int count) {
    PathBuilder start = Path.named(path.name());
    int laid = 0;
    for (PathStep step : path.steps()) {
      if (laid < count && repeat(step, start)) {
        laid++;
      }
    }
    try {
      return start.build().length();
    } catch (IllegalArgumentException noLength) {
      return 0;
    }
  }

  /** Makes the call again if it shapes the line, and says whether it was a segment. */
  private static boolean repeat(PathStep step, PathBuilder path) {
    if (step instanceof PathStep.To line) {
      path.to(line.point().x(), line.point().y());
    } else if (step instanceof PathStep.Straight straight) {
      path.straight(straight.length());
    } else if (step instanceof PathStep.Turn turn && turn.left()) {
      path.left(turn.angle(), turn.radius());
    } else if (step instanceof PathStep.Turn turn) {
      path.right(turn.angle(), turn.radius());
    } else if (step instanceof PathStep.Curve curve) {
      List<Point> points = curve.points();
      if (points.size() == 2) {
        path.curve(points.get(0), points.get(1));
      } else {
        path.curve(points.get(0), points.get(1), points.get(2));
      }
    } else {
      steer(step, path);
      return false;
    }
    return true;
  }

  private static void steer(PathStep step, PathBuilder path) {
    if (step instanceof PathStep.From from) {
      path.from(from.point().x(), from.point().y());
    } else if (step instanceof PathStep.Heading heading) {
      path.heading(heading.angle());
    } else if (step instanceof PathStep.Backward) {
      path.backward();
    }
  }
}
