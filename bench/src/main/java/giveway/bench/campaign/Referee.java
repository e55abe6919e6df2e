package giveway.bench.campaign;

import giveway.control.Interval;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Observer;
import giveway.simulation.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Watches a run with footprints of its own, in JTS, and throws an {@link AssertionError} at the
 * first overlap or impossible move. Robots without noise are also placed within each step.
 */
final class Referee implements Observer {
  /** Each body is shrunk by this much, so that touching is no overlap. */
  private static final double SKIN = 2e-6;

  private static final double SLACK = 1e-7;
  private static final int LOOKS = 4;
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** All points within the radius of the core; none is further ahead or aside than so far. */
  private record Body(Geometry core, double radius, double ahead, double aside) {}

  private record State(double position, double speed) {}

  private record Placed(Robot robot, Body body, Pose pose, double halfX, double halfY) {
    static Placed of(Robot robot, Body body, Pose pose) {
      double cos = Math.abs(Math.cos(pose.heading()));
      double sin = Math.abs(Math.sin(pose.heading()));
      return new Placed(
          robot,
          body,
          pose,
          cos * body.ahead + sin * body.aside,
          sin * body.ahead + cos * body.aside);
    }

    boolean overlaps(Placed other) {
      return Math.abs(pose.x() - other.pose.x()) < halfX + other.halfX - SKIN
          && Math.abs(pose.y() - other.pose.y()) < halfY + other.halfY - SKIN
          && outline().isWithinDistance(other.outline(), body.radius + other.body.radius);
    }

    Geometry outline() {
      return AffineTransformation.rotationInstance(pose.heading())
          .translate(pose.x(), pose.y())
          .transform(body.core);
    }
  }

  private final Simulation simulation;
  private final Map<Model, Body> bodies = new HashMap<>();
  private Map<Robot, State> before = new LinkedHashMap<>();
  private Map<Robot, State> now = new LinkedHashMap<>();
  private final Set<Robot> robots = new HashSet<>();
  private final Map<Path, Double> farthestBraking = new HashMap<>();
  private double time;

  Referee(Simulation simulation) {
    this.simulation = simulation;
  }

  private static Body bodyOf(Model model) {
    if (model.shape() instanceof Shape.Circle circle) {
      return new Body(
          FACTORY.createPoint(new Coordinate()),
          circle.diameter() / 2 - SKIN,
          circle.diameter() / 2,
          circle.diameter() / 2);
    }
    List<Point> corners =
        model.shape() instanceof Shape.Rectangle box
            ? List.of(
                new Point(box.length() / 2, box.width() / 2),
                new Point(-box.length() / 2, box.width() / 2),
                new Point(-box.length() / 2, -box.width() / 2),
                new Point(box.length() / 2, -box.width() / 2))
            : ((Shape.Polygon) model.shape()).corners();
    Geometry outline =
        FACTORY.createPolygon(
            Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new));
    double ahead = corners.stream().mapToDouble(corner -> Math.abs(corner.x())).max().orElseThrow();
    double aside = corners.stream().mapToDouble(corner -> Math.abs(corner.y())).max().orElseThrow();
    return new Body(outline.buffer(-SKIN, 1), 0, ahead, aside);
  }

  /** The last position on a path at which a robot has braked; zero if none has. */
  double farthestBraking(Path path) {
    return farthestBraking.getOrDefault(path, 0.0);
  }

  /** Every robot that has been on the scene. */
  Set<Robot> robots() {
    return robots;
  }

  @Override
  public void observe(Snapshot seen) {
    Interval known = seen.known();
    require(
        known.positionLow() - SLACK <= seen.position()
            && seen.position() <= known.positionHigh() + SLACK
            && known.speedLow() - SLACK <= seen.speed()
            && seen.speed() <= known.speedHigh() + SLACK,
        seen.robot(),
        "is outside its interval");
    if (seen.isBraking()) {
      farthestBraking.merge(seen.robot().path(), seen.position(), Math::max);
    }
    observe(seen.time(), seen.robot(), seen.position(), seen.speed());
  }

  @Override
  public void observe(double at, Robot robot, double position, double speed) {
    if (at > time) {
      judgeStep();
      time = at;
    }
    now.put(robot, new State(position, speed));
    robots.add(robot);
    require(position <= robot.path().length() + SLACK, robot, "is past the end of its path");
    for (Path.SpeedLimit limit : robot.path().limits()) {
      require(
          position < limit.from() + SLACK
              || position >= limit.to() - SLACK
              || speed <= limit.speed() + SLACK,
          robot,
          "breaks a limit");
    }
    State last = before.get(robot);
    if (last != null) {
      judgeMove(robot, last, new State(position, speed));
    }
  }

  private void judgeMove(Robot robot, State from, State to) {
    Model model = robot.model();
    Noise most = model.mostNoise();
    double step = simulation.step();
    double moved = to.position - from.position;
    require(
        moved >= -SLACK && moved <= (model.speed() + most.speed()) * step + SLACK, robot, "leaps");
    double change = to.speed - from.speed;
    boolean parksNow = robot.parks() && to.position == robot.path().length();
    require(
        simulation.control() == ControlLaw.VELOCITY
            || parksNow
            || (change <= (model.acceleration() + most.acceleration()) * step + SLACK
                && -change <= (model.braking() + most.acceleration()) * step + SLACK),
        robot,
        "changes speed too fast");
  }

  /** Judges the last states that were shown, and the step that led to them. */
  void judgeStep() {
    for (int look = 1; look <= LOOKS; look++) {
      List<Placed> placed = new ArrayList<>();
      for (Map.Entry<Robot, State> each : now.entrySet()) {
        Robot robot = each.getKey();
        State last = before.get(robot);
        if (look == LOOKS) {
          place(robot, each.getValue().position, placed);
        } else if (last != null && robot.model().noise().isNone()) {
          place(robot, between(last, each.getValue(), simulation.step() * look / LOOKS), placed);
        }
      }
    }
    before = now;
    now = new LinkedHashMap<>();
  }

  /** In a step, a speed changes steadily for as long as explains the distance, and then holds. */
  private double between(State from, State to, double after) {
    double step = simulation.step();
    double moved = to.position - from.position;
    double change = to.speed - from.speed;
    if (simulation.control() == ControlLaw.VELOCITY || Math.abs(change) < SLACK) {
      return from.position + moved * after / step;
    }
    double changing = Math.max(SLACK, 2 * (to.speed * step - moved) / change);
    return after < changing
        ? from.position + (from.speed + change * after / changing / 2) * after
        : to.position - to.speed * (step - after);
  }

  private void place(Robot robot, double position, List<Placed> placed) {
    Placed own =
        Placed.of(
            robot, bodies.computeIfAbsent(robot.model(), Referee::bodyOf), robot.poseAt(position));
    for (Placed other : placed) {
      if (own.overlaps(other)) {
        throw new AssertionError(robot + " overlaps " + other.robot + " by " + time + " s");
      }
    }
    placed.add(own);
  }

  private void require(boolean holds, Robot robot, String fault) {
    if (!holds) {
      throw new AssertionError(robot + " " + fault + " at " + time + " s");
    }
  }
}
