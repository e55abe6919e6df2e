package giveway.importers.sumo;

import giveway.importers.ImportException;
import java.nio.file.Path;

/** A line of an input file, kept for faults that show only once other files have been read. */
record Place(Path file, int line) {
  void require(boolean condition, String cause) {
    if (!condition) {
      throw fail(cause);
    }
  }

  ImportException fail(String cause) {
    return new ImportException(this + ": " + cause);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
