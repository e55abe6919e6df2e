package giveway.dsl.ide;

import giveway.Text;
import giveway.dsl.units.Dimension;
import giveway.dsl.units.Quantity;
import giveway.geometry.Path;
import giveway.scenario.Model;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a hover says of turning, reversing, waiting and towing. */
final class MotionFacts {
  private static final Map<String, String> OF_KEYWORD =
      Map.of(
          "turning",
          "The robot stops at a corner, and turns on the spot at this rate.\nA bend of up to 5 deg needs no stop; 'above' sets another angle.",
          "above",
          "The robot stops to turn only at corners that are sharper than this.",
          "reverse",
          "The top speed backward. A model without it cannot drive what is marked 'backward'.",
          "lateral",
          "The robot slows on curves, to keep its acceleration across the path within this.",
          "cart",
          "A towed body. It follows the robot's own track, and cuts no corners.",
          "behind",
          "The cart's distance along the path from the robot itself, not from the cart before it.",
          "backward",
          "This is driven tail first, which takes a model with 'reverse'.\nA robot stops wherever its direction changes.",
          "wait",
          "Every robot on the path stops on arriving here, and stands for so long.");

  private MotionFacts() {}

  static Optional<String> ofKeyword(String word) {
    return Optional.ofNullable(OF_KEYWORD.get(word));
  }

  /** Each fact begins with a line break. */
  static String of(Model model) {
    StringBuilder text = new StringBuilder();
    if (model.shapes().size() > 1) {
      text.append("\nIts body is made of ").append(model.shapes().size()).append(" shapes.");
    }
    model
        .turning()
        .ifPresent(
            rate ->
                text.append(
                    "\nIt stops at corners of more than %s, and turns at %s/s."
                        .formatted(degrees(model.slightBend()), degrees(rate))));
    model
        .reverse()
        .ifPresent(
            speed ->
                text.append("\nIt reverses at up to ")
                    .append(new Quantity(speed, Dimension.SPEED))
                    .append('.'));
    model
        .lateral()
        .ifPresent(
            most ->
                text.append(
                    "\nIt slows on curves with a radius below %s, to stay within %s m/s^2."
                        .formatted(
                            Text.metres(model.speed() * model.speed() / most), Text.number(most))));
    List<String> distances =
        model.carts().stream().map(cart -> Text.metres(cart.behind())).toList();
    if (!distances.isEmpty()) {
      text.append(
          "\nIt tows %s, %s behind it."
              .formatted(Text.count(distances.size(), "cart"), Text.list(distances, "and")));
    }
    return text.toString();
  }

  /** Each fact begins with a line break. */
  static String of(Path path) {
    StringBuilder text = new StringBuilder();
    for (Path.Backward part : path.backward()) {
      text.append(
          "\nBackward from %s to %s.".formatted(Text.metres(part.from()), Text.metres(part.to())));
    }
    for (Path.Wait wait : path.waits()) {
      text.append(
          "\nA wait of %s s at %s."
              .formatted(Text.number(wait.duration()), Text.metres(wait.position())));
    }
    return text.toString();
  }

  static String degrees(double angle) {
    return Text.number(Math.toDegrees(angle)) + " deg";
  }
}
