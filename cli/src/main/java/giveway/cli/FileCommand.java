package giveway.cli;

import static java.util.Objects.requireNonNull;

import giveway.dsl.diagnostics.Diagnostic;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command that works on one scenario file. */
abstract class FileCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The .way file.")
  private @Nullable Path file;

  @Override
  public final Integer call() {
    return call(Source.load(requireNonNull(file)));
  }

  abstract int call(Source source);

  /** Reports a limit that a run has met, at the name of the scenario. */
  Diagnostic limit(Source source, String reason) {
    Diagnostic limit = source.compilation().translation().orElseThrow().limit(reason);
    DiagnosticPrinter.print(source, limit, err());
    return limit;
  }
}
