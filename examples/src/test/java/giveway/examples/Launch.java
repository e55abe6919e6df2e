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

  /** Runs the packaged jar in the project's root. */
  static Launch giveway(String... arguments) {
    return java(Stream.concat(Stream.of("-jar", "cli/target/giveway.jar"), Stream.of(arguments)));
  }

  static Launch java(Stream<String> arguments) {
    return of(
        Stream.concat(Stream.of(JAVA, "@cli/src/main/dist/bin/java.options"), arguments).toList(),
        ROOT);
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
