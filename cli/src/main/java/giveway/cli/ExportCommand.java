package giveway.cli;

import com.google.gson.JsonObject;
import giveway.Text;
import giveway.importers.lif.LifExport;
import giveway.scenario.Scenario;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the layout for a fleet manager, as LIF.")
final class ExportCommand extends FileCommand {
  @Option(
      names = "--lif",
      paramLabel = "OUT",
      required = true,
      description = "The JSON file to write.")
  private Path lif = Path.of("");

  @Option(
      names = "--force",
      description = "Write it although the check finds a way missing or blocked.")
  private boolean force;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  int call(Source source) {
    Outputs.check(lif);
    JsonObject document = Json.document(List.of(source));
    DiagnosticPrinter.print(source, err());
    boolean translates = source.compilation().regions().isPresent();
    boolean accepted = force ? translates : !source.compilation().hasErrors();
    if (translates && !accepted) {
      err().println("Add --force to export it anyway.");
    }
    if (accepted) {
      Scenario scenario = source.compilation().regions().orElseThrow().scenario();
      LifExport export = export(scenario);
      TextFiles.write(lif, out -> out.append(export.text()));
      document.addProperty("file", lif.toString());
      document.add("notes", Json.array(export.notes(), Json::record));
      if (!json.wanted) {
        out()
            .print(
                lif
                    + ": "
                    + Text.count(scenario.layout().points().size(), "point")
                    + ", "
                    + Text.count(scenario.layout().links().size(), "link")
                    + ", "
                    + Text.count(scenario.stations().size(), "station")
                    + "\n");
        export.notes().forEach(note -> out().print("  " + note.text() + "\n"));
      }
    }
    if (json.wanted) {
      Json.print(document, out());
    }
    return accepted ? Status.FINE : Status.FAULTY;
  }

  private static LifExport export(Scenario scenario) {
    try {
      return LifExport.of(scenario, Instant.now());
    } catch (IllegalArgumentException unfit) {
      throw new UsageException(String.valueOf(unfit.getMessage()));
    }
  }
}
