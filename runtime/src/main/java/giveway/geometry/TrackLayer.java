package giveway.geometry;

import giveway.geometry.Stops.Stop;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out how the bodies of a robot move along a path. The path is cut into legs at the robot's
 * stops. Each body drives each leg, and swings between two.
 */
final class TrackLayer {
  private final Path path;
  private final Centreline line;
  private final Chassis chassis;

  /** The positions at which the legs begin, and then the path's end. */
  private final List<Double> ends = new ArrayList<>(List.of(0.0));

  private final List<Stop> stops = new ArrayList<>();
  private final List<Movement> own = new ArrayList<>();

  /** By leg, the progress at which it begins. */
  private final List<Double> starts = new ArrayList<>(List.of(0.0));

  TrackLayer(Path path, Chassis chassis) {
    this.path = path;
    this.chassis = chassis;
    line = path.line();
    boolean mayStop =
        Double.isFinite(chassis.slightestTurn())
            || !path.backward().isEmpty()
            || !path.stops().isEmpty();
    List<Double> corners = new ArrayList<>();
    for (int i = 1; mayStop && i < line.pieces().size(); i++) {
      Piece before = line.pieces().get(i - 1);
      Piece after = line.pieces().get(i);
      boolean reverses = isBackward(before) != isBackward(after);
      double corner =
          Swing.angle(before.endHeading() + (reverses ? Math.PI : 0), after.start().heading());
      if (reverses || isSharp(corner) || path.stops().contains(after.from())) {
        ends.add(after.from());
        corners.add(corner);
      }
    }
    ends.add(path.length());
    own.add(drive(0, 0));
    for (int leg = 1; leg <= corners.size(); leg++) {
      stopBefore(leg, corners.get(leg - 1));
    }
  }

  private boolean isBackward(Piece piece) {
    return path.isBackwardAt(piece.from() + piece.length() / 2);
  }

  private boolean isBackward(int leg) {
    return path.isBackwardAt((ends.get(leg) + ends.get(leg + 1)) / 2);
  }

  private boolean isSharp(double corner) {
    return Math.abs(corner) > chassis.slightestTurn() + Centreline.CORNER;
  }

  /**
   * The robot on a leg that begins at this progress. Its axles run straight on past the leg's ends.
   */
  private Drive drive(int leg, double start) {
    double from = ends.get(leg);
    double to = ends.get(leg + 1);
    Centreline part = ends.size() == 2 ? line : line.between(from, to, from - start);
    return new Drive(part, mount(chassis.footprint(), leg), start, start + (to - from));
  }

  private Drive.Mount mount(Footprint footprint, int leg) {
    return new Drive.Mount(chassis.wheelbase(), footprint.isDisc(), isBackward(leg));
  }

  /** Adds the robot's stop before a leg, and the leg. */
  private void stopBefore(int leg, double corner) {
    Movement last = own.get(own.size() - 1);
    double from = last.to();
    double change = drive(leg, from).poseAt(from).heading() - last.poseAt(from).heading();
    double turn = corner + Pose.wrap(change - corner);
    double timed =
        isSharp(corner) ? Math.copySign(Math.max(Math.abs(turn), Math.abs(corner)), corner) : 0;
    double to = from + Math.abs(timed) * chassis.turnRadius();
    stops.add(new Stop(ends.get(leg), from, to, timed));
    starts.add(to);
    append(drive(leg, to), turn, own);
  }

  /** Adds a drive, after the swing that leads to it. */
  private static void append(Drive next, double turn, List<Movement> steps) {
    Movement last = steps.get(steps.size() - 1);
    Pose arriving = last.poseAt(last.to());
    Pose leaving = next.poseAt(next.from());
    Swing swing =
        new Swing(
            last.to(),
            next.from(),
            arriving,
            leaving.x() - arriving.x(),
            leaving.y() - arriving.y(),
            turn);
    if (swing.to() > swing.from() || swing.travel(1) > Tolerances.ROUNDING) {
      steps.add(swing);
    }
    steps.add(next);
  }

  Stops stops() {
    return stops.isEmpty() ? Stops.NONE : new Stops(stops);
  }

  /** The robot's own body, and then its carts. */
  List<Body> bodies() {
    List<Body> bodies = new ArrayList<>(1 + chassis.carts().size());
    bodies.add(new Body(chassis.footprint(), Sequence.of(own)));
    chassis.carts().forEach(cart -> bodies.add(new Body(cart.footprint(), tow(cart))));
    return List.copyOf(bodies);
  }

  /**
   * A cart stands while the robot turns. It trails a robot that goes forward, and leads one that
   * backs.
   */
  private Movement tow(Chassis.Towed cart) {
    List<Movement> steps = new ArrayList<>();
    Centreline rails = line;
    double half = chassis.wheelbase() / 2;
    for (int leg = 0; leg < starts.size(); leg++) {
      if (leg == 0 || laysNewRails(leg, cart)) {
        rails = rails(leg, cart, cart.behind() + half + 1);
      }
      double offset = isBackward(leg) ? cart.behind() : -cart.behind();
      double from = ends.get(leg);
      double to = ends.get(leg + 1);
      double start = starts.get(leg);
      Centreline part =
          rails.between(from + offset - half, to + offset + half, from + offset - start);
      Drive next = new Drive(part, mount(cart.footprint(), leg), start, start + (to - from));
      if (leg == 0) {
        steps.add(next);
      } else {
        Movement last = steps.get(steps.size() - 1);
        append(
            next,
            Swing.angle(last.poseAt(last.to()).heading(), next.poseAt(start).heading()),
            steps);
      }
    }
    return Sequence.of(steps);
  }

  /**
   * Whether a cart leaves its line where a leg begins: at a change of direction, and at a stop of
   * the path if it runs ahead of the robot there, so that it does not depend on the way onward.
   */
  private boolean laysNewRails(int leg, Chassis.Towed cart) {
    boolean runsAhead = isBackward(leg) || cart.behind() < chassis.wheelbase() / 2;
    return isBackward(leg) != isBackward(leg - 1)
        || (runsAhead && path.stops().contains(ends.get(leg)));
  }

  /**
   * The line of a cart, from a leg until it needs a new one. It has a straight of this length where
   * carts are off the path: behind the start, or where they have been pushed.
   */
  private Centreline rails(int first, Chassis.Towed cart, double length) {
    int last = first;
    while (last + 1 < starts.size() && !laysNewRails(last + 1, cart)) {
      last++;
    }
    double from = ends.get(first);
    double to = ends.get(last + 1);
    List<Piece> pieces = new ArrayList<>(line.between(from, to, 0).pieces());
    if (isBackward(first)) {
      pieces.add(new Piece(to, length, pieces.get(pieces.size() - 1).end(), 0));
    } else {
      Pose start = pieces.get(0).start();
      double heading =
          first == 0 || !isBackward(first - 1)
              ? start.heading()
              : line.pieces().get(line.indexAt(from) - 1).endHeading() + Math.PI;
      Pose behind =
          new Pose(
              start.x() - length * Math.cos(heading),
              start.y() - length * Math.sin(heading),
              heading);
      pieces.add(0, new Piece(from - length, length, behind, 0));
    }
    return new Centreline(pieces);
  }
}
