package giveway.importers.opentcs;

import giveway.Units;
import giveway.geometry.Point;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Makes nodes of a model's points, and keeps where each is and where it is drawn. */
final class Points {
  private static final Remark UNPLACED =
      Remark.guess("drawn-positions", "point%s with no position but 0, 0: placed as drawn");
  private static final Remark DRAWN_ELSEWHERE =
      Remark.note(
          "drawn-elsewhere", "point%s drawn away from the model's position, which is the one kept");
  private static final Remark NO_HALT =
      Remark.note(
          "report-points",
          "report point%s, where openTCS lets no vehicle halt: robots may wait there");
  private static final Remark UNKNOWN_TYPE =
      Remark.fault("point-types", "point%s of an unknown type: taken for a halt position");

  private static final Point ORIGIN = new Point(0, 0);

  /** Where a point is, and where the editor draws it. */
  record Position(Point real, Point drawn) {}

  private final Map<String, Position> positions = new HashMap<>();

  /** Adds the nodes to the layout. */
  Points(Element model, Drawing drawing, SourceLayout layout) {
    List<Element> points = model.all("point");
    model.place().require(!points.isEmpty(), "The plant model has no points.");
    Floors floors = new Floors(model, layout);
    // One point may well lie at the origin. Several there have never been given a position.
    boolean unplaced = points.stream().filter(each -> stated(each).equals(ORIGIN)).count() > 1;
    for (Element point : points) {
      Point real = stated(point);
      Point drawn = drawing.position(point).orElse(real);
      if (!drawn.equals(real)) {
        boolean asDrawn = unplaced && real.equals(ORIGIN);
        layout.remarks().add(asDrawn ? UNPLACED : DRAWN_ELSEWHERE, point.name());
        real = asDrawn ? drawn : real;
      }
      positions.putIfAbsent(point.name(), new Position(real, drawn));
      layout.add(
          new Node(
              point.name(),
              point.name(),
              real,
              floors.level(point),
              heading(point),
              Floors.statedMap(point),
              point.place()));
      switch (point.optional("type").orElse("HALT_POSITION").strip()) {
        case "HALT_POSITION" -> {}
        case "PARK_POSITION" -> layout.addParking(point.name());
        case "REPORT_POSITION" -> layout.remarks().add(NO_HALT, point.name());
        default -> layout.remarks().add(UNKNOWN_TYPE, point.name());
      }
      point.skip("outgoingPath", "id");
    }
  }

  Optional<Position> position(String name) {
    return Optional.ofNullable(positions.get(name));
  }

  private static Point stated(Element point) {
    return new Point(
        point.number("positionX", "xPosition").orElse(0) / 1000,
        point.number("positionY", "yPosition").orElse(0) / 1000);
  }

  private static OptionalDouble heading(Element point) {
    return point.optional("vehicleOrientationAngle").stream()
        .filter(text -> !text.strip().equalsIgnoreCase("NaN"))
        .mapToDouble(text -> Units.degrees(point.parse(text, "vehicleOrientationAngle")))
        .findFirst();
  }
}
