package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.importers.input.Xml;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs SUMO's own programs. */
final class SumoTools {
  private SumoTools() {}

  static void require() {
    boolean found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(each -> new File(each, "sumo").canExecute());
    if (System.getProperty("os.name").equals("Linux")) {
      assertThat(found).as("SUMO is installed, as scripts/test does it").isTrue();
    }
    assumeTrue(found, "needs SUMO on the PATH");
  }

  static void run(Path folder, String command) throws IOException, InterruptedException {
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(Xml.words(command + " --xml-validation never"))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(command).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }
}
