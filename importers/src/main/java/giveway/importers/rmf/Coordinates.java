package giveway.importers.rmf;

import com.google.common.base.Ascii;
import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.layout.Remarks;
import java.util.List;

/** Turns a vertex into a point in metres, with y to the north. */
interface Coordinates {
  /** Those of a nav graph, or of a building that is in metres already. */
  Coordinates METRES = (level, vertex) -> Level.coordinates(vertex);

  Point of(Level level, Value vertex);

  /** Those of a building, whose levels are given in the order of the file. */
  static Coordinates ofBuilding(Value root, List<Level> levels, Remarks remarks) {
    String system = root.optionalText("coordinate_system").orElse("reference_image");
    return switch (system) {
      case "reference_image" -> new ImageCoordinates(root, levels, remarks);
      case "cartesian_meters" -> METRES;
      case "wgs84" -> new GlobalCoordinates(false, levels, remarks);
      case "web_mercator" -> new GlobalCoordinates(true, levels, remarks);
      default ->
          throw root.get("coordinate_system")
              .fail(
                  "The coordinate system '"
                      + Ascii.truncate(system, 60, "...")
                      + "' is none of reference_image, cartesian_meters, wgs84 and web_mercator.");
    };
  }
}
