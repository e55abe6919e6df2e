package giveway.simulation;

import giveway.geometry.Footprint;
import giveway.geometry.Placement;
import giveway.geometry.Track;
import org.locationtech.jts.geom.Envelope;

/** A robot's body where it was last looked at, and the box round it. It is moved in place. */
final class Sighting {
  final Track track;
  final double reach;

  // The box: half its sides, and how far its middle is ahead and to the left of the robot's.
  private final double halfLength;
  private final double halfWidth;
  private final double ahead;
  private final double aside;

  double position = Double.NaN;
  double x;
  double y;
  double cos;
  double sin;

  /** Up to this position the body only slides along its heading. */
  private double straightUntil = Double.NEGATIVE_INFINITY;

  Sighting(Track track) {
    this.track = track;
    reach = track.reach();
    Footprint footprint = track.footprint();
    halfLength = (footprint.extent(1, 0) + footprint.extent(-1, 0)) / 2;
    halfWidth = (footprint.extent(0, 1) + footprint.extent(0, -1)) / 2;
    ahead = footprint.extent(1, 0) - halfLength;
    aside = footprint.extent(0, 1) - halfWidth;
  }

  void moveTo(double next) {
    if (next >= position && next <= straightUntil) {
      x += (next - position) * cos;
      y += (next - position) * sin;
    } else if (next != position) {
      Placement at = track.placementAt(next);
      x = at.x();
      y = at.y();
      cos = at.cos();
      sin = at.sin();
      straightUntil = track.straightUntil(next);
    }
    position = next;
  }

  /** Sets a box, along the axes, that holds the body wherever it is within a distance from here. */
  void sweep(double distance, Envelope box) {
    if (position + distance > straightUntil) {
      box.init(x, x, y, y);
      box.expandBy(distance + reach);
      return;
    }
    double middleX = x + ahead * cos - aside * sin;
    double middleY = y + ahead * sin + aside * cos;
    box.init(middleX, middleX + distance * cos, middleY, middleY + distance * sin);
    box.expandBy(
        halfLength * Math.abs(cos) + halfWidth * Math.abs(sin),
        halfLength * Math.abs(sin) + halfWidth * Math.abs(cos));
  }

  /** How far two robots may each go on from where they are, and surely not overlap. */
  static final class Leeway {
    double first;
    double second;

    /**
     * No centre moves faster than its position, which bounds the circles round the two. Bodies that
     * only slide get more: a line between their boxes holds until they have closed the gap to it.
     * The leeway is negative if they may overlap where they are.
     */
    void find(Sighting a, Sighting b) {
      double dx = b.x - a.x + b.ahead * b.cos - b.aside * b.sin - a.ahead * a.cos + a.aside * a.sin;
      double dy = b.y - a.y + b.ahead * b.sin + b.aside * b.cos - a.ahead * a.sin - a.aside * a.cos;
      double along = a.cos * b.cos + a.sin * b.sin;
      double across = a.cos * b.sin - a.sin * b.cos;
      double roomA = a.straightUntil > a.position ? a.straightUntil - a.position : 0;
      double roomB = b.straightUntil > b.position ? b.straightUntil - b.position : 0;
      double apartX = b.x - a.x;
      double apartY = b.y - a.y;
      first = second = (Math.sqrt(apartX * apartX + apartY * apartY) - a.reach - b.reach) / 2;
      if (roomA > first && roomB > first) {
        double c = Math.abs(along);
        double s = Math.abs(across);
        side(
            dy * a.cos - dx * a.sin,
            a.halfWidth + s * b.halfLength + c * b.halfWidth,
            0,
            across,
            roomA,
            roomB);
        if (first == roomA && second == roomB) {
          return;
        }
        side(
            dx * a.cos + dy * a.sin,
            a.halfLength + c * b.halfLength + s * b.halfWidth,
            1,
            along,
            roomA,
            roomB);
        side(
            dy * b.cos - dx * b.sin,
            b.halfWidth + s * a.halfLength + c * a.halfWidth,
            -across,
            0,
            roomA,
            roomB);
      }
    }

    /**
     * Along one axis: how far the second is from the first, and how much of each one's travel
     * counts.
     */
    private void side(
        double apart, double sizes, double rateA, double rateB, double roomA, double roomB) {
      double gap = Math.abs(apart) - sizes;
      if (gap >= 0) {
        double closingA = apart > 0 ? rateA : -rateA;
        double closingB = apart > 0 ? -rateB : rateB;
        double closing = (closingA > 0 ? closingA : 0) + (closingB > 0 ? closingB : 0);
        double travel = closing > 0 ? gap / closing : Double.POSITIVE_INFINITY;
        offer(
            closingA > 0 && travel < roomA ? travel : roomA,
            closingB > 0 && travel < roomB ? travel : roomB);
      }
    }

    private void offer(double forFirst, double forSecond) {
      if ((forFirst < forSecond ? forFirst : forSecond) > (first < second ? first : second)) {
        first = forFirst;
        second = forSecond;
      }
    }
  }
}
