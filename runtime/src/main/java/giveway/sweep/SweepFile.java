package giveway.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.WholeFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The CSV of a sweep, if one is wanted: it grows row by row, and is put in order at the end. */
final class SweepFile {
  /** Adds rows so that each is on the disk at once. */
  final class Appender implements AutoCloseable {
    private final Writer out;

    private Appender(Writer out) {
      this.out = out;
    }

    void add(Row row) {
      try {
        out.append(log.line(row)).flush();
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write " + file, e);
      }
    }

    @Override
    public void close() {
      try {
        out.close();
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write " + file, e);
      }
    }
  }

  private final @Nullable Path file;
  private final Log log;

  SweepFile(@Nullable Path file, Log log) {
    this.file = file;
    this.log = log;
  }

  /** The rows of an earlier sweep. A file that holds anything else is left alone. */
  List<Row> read(Sweep.Opener opener) {
    if (file == null || !Files.isRegularFile(file)) {
      return List.of();
    }
    try (Reader text = opener.open(file)) {
      return log.read(text);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    } catch (IllegalArgumentException foreign) {
      throw new IllegalArgumentException(
          "cannot go on with %s: %s. Remove it, or choose another file."
              .formatted(file, foreign.getMessage()),
          foreign);
    }
  }

  /** A pipe or a device gets its rows only at the end. */
  Appender append(List<Row> known) {
    if (file == null
        || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))) {
      return new Appender(Writer.nullWriter());
    }
    finish(known);
    try {
      return new Appender(Files.newBufferedWriter(file, StandardOpenOption.APPEND));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }

  void finish(List<Row> rows) {
    if (file == null) {
      return;
    }
    try {
      WholeFile.write(
          file,
          UTF_8,
          out -> {
            out.append(log.header());
            for (Row row : rows) {
              out.append(log.line(row));
            }
            return rows;
          });
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file, e);
    }
  }
}
