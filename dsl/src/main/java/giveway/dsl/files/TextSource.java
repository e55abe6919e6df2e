package giveway.dsl.files;

import giveway.dsl.Encodings;
import giveway.dsl.syntax.TextLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Gives the text of a file: from the disk, or as an editor holds it. */
@FunctionalInterface
public interface TextSource {
  /** Reads the disk, in any encoding that the commands accept. */
  TextSource DISK = TextSource::readDisk;

  /** The message of a failure is a reason such as "there is no such file". */
  String read(Path file) throws IOException;

  /** The same, or nothing if the file cannot be read. */
  default Optional<String> tryRead(Path file) {
    try {
      return Optional.of(read(file));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static String readDisk(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.exists(file)
              ? Files.isDirectory(file) ? "it is a folder" : "it is not a regular file"
              : "there is no such file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(TextLimits.LARGEST + 1);
    } catch (AccessDeniedException denied) {
      throw new IOException("permission is denied", denied);
    } catch (ClosedByInterruptException overtaken) {
      throw new CancellationException();
    }
    if (bytes.length > TextLimits.LARGEST) {
      throw new IOException("it is over the limit of 16 MB");
    }
    String text = Encodings.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new IOException("it is not a text file");
    }
    return text;
  }
}
