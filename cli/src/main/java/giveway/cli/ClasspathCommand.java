package giveway.cli;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "classpath", description = "Print the class path that generated code needs.")
final class ClasspathCommand extends BaseCommand {
  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path folder = jar.resolveSibling("lib");
    try (Stream<Path> files = Files.list(folder)) {
      String classpath =
          files
              .map(Path::toString)
              .filter(file -> file.endsWith(".jar"))
              .sorted()
              .collect(Collectors.joining(File.pathSeparator));
      if (json.wanted) {
        JsonObject document = new JsonObject();
        document.addProperty("classpath", classpath);
        Json.print(document, out());
      } else {
        out().print(classpath + "\n");
      }
      return Status.FINE;
    } catch (IOException e) {
      throw new UsageException("cannot read the runtime's folder, " + folder, e);
    }
  }
}
