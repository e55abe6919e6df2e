package giveway.live.route;

import giveway.geometry.Body;
import giveway.geometry.Footprint;
import giveway.geometry.Overlap;
import giveway.geometry.Placement;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.geometry.Swing;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Some ground, as footprints at poses that lie close together. The coordinator keeps robots apart
 * on their routes; this is for a vehicle that is not where a route has it.
 */
public final class Cover {
  /** No point of a body moves further than this share of its width from one pose to the next. */
  private static final double STRIDE = 0.05;

  private record Print(Footprint footprint, Placement at) {}

  private final List<Print> prints = new ArrayList<>();
  private final Envelope box = new Envelope();

  private Cover() {}

  private void add(Footprint footprint, Pose pose) {
    prints.add(new Print(footprint, Placement.of(pose)));
    box.expandToInclude(pose.x() - footprint.reach(), pose.y() - footprint.reach());
    box.expandToInclude(pose.x() + footprint.reach(), pose.y() + footprint.reach());
  }

  public static Cover disc(Point centre, double radius) {
    return of(new Footprint(Shape.circle(2 * radius), 0), new Pose(centre.x(), centre.y(), 0));
  }

  public static Cover of(Footprint footprint, Pose pose) {
    Cover cover = new Cover();
    cover.add(footprint, pose);
    return cover;
  }

  /** A body that goes from each pose straight to the next, and turns the shorter way as it does. */
  public static Cover through(Footprint footprint, List<Pose> poses) {
    Cover cover = new Cover();
    for (int i = 1; i < poses.size(); i++) {
      cover.addWay(footprint, poses.get(i - 1), poses.get(i));
    }
    return cover;
  }

  private void addWay(Footprint footprint, Pose from, Pose to) {
    double turn = Pose.wrap(to.heading() - from.heading());
    addTurn(footprint, new Swing(0, 1, from, to.x() - from.x(), to.y() - from.y(), turn));
    if (Math.abs(turn) > 0.9 * Math.PI) {
      // Either way is the shorter, as far as a vehicle can tell.
      addTurn(footprint, new Swing(0, 1, from, 0, 0, -turn));
    }
  }

  private void addTurn(Footprint footprint, Swing swing) {
    int poses = posesFor(swing.travel(footprint.reach()), footprint);
    for (int i = 0; i <= poses; i++) {
      add(footprint, swing.after((double) i / poses));
    }
  }

  private static int posesFor(double travel, Footprint footprint) {
    return (int) Math.max(1, Math.min(1000, Math.ceil(travel / (STRIDE * footprint.width()))));
  }

  /** All bodies of a robot, from one progress to another. */
  static Cover along(Track track, double from, double to) {
    Cover cover = new Cover();
    for (Body body : track.bodies()) {
      int poses = posesFor(to - from, body.footprint());
      for (int i = 0; i <= poses; i++) {
        cover.add(body.footprint(), body.poseAt(from + (to - from) * i / poses));
      }
      body.jumpsBetween(from - Tolerances.TOUCH, to)
          .forEach(jump -> cover.addTurn(body.footprint(), jump));
    }
    return cover;
  }

  /** Whether the two overlap by more than a depth. */
  public boolean meets(Cover other, double depth) {
    if (!box.intersects(other.box)) {
      return false;
    }
    for (Print own : prints) {
      for (Print theirs : other.prints) {
        if (Overlap.deeperThan(depth, own.footprint, own.at, theirs.footprint, theirs.at)) {
          return true;
        }
      }
    }
    return false;
  }
}
