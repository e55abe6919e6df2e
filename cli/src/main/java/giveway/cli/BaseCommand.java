package giveway.cli;

import static java.util.Objects.requireNonNull;

import giveway.dsl.validation.Compilation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, and where it prints: results to out, and everything else to err. */
abstract class BaseCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  /** Does each file, though one cannot be read or written, and returns the worst status. */
  int forEach(List<Path> files, ToIntFunction<Path> work) {
    int status = Status.FINE;
    for (Path file : files) {
      try {
        status = Math.max(status, work.applyAsInt(file));
      } catch (UsageException trouble) {
        err().println("giveway: " + trouble.getMessage());
        status = Status.USAGE;
      }
    }
    return status;
  }

  /** Prints the diagnostics, and whether the scenario may be used in spite of them. */
  boolean accepts(Source source, boolean force, String forcing) {
    DiagnosticPrinter.print(source, err());
    Compilation compilation = source.compilation();
    if (compilation.hasErrors() && compilation.canBeForced() && !force) {
      err().println("Add --force to " + forcing + ".");
    }
    err().flush();
    return force ? compilation.canBeForced() : !compilation.hasErrors();
  }
}
