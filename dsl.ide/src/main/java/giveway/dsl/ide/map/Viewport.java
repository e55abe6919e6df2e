package giveway.dsl.ide.map;

import giveway.Text;
import giveway.geometry.Point;

/**
 * The part of the plane that a map of so many pixels shows.
 *
 * @param scale pixels per metre
 */
public record Viewport(Point centre, double scale, int width, int height) {
  /** Forty metres round the origin, for a text with nothing to show. */
  private static final Bounds BLANK = new Bounds(-20, -20, 20, 20);

  private static final double LEAST_SCALE = 1e-6;
  private static final double MOST_SCALE = 4000;
  private static final double MARGIN = 28;

  /** Shows all within the bounds, with a margin for names. */
  public static Viewport fitting(Bounds bounds, int width, int height) {
    Bounds shown = bounds.isEmpty() ? BLANK : bounds;
    if (shown.left() == shown.right() && shown.bottom() == shown.top()) {
      shown = shown.grown(BLANK.right());
    }
    double scale =
        Math.min(
            Math.max(MARGIN, width - 2 * MARGIN) / (shown.right() - shown.left()),
            Math.max(MARGIN, height - 2 * MARGIN) / (shown.top() - shown.bottom()));
    return new Viewport(shown.centre(), limited(scale), width, height);
  }

  private static double limited(double scale) {
    return Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale));
  }

  public Pixel pixel(Point place) {
    return new Pixel(
        width / 2.0 + (place.x() - centre.x()) * scale,
        height / 2.0 - (place.y() - centre.y()) * scale);
  }

  public Point place(Pixel pixel) {
    return new Point(
        centre.x() + (pixel.x() - width / 2.0) / scale,
        centre.y() - (pixel.y() - height / 2.0) / scale);
  }

  public Pixel middle() {
    return new Pixel(width / 2.0, height / 2.0);
  }

  public Bounds shown() {
    Point topLeft = place(new Pixel(0, 0));
    Point bottomRight = place(new Pixel(width, height));
    return new Bounds(topLeft.x(), bottomRight.y(), bottomRight.x(), topLeft.y());
  }

  /** The viewport after what it shows has moved so many pixels to the right and down. */
  public Viewport panned(double right, double down) {
    return new Viewport(
        new Point(centre.x() - right / scale, centre.y() + down / scale), scale, width, height);
  }

  /** Magnifies by a factor. What is under the pixel stays there. */
  public Viewport zoomed(double factor, Pixel about) {
    Viewport scaled = new Viewport(centre, limited(scale * factor), width, height);
    Pixel drifted = scaled.pixel(place(about));
    return scaled.panned(about.x() - drifted.x(), about.y() - drifted.y());
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(centre, scale, newWidth, newHeight);
  }

  /** The shortest of 1, 2 and 5 times a power of ten, in metres, that spans so many pixels. */
  public double roundLength(double pixels) {
    double least = pixels / scale * (1 - 1e-9);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  /** The coordinates of a pixel, with the decimals that tell it from its neighbours. */
  public String describe(Pixel pixel) {
    int decimals = (int) Math.max(0, Math.ceil(Math.log10(scale)));
    Point place = place(pixel);
    return "(" + Text.fixed(place.x(), decimals) + ", " + Text.fixed(place.y(), decimals) + ")";
  }
}
