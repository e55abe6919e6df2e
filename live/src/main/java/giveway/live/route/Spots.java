package giveway.live.route;

import giveway.Text;
import giveway.geometry.Pose;
import giveway.geometry.Track;
import giveway.roadmap.Place;
import giveway.roadmap.Trip;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Robot;
import giveway.scenario.Waypoint;

/** Names the places of nodes, so that one place has one id in every order. */
final class Spots {
  /** Two positions that are nearer than this have one node. It is more than a stand is long. */
  static final double SAME = 1e-4;

  /** In radians: a change of heading within {@link #SAME} that is a corner, and no curve. */
  private static final double CORNER = 0.01;

  private final Layout layout;

  Spots(Layout layout) {
    this.layout = layout;
  }

  private static String idOf(Waypoint point) {
    return point.id().orElse(point.name());
  }

  /** As "A-B", with a number for each further leg from the one point to the other. */
  String nameOf(Leg leg) {
    int parallel =
        layout.legsFrom(leg.from()).stream()
            .filter(other -> other.to().equals(leg.to()))
            .toList()
            .indexOf(leg);
    return idOf(leg.from()) + "-" + idOf(leg.to()) + (parallel == 0 ? "" : "." + (parallel + 1));
  }

  static String withOffset(String name, double offset) {
    return name + ":" + Text.fixed(offset, 3);
  }

  /** The spot of a robot that arrives at a point. */
  Spot at(Waypoint point, Robot robot, double position) {
    return new Spot(
        idOf(point), arriving(robot, position), false, point.map(), robot.path().levelAt(position));
  }

  /** The spot of a robot that arrives so far along a leg. It is on the map of the leg's start. */
  Spot along(Leg leg, double offset, Robot robot, double position) {
    return new Spot(
        withOffset(nameOf(leg), offset),
        arriving(robot, position),
        false,
        leg.from().map(),
        leg.link().level());
  }

  private static Pose arriving(Robot robot, double position) {
    Track track = robot.track();
    Pose there = track.poseAt(track.stops().arriving(position));
    double heading = track.poseAt(track.stops().arriving(position - SAME)).heading();
    return new Pose(there.x(), there.y(), heading);
  }

  /**
   * The spot of a standing place, given a trip that begins there. Others count on the robot's whole
   * pose, so at a station, a home or a corner the vehicle is told its heading.
   */
  Spot of(Place place, Trip trip) {
    Robot robot = trip.robot();
    double position = trip.positionAfter(0);
    Spot plain =
        place.isStand()
            ? at(place.nextChoice(), robot, position)
            : along(place.leg().orElseThrow(), place.offset(), robot, position);
    Pose pose = robot.track().poseAt(trip.progressAfter(0));
    boolean turns =
        place.isStand() || Math.abs(Pose.wrap(pose.heading() - plain.pose().heading())) > CORNER;
    return new Spot(plain.id(), pose, turns, plain.map(), plain.level());
  }
}
