package giveway.importers.text;

import giveway.Internal;
import giveway.Text;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a model's declaration. */
@Internal
public final class ModelText {
  private ModelText() {}

  /** It has one setting a line, and no line break at its end. */
  public static String of(Model model) {
    List<String> lines = new ArrayList<>();
    model.shapes().forEach(shape -> lines.add("shape " + shape(shape)));
    model
        .carts()
        .forEach(
            cart ->
                lines.add("cart " + shape(cart.shape()) + setting(" behind", cart.behind(), "m")));
    if (model.wheelbase() > 0) {
      lines.add(setting("wheelbase", model.wheelbase(), "m"));
    }
    if (model.clearance() > 0) {
      lines.add(setting("clearance", model.clearance(), "m"));
    }
    lines.add(setting("speed", model.speed(), "m/s"));
    lines.add(setting("acceleration", model.acceleration(), "m/s^2"));
    lines.add(setting("braking", model.braking(), "m/s^2"));
    model.turning().ifPresent(rate -> lines.add(turning(rate, model.slightBend())));
    model.reverse().ifPresent(speed -> lines.add(setting("reverse", speed, "m/s")));
    model.lateral().ifPresent(most -> lines.add(setting("lateral", most, "m/s^2")));
    Noise noise = model.noise();
    if (noise.speed() > 0 || noise.acceleration() > 0) {
      lines.add(
          bounds(
              "disturbance",
              setting("speed", noise.speed(), "m/s"),
              setting("acceleration", noise.acceleration(), "m/s^2"),
              model.disturbanceVaries()));
    }
    if (noise.positionError() > 0 || noise.speedError() > 0) {
      lines.add(
          bounds(
              "sensing",
              setting("position", noise.positionError(), "m"),
              setting("speed", noise.speedError(), "m/s"),
              model.sensingVaries()));
    }
    model.id().ifPresent(id -> lines.add("id " + WayWriter.quoted(id)));
    return "model " + model + " {\n  " + String.join("\n  ", lines) + "\n}";
  }

  private static String shape(Shape shape) {
    if (shape instanceof Shape.Rectangle box) {
      return setting("rectangle", box.length(), "m") + setting(" by", box.width(), "m");
    }
    if (shape instanceof Shape.Circle circle) {
      return setting("circle diameter", circle.diameter(), "m");
    }
    return ((Shape.Polygon) shape)
        .corners().stream()
            .map(corner -> WayWriter.place(corner, 6))
            .collect(Collectors.joining(" ", "polygon ", ""));
  }

  private static String turning(double rate, double slightBend) {
    return setting("turning", Math.toDegrees(rate), "deg/s")
        + (slightBend == Model.SLIGHT_BEND
            ? ""
            : setting(" above", Math.toDegrees(slightBend), "deg"));
  }

  private static String bounds(String key, String first, String second, boolean varies) {
    return key + " { " + first + "  " + second + (varies ? "  varies }" : " }");
  }

  private static String setting(String key, double value, String unit) {
    return key + " " + Text.number(value) + " " + unit;
  }
}
