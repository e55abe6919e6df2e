package giveway.cli;

import com.google.gson.JsonObject;
import giveway.Text;
import giveway.importers.ImportException;
import giveway.importers.Imported;
import giveway.importers.LayoutFile;
import giveway.importers.plant.ImportedPlant;
import giveway.importers.plant.PlantFile;
import giveway.importers.sumo.Candidate;
import giveway.importers.sumo.SumoNetwork;
import giveway.report.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Write a SUMO, openTCS, LIF, Open-RMF or Nav2 file as a scenario.")
final class ImportCommand extends BaseCommand {
  private static final int MOST_LISTED = 200;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A plant's layout, a .sumocfg or a .net.xml file. Its content tells which.")
  private Path net = Path.of("");

  @Option(
      names = "--fleet",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      paramLabel = "FILE",
      description = "The configurations of Open-RMF fleets, for their footprints and limits.")
  private List<Path> fleets = List.of();

  @Option(
      names = "--routes",
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      paramLabel = "FILE",
      description = "Further files with vehicles, trips, flows, routes, types or other additions.")
  private List<Path> routes = List.of();

  @Option(
      names = "--begin",
      paramLabel = "TIME",
      converter = ClockTime.class,
      description = "Take the vehicles that depart from then on, as in 25200, 7h or 7:00:00.")
  private @Nullable Duration begin;

  @Option(
      names = "--end",
      paramLabel = "TIME",
      converter = ClockTime.class,
      description = "Take the vehicles that depart before then.")
  private @Nullable Duration end;

