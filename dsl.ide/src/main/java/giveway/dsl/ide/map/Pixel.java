package giveway.dsl.ide.map;

/** A place on the screen, from the map's top left corner, with y downward. */
public record Pixel(double x, double y) {
  public double distanceTo(Pixel other) {
    return Math.hypot(x - other.x, y - other.y);
  }
}
