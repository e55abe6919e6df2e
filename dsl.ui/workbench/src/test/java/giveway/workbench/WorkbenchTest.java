package giveway.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.workbench.build.Bundles;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Starts the installed workbench with the cases of the package {@code inside}, and reports them.
 */
class WorkbenchTest {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path ECLIPSE = TARGET.resolve("eclipse");
  private static final Path RUN = TARGET.resolve("test run");

  /** A pattern for the names of the cases to run, such as MapCases; empty for all. */
  private static final String ONLY = System.getProperty("giveway.cases", "");

  @TestFactory
  Stream<DynamicTest> inTheRealWorkbench() throws Exception {
    Bundles.deleteTree(RUN);
    configure();
    Path results = RUN.resolve("results.properties");
    Process eclipse =
        new ProcessBuilder(command(results))
            .redirectErrorStream(true)
            .redirectOutput(RUN.resolve("output.log").toFile())
            .start();
    if (!eclipse.waitFor(15, TimeUnit.MINUTES)) {
      eclipse.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    assertThat(results).as(Files.readString(RUN.resolve("output.log"))).exists();
    Properties failures = new Properties();
    try (Reader in = Files.newBufferedReader(results)) {
      failures.load(in);
    }
    assertThat(failures).as("the cases that ran").hasSizeGreaterThan(ONLY.isEmpty() ? 20 : 0);
    Path log = RUN.resolve("workspace/.metadata/.log");
    String logged = Files.exists(log) ? Files.readString(log) : "";
    return Stream.concat(
        failures.stringPropertyNames().stream()
            .sorted()
            .map(
                name ->
                    DynamicTest.dynamicTest(
                        name, () -> assertThat(failures.getProperty(name)).as(name).isEmpty())),
        Stream.of(
            DynamicTest.dynamicTest(
                "the log has no error",
                () -> assertThat(logged).doesNotContainPattern("!ENTRY \\S+ 4 "))));
  }

  /**
   * A configuration of its own: the installed one, a bundle of these tests with JUnit, and a
   * client.
   */
  private static void configure() throws IOException {
    List<Path> parts = new ArrayList<>(List.of(TARGET.resolve("test-classes")));
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches("(junit|opentest4j|assertj).*\\.jar"))
        .forEach(parts::add);
    Map<String, byte[]> files = Bundles.contents(parts);
    Map<String, byte[]> clientFiles = new TreeMap<>(files);
    clientFiles.keySet().removeIf(name -> !name.startsWith("giveway/workbench/client/"));
    files.keySet().removeAll(clientFiles.keySet());
    Path client =
        Bundles.write(
            RUN,
            new Bundles.Id("giveway.client", "1.0.0"),
            Map.of("Require-Bundle", "giveway.ui"),
            clientFiles);
    files.put(
        "plugin.xml",
        """
        <?eclipse version="3.4"?>
        <plugin><extension point="org.eclipse.ui.startup"><startup class="giveway.workbench.inside.CaseRunner"/></extension></plugin>
        """
            .getBytes(UTF_8));
    String needs =
        "core.runtime core.resources jface.text ui ui.ide ui.editors ui.workbench.texteditor ui.console debug.core debug.ui jdt.core jdt.launching ltk.core.refactoring search";
    Path bundle =
        Bundles.write(
            RUN,
            new Bundles.Id("giveway.tests", "1.0.0"),
            Map.of("Require-Bundle", "org.eclipse." + needs.replace(" ", ",org.eclipse.")),
            files);
    String info = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
    Files.createDirectories(RUN.resolve(info).getParent());
    for (String file : List.of(info, "configuration/config.ini")) {
      Files.copy(ECLIPSE.resolve(file), RUN.resolve(file));
    }
    Files.writeString(
        RUN.resolve(info),
        "\ngiveway.tests,1.0.0,"
            + bundle.toUri()
            + ",4,false\ngiveway.client,1.0.0,"
            + client.toUri()
            + ",4,false\n",
        StandardOpenOption.APPEND);
  }

  private static List<String> command(Path results) throws IOException {
    List<String> command = new ArrayList<>();
    String system = System.getProperty("os.name");
    if (system.equals("Linux")) {
      // Without a window manager no window gets the focus, and no command is enabled.
      command.addAll(
          List.of(
              "xvfb-run",
              "-a",
              "-s",
              "-screen 0 1280x900x24",
              "sh",
              "-c",
              "openbox & NO_AT_BRIDGE=1 GDK_BACKEND=x11 exec \"$@\"",
              "sh"));
    }
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (system.startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    Path launcher;
    try (Stream<Path> plugins = Files.list(ECLIPSE.resolve("plugins"))) {
      launcher =
          plugins
              .filter(jar -> jar.toString().contains("equinox.launcher_"))
              .findFirst()
              .orElseThrow();
    }
    command.addAll(
        List.of(
            "-Duser.home=" + RUN,
            "-Dgiveway.results=" + results,
            "-Dgiveway.cases=" + ONLY,
            "-Dgiveway.examples=" + Path.of(System.getProperty("giveway.root"), "examples"),
            "-jar",
            launcher.toString(),
            "-configuration",
            RUN.resolve("configuration").toString(),
            "-data",
            RUN.resolve("workspace").toString(),
            "-pluginCustomization",
            TARGET.resolveSibling("preferences.ini").toString(),
            "-nosplash",
            "-consoleLog"));
    return command;
  }
}
