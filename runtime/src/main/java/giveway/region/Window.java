package giveway.region;

import java.util.Arrays;

/** A counter-clockwise convex polygon that is cut down in place, one half-plane at a time. */
final class Window {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private double[] spareXs = new double[16];
  private double[] spareYs = new double[16];
  private int size;

  void clear() {
    size = 0;
  }

  void add(double x, double y) {
    reserve(size + 1);
    xs[size] = x;
    ys[size] = y;
    size++;
  }

  void resetToUnitSquare() {
    clear();
    add(0, 0);
    add(1, 0);
    add(1, 1);
    add(0, 1);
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
