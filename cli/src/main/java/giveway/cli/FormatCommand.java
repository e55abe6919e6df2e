package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.ide.WayServices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lay files out in the standard way, in place.")
final class FormatCommand extends BaseCommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The .way files.")
  private List<Path> files = List.of();

  @Option(names = "--check", description = "Change nothing; exit with 1 if a file would change.")
  private boolean checkOnly;

  @Mixin private JsonOption json = new JsonOption();

  private final List<Source> broken = new ArrayList<>();
  private final JsonArray changed = new JsonArray();

  @Override
  public Integer call() {
    int status = forEach(files, this::format);
    if (json.wanted) {
      JsonObject document = Json.document(broken);
      document.add("files", changed);
      Json.print(document, out());
    } else {
      String verb = checkOnly ? "needs formatting" : "formatted";
      changed.forEach(file -> out().print(file.getAsString() + ": " + verb + "\n"));
    }
    return status;
  }

  private int format(Path file) {
    String text = TextFiles.read(file);
    Optional<String> formatted = WayServices.get().format(text);
    if (formatted.isEmpty()) {
      Source source = new Source(file, text, new Lines(text), WayServices.get().compile(text));
      broken.add(source);
      DiagnosticPrinter.print(source, err());
      return Status.FAULTY;
    }
    if (formatted.get().equals(text)) {
      return Status.FINE;
    }
    if (!checkOnly) {
      TextFiles.rewrite(file, formatted.get());
    }
    changed.add(file.toString());
    return checkOnly ? Status.FAULTY : Status.FINE;
  }
}
