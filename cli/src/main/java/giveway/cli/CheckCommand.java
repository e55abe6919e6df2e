package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.Text;
import giveway.picture.Pictures;
import giveway.priority.Verdict;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report errors, and whether each set of priorities works.")
final class CheckCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .way files.")
  private List<Path> files = List.of();

  @Option(
      names = "--svg",
      paramLabel = "SVG",
      description = "Draw the junction, with the deadlock if there is one.")
  private @Nullable Path svg;

  @Option(
      names = "--priorities",
      paramLabel = "NAME",
      description = "The block to draw; by default the first that gets stuck.")
  private @Nullable String block;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    if (svg != null && files.size() > 1) {
      throw new UsageException("a picture shows one scenario. Name one file with --svg.");
    }
    if (svg == null && block != null) {
      throw new UsageException("--priorities chooses what --svg draws. Add --svg and a file.");
    }
    List<Source> sources = new ArrayList<>();
    int status =
        forEach(
            files,
            file -> {
              Source source = Source.load(file);
              sources.add(source);
              return source.compilation().hasErrors() ? Status.FAULTY : Status.FINE;
            });
    if (json.wanted) {
      Json.print(document(sources), out());
    } else {
      sources.forEach(this::print);
    }
    if (svg != null && !sources.isEmpty()) {
      draw(sources.get(0), svg);
    }
    return status;
  }

  private void draw(Source source, Path file) {
    Optional<Regions> regions = source.compilation().regions();
    if (regions.isEmpty()) {
      err().println("giveway: " + file + " is not drawn until these errors are mended.");
      return;
    }
    List<Priorities> blocks = Named.blocks(regions.get().scenario(), block);
    Outputs.write(file, Pictures.overview(regions.get(), blocks, Set.of()));
  }

  private void print(Source source) {
    DiagnosticPrinter.print(source, out());
    source
        .compilation()
        .verdicts()
        .forEach((name, verdict) -> out().print(name + ": " + verdict + "\n"));
    long errors = source.diagnostics().stream().filter(each -> each.code().isError()).count();
    long warnings = source.diagnostics().size() - errors;
    out()
        .print(
            "%s: %s%s\n"
                .formatted(
                    source.file(),
                    errors == 0 ? "no errors" : Text.count(errors, "error"),
                    warnings == 0 ? "" : ", " + Text.count(warnings, "warning")));
  }

  private static JsonObject document(List<Source> sources) {
    JsonArray verdicts = new JsonArray();
    for (Source source : sources) {
      for (Map.Entry<Priorities, Verdict> each : source.compilation().verdicts().entrySet()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("file", source.file().toString());
        entry.addProperty("name", each.getKey().name());
        verdicts.add(Json.verdict(each.getValue(), entry));
      }
    }
    JsonObject document = Json.document(sources);
    document.add("priorities", verdicts);
    return document;
  }
}
