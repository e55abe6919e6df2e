package giveway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import giveway.WholeFile;
import giveway.WholeFile.Content;
import giveway.dsl.Encodings;
import giveway.dsl.syntax.TextLimits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as people save it, and writes it whole or not at all. */
final class TextFiles {

  private static final int SAMPLE = 1 << 20;

  private TextFiles() {}

  /** Reads a whole file, as {@link #open} would but judging its encoding by all of it. */
  static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(TextLimits.LARGEST + 1);
    } catch (IOException e) {
      throw new UsageException("cannot read " + file, e);
    }
    if (bytes.length > TextLimits.LARGEST) {
      throw new UsageException("cannot read " + file + ": it is over the limit of 16 MB");
    }
    String text = Encodings.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new UsageException("cannot read " + file + ": it is not a text file");
    }
    return text;
  }

  /** Streams a file of any size. */
  static Reader open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(SAMPLE);
      byte[] sample = in.readNBytes(SAMPLE);
      in.reset();
      return new InputStreamReader(in, Encodings.of(sample, sample.length < SAMPLE));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Replaces a file's text, keeping its encoding and byte-order mark. */
  static void rewrite(Path file, String text) {
    byte[] old;
    try {
      old = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UsageException("cannot read " + file, e);
    }
    Charset encoding = Encodings.of(old, true);
    String mark = new String(old, encoding).startsWith("\uFEFF") ? "\uFEFF" : "";
    write(file, encoding, out -> out.append(mark).append(text));
  }

  static <T> T write(Path file, Content<T> content) {
    return write(file, UTF_8, content);
  }

  private static <T> T write(Path file, Charset encoding, Content<T> content) {
    try {
      return WholeFile.write(file, encoding, content);
    } catch (IOException e) {
      throw new UsageException("cannot write " + file, e);
    } catch (UncheckedIOException e) {
      throw new UsageException("cannot write " + file, requireNonNull(e.getCause()));
    }
  }
}
