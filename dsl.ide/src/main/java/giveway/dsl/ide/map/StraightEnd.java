package giveway.dsl.ide.map;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.StraightDef;
import giveway.geometry.Point;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The end of a {@code straight} segment. It slides along the segment, and changes its length. */
final class StraightEnd extends Handle {
  private final StraightDef segment;
  private final Point start;
  private final double length;

  StraightEnd(
      String name,
      StraightDef segment,
      Point start,
      Point end,
      double length,
      Set<Integer> levels,
      EObject owner) {
    super(Kind.CORNER, name, end, levels, owner);
    this.segment = segment;
    this.start = start;
    this.length = length;
  }

  @Override
  Range source() {
    return Range.of(segment.getLength());
  }

  @Override
  List<Double> values() {
    return List.of(length);
  }

  @Override
  Move towards(Point wanted, Snap snap, List<Double> soFar) {
    double rounded = snap.change(length, length * Polylines.share(start, place(), wanted));
    double value = rounded > 0 ? rounded : Math.min(length, snap.step());
    Point end = Polylines.between(start, place(), value / length);
    return new Move(
        this,
        List.of(value),
        end,
        List.of(List.of(start, end)),
        "Move " + name() + ": straight " + Numbers.plain(value) + " m");
  }

  @Override
  Change change(List<Double> values) {
    return Numbers.rewrite(segment.getLength(), length, values.get(0), " m");
  }
}
