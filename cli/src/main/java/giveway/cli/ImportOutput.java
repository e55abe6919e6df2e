package giveway.cli;

import giveway.dsl.files.FileContext;
import giveway.dsl.files.TextSource;
import giveway.importers.Imported;
import giveway.importers.LayoutFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the files of an import, and overwrites nothing of the user's unless it is told to. */
final class ImportOutput {
  private final Path file;
  private final List<Path> inputs;
  private final boolean force;

  ImportOutput(Path file, List<Path> inputs, boolean force) {
    this.file = file;
    this.inputs = inputs;
    this.force = force;
  }

  Path file() {
    return file;
  }

  /** The file's name without its ending. */
  String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.way$", "");
  }

  /** Where the layout of a whole site goes. */
  Path layout() {
    return file.resolveSibling(name() + "-layout.way");
  }

  /** Fails if writing would lose something, so that no work is done in vain. */
  void check(boolean withLayout) {
    if (!withLayout && isEarlierImport()) {
      throw new UsageException(
          file
              + " uses "
              + layout()
              + ", and may have simulations of yours. Choose another name for a junction.");
    }
    requireReplaceable(file, isEarlierImport(), "exists");
    if (withLayout) {
      boolean intact =
          Files.isRegularFile(layout()) && LayoutFile.isAsImported(TextFiles.read(layout()));
      requireReplaceable(layout(), intact, "is not as an import left it");
    }
  }

  private boolean isEarlierImport() {
    return Files.isRegularFile(file)
        && LayoutFile.isUsedIn(readOrNothing(), String.valueOf(layout().getFileName()));
  }

  private String readOrNothing() {
    try {
      return TextFiles.read(file);
    } catch (UsageException noScenario) {
      return "";
    }
  }

  private void requireReplaceable(Path output, boolean losesNothing, String fault) {
    Path absolute = output.toAbsolutePath().normalize();
    if (inputs.stream().anyMatch(input -> input.toAbsolutePath().normalize().equals(absolute))) {
      throw new UsageException(output + " is an input. Choose another name for the output.");
    }
    if (!force && !losesNothing && Files.isRegularFile(output)) {
      throw new UsageException(output + " " + fault + ". Add --force to replace it.");
    }
  }

  /**
   * What an import has come to.
   *
   * @param scenario compiled with the new layout
   * @param kept whether its text was left alone, since the user has changed the imported simulation
   * @param written false if the user's text would have had errors, and so nothing was written
   */
  record Outcome(Source scenario, boolean kept, boolean written) {}

  Outcome write(Imported result) {
    Optional<String> earlier =
        result.layout().filter(unused -> isEarlierImport()).map(unused -> TextFiles.read(file));
    Optional<String> renewed = earlier.flatMap(result::renewing);
    String text = renewed.or(() -> earlier).orElse(result.text());
    Source scenario = Source.of(file, text, FileContext.of(file, other -> read(other, result)));
    boolean kept = earlier.isPresent() && renewed.isEmpty();
    if (earlier.isPresent() && scenario.compilation().hasErrors() && !force) {
      return new Outcome(scenario, kept, false);
    }
    result.layout().ifPresent(used -> TextFiles.write(layout(), out -> out.append(used.text())));
    if (earlier.isEmpty()) {
      TextFiles.write(file, out -> out.append(text));
    } else if (!kept) {
      TextFiles.rewrite(file, text);
    }
    return new Outcome(scenario, kept, true);
  }

  /** A file as it will be once the import is written. */
  private String read(Path other, Imported result) throws IOException {
    return result.layout().isPresent()
            && FileContext.identity(other).equals(FileContext.identity(layout()))
        ? result.layout().get().text()
        : TextSource.DISK.read(other);
  }
}
