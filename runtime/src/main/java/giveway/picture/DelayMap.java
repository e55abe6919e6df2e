package giveway.picture;

import giveway.Text;
import giveway.simulation.JunctionResult;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** The map of a run's junctions: a disc for the mean delay at each, and a ring for its queue. */
final class DelayMap {
  /** In pixels, the radius for the largest value, at most, and the least that is drawn. */
  private static final double LARGEST = 22;

  private static final double SMALLEST = 1.5;
  private static final int MOST_NAMED = 25;

  private DelayMap() {}

  static Picture of(String title, Ground ground, List<JunctionResult> junctions) {
    JunctionMap map = new JunctionMap(title, ground, ground.frame(List.of(), Set.of()), Set.of());
    Plot plot = map.plot;
    double delay = junctions.stream().mapToDouble(each -> each.delays().mean()).max().orElse(0);
    int queue = junctions.stream().mapToInt(JunctionResult::maxQueue).max().orElse(0);
    double largest = Math.min(LARGEST, plot.width / (3 * Math.sqrt(junctions.size())));
    for (JunctionResult each : junctions) {
      Coordinate at = pixel(plot, each);
      plot.area.open("g", "class", "junction").text("title", describe(each));
      circle(plot.area, at, largest * share(each.delays().mean(), delay), Ink.VERMILION, "none");
      if (each.maxQueue() > 0) {
        circle(plot.area, at, largest * share(each.maxQueue(), queue), "none", Ink.BLUE);
      }
      plot.area.close();
    }
    plot.sheet.keyArea(
        "mean delay, by area; at most " + Text.seconds(delay), Ink.VERMILION, Ink.VERMILION);
    plot.sheet.keyArea(
        "longest queue, by area; at most " + Text.count(queue, "robot"), Ink.WHITE, Ink.BLUE);
    junctions.stream()
        .sorted(Comparator.comparingDouble(each -> -each.delays().mean()))
        .limit(MOST_NAMED)
        .forEach(
            each ->
                map.label(
                    List.of(each.name(), Text.seconds(each.delays().mean())),
                    pixel(plot, each),
                    largest + 4));
    return map.finish(List.of(), List.of());
  }

  private static Coordinate pixel(Plot plot, JunctionResult junction) {
    return plot.pixel(junction.centre().x(), junction.centre().y());
  }

  /** The radius of a value as a share of the largest's, so that areas are in proportion. */
  private static double share(double value, double most) {
    return most == 0 ? 0 : Math.sqrt(value / most);
  }

  private static void circle(
      Markup out, Coordinate at, double radius, String fill, String outline) {
    out.leaf(
        "circle",
        "cx",
        at.x,
        "cy",
        at.y,
        "r",
        Math.max(SMALLEST, radius),
        "fill",
        fill,
        "fill-opacity",
        0.6,
        "stroke",
        outline,
        "stroke-width",
        1.5);
  }

  private static String describe(JunctionResult junction) {
    return "%s: %s through, mean delay %s, mean queue %s, longest %s"
        .formatted(
            junction.name(),
            junction.delays().exited(),
            Text.seconds(junction.delays().mean()),
            Text.fixed(junction.meanQueue(), 1),
            junction.maxQueue());
  }
}
