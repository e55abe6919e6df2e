package giveway.region;

import java.util.Arrays;

/** A counter-clockwise convex polygon that is cut down in place, one half-plane at a time. */
final class Window {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private double[] spareXs = new double[16];
  private double[] spareYs = new double[16];
  private int size;

  void add(double x, double y) {
    reserve(size + 1);
    xs[size] = x;
    ys[size] = y;
    size++;
  }

  void resetToUnitSquare() {
    xs[0] = xs[3] = ys[0] = ys[1] = 0;
    xs[1] = xs[2] = ys[2] = ys[3] = 1;
    size = 4;
  }

  int size() {
    return size;
  }

  double x(int corner) {
    return xs[corner];
  }

  double y(int corner) {
    return ys[corner];
  }

  double middleX() {
    return mean(xs);
  }

  double middleY() {
    return mean(ys);
  }

  private double mean(double[] values) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += values[i];
    }
    return sum / size;
  }

  /** The least value of a + b x + c y in the window; infinite if the window is empty. */
  double least(double a, double b, double c) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = a + b * xs[i] + c * ys[i];
      least = value < least ? value : least;
    }
    return least;
  }

  /**
   * Whether each corner of another window has a corner of this one below it to the right, and one
   * above it to the left, give or take so much along each axis.
   */
  boolean flanks(Window other, double slackX, double slackY) {
    for (int corner = 0; corner < other.size; corner++) {
      boolean below = false;
      boolean above = false;
      for (int i = 0; i < size; i++) {
        double dx = xs[i] - other.xs[corner];
        double dy = ys[i] - other.ys[corner];
        below |= dx >= -slackX && dy <= slackY;
        above |= dx <= slackX && dy >= -slackY;
      }
      if (!below || !above) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the part where a + b x + c y is not above zero. */
  void keep(double a, double b, double c) {
    if (size == 0) {
      return;
    }
    reserve(2 * size);
    int kept = 0;
    double lastX = xs[size - 1];
    double lastY = ys[size - 1];
    double last = a + b * lastX + c * lastY;
    for (int i = 0; i < size; i++) {
      double value = a + b * xs[i] + c * ys[i];
      if ((last < 0 && value > 0) || (last > 0 && value < 0)) {
        double share = last / (last - value);
        spareXs[kept] = lastX + (xs[i] - lastX) * share;
        spareYs[kept++] = lastY + (ys[i] - lastY) * share;
      }
      if (value <= 0) {
        spareXs[kept] = xs[i];
        spareYs[kept++] = ys[i];
      }
      lastX = xs[i];
      lastY = ys[i];
      last = value;
    }
    double[] oldXs = xs;
    double[] oldYs = ys;
    xs = spareXs;
    ys = spareYs;
    spareXs = oldXs;
    spareYs = oldYs;
    size = kept;
  }

  private void reserve(int capacity) {
    if (capacity > xs.length) {
      xs = Arrays.copyOf(xs, 2 * capacity);
      ys = Arrays.copyOf(ys, 2 * capacity);
      spareXs = new double[2 * capacity];
      spareYs = new double[2 * capacity];
    }
  }
}
