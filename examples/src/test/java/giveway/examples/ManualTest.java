package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Code;
import giveway.dsl.WayLanguage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks every scenario, command and program that the manual shows, and its links and lists. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");

  /**
   * Blocks that build, test, serve, open a window or need a cluster. Other tests cover all but the
   * last.
   */
  private static final Pattern NOT_RUN_HERE =
      Pattern.compile(
          "scripts/test|giveway ide|mvn |SBATCH|netconvert|tar xzf|bench/|giveway serve|mosquitto_");

  private static final List<Path> IMPORTS =
      List.of(Launch.ROOT.resolve("docs/sumo.md"), Launch.ROOT.resolve("docs/plants.md"));

  private static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Launch.ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of(Launch.ROOT.resolve("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(Path page, String language) {
    try {
      return BLOCK
          .matcher(Files.readString(page))
          .results()
          .filter(block -> block.group(1).equals(language))
          .map(block -> block.group(2))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String page(String name) throws IOException {
    return Files.readString(Launch.ROOT.resolve("docs/" + name));
  }

  static Stream<String> sessions() throws IOException {
    return pages().flatMap(page -> blocks(page, "console").stream());
  }

  static Stream<String> scripts() throws IOException {
    return pages()
        .flatMap(page -> blocks(page, "sh").stream())
        .filter(script -> !NOT_RUN_HERE.matcher(script).find());
  }

  /** Runs a script in a folder that has the examples, and the packaged jar as ./giveway. */
  private static Launch shell(String script, Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Launch.ROOT.resolve("examples"));
    Path launcher =
        Files.writeString(
            folder.resolve("giveway"),
            "#!/bin/sh\nexec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xlog:disable '"
                + Launch.SHARING
                + "' -jar '"
                + Launch.JAR
                + "' \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return Launch.of(
        List.of(
            "sh",
            "-c",
            "PATH=\"$0:.:$PATH\"\n" + script,
            Path.of(System.getProperty("java.home"), "bin").toString()),
        folder);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("sessions")
  void aSessionPrintsWhatIsShown(String session, @TempDir Path folder) throws IOException {
    String commands =
        session
            .lines()
            .filter(line -> line.startsWith("$ "))
            .map(line -> line.substring(2))
            .collect(Collectors.joining("\n"));
    assertThat(shell(commands, folder).out())
        .as(commands)
        .isEqualTo(session.replaceAll("(?m)^\\$ .*\n", ""));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("scripts")
  void aScriptSucceeds(String script, @TempDir Path folder) throws IOException {
    Launch launch = shell("set -e\n" + script, folder);
    assertThat(launch.status()).as(script + launch.err()).isZero();
  }

  /** The blocks of a page together make one file. The README's is the gridlock, with its error. */
  @ParameterizedTest
  @MethodSource("pages")
  void theScenarioOfAPageHasNoDiagnostic(Path page) {
    String text = String.join("\n", blocks(page, "way"));
    assertThat(
            WayLanguage.standalone()
                .compile(text.startsWith("scenario") ? text : "scenario Page\n" + text)
                .diagnostics())
        .map(
            diagnostic ->
                diagnostic.code().id() + (page.endsWith("README.md") ? "" : diagnostic.message()))
        .isEqualTo(page.endsWith("README.md") ? List.of("infeasible-cycle") : List.of());
    assertThat(blocks(page, "")).as("blocks that do not say what they are").isEmpty();
  }

  /** Runs the Java blocks of these pages as one program, and returns what it prints. */
  private static String runJava(
      Stream<Path> pages, List<String> packages, String classpath, Path folder) throws IOException {
    String imports =
        packages.stream()
            .map(name -> "import giveway." + name + ".*;\n")
            .collect(Collectors.joining());
    String body = String.join("", pages.flatMap(page -> blocks(page, "java").stream()).toList());
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            imports
                + "import java.nio.file.*; import java.util.List; import java.util.Map; import java.util.Set; import java.util.Optional; import java.util.stream.Stream; class Manual { public static void main(String[] args) throws Exception {\n"
                + body
                + "}}");
    Launch launch = Launch.of(List.of(Launch.JAVA, "-cp", classpath, source.toString()), folder);
    assertThat(launch.err()).isEmpty();
    return launch.out();
  }

  @Test
  void theJavaOfTheManualCompilesAndRuns(@TempDir Path folder) throws IOException {
    List<String> packages =
        List.of(
            "examples",
            "fleet",
            "picture",
            "priority",
            "region",
            "report",
            "scenario",
            "search",
            "simulation",
            "sweep");
    String classpath =
        Launch.giveway("classpath").out().strip()
            + File.pathSeparator
            + Launch.ROOT.resolve("examples/target/classes");
    assertThat(
            runJava(pages().filter(page -> !IMPORTS.contains(page)), packages, classpath, folder))
        .startsWith("Pedestrian: completed");
  }

  @Test
  void theImportersJavaRunsWithThePackagedJar(@TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Launch.ROOT.resolve("examples"));
    List<String> packages =
        List.of(
            "importers",
            "importers.lif",
            "importers.plant",
            "importers.sumo",
            "region",
            "report",
            "simulation");
    String jar = Launch.ROOT.resolve("cli/target/giveway.jar").toString();
    assertThat(runJava(IMPORTS.stream(), packages, jar, folder)).startsWith("Traffic: completed");
    assertThat(folder.resolve("market.way")).content().contains("scenario Market");
    assertThat(folder.resolve("depot.json")).content().contains("\"Acme.Lift\"");
  }

  @Test
  void everyCodeCommandAndOptionIsDescribed() throws IOException {
    assertThat(page("diagnostics.md"))
        .contains(Stream.of(Code.values()).map(code -> "`" + code.id() + "`").toList());
    String commands = page("commands.md");
    // The completion script names them all.
    String script = Launch.giveway("completion").out();
    Pattern.compile("local (?:commands|flag_opts|arg_opts)=\"([^\"]*)\"")
        .matcher(script)
        .results()
        .flatMap(found -> Stream.of(found.group(1).replace("'", "").split(" ", -1)))
        .filter(word -> word.length() > 2)
        .forEach(word -> assertThat(commands).contains(word));
    assertThat(script).contains("--junction");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (var link :
        Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(
                line ->
                    line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }
}
