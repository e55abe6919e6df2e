package giveway.picture;

import org.locationtech.jts.geom.Coordinate;

/** Builds the outline of an SVG path, in pixels. */
final class Pen {
  private final StringBuilder path = new StringBuilder();
  private boolean down;

  /** Draws to a point, or begins there after {@link #lift}. */
  Pen to(double x, double y) {
    path.append(down ? 'L' : 'M').append(Markup.number(x)).append(' ').append(Markup.number(y));
    down = true;
    return this;
  }

  Pen lift() {
    down = false;
    return this;
  }

  Pen close() {
    path.append(down ? "Z" : "");
    return lift();
  }

  /** The head of an arrow with its tip here, for an angle as the screen counts it. */
  static Pen head(double x, double y, double angle, double size) {
    return new Pen()
        .to(x, y)
        .to(x - size * Math.cos(angle - 0.42), y - size * Math.sin(angle - 0.42))
        .to(x - size * Math.cos(angle + 0.42), y - size * Math.sin(angle + 0.42))
        .close();
  }

  /**
   * Draws an arrow that bows to one side by a share of its length, and keeps a gap at each end.
   *
   * @param style the colour, the width and the dashes
   */
  static void arrow(
      Markup out, Coordinate from, Coordinate to, double bow, double gap, Stroke style) {
    double cx = (from.x + to.x) / 2 + bow * (to.y - from.y);
    double cy = (from.y + to.y) / 2 - bow * (to.x - from.x);
    double size = 7 + 2 * style.width();
    double room = Math.max(0, Math.min(gap, (from.distance(to) - size - 4) / 2));
    double leaving = Math.atan2(cy - from.y, cx - from.x);
    double arriving = Math.atan2(to.y - cy, to.x - cx);
    double tipX = to.x - room * Math.cos(arriving);
    double tipY = to.y - room * Math.sin(arriving);
    Pen shaft = new Pen().to(from.x + room * Math.cos(leaving), from.y + room * Math.sin(leaving));
    shaft.path.append(
        "Q%s %s %s %s"
            .formatted(
                Markup.number(cx), Markup.number(cy),
                Markup.number(tipX - 0.8 * size * Math.cos(arriving)),
                    Markup.number(tipY - 0.8 * size * Math.sin(arriving))));
    style.draw(out, shaft);
    out.leaf("path", "d", head(tipX, tipY, arriving, size), "fill", style.colour());
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
