package giveway.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Finds the steps whose boxes meet a box, by hashing the square cells that each covers. */
final class StepGrid {
  /** How far apart in the table two rows of cells lie: odd, and no simple ratio to its size. */
  private static final int ROW = 157;

  private record Entry(Step step, Envelope box, long column, long row) {}

  private interface CellVisitor {
    void visit(List<Entry> bucket, long column, long row);
  }

  private final double cell;
  private final List<List<Entry>> buckets;

  /** For cells of this width, and about so many steps at once. */
  StepGrid(double cell, int steps) {
    this.cell = cell;
    buckets =
        Stream.<List<Entry>>generate(() -> new ArrayList<>(2))
            .limit(8L * Integer.highestOneBit(steps + 8))
            .toList();
  }

  void add(Step step, Envelope box) {
    cover(box, (bucket, column, row) -> bucket.add(new Entry(step, box, column, row)));
  }

  void remove(Step step, Envelope box) {
    cover(box, (bucket, column, row) -> removeOne(step, bucket));
  }

  private static void removeOne(Step step, List<Entry> bucket) {
    int i = 0;
    while (!bucket.get(i).step.equals(step)) {
      i++;
    }
    bucket.remove(i);
  }

  /** Tells of each step once, in the cell where the overlap of the two boxes begins. */
  void query(Envelope box, Consumer<Step> found) {
    cover(
        box,
        (bucket, column, row) -> {
          for (int i = 0; i < bucket.size(); i++) {
            Entry entry = bucket.get(i);
            if (entry.column == column
                && entry.row == row
                && entry.box.intersects(box)
                && index(Math.max(box.getMinX(), entry.box.getMinX())) == column
                && index(Math.max(box.getMinY(), entry.box.getMinY())) == row) {
              found.accept(entry.step);
            }
          }
        });
  }

  private long index(double coordinate) {
    return (long) Math.floor(coordinate / cell);
  }

  private void cover(Envelope box, CellVisitor visitor) {
    for (long row = index(box.getMinY()), top = index(box.getMaxY()); row <= top; row++) {
      for (long column = index(box.getMinX()), right = index(box.getMaxX());
          column <= right;
          column++) {
        visitor.visit(buckets.get((int) (column + row * ROW) & (buckets.size() - 1)), column, row);
      }
    }
  }
}
