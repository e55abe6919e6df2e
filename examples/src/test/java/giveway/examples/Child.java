package giveway.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that runs beside a test, with its output in files. */
final class Child implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Process process;
  private final Path out;
  private final Path err;

  Child(List<String> command, Path folder, Map<String, String> environment) throws IOException {
    out = Files.createTempFile(folder, "out", ".log");
    err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** The packaged jar's server for a file, with a page on any free port. */
  static Child serve(Path folder, Map<String, String> environment, String... arguments)
      throws IOException {
    Stream<String> java =
        Stream.of(
            Launch.JAVA,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xlog:disable",
            Launch.SHARING,
            "-jar",
            Launch.JAR,
            "serve",
            "--page-port",
            "0");
    return new Child(Stream.concat(java, Stream.of(arguments)).toList(), folder, environment);
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String err() {
    return read(err);
  }

  /** The patience only keeps a test that fails from hanging. */
  void await(BooleanSupplier condition) throws InterruptedException {
    Instant end = Instant.now().plus(PATIENCE);
    for (boolean alive = true; !condition.getAsBoolean(); Thread.sleep(20)) {
      assertThat(alive && Instant.now().isBefore(end)).as(this::err).isTrue();
      alive = process.isAlive();
    }
  }

  /** Waits for a pattern on standard error, and returns what matches it. */
  String await(String pattern) throws InterruptedException {
    await(() -> Pattern.compile(pattern).matcher(err()).find());
    return Pattern.compile(pattern).matcher(err()).results().findFirst().orElseThrow().group();
  }

  Launch end() throws InterruptedException {
    await(() -> !process.isAlive());
    return new Launch(process.exitValue(), read(out), err());
  }

  /** Asks it to end, as a service manager does. */
  Launch terminate() throws InterruptedException {
    process.destroy();
    return end();
  }

  /** As with {@code kill -9}. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }
}
