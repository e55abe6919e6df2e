package giveway.importers.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import giveway.dsl.WayLanguage;
import giveway.geometry.Point;
import giveway.importers.Note;
import giveway.importers.input.Place;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.Trajectory;
import giveway.region.Regions;
import giveway.simulation.FleetResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A layout that a test draws with a few words, as a reader would give it. */
final class Sketch {
  static final Place SOURCE = new Place(Path.of("sketch"), 1);

  final SourceLayout source = new SourceLayout("a sketch");

  @CanIgnoreReturnValue
  Sketch node(String id, double x, double y) {
    return node(id, x, y, 0);
  }

  @CanIgnoreReturnValue
  Sketch node(String id, double x, double y, int level) {
    source.add(
        new SourceLayout.Node(
            id, id, new Point(x, y), level, OptionalDouble.empty(), Optional.empty(), SOURCE));
    return this;
  }

  /** Takes ways such as "A>B>C" for one way, and "A-B" for both. */
  @CanIgnoreReturnValue
  Sketch ways(String... ways) {
    for (String way : ways) {
      List<String> ids = Splitter.onPattern("[->]").splitToList(way);
      for (int i = 1; i < ids.size(); i++) {
        edge(ids.get(i - 1), ids.get(i), null);
        if (way.contains("-")) {
          edge(ids.get(i), ids.get(i - 1), null);
        }
      }
    }
    return this;
  }

  @CanIgnoreReturnValue
  Sketch edge(String from, String to, Trajectory line) {
    source.add(
        new SourceLayout.Edge(
            from + to,
            from,
            to,
            Optional.ofNullable(line),
            false,
            OptionalDouble.empty(),
            List.of(),
            OptionalInt.empty(),
            SOURCE));
    return this;
  }

  @CanIgnoreReturnValue
  Sketch stations(String... nodes) {
    for (String node : nodes) {
      source.add(
          new SourceLayout.Stop(
              "At" + node, "At" + node, List.of(node), OptionalDouble.empty(), true, SOURCE));
    }
    return this;
  }

  @CanIgnoreReturnValue
  Sketch parking(String... nodes) {
    Stream.of(nodes).forEach(source::addParking);
    return this;
  }

  /** Adds vehicles of one type, at these nodes; an empty text is one with no home. */
  @CanIgnoreReturnValue
  Sketch vehicles(String type, String... homes) {
    for (String home : homes) {
      source.add(
          new SourceLayout.Vehicle(
              "V" + source.vehicles().size(),
              type,
              Optional.of(home).filter(id -> !id.isEmpty()),
              Optional.empty(),
              SOURCE));
    }
    return this;
  }

  ImportedPlant imported() {
    return PlantImport.of(source, SOURCE.file(), "Sketch");
  }

  static List<String> texts(List<Note> notes) {
    return notes.stream().map(Note::text).toList();
  }

  /** Runs the shift for so long, and asserts that it is safe and that jobs get done. */
  static FleetResult run(ImportedPlant plant, String duration) {
    Regions regions =
        WayLanguage.standalone()
            .compile(plant.text().replaceFirst("  duration \\d h", "  duration " + duration))
            .regions()
            .orElseThrow();
    RunResult result = Simulator.of(regions, regions.scenario().simulations().get(0)).run();
    assertThat(result.outcome()).as(plant.text()).isEqualTo(RunResult.Outcome.COMPLETED);
    assertThat(result.collisions()).as(plant.text()).isZero();
    FleetResult fleet = result.fleet().orElseThrow();
    assertThat(fleet.jobsDone())
        .as(plant.text())
        .isPositive()
        .isGreaterThanOrEqualTo(fleet.jobsCreated() * 4 / 5 - plant.robots());
    return fleet;
  }
}
