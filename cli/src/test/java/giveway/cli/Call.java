package giveway.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A command that has been run in this process. */
record Call(int status, String out, String err) {
  static Call giveway(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Call(status, out.toString(), err.toString());
  }

  static Path example(String name) {
    return Path.of(System.getProperty("giveway.root"), "examples", name + ".way");
  }

  /** The text of a SUMO network with one junction, C, which the importer's tests use too. */
  static String forkNetwork() throws IOException {
    return Files.readString(
        Path.of(System.getProperty("giveway.root"), "importers/src/test/resources/fork.net.xml"));
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  JsonObject first(String field) {
    return json().getAsJsonArray(field).get(0).getAsJsonObject();
  }
}
