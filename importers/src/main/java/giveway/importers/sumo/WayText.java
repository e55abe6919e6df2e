package giveway.importers.sumo;

import giveway.Text;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a site as a formatted scenario. */
final class WayText {
  private static final int WIDTH = 100;

  private final StringBuilder out = new StringBuilder();
  private final Layout layout;
  private final Demand demand;
  private final double origin;

  WayText(Layout layout, Demand demand) {
    this.layout = layout;
    this.demand = demand;
    origin = demand.origin();
  }

  /** The comments head the file. A demand that is made up gets a rate that can be swept. */
  String write(String name, List<String> comments, boolean madeUp) {
    comments.forEach(this::comment);
    out.append("scenario ").append(name).append('\n');
    double usual = demand.flows.stream().mapToDouble(Demand.Flow::rate).max().orElse(0);
    if (madeUp) {
      out.append(
          "\n// On each movement. No routes were given, so this is a guess.\nlet demand = "
              + rate(usual)
              + "\n");
    }
    layout.models.values().stream().distinct().forEach(this::model);
    out.append('\n');
    layout.lines.forEach(this::path);
    out.append('\n');
    if (origin > 0) {
      comment("Time 0 is " + Text.number(origin) + " s on SUMO's clock.");
    }
    out.append("simulation Traffic {\n" + (madeUp ? "  duration 1 h\n" : ""));
    flows(
        madeUp
            ? rate -> rate == usual ? "demand" : "demand / " + Text.number(usual / rate)
            : WayText::rate,
        madeUp);
    demand.arrivals.keySet().stream()
        .sorted(
            Comparator.comparingInt(
                group -> List.copyOf(layout.names.keySet()).indexOf(group.movement())))
        .forEach(this::arrivals);
    return out.append("}\n").toString();
  }

  private void comment(String text) {
    words("//", "//", Xml.words(text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ")));
  }

  private void model(Model model) {
    Shape.Rectangle box = (Shape.Rectangle) model.shape();
    out.append(
        "\nmodel %s {\n  shape rectangle %s m by %s m\n  wheelbase %s m\n  speed %s m/s\n  acceleration %s m/s^2\n  braking %s m/s^2\n}\n"
            .formatted(
                model,
                Text.number(box.length()),
                Text.number(box.width()),
                Text.number(model.wheelbase()),
                Text.number(model.speed()),
                Text.number(model.acceleration()),
                Text.number(model.braking())));
  }

  private void path(Movement movement, Polyline line) {
    String streets =
        Stream.of(movement.first(), movement.last())
            .map(lane -> lane.road.street)
            .filter(street -> !street.isEmpty())
            .distinct()
            .collect(Collectors.joining(" to "));
    comment(
        "Lane "
            + movement.first().id
            + " to "
            + movement.last().id
            + (streets.isEmpty() ? "" : ": " + streets));
    List<String> parts = new ArrayList<>();
    for (Polyline.Corner corner : line.corners) {
      String point = "(" + hundredths(corner.at().x) + ", " + hundredths(corner.at().y) + ")";
      boolean limited = corner.limit() < layout.topSpeed;
      parts.add(
          parts.isEmpty()
              ? "from " + point
              : "to " + point + (limited ? " limit " + Text.number(corner.limit()) + " m/s" : ""));
    }
    words("path " + layout.name(movement), " ", parts);
  }

  /** Flows that differ only in their path share a line. */
  private void flows(DoubleFunction<String> rates, boolean always) {
    Map<List<String>, List<String>> paths = new LinkedHashMap<>();
    for (Demand.Flow flow : demand.flows) {
      String when =
          always
              ? ""
              : " from "
                  + hundredths(flow.from() - origin)
                  + " s for "
                  + hundredths(flow.to() - flow.from())
                  + " s";
      String path = layout.name(flow.group().movement());
      List<String> key =
          new ArrayList<>(
              List.of(
                  layout.model(flow.group()).name(),
                  "rate " + rates.apply(flow.rate()) + speed(flow.group()) + when));
      // A line lists a path once.
      while (paths.getOrDefault(key, List.of()).contains(path)) {
        key.add("again");
      }
      paths.computeIfAbsent(key, unused -> new ArrayList<>()).add(path);
    }
    paths.forEach(
        (key, names) ->
            words("  flow " + key.get(0) + " on", "   ", listed(names, " " + key.get(1))));
  }

  private void arrivals(Demand.Group group) {
    List<String> times =
        demand.arrivals.getOrDefault(group, List.of()).stream()
            .sorted()
            .map(time -> hundredths(time - origin) + " s")
            .toList();
    words(
        "  arrivals " + layout.model(group) + " on " + layout.name(group.movement()) + " at",
        "   ",
        listed(times, speed(group)));
  }

  /**
   * On an extended approach a vehicle does not set off where it did in SUMO, so it comes at speed.
   */
  private String speed(Demand.Group group) {
    boolean stated =
        group.speed() < layout.model(group).speed()
            && !layout.approaches.isExtended(group.movement());
    return stated ? " speed " + Text.number(group.speed()) + " m/s" : "";
  }

  private static List<String> listed(List<String> items, String ending) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> items.get(i) + (i + 1 < items.size() ? "," : ending))
        .toList();
  }

  /** Writes a line, and goes on in further ones that begin with the indent. */
  private void words(String start, String indent, List<String> words) {
    int line = out.length();
    out.append(start);
    for (int i = 0; i < words.size(); i++) {
      if (i > 0 && out.length() - line + 1 + words.get(i).length() > WIDTH) {
        line = out.append('\n').length();
        out.append(indent);
      }
      out.append(' ').append(words.get(i));
    }
    out.append('\n');
  }

  private static String rate(double perSecond) {
    return Text.number(perSecond * 3600) + " per h";
  }

  private static String hundredths(double value) {
    return new BigDecimal(Text.fixed(value, 2)).stripTrailingZeros().toPlainString();
  }
}
