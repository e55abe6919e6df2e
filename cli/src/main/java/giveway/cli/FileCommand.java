package giveway.cli;

import static java.util.Objects.requireNonNull;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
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
    Range name = Range.nameOf(source.compilation().translation().orElseThrow().file());
    Diagnostic limit = new Diagnostic(Code.LIMIT, reason, name);
    DiagnosticPrinter.print(source, limit, err());
    return limit;
  }
}
