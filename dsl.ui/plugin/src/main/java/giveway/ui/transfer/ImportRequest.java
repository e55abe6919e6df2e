package giveway.ui.transfer;

import giveway.dsl.ide.WayServices;
import giveway.importers.Destination;
import giveway.importers.Imported;
import giveway.importers.LayoutFile;
import giveway.importers.Note;
import giveway.importers.plant.PlantFile;
import giveway.importers.sumo.SumoNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What the import wizard is asked for. Carrying it out reads files, and writes none.
 *
 * @param replace whether files of the user's may be replaced
 */
record ImportRequest(Path input, List<Path> fleets, Sumo sumo, Path output, boolean replace)
    implements TransferPage.Work<ImportRequest.Result> {
  static final int STEPS = 3;

  /** The options that only SUMO's files have. */
  record Sumo(
      List<Path> routes, List<String> junctions, Optional<Duration> begin, Optional<Duration> end) {
    boolean isEmpty() {
      return routes.isEmpty() && junctions.isEmpty() && begin.isEmpty() && end.isEmpty();
    }
  }

  /**
   * The scenario's new text, unless the user's is kept, and the file that it uses.
   *
   * @param notes those that do not stand at the top of the scenario itself
   */
  record Result(Optional<String> text, Optional<LayoutFile> layout, List<Note> notes) {}

  @Override
  public Result run(Consumer<String> step) throws IOException {
    step.accept("Reading " + input.getFileName());
    Optional<PlantFile> plant = PlantFile.of(input);
    if (plant.isEmpty()) {
      return importSumo(step);
    }
    if (!sumo.isEmpty()) {
      throw new Refusal(
          input.getFileName() + " is a plant's layout. Leave the fields for SUMO empty.");
    }
    Destination place =
        checked(Stream.concat(Stream.of(input), fleets.stream()), /* withLayout= */ false);
    step.accept("Finding faults, and homes that work");
    return new Result(
        Optional.of(plant.get().scenario(fleets, place.name()).text()),
        Optional.empty(),
        List.of());
  }

  private Result importSumo(Consumer<String> step) throws IOException {
    if (!fleets.isEmpty()) {
      throw new Refusal(
          "Fleet files go with Open-RMF, and " + input.getFileName() + " is not in that format.");
    }
    SumoNetwork network = SumoNetwork.read(input);
    network = sumo.begin.map(network::withBegin).orElse(network);
    network = sumo.end.map(network::withEnd).orElse(network);
    boolean district = sumo.junctions.isEmpty() && network.isDistrict();
    Destination place =
        checked(Stream.concat(network.files().stream(), sumo.routes.stream()), district);
    step.accept("Routing the vehicles");
    Imported imported =
        district
            ? network.district(sumo.routes, place.name(), place.layoutName())
            : network.scenario(sumo.junctions, sumo.routes, place.name());
    Destination.Outcome next = place.outcomeOf(imported);
    step.accept("Checking " + output.getFileName());
    if (next.users()
        && !replace
        && WayServices.get().compile(next.text(), next.files()).hasErrors()) {
      throw new Refusal(
          output.getFileName()
              + " would have errors with the new layout. Tick 'Replace' to write it anyway.");
    }
    return new Result(
        Optional.of(next.text()).filter(unused -> !next.kept()),
        imported.layout(),
        district ? imported.notes() : List.of());
  }

  private Destination checked(Stream<Path> inputs, boolean withLayout) {
    Destination place = new Destination(output, inputs.toList());
    Optional<String> loss = place.loss(withLayout);
    if (loss.isPresent() && !replace) {
      throw new Refusal(loss.get() + " Tick 'Replace', or choose another name.");
    }
    return place;
  }
}
