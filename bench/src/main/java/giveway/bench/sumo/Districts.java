package giveway.bench.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Runs whole SUMO scenarios in both tools, and prints a line for each. Its arguments are a folder
 * to work in, and the configurations.
 */
public final class Districts {
  private Districts() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (int i = 1; i < args.length; i++) {
      Path configuration = Path.of(args[i]).toRealPath();
      compare(configuration, Files.createTempDirectory(folder(args[0]), "district"));
    }
  }

  private static Path folder(String name) throws IOException {
    return Files.createDirectories(Path.of(name)).toRealPath();
  }

  /** Giveway runs before and after SUMO, which shows how much the machine's speed has varied. */
  private static void compare(Path configuration, Path folder)
      throws IOException, InterruptedException {
    Path scenario = folder.resolve("district.way");
    Shell.run("./giveway import", configuration, "-o", scenario);
    Shell.Ran before = Shell.run("./giveway run --json", scenario);
    // SUMO writes the outputs that a configuration asks for beside it, unless a prefix leads away.
    Path outputs = configuration.resolveSibling("").relativize(folder).resolve("sumo-");
    // It also insists on the settings of its window, which scenarios often come without.
    Path view = Files.writeString(folder.resolve("view.xml"), "<viewsettings/>");
    Shell.Ran sumo =
        Shell.run(
            Comparison.SUMO,
            "-c",
            configuration,
            "--output-prefix",
            outputs,
            "--gui-settings-file",
            view);
    Shell.Ran after = Shell.run("./giveway run --json", scenario);
    System.out.printf(
        Locale.ROOT,
        "%s%n  SUMO     %5.0f entered, %5.0f through, delay %6.1f s, CPU %.1f s%n",
        configuration.getFileName(),
        sumo.number("Inserted: "),
        sumo.number("\\(avg of "),
        sumo.number("TimeLoss: ") + sumo.number("DepartDelay: "),
        sumo.cpuSeconds());
    System.out.printf(
        Locale.ROOT,
        "  Giveway  %5.0f entered, %5.0f through, delay %6.1f s, CPU %.1f and %.1f s, %.0f collisions%n",
        after.number("\"arrived\": "),
        after.number("\"exited\": "),
        after.number("\"meanDelay\": "),
        before.cpuSeconds(),
        after.cpuSeconds(),
        after.number("\"collisions\": "));
  }
}
