package giveway.cli;

import giveway.picture.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that options name as outputs. */
final class Outputs {
  private Outputs() {}

  /** Refuses, before any work is done, outputs that would replace a scenario or each other. */
  static void check(@Nullable Path... files) {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".way")) {
        throw new UsageException(
            file + " is the name of a scenario. Choose another for the output.");
      }
      if (file != null && Files.isDirectory(file)) {
        throw new UsageException("cannot write " + file + ": it is a folder");
      }
      if (file != null && !seen.add(file.toAbsolutePath().normalize())) {
        throw new UsageException(file + " is named for two outputs.");
      }
    }
  }

  static void write(Path file, Picture picture) {
    check(file);
    TextFiles.write(file, out -> out.append(picture.svg()));
  }
}
