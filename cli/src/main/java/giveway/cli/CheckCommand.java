package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.Text;
import giveway.priority.Verdict;
import giveway.scenario.Priorities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report errors, and whether each set of priorities works.")
final class CheckCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .way files.")
  private List<Path> files = List.of();

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() {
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
    return status;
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
