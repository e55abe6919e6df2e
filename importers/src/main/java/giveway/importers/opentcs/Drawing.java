package giveway.importers.opentcs;

import com.google.common.base.Splitter;
import giveway.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How the model editor draws a plant, in metres with y to the north. Version 0.0.2 keeps that in
 * the visual layout, and later versions in each point and path.
 */
final class Drawing {
  private static final double USUAL_MILLIMETRES_A_PIXEL = 50;

  /** How a path is drawn: its connection type and its control points. */
  record Connection(String type, List<Point> controls) {}

  private final Map<String, Element> entries = new HashMap<>();
  private final double scaleX;
  private final double scaleY;

  Drawing(Element model) {
    Optional<Element> visual = model.first("visualLayout");
    scaleX = scale(visual, "scaleX");
    scaleY = scale(visual, "scaleY");
    if (visual.isPresent()) {
      visual.get().skip();
      for (Element entry : visual.get().all("modelLayoutElement")) {
        entry.optional("visualizedObjectName").ifPresent(name -> entries.put(name, entry));
      }
    }
  }

  private static double scale(Optional<Element> visual, String name) {
    double scale = visual.map(each -> each.number(name).orElse(0)).orElse(0.0);
    return (scale == 0 ? USUAL_MILLIMETRES_A_PIXEL : scale) / 1000;
  }

  /** The width and the height of a pixel. */
  Point pixel() {
    return new Point(Math.abs(scaleX), Math.abs(scaleY));
  }

  /** Where a point is drawn, if the file says so apart from where it is. */
  Optional<Point> position(Element point) {
    Optional<Element> own = point.first("pointLayout");
    if (own.isPresent()) {
      own.get().skip();
      return position(
          own.get().number("positionX", "xPosition"), own.get().number("positionY", "yPosition"));
    }
    return Optional.ofNullable(entries.get(point.name()))
        .flatMap(
            entry ->
                position(entry.numericProperty("POSITION_X"), entry.numericProperty("POSITION_Y")));
  }

  private static Optional<Point> position(OptionalDouble x, OptionalDouble y) {
    return x.isPresent() && y.isPresent()
        ? Optional.of(new Point(x.getAsDouble() / 1000, y.getAsDouble() / 1000))
        : Optional.empty();
  }

  Connection connection(Element path) {
    List<Point> controls = new ArrayList<>();
    Optional<Element> own = path.first("pathLayout");
    if (own.isPresent()) {
      own.get().skip("layerId");
      for (Element control : own.get().all("controlPoint")) {
        controls.add(fromPixels(control, control.get("x"), control.get("y")));
      }
      return new Connection(
          own.get().optional("connectionType").orElse("DIRECT").strip(), controls);
    }
    Element entry = entries.get(path.name());
    if (entry == null) {
      return new Connection("DIRECT", controls);
    }
    String pairs = entry.property("CONTROL_POINTS").orElse("");
    for (String pair : Splitter.on(';').trimResults().omitEmptyStrings().split(pairs)) {
      List<String> parts = Splitter.on(',').splitToList(pair);
      entry
          .place()
          .require(
              parts.size() == 2,
              "The control points of '" + path.name() + "' must be written as x,y;x,y.");
      controls.add(fromPixels(entry, parts.get(0), parts.get(1)));
    }
    return new Connection(entry.property("CONN_TYPE").orElse("DIRECT").strip(), controls);
  }

  private Point fromPixels(Element owner, String x, String y) {
    return new Point(
        owner.parse(x, "control point") * scaleX, 0 - owner.parse(y, "control point") * scaleY);
  }
}
