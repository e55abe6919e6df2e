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
    return givewayIn(ROOT, arguments);
  }

  /** Runs the packaged jar in a folder. */
  static Launch givewayIn(Path folder, String... arguments) {
    String jar = ROOT.resolve("cli/target/giveway.jar").toString();
    return java(Stream.concat(Stream.of("-jar", jar), Stream.of(arguments)), folder);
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
