package giveway.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A process that has run to its end. */
record Launch(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("giveway.root"));

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  static final String JAR = ROOT.resolve("cli/target/giveway.jar").toString();

  /** The option that has Java take the jar's classes from an archive, as the launcher does. */
  static final String SHARING = "-XX:SharedArchiveFile=" + archive();

  private static Path archive() {
    Path file = ROOT.resolve("examples/target/classes-" + ProcessHandle.current().pid() + ".jsa");
    file.toFile().deleteOnExit();
    java(
        Stream.of(
            "-XX:ArchiveClassesAtExit=" + file,
            "-jar",
            JAR,
            "run",
            "cli/src/main/dist/bin/warm-up.way",
            "--json"));
    return file;
  }

  /** Runs the packaged jar in the project's root. */
  static Launch giveway(String... arguments) {
    return givewayIn(ROOT, arguments);
  }

  /** Runs the packaged jar in a folder. */
  static Launch givewayIn(Path folder, String... arguments) {
    return java(Stream.concat(Stream.of(SHARING, "-jar", JAR), Stream.of(arguments)), folder);
  }

  static Launch java(Stream<String> arguments) {
    return java(arguments, ROOT);
  }

  private static Launch java(Stream<String> arguments, Path folder) {
    String options = "@" + ROOT.resolve("cli/src/main/dist/bin/java.options");
    return of(Stream.concat(Stream.of(JAVA, options), arguments).toList(), folder);
  }

  static Launch of(List<String> command, Path folder) {
    try {
      Path err = Files.createTempFile("giveway", ".err");
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(err.toFile())
              .start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Launch launch = new Launch(process.waitFor(), out, Files.readString(err));
      Files.delete(err);
      return launch;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  List<JsonObject> list(String field) {
    return json().getAsJsonArray(field).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }
}
