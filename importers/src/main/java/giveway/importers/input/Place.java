package giveway.importers.input;

import giveway.Internal;
import giveway.importers.ImportException;
import java.nio.file.Path;

/** A line of an input file, kept for faults that show only once other files have been read. */
@Internal
public record Place(Path file, int line) {
  public void require(boolean condition, String cause) {
    if (!condition) {
      throw fail(cause);
    }
  }

  public ImportException fail(String cause) {
    return new ImportException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
