package giveway.dsl.files;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Where a text lives, and how to reach the files round it.
 *
 * @param file the text's own file, if it has one; a {@code use} is relative to it
 * @param neighbours the files that might use it; asked for only to find or rename a name's uses
 */
public record FileContext(Optional<Path> file, TextSource texts, Supplier<List<Path>> neighbours) {
  /** For a text that is in no file, and so can use none. */
  public static final FileContext NONE =
      new FileContext(Optional.empty(), TextSource.DISK, List::of);

  /** For a file among others on the disk. */
  public static FileContext of(Path file) {
    return of(file, TextSource.DISK);
  }

  public static FileContext of(Path file, TextSource texts) {
    return new FileContext(Optional.of(file), texts, List::of);
  }

  /** The file that a {@code use} in another names. */
  public static Path resolve(Path user, String written) throws IOException {
    if (written.isBlank()) {
      throw new IOException("the name is empty");
    }
    try {
      return user.resolveSibling(written).normalize();
    } catch (InvalidPathException invalid) {
      throw new IOException("no file can have that name", invalid);
    }
  }

  /** The same path for every name of one file, through symbolic links too. */
  public static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notOnDisk) {
      return file.toAbsolutePath().normalize();
    }
  }
}