  @Option(
      names = "--junction",
      split = ",",
      paramLabel = "ID",
      description = "The junction, or several that belong together.")
  private List<String> junctions = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.way",
      description = "The scenario to write.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Replace the output if it exists.")
  private boolean force;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    List<Path> inputs = Stream.of(List.of(net), routes, fleets).flatMap(List::stream).toList();
    inputs.forEach(ImportCommand::requireReadable);
    try {
      Optional<PlantFile> plant = PlantFile.of(net);
      if (plant.isPresent()) {
        return write(plant.get(), inputs);
      }
      if (!fleets.isEmpty()) {
        throw new UsageException(
            "--fleet goes with Open-RMF, and " + net + " is not in that format.");
      }
      SumoNetwork network = read();
      boolean district = junctions.isEmpty() && network.isDistrict();
      if (output == null) {
        if (district) {
          return list(network.candidates());
        }
        throw new UsageException("name the scenario to write, as in -o junction.way.");
      }
      ImportOutput target =
          new ImportOutput(
              output, Stream.concat(network.files().stream(), routes.stream()).toList(), force);
      target.check(district);
      return write(
          district
              ? network.district(
                  routes, target.name(), String.valueOf(target.layout().getFileName()))
              : network.scenario(
                  junctions.stream().map(String::strip).toList(), routes, target.name()),
          target,
          district && json.wanted ? network.candidates() : List.of());
    } catch (ImportException faulty) {
      throw new UsageException(String.valueOf(faulty.getMessage()));
    } catch (IOException e) {
      throw new UsageException("cannot read " + Text.list(inputs, "or"), e);
    }
  }

  private int write(PlantFile plant, List<Path> inputs) throws IOException {
    if (!routes.isEmpty() || !junctions.isEmpty() || begin != null || end != null) {
      throw new UsageException(
          "--routes, --junction, --begin and --end go with SUMO, and "
              + net
              + " is a plant's layout.");
    }
    if (output == null) {
      throw new UsageException("name the scenario to write, as in -o plant.way.");
    }
    ImportOutput target = new ImportOutput(output, inputs, force);
    target.check(/* withLayout= */ false);
    ImportedPlant result = plant.scenario(fleets, target.name());
    TextFiles.write(output, out -> out.append(result.text()));
    if (json.wanted) {
      Json.print(PlantJson.of(plant, result, output), out());
    } else {
      out().print(output + ": " + result.summary());
    }
    return Status.FINE;
  }

  private SumoNetwork read() throws IOException {
    SumoNetwork network = SumoNetwork.read(net);
    network = begin == null ? network : network.withBegin(begin);
    return end == null ? network : network.withEnd(end);
  }

  private static void requireReadable(Path file) {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new UsageException(
          "cannot read "
              + file
              + ": "
              + (Files.isDirectory(file)
                  ? "it is a folder"
                  : Files.exists(file) ? "permission denied" : "no such file or folder"));
    }
  }

  private int list(List<Candidate> candidates) {
    if (json.wanted) {
      JsonObject document = new JsonObject();
      document.add("candidates", Json.array(candidates, Json::record));
      Json.print(document, out());
    } else {
      Table table = new Table().row("connections", "type", "near", "--junction");
      candidates.stream()
          .limit(MOST_LISTED)
          .forEach(
              each ->
                  table.row(
                      Integer.toString(each.connections()),
                      each.type(),
                      "(" + Text.fixed(each.x(), 0) + ", " + Text.fixed(each.y(), 0) + ")",
                      String.join(",", each.junctions())
                          + (each.streets().isEmpty()
                              ? ""
                              : "  " + String.join(", ", each.streets()))));
      out()
          .print(
              table + (candidates.size() > MOST_LISTED ? "  Add --json to list them all.\n" : ""));
    }
    out().flush();
    err()
        .println(
            "giveway: "
                + net
                + " has "
                + Text.count(candidates.size(), "junction")
                + ". Add -o FILE.way to import it whole, and --junction ID to pick one.");
    return Status.USAGE;
  }

  private int write(Imported result, ImportOutput target, List<Candidate> candidates) {
    ImportOutput.Outcome outcome = target.write(result);
    DiagnosticPrinter.print(outcome.scenario(), err());
    if (!outcome.written()) {
      throw new UsageException(
          "nothing was written, since "
              + target.file()
              + " would have these errors with the new layout. Add --force to write it anyway.");
    }
    if (outcome.kept()) {
      err()
          .println(
              "giveway: "
                  + target.file()
                  + " is left as it is, since you have changed its simulation Traffic."
                  + " To get the new demand too, rename that one and import again.");
    }
    if (json.wanted) {
      Json.print(document(result, target, outcome, candidates), out());
    } else {
      print(result, target, outcome.kept());
    }
    return outcome.scenario().compilation().hasErrors() ? Status.FAULTY : Status.FINE;
  }

  private static JsonObject document(
      Imported result,
      ImportOutput target,
      ImportOutput.Outcome outcome,
      List<Candidate> candidates) {
    JsonObject document = Json.document(List.of(outcome.scenario()));
    document.addProperty("file", target.file().toString());
    if (result.layout().isPresent()) {
      document.addProperty("layout", target.layout().toString());
      document.addProperty("points", result.layout().get().points());
      document.addProperty("links", result.layout().get().links());
      document.addProperty("kept", outcome.kept());
      document.add("candidates", Json.array(candidates, Json::record));
    }
    document.addProperty("paths", result.paths());
    document.addProperty("models", result.models());
    document.addProperty("vehicles", result.vehicles());
    document.addProperty("flows", result.flows());
    document.add("notes", Json.array(result.notes(), Json::record));
    return document;
  }

  private void print(Imported result, ImportOutput target, boolean kept) {
    String ways = Text.count(result.paths(), "path") + ", " + Text.count(result.models(), "model");
    String demand =
        Text.count(result.vehicles(), "vehicle") + ", " + Text.count(result.flows(), "random flow");
    if (result.layout().isPresent()) {
      LayoutFile layout = result.layout().get();
      String links =
          Text.count(layout.points(), "point") + ", " + Text.count(layout.links(), "link");
      out().print(target.layout() + ": " + links + ", " + ways + "\n");
      out().print(target.file() + ": " + (kept ? "left as it is" : demand) + "\n");
    } else {
      out().print(target.file() + ": " + ways + ", " + demand + "\n");
    }
    result.notes().forEach(note -> out().print("  " + note.text() + "\n"));
  }
}
