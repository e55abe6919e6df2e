package giveway.simulation;

import java.util.Arrays;

/** Finds the pairs among some points that lie within a distance of each other, by hashing. */
final class Grid {
  /** How far apart in the table two rows of cells lie: odd, and no simple ratio to its size. */
  private static final int ROW = 157;

  interface Pairs {
    void found(int earlier, int later);
  }

  private double[] xs = {};
  private double[] ys = {};
  private int[] firstInCell = {};
  private int[] nextInCell = {};
  private double distance;

  /** Forgets its points, and makes room for so many, numbered from zero. */
  void clear(int points, double within) {
    distance = within;
    if (xs.length <= points + points / 4) {
      int room = 4 * Integer.highestOneBit(points + 8);
      xs = new double[room];
      ys = new double[room];
      nextInCell = new int[room];
      firstInCell = new int[Math.max(512, 2 * room)];
    }
    Arrays.fill(firstInCell, -1);
  }

  /** How many points it has room for. */
  int capacity() {
    return xs.length;
  }

  /** Adds a point, and reports those added before it that are near. */
  void add(int point, double x, double y, Pairs pairs) {
    xs[point] = x;
    ys[point] = y;
    // Cells are two distances wide, so there are four to search. The unit here is half a cell, and
    // the offset makes cutting off the fraction round down.
    long column = (long) (x / distance + 0x1p44);
    long row = (long) (y / distance + 0x1p44);
    for (int i = 0; i < 4; i++) {
      int cell = cell(((column - 1) >> 1) + (i & 1), ((row - 1) >> 1) + (i >> 1));
      for (int other = firstInCell[cell]; other >= 0; other = nextInCell[other]) {
        double dx = xs[other] - x;
        double dy = ys[other] - y;
        if (dx * dx + dy * dy < distance * distance) {
          pairs.found(other, point);
        }
      }
    }
    int own = cell(column >> 1, row >> 1);
    nextInCell[point] = firstInCell[own];
    firstInCell[own] = point;
  }

  private int cell(long column, long row) {
    return (int) (column + row * ROW) & (firstInCell.length - 1);
  }
}
