package giveway.importers.sumo;

import static giveway.importers.text.WayWriter.hundredths;
import static giveway.importers.text.WayWriter.rate;

import giveway.Text;
import giveway.geometry.Point;
import giveway.importers.text.WayWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a site as a formatted scenario. */
final class JunctionText {
  private final WayWriter out = new WayWriter();
  private final Layout layout;
  private final Demand demand;
  private final double origin;

  JunctionText(Layout layout, Demand demand) {
    this.layout = layout;
    this.demand = demand;
    origin = demand.origin();
  }

  /** The comments head the file. A demand that is made up gets a rate that can be swept. */
  String write(String name, List<String> comments, boolean madeUp) {
    comments.forEach(out::comment);
    out.line("scenario " + name);
    double usual = demand.flows.stream().mapToDouble(Demand.Flow::rate).max().orElse(0);
    if (madeUp) {
      out.line(
          "\n// On each movement. No routes were given, so this is a guess.\nlet demand = "
              + rate(usual));
    }
    layout.models.types().keySet().forEach(out::model);
    out.line("");
    layout.lines.forEach(this::path);
    out.line("");
    if (origin > 0) {
      out.comment("Time 0 is " + Text.number(origin) + " s on SUMO's clock.");
    }
    out.line("simulation Traffic {" + (madeUp ? "\n  duration 1 h" : ""));
    flows(
        madeUp
            ? rate -> rate == usual ? "demand" : "demand / " + Text.number(usual / rate)
            : WayWriter::rate,
        madeUp);
    demand.arrivals.keySet().stream()
        .sorted(
            Comparator.comparingInt(
                group -> List.copyOf(layout.names.keySet()).indexOf(group.movement())))
        .forEach(this::arrivals);
    out.line("}");
    return out.toString();
  }

  private void path(Movement movement, Polyline line) {
    String streets =
        Stream.of(movement.first(), movement.last())
            .map(lane -> lane.road.street)
            .filter(street -> !street.isEmpty())
            .distinct()
            .collect(Collectors.joining(" to "));
    out.comment(
        "Lane "
            + movement.first().id
            + " to "
            + movement.last().id
            + (streets.isEmpty() ? "" : ": " + streets));
    List<String> parts = new ArrayList<>();
    for (Polyline.Corner corner : line.corners) {
      String point = WayWriter.place(new Point(corner.at().x, corner.at().y));
      boolean limited = corner.limit() < layout.topSpeed;
      parts.add(
          parts.isEmpty()
              ? "from " + point
              : "to " + point + (limited ? " limit " + Text.number(corner.limit()) + " m/s" : ""));
    }
    out.words("path " + layout.name(movement), " ", parts);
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
    paths.forEach((key, names) -> out.flow(key.get(0), names, key.get(1)));
  }

  private void arrivals(Demand.Group group) {
    out.arrivals(
        layout.model(group).name(),
        layout.name(group.movement()),
        demand.arrivals.getOrDefault(group, List.of()).stream().map(time -> time - origin).toList(),
        speed(group));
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
}
