package giveway.picture;

import giveway.Text;
import giveway.geometry.Pose;
import giveway.simulation.JunctionResult;
import giveway.simulation.RunResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a run loses time: a disc for each junction's share, a colour along the lanes, and a table
 * of the worst junctions.
 */
final class DelayMap {
  /** In pixels, the radius for the largest value, at most, and the least that is drawn. */
  private static final double LARGEST = 24;

  private static final double SMALLEST = 1.5;
  private static final int MOST_NAMED = 15;

  /** From the lightest. Each stands for {@link #GRADE} times the loss of the one before. */
  private static final List<Stroke> LANES =
      List.of(new Stroke(Ink.SKY, 2.5), new Stroke(Ink.BLUE, 3.5), new Stroke(Ink.BLACK, 4.5));

  private static final int GRADE = 5;

  private final RunResult result;
  private final List<JunctionResult> worstFirst;
  private final double total;

  DelayMap(RunResult result) {
    this.result = result;
    worstFirst =
        result.junctions().stream()
            .sorted(Comparator.comparingDouble(each -> -lost(each)))
            .toList();
    total = worstFirst.stream().mapToDouble(DelayMap::lost).sum();
  }

  private static double lost(JunctionResult junction) {
    return junction.delays().mean() * junction.delays().arrived();
  }

  private String share(double lost) {
    double percent = total == 0 ? 0 : 100 * lost / total;
    return Text.fixed(percent, percent < 9.95 ? 1 : 0) + " %";
  }

  private List<JunctionResult> named() {
    return worstFirst.subList(0, Math.min(MOST_NAMED, worstFirst.size()));
  }

  /** Writes the map beside its table, for losses.js to bring to life. */
  void write(Markup out, Ground ground, List<StreetLosses.Piece> pieces) {
    out.open(
        "div",
        "class",
        "losses",
        "tabindex",
        0,
        "role",
        "group",
        "aria-label",
        "Where time is lost");
    out.open("figure", "class", "map").raw(draw(ground, pieces).svg()).close();
    out.open("div", "class", "panel");
    out.text(
        "p",
        "Robots lose %s at %s%s. Pick one to see it from close by."
            .formatted(
                Captions.duration(total),
                Text.count(worstFirst.size(), "junction"),
                worstFirst.size() > MOST_NAMED
                    ? ", "
                        + share(named().stream().mapToDouble(DelayMap::lost).sum())
                        + " of it at these"
                    : ""));
    out.open("table", "class", "worst").open("tr");
    List.of("junction", "share", "time lost", "mean", "longest queue")
        .forEach(head -> out.text("th", head));
    out.close();
    for (JunctionResult each : named()) {
      out.open("tr").open("td");
      out.text(
          "button",
          each.name(),
          "type",
          "button",
          "data-x",
          each.centre().x(),
          "data-y",
          each.centre().y());
      out.close()
          .text("td", share(lost(each)))
          .text("td", Captions.duration(lost(each)))
          .text("td", Text.seconds(each.delays().mean()))
          .text("td", Integer.toString(each.maxQueue()))
          .close();
    }
    out.close().raw(Page.resource("zoom.html")).close().close();
  }

  Picture draw(Ground ground, List<StreetLosses.Piece> pieces) {
    JunctionMap map =
        JunctionMap.background("Where time is lost: " + result.simulation(), ground, List.of());
    Plot plot = map.plot;
    double most = worstFirst.stream().mapToDouble(DelayMap::lost).max().orElse(0);
    int queue = worstFirst.stream().mapToInt(JunctionResult::maxQueue).max().orElse(0);
    double largest =
        Math.max(LARGEST / 2, Math.min(LARGEST, plot.width / (3 * Math.sqrt(worstFirst.size()))));
    for (JunctionResult each : worstFirst) {
      Labels.pin(map.pins, pixel(plot, each), "junction");
      map.pins.text("title", describe(each));
      circle(map.pins, largest * radius(lost(each), most), Ink.VERMILION, Ink.VERMILION);
      if (!ground.isDistrict && each.maxQueue() > 0) {
        circle(map.pins, largest * radius(each.maxQueue(), queue), "none", Ink.GREEN);
      }
      map.pins.close();
    }
    circle(
            plot.sheet
                .key("a junction's share of all time lost, by area; at most " + share(most))
                .open("g", "transform", Sheet.move(12, 0)),
            6,
            Ink.VERMILION,
            Ink.VERMILION)
        .close();
    if (!ground.isDistrict) {
      circle(
              plot.sheet
                  .key("longest queue, by area; at most " + Text.count(queue, "robot"))
                  .open("g", "transform", Sheet.move(12, 0)),
              6,
              "none",
              Ink.GREEN)
          .close();
    }
    colourLanes(plot, pieces);
    for (JunctionResult each : named()) {
      map.label(
          List.of(each.name() + ": " + share(lost(each))),
          pixel(plot, each),
          Math.max(SMALLEST, largest * radius(lost(each), most)) + 4);
    }
    return map.finish(List.of(), List.of());
  }

  /** The darkest colour begins at a round number, a third of the worst piece's loss or less. */
  private void colourLanes(Plot plot, List<StreetLosses.Piece> pieces) {
    Optional<StreetLosses.Piece> worst =
        pieces.stream().max(Comparator.comparingDouble(each -> each.lost));
    // Less than a step is the error of measuring.
    if (total < result.simulation().step() || worst.isEmpty()) {
      return;
    }
    double length = pieces.stream().mapToDouble(each -> each.to - each.from).max().orElseThrow();
    double darkest =
        BigDecimal.valueOf(worst.get().lost / length / 3)
            .round(new MathContext(1, RoundingMode.DOWN))
            .doubleValue();
    for (int grade = 0; grade < LANES.size(); grade++) {
      double least = darkest / Math.pow(GRADE, LANES.size() - 1 - grade);
      Pen lanes = new Pen();
      pieces.stream()
          .filter(each -> each.lost / length >= least)
          .forEach(each -> trace(plot, each, lanes));
      plot.area.open("g", "class", "lost", "stroke-linecap", "round");
      LANES.get(grade).draw(plot.area, lanes);
      plot.area.close();
      plot.sheet.keyLine(
          Text.number(least) + (grade == 0 ? " s or more lost for each metre of lane" : " s"),
          LANES.get(grade));
    }
  }

  private static void trace(Plot plot, StreetLosses.Piece piece, Pen pen) {
    pen.lift();
    for (int third = 0; third <= 3; third++) {
      Pose at = piece.path.poseAt(piece.from + (piece.to - piece.from) * third / 3);
      pen.to(plot.x(at.x()), plot.y(at.y()));
    }
  }

  private static Coordinate pixel(Plot plot, JunctionResult junction) {
    return plot.pixel(junction.centre().x(), junction.centre().y());
  }

  /** The radius of a value as a share of the largest's, so that areas are in proportion. */
  private static double radius(double value, double most) {
    return most == 0 ? 0 : Math.sqrt(value / most);
  }

  private static Markup circle(Markup out, double radius, String fill, String outline) {
    return out.leaf(
        "circle",
        "r",
        Math.max(SMALLEST, radius),
        "fill",
        fill,
        "fill-opacity",
        0.4,
        "stroke",
        outline);
  }

  private String describe(JunctionResult junction) {
    return "%s: %s of the time lost; %s through, mean delay %s, mean queue %s, longest %s"
        .formatted(
            junction.name(),
            share(lost(junction)),
            junction.delays().exited(),
            Text.seconds(junction.delays().mean()),
            Text.fixed(junction.meanQueue(), 1),
            junction.maxQueue());
  }
}
