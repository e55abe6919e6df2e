package giveway.importers.plant;

import static java.util.Objects.requireNonNull;

import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.VehicleType;
import giveway.importers.text.Identifiers;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a model of each vehicle type, with guesses that suit the layout for what is not known. */
final class Models {
  private static final Remark NO_TYPE =
      Remark.guess("vehicle-type", "vehicle type%s: made up, since the file has none");
  private static final Remark PROPERTIES =
      Remark.guess("vehicle-properties", "vehicle type%s with values that the file lacks");

  private static final double LARGEST = 0.8;
  private static final double SMALLEST = 0.2;
  private static final double USUAL_SPEED = 1;
  private static final double FASTEST = 3;

  private final Map<String, Model> byType = new LinkedHashMap<>();

  Models(SourceLayout source, Points points) {
    source.edges().forEach(edge -> edge.types().forEach(source::type));
    source.vehicles().forEach(vehicle -> source.type(vehicle.type()));
    if (source.types().isEmpty()) {
      source.remarks().add(NO_TYPE, source.type("Robot").id());
    }
    double diameter = diameter(source.edges(), points);
    Identifiers.distinct(source.types(), type -> Identifiers.nameOf(type.name(), "Type"))
        .forEach(
            (type, name) -> {
              List<Edge> own =
                  source.edges().stream()
                      .filter(edge -> edge.types().isEmpty() || edge.types().contains(type.id()))
                      .toList();
              List<String> guessed = new ArrayList<>();
              byType.put(
                  type.id(),
                  type.model(
                      name,
                      new VehicleType.Fit(
                          diameter, speed(own), own.stream().anyMatch(Edge::backward)),
                      guessed::add));
              if (!guessed.isEmpty()) {
                source.remarks().add(PROPERTIES, type.id() + ": " + String.join(", ", guessed));
              }
            });
  }

  /** Two robots must fit on most edges. A disc sweeps no more ground however it is turned. */
  private static double diameter(List<Edge> edges, Points points) {
    double[] spans =
        edges.stream()
            .flatMapToDouble(edge -> points.span(edge).stream())
            .filter(span -> span > SMALLEST)
            .sorted()
            .toArray();
    return spans.length == 0
        ? LARGEST
        : Math.max(SMALLEST, Math.min(LARGEST, Math.floor(spans[spans.length / 4] / 2 * 20) / 20));
  }

  /** No limit of the layout is out of reach, unless it is one that stands for none. */
  private static double speed(List<Edge> edges) {
    return edges.stream()
        .flatMapToDouble(edge -> edge.limit().stream())
        .filter(limit -> limit <= FASTEST)
        .reduce(USUAL_SPEED, Math::max);
  }

  List<Model> all() {
    return List.copyOf(byType.values());
  }

  Model of(String type) {
    return requireNonNull(byType.get(type));
  }
}
