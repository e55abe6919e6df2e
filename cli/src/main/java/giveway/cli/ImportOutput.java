package giveway.cli;

import giveway.importers.Imported;
import giveway.importers.LayoutFile;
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
    requireReplaceable(file, withLayout && isEarlierImport(), "exists");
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
   * Returns false if the scenario was left alone, since the user has changed the simulation that an
   * earlier import wrote.
   */
  boolean write(Imported result) {
    result.layout().ifPresent(used -> TextFiles.write(layout(), out -> out.append(used.text())));
    if (result.layout().isEmpty() || !isEarlierImport()) {
      TextFiles.write(file, out -> out.append(result.text()));
      return true;
    }
    Optional<String> renewed = result.renewing(TextFiles.read(file));
    renewed.ifPresent(text -> TextFiles.rewrite(file, text));
    return renewed.isPresent();
  }
}
