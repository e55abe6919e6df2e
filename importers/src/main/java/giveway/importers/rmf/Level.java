package giveway.importers.rmf;

import giveway.geometry.Point;
import giveway.importers.input.Value;
import java.util.List;
import java.util.Optional;

/** One floor of a building or of a nav graph, with its vertices as the file has them. */
record Level(String name, Value content) {
  /** The items of one of its lists. */
  List<Value> list(String key) {
    return content
        .find(key)
        .filter(each -> !each.isMap() || !each.entries().isEmpty())
        .map(Value::items)
        .orElse(List.of());
  }

  double elevation() {
    return content.optionalNumber("elevation").orElse(0);
  }

  /** The vertex with this index, if the level has one. */
  Optional<Value> vertex(Value index) {
    List<Value> vertices = list("vertices");
    int at = index.wholeNumber();
    return at >= 0 && at < vertices.size() ? Optional.of(vertices.get(at)) : Optional.empty();
  }

  /** The coordinates of a vertex or a fiducial, in the file's own system. */
  static Point coordinates(Value vertex) {
    return new Point(vertex.item(0).number(), vertex.item(1).number());
  }
}
