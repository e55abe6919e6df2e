package giveway.live.route;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Stops;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.live.vda.Order;
import giveway.roadmap.Move;
import giveway.roadmap.Trip;
import giveway.scenario.Leg;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Cuts one move into hops. It has a node at each point and corner, where the robot may have to stop
 * and turn, at its end, and between those as often as the spacing and the sag call for.
 */
final class MoveCutter {
  /** A stretch is halved for its sag so often at most. */
  private static final int MOST_HALVINGS = 8;

  /** A line that sags less than this is straight. */
  private static final double STRAIGHT = 1e-4;

  private static final int SAMPLES = 8;

  private final Move move;
  private final Spots spots;
  private final Spot last;
  private final Accuracy accuracy;
  private final Robot robot;
  private final Track track;
  private final Stops stops;

  // The positions on the trip at which the move begins and ends, and the progress at the first.
  private final double start;
  private final double end;
  private final double zero;

  /** The position of the point between its two legs. If it has one leg, it is past the end. */
  private final double joint;

  private final List<Hop> hops = new ArrayList<>();

  /** Takes a trip of the move alone, and the spot at which it ends. */
  MoveCutter(Move move, Trip trip, Spots spots, Spot last) {
    this.move = move;
    this.spots = spots;
    this.last = last;
    accuracy = Accuracy.of(move.to().model());
    robot = trip.robot();
    track = robot.track();
    stops = track.stops();
    start = trip.positionAfter(0);
    end = trip.positionAfter(1);
    zero = trip.progressAfter(0);
    joint = move.entered().isPresent() ? end - move.to().offset() : Double.POSITIVE_INFINITY;
  }

  List<Hop> cut() {
    double from = start;
    for (double to : corners()) {
      if (to - from > 2 * Spots.SAME && end - to > 2 * Spots.SAME) {
        divide(from, to);
        from = to;
      }
    }
    divide(from, end);
    return List.copyOf(hops);
  }

  private Set<Double> corners() {
    Set<Double> corners = new TreeSet<>(Set.of(joint));
    stops.all().forEach(stop -> corners.add(stop.position()));
    move.from().leg().ifPresent(leg -> addCorners(leg, start - move.from().offset(), corners));
    move.entered().ifPresent(leg -> addCorners(leg, joint, corners));
    return corners;
  }

  private static void addCorners(Leg leg, double begins, Set<Double> corners) {
    List<Point> line = leg.link().corners().isEmpty() ? List.of() : leg.sketch();
    double position = begins;
    for (int i = 1; i + 1 < line.size(); i++) {
      position += line.get(i - 1).distanceTo(line.get(i));
      corners.add(position);
    }
  }

  private void divide(double from, double to) {
    long parts = Math.max(1, Math.round((to - from) / accuracy.spacing()));
    double begins = from;
    for (long i = 1; i <= parts; i++) {
      double ends = i == parts ? to : from + (to - from) * (double) i / (double) parts;
      halve(begins, ends, MOST_HALVINGS);
      begins = ends;
    }
  }

  private void halve(double from, double to, int times) {
    double sag = sag(from, to);
    if (sag > accuracy.sag() && times > 0) {
      halve(from, (from + to) / 2, times - 1);
      halve((from + to) / 2, to, times - 1);
    } else {
      add(from, to, sag > STRAIGHT ? curve(from, to) : List.of());
    }
  }

  /** The centre of the robot at a position, kept clear of any turn at the ends of a stretch. */
  private Point centre(double position, double from, double to) {
    double inset = Math.min(Tolerances.TOUCH, (to - from) / 4);
    Pose pose = track.poseAt(stops.leaving(Math.max(from + inset, Math.min(to - inset, position))));
    return pose.point();
  }

  private double sag(double from, double to) {
    Chord chord = new Chord(centre(from, from, to), centre(to, from, to));
    double sag = 0;
    for (int i = 1; i < SAMPLES; i++) {
      sag = Math.max(sag, chord.distanceTo(centre(from + (to - from) * i / SAMPLES, from, to)));
    }
    return sag;
  }

  /** The cubic curve that leaves and arrives as the robot's centre does. */
  private List<Point> curve(double from, double to) {
    double near = (to - from) / 300;
    Point first = centre(from, from, to);
    Point fourth = centre(to, from, to);
    return List.of(
        first,
        hundredfold(first, centre(from + near, from, to)),
        hundredfold(fourth, centre(to - near, from, to)),
        fourth);
  }

  private static Point hundredfold(Point from, Point toward) {
    return new Point(
        from.x() + 100 * (toward.x() - from.x()), from.y() + 100 * (toward.y() - from.y()));
  }

  private void add(double from, double to, List<Point> curve) {
    double middle = (from + to) / 2;
    boolean onTheSecond = middle > joint || move.from().isStand();
    Leg leg = (onTheSecond ? move.to() : move.from()).leg().orElseThrow();
    double offset = onTheSecond ? to - joint : to - start + move.from().offset();
    boolean isLast = to == end;
    Spot spot;
    if (isLast) {
      spot = last;
    } else if (Math.abs(to - joint) <= 2 * Spots.SAME) {
      spot = spots.at(leg.to(), robot, to);
    } else {
      spot = spots.along(leg, offset, robot, to);
    }
    double setsOff = stops.leaving(Math.min(middle, from + Spots.SAME));
    double arrives = stops.arriving(Math.max(middle, to - Spots.SAME));
    Order.Edge edge =
        new Order.Edge(
            Spots.withOffset(leg.id().orElse(spots.nameOf(leg)), offset),
            to - from,
            topSpeed(setsOff, arrives),
            leg.isBackward(),
            curve);
    hops.add(
        new Hop(
            move,
            leg.link(),
            edge,
            spot,
            hops.isEmpty() ? 0 : hops.get(hops.size() - 1).ends(),
            setsOff - zero,
            (isLast ? stops.leaving(to) : stops.arriving(to)) - zero,
            isLast));
  }

  /** The lowest limit between two values of progress. */
  private double topSpeed(double from, double to) {
    return robot.profile().limits().stream()
        .filter(limit -> limit.from() <= to && limit.to() >= from)
        .mapToDouble(limit -> limit.speed())
        .reduce(robot.model().speed(), Math::min);
  }
}
