package giveway;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a text file whole or not at all. */
@Internal
public final class WholeFile {
  /** Writes a file's content, and returns whatever else it produces. */
  public interface Content<T> {
    T writeTo(Writer out) throws IOException;
  }

  private WholeFile() {}

  /** Writes beside the file and then moves into place, so that a failure leaves the old one. */
  public static <T> T write(Path file, Charset encoding, Content<T> content) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device cannot be replaced.
      return writeDirectly(file, encoding, content);
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(target.getParent());
    Path draft =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    draft.toFile().deleteOnExit();
    T result = writeDirectly(draft, encoding, content);
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      // Otherwise a power cut just after the move could leave an empty file.
      written.force(false);
    }
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }

    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    return result;
  }

  private static <T> T writeDirectly(Path file, Charset encoding, Content<T> content)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file, encoding)) {
      return content.writeTo(out);
    }
  }
}
