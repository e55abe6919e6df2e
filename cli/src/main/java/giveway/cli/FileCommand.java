package giveway.cli;

import static java.util.Objects.requireNonNull;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.scenario.Simulation;
import java.nio.file.Path;
import java.util.List;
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

  /** Prints the diagnostics, and whether these simulations may run in spite of them. */
  boolean acceptsToRun(Source source, List<Simulation> chosen, boolean force) {
    if (!source.blocksAFleetOf(chosen)) {
      return accepts(source, force, "run it anyway and see the deadlock");
    }
    DiagnosticPrinter.print(source, err());
    if (force) {
      err().println("--force cannot run this fleet: no robot is ever routed past another's home.");
    }
    err().flush();
    return false;
  }

  /** Reports a limit that a run has met, at the name of the scenario. */
  Diagnostic limit(Source source, String reason) {
    Diagnostic limit = source.compilation().translation().orElseThrow().limit(reason);
    DiagnosticPrinter.print(source, limit, err());
    return limit;
  }
}
