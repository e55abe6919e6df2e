package giveway.importers;

import giveway.Internal;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.TextSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where an import is to go, and what writing there would do to the files that the user has. */
@Internal
public final class Destination {
  private final Path file;
  private final List<Path> inputs;

  /** The scenario as it stands, if it uses the layout that an import puts beside it. */
  private final Optional<String> earlier;

  /** Takes the scenario's file, and those that the import reads. */
  public Destination(Path file, List<Path> inputs) {
    this.file = file;
    this.inputs = List.copyOf(inputs);
    earlier = TextSource.DISK.tryRead(file).filter(text -> LayoutFile.isUsedIn(text, layoutName()));
  }

  public Path file() {
    return file;
  }

  /** The file's name without its ending. */
  public String name() {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.way$", "");
  }

  /** Where the layout of a district goes. */
  public Path layout() {
    return file.resolveSibling(layoutName());
  }

  public String layoutName() {
    return name() + "-layout.way";
  }

  /**
   * Says what of the user's would be replaced, so that no work is done in vain.
   *
   * @throws ImportException if it must not be replaced even on request
   */
  public Optional<String> loss(boolean withLayout) {
    if (!withLayout && earlier.isPresent()) {
      throw new ImportException(
          file
              + " uses "
              + layout()
              + ", and may have simulations of yours. Choose another name for this import.");
    }
    for (Path output : withLayout ? List.of(file, layout()) : List.of(file)) {
      if (inputs.stream()
          .map(FileContext::identity)
          .anyMatch(FileContext.identity(output)::equals)) {
        throw new ImportException(output + " is an input. Choose another name for the output.");
      }
    }
    if (earlier.isEmpty() && Files.isRegularFile(file)) {
      return Optional.of(file + " exists.");
    }
    return withLayout
            && Files.isRegularFile(layout())
            && TextSource.DISK.tryRead(layout()).filter(LayoutFile::isAsImported).isEmpty()
        ? Optional.of(layout() + " is not as an import left it.")
        : Optional.empty();
  }

  /**
   * The scenario that an import comes to.
   *
   * @param files gives the new layout in place of any on the disk
   * @param users whether the text is the user's own, from an earlier import
   * @param kept whether it is left as it is, since the user has changed the imported simulation
   */
  public record Outcome(String text, FileContext files, boolean users, boolean kept) {}

  public Outcome outcomeOf(Imported result) {
    Optional<String> own = earlier.filter(unused -> result.layout().isPresent());
    Optional<String> renewed = own.flatMap(result::renewing);
    TextSource source =
        other ->
            result.layout().isPresent()
                    && FileContext.identity(other).equals(FileContext.identity(layout()))
                ? result.layout().get().text()
                : TextSource.DISK.read(other);
    return new Outcome(
        renewed.or(() -> own).orElse(result.text()),
        FileContext.of(file, source),
        own.isPresent(),
        own.isPresent() && renewed.isEmpty());
  }
}
