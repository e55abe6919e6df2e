package giveway.region;

import giveway.geometry.Convex;
import giveway.geometry.Tolerances;
import giveway.region.BoundedMotion.Station;
import giveway.region.Contact.Outcome;

/**
 * The contact of a convex part (body a) with a disc (body b). Seen from the part, the disc's centre
 * is an affine function of the cell's coordinates, give or take a doubt of second order. The
 * overlap is then convex, and is outlined by tangents: each corner of the window that lies too far
 * outside is cut off.
 */
final class DiscContact implements Contact {
  private static final int MOST_CUTS = 200;

  private final Convex part;
  private final double radius;

  // The disc's centre is at origin + p perP + q perQ, within the doubt.
  private double originX;
  private double originY;
  private double perPx;
  private double perPy;
  private double perQx;
  private double perQy;
  private double doubt;

  // The direction in which the last call of gapAt measured.
  private double normalX;
  private double normalY;

  DiscContact(Convex part, Convex disc) {
    this.part = part;
    radius = disc.radius();
  }

  @Override
  public Outcome outline(Cell cell, Window window) {
    model(cell.a(), cell.b());
    // Tangents along each body's motion give the zone's extent exactly, and settle parallel lanes.
    boolean meets = cutAlong(perPx, perPy, window) && cutAlong(perQx, perQy, window);
    for (int side = 0; meets && side < part.sides(); side++) {
      meets = cut(part.normalX(side), part.normalY(side), window);
    }
    if (!meets) {
      return Outcome.APART;
    }
    Outcome outcome = tighten(cell, Double.POSITIVE_INFINITY, window);
    if (outcome == Outcome.APART) {
      return outcome;
    }
    if (surelyOverlapsIn(window)) {
      return cell.isSmall() ? Outcome.OUTLINED : outcome;
    }
    return 4 * doubt <= Cell.SHARP ? tighten(cell, Cell.SHARP, window) : Outcome.ROUGH;
  }

  private void model(BoundedMotion a, BoundedMotion b) {
    double x00 = seenX(a.start, b.start);
    double y00 = seenY(a.start, b.start);
    double x10 = seenX(a.end, b.start);
    double y10 = seenY(a.end, b.start);
    double x01 = seenX(a.start, b.end);
    double y01 = seenY(a.start, b.end);
    double twistX = seenX(a.end, b.end) - x10 - x01 + x00;
    double twistY = seenY(a.end, b.end) - y10 - y01 + y00;
    originX = x00 - twistX / 4;
    originY = y00 - twistY / 4;
    perPx = x10 - x00 + twistX / 2;
    perPy = y10 - y00 + twistY / 2;
    perQx = x01 - x00 + twistX / 2;
    perQy = y01 - y00 + twistY / 2;
    double farthest = BoundedMotion.distance(x00, y00) + a.slide + b.slide;
    double curving = a.turn * a.turn * farthest + 2 * Math.abs(a.turn) * a.slide;
    doubt =
        BoundedMotion.distance(twistX, twistY) / 4 + curving / 8 + a.stray(part.reach()) + b.drift;
  }

  private static double seenX(Station from, Station to) {
    return from.cos() * (to.x() - from.x()) + from.sin() * (to.y() - from.y());
  }

  private static double seenY(Station from, Station to) {
    return from.cos() * (to.y() - from.y()) - from.sin() * (to.x() - from.x());
  }

  /** Cuts until every corner of the window is as near the overlap as the doubt allows. */
  private Outcome tighten(Cell cell, double mostError, Window window) {
    boolean tight = true;
    int cuts = 0;
    // Goes round the window until a whole lap needs no cut.
    for (int corner = 0, accepted = 0; accepted < window.size(); corner %= window.size()) {
      double gap = gapAt(window.x(corner), window.y(corner));
      double allowed =
          Math.min(
              mostError,
              cell.allowedError(
                  normalX * perPx + normalY * perPy, normalX * perQx + normalY * perQy));
      if (gap - doubt > Math.max(doubt, allowed / 4)) {
        if (!cut(normalX, normalY, window)) {
          return Outcome.APART;
        }
        if (++cuts > MOST_CUTS) {
          return Outcome.ROUGH;
        }
        accepted = 0;
        tight = true;
      } else {
        tight &= gap + doubt < -Cell.SHARP || 3 * doubt <= allowed;
        corner++;
        accepted++;
      }
    }
    gapAt(window.middleX(), window.middleY());
    if (!cut(normalX, normalY, window)) {
      return Outcome.APART;
    }
    return tight ? Outcome.OUTLINED : Outcome.ROUGH;
  }

  private boolean surelyOverlapsIn(Window window) {
    boolean overlaps = gapAt(window.middleX(), window.middleY()) + doubt < -Tolerances.TOUCH;
    for (int i = 0; !overlaps && i < window.size(); i++) {
      overlaps = gapAt(window.x(i), window.y(i)) + doubt < -Tolerances.TOUCH;
    }
    return overlaps;
  }

  private boolean cutAlong(double x, double y, Window window) {
    double length = BoundedMotion.distance(x, y);
    return length == 0
        || (cut(-y / length, x / length, window) && cut(y / length, -x / length, window));
  }

  /** Cuts by the tangent with this unit normal; false if no more than a touch is left. */
  private boolean cut(double nx, double ny, Window window) {
    double base = nx * originX + ny * originY - part.extent(nx, ny) - radius - doubt;
    double alongP = nx * perPx + ny * perPy;
    double alongQ = nx * perQx + ny * perQy;
    window.keep(base, alongP, alongQ);
    return window.least(base, alongP, alongQ) < -Tolerances.TOUCH;
  }

  /** The signed distance between the bodies in the affine model; it also sets the normal. */
  private double gapAt(double p, double q) {
    double x = originX + p * perPx + q * perQx;
    double y = originY + p * perPy + q * perQy;
    double widest = Double.NEGATIVE_INFINITY;
    for (int side = 0; side < part.sides(); side++) {
      widest = widen(widest, part.normalX(side), part.normalY(side), x, y);
    }
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < part.corners(); corner++) {
      double distance = BoundedMotion.distance(x - part.x(corner), y - part.y(corner));
      if (distance < least) {
        least = distance;
        nearest = corner;
      }
    }
    double nx = least == 0 ? 1 : (x - part.x(nearest)) / least;
    double ny = least == 0 ? 0 : (y - part.y(nearest)) / least;
    return widen(widest, nx, ny, x, y) - radius;
  }

  private double widen(double widest, double nx, double ny, double x, double y) {
    double gap = nx * x + ny * y - part.extent(nx, ny);
    if (gap <= widest) {
      return widest;
    }
    normalX = nx;
    normalY = ny;
    return gap;
  }
}
