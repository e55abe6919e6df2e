package giveway.dsl.ide.map;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.PointDecl;
import giveway.dsl.way.PointDef;
import giveway.geometry.Point;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** A pair of coordinates in the text: a point, a corner or a control point. */
final class Vertex extends Handle {
  /**
   * A pair as it is written, and its value.
   *
   * @param rotation leads from there to its place on the map, which differs on a rotated path
   */
  record Pair(PointDef text, Point value, Rotation rotation) {
    Point place() {
      return rotation.apply(value);
    }
  }

  private final Pair pair;
  private final List<Tether> tethers;
  private final double radius;

  /** The radius is that of a fleet's robot whose home it is, or else zero. */
  Vertex(
      Kind kind,
      String name,
      Pair pair,
      Set<Integer> levels,
      EObject owner,
      List<Tether> tethers,
      double radius) {
    super(kind, name, pair.place(), levels, owner);
    this.pair = pair;
    this.tethers = tethers;
    this.radius = radius;
  }

  @Override
  public String label() {
    return owner() instanceof PointDecl point ? point.getName() : "";
  }

  @Override
  boolean covers(Point other) {
    return radius > 0 && place().distanceTo(other) < radius;
  }

  @Override
  Range source() {
    return kind() == Kind.POINT ? Range.nameOf(owner()) : Range.of(pair.text);
  }

  @Override
  List<Double> values() {
    return List.of(pair.value.x(), pair.value.y());
  }

  @Override
  Move towards(Point wanted, Snap snap, List<Double> soFar) {
    Point old = pair.value;
    Point free = pair.rotation.undo(wanted);
    boolean mostlyAcross = Math.abs(free.x() - old.x()) >= Math.abs(free.y() - old.y());
    Point value =
        new Point(
            snap.oneAxis() && !mostlyAcross ? old.x() : snap.change(old.x(), free.x()),
            snap.oneAxis() && mostlyAcross ? old.y() : snap.change(old.y(), free.y()));
    Point place = pair.rotation.apply(value);
    return new Move(
        this,
        List.of(value.x(), value.y()),
        place,
        tethers.stream().map(tether -> tether.lineWith(place)).toList(),
        "Move " + name() + " to " + Numbers.pair(value));
  }

  @Override
  Change change(List<Double> values) {
    return Numbers.rewrite(pair.text.getX(), pair.value.x(), values.get(0), "")
        .and(Numbers.rewrite(pair.text.getY(), pair.value.y(), values.get(1), ""));
  }
}
