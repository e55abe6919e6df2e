package giveway.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.live.status.Notices;
import giveway.report.TraceWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The trace of a live run. It grows by whole rows, and only by those of steps that the store has,
 * so that a later server can go on with it however this one ends.
 */
final class TraceFile implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final StringBuilder rows = new StringBuilder();
  private final TraceWriter writer = new TraceWriter(rows);
  private boolean broken;

  /** Leaves the file as it is, until {@link #begin}. */
  TraceFile(Path file) throws IOException {
    this.file = file;
    channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  TraceWriter writer() {
    return writer;
  }

  /** The rows of a run that goes on are added to those that the file has. */
  void begin(boolean goesOn) throws IOException {
    if (goesOn && channel.size() > 0) {
      rows.setLength(0);
      channel.position(channel.size());
    } else if (channel.size() > 0) {
      channel.truncate(0);
    }
  }

  /** A trace that cannot be written ends, and the vehicles drive on. */
  void flush(Notices notices) {
    ByteBuffer bytes = UTF_8.encode(rows.toString());
    rows.setLength(0);
    try {
      while (!broken && bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      broken = true;
      notices.warn(
          "trace",
          "The trace ends here, since " + file + " cannot be written: " + e.getMessage() + ".");
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
