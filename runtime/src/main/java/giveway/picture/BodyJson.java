package giveway.picture;

import static giveway.picture.Json.array;
import static giveway.picture.Json.number;
import static giveway.picture.Json.row;

import giveway.geometry.Footprint;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;

/** Writes the shapes of a model and of its carts for the player. */
final class BodyJson {
  private BodyJson() {}

  /** The way that a robot moves does not tell where it points if it can turn or reverse. */
  static boolean hasNose(Model model) {
    return model.turning().isPresent() || model.reverse().isPresent();
  }

  static String of(Model model) {
    return of(model, hasNose(model));
  }

  static String of(Model model, boolean withNose) {
    Footprint footprint = model.chassis().footprint();
    StringBuilder json =
        new StringBuilder(
            "{\"reach\":%s,\"wheelbase\":%s,\"corners\":%s"
                .formatted(
                    number(footprint.reach()), number(model.wheelbase()), corners(footprint)));
    if (withNose) {
      Footprint main = RobotDrawing.mainShape(model);
      double size = 0.35 * main.width();
      json.append(
          ",\"nose\":{\"tip\":%s,\"size\":%s}"
              .formatted(number(main.extent(1, 0) - size / 3), number(size)));
    }
    if (!model.carts().isEmpty()) {
      json.append(
          ",\"rear\":%s,\"carts\":%s"
              .formatted(
                  number(footprint.extent(-1, 0)),
                  array(model.chassis().carts().stream().map(each -> cart(each.footprint())))));
    }
    return json.append('}').toString();
  }

  private static String cart(Footprint footprint) {
    return "{\"reach\":%s,\"front\":%s,\"rear\":%s,\"corners\":%s}"
        .formatted(
            number(footprint.reach()),
            number(footprint.extent(1, 0)),
            number(footprint.extent(-1, 0)),
            corners(footprint));
  }

  /** One polygon. It goes out to each further ring and back on one line, which has no area. */
  private static String corners(Footprint footprint) {
    List<Coordinate> corners = new ArrayList<>();
    Outlines.body(footprint)
        .apply(
            (GeometryComponentFilter)
                part -> {
                  if (part instanceof LinearRing ring) {
                    boolean further = !corners.isEmpty();
                    corners.addAll(List.of(ring.getCoordinates()));
                    if (further) {
                      corners.add(corners.get(0));
                    }
                  }
                });
    return array(corners.stream().map(each -> row(each.x, each.y)));
  }
}
