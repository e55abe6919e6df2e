package giveway.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs Giveway in each way that the manual offers, in folders with a space in their names. */
@DisabledOnOs(OS.WINDOWS)
class InstallationTest {
  private static final Path ROOT = Path.of(System.getProperty("giveway.root"));
  private static final String NAME = "giveway-" + System.getProperty("giveway.version");

  @TempDir Path temporary;
  private Path home;

  @BeforeEach
  void makeHome() throws IOException {
    home = Files.createDirectories(temporary.resolve("my projects"));
  }

  /** Runs a script in the home folder, and returns all that it prints. */
  private String shell(int status, String script) throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-ec", script)
            .directory(home.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .putAll(
            Map.of(
                "ROOT",
                ROOT.toString(),
                "NAME",
                NAME,
                "JAVA_HOME",
                System.getProperty("java.home"),
                "XDG_CACHE_HOME",
                home.resolve("cache").toString()));
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }

  @Test
  void theArchiveRunsWithTheModulesOfAJreAlone() throws Exception {
    shell(
        0,
        "tar xzf \"$ROOT/dist/target/$NAME.tar.gz\"; mkdir bin; ln -s \"../$NAME/bin/giveway\" bin/");
    String jre = "export GIVEWAY_OPTS=--limit-modules=java.se,jdk.unsupported; ";
    assertThat(shell(0, jre + "bin/giveway run $NAME/examples/median.way --report r.html"))
        .startsWith("Nominal: completed");
    assertThat(
            shell(
                0,
                jre
                    + "bin/giveway import $NAME/examples/sumo/*.net.xml -o a.way; bin/giveway generate a.way -o out"))
        .endsWith("A.java\n");
    assertThat(shell(0, "bin/giveway classpath"))
        .contains(home.toRealPath() + "/" + NAME + "/lib/giveway-runtime");
    // Java 17 saves no class from a jar whose path has a space, as that of home does.
    String plain = "cp -r $NAME ../plain; GIVEWAY_OPTS=-Xlog:class+load ../plain/bin/giveway ";
    assertThat(shell(0, plain + "check $NAME/examples/median.way"))
        .contains("giveway.cli.Main source: shared objects file");
    assertThat(shell(0, "XDG_CACHE_HOME=/dev/null/none bin/giveway --version"))
        .isEqualTo(NAME.replace('-', ' ') + "\n");
    assertThat(shell(2, "JAVA_HOME=/nowhere bin/giveway --version")).contains("it needs Java 17");
    // Bash has a compopt only while a user is completing.
    String complete =
        "set +e; compopt() { :; }; . $NAME/completion/giveway.bash; COMP_WORDS=(giveway sweep --se); COMP_CWORD=2; COMP_LINE='giveway sweep --se'; _complete_giveway; echo ${COMPREPLY[*]}";
    assertThat(shell(0, complete)).isEqualTo("--seeds --set\n");
  }

  @Test
  void theZipHasTheWindowsLauncherAndWhatItNames() throws IOException {
    try (ZipFile zip = new ZipFile(ROOT.resolve("dist/target/" + NAME + ".zip").toFile())) {
      String launcher =
          new String(
              zip.getInputStream(zip.getEntry(NAME + "/bin/giveway.cmd")).readAllBytes(), UTF_8);
      assertThat(launcher)
          .startsWith("@echo off\r\n")
          .contains("%~dp0java.options", "%~dp0..\\giveway.jar");
      assertThat(zip.stream().map(entry -> entry.getName().substring(NAME.length())))
          .contains("/bin/java.options", "/giveway.jar");
    }
  }

  /**
   * It tests the last commit. Its Maven repository borrows the downloads, and nothing of Giveway.
   */
  @Test
  void aFreshCloneRunsAndServesAnotherMavenProject() throws Exception {
    assumeTrue(Files.exists(ROOT.resolve(".git")), "needs a git checkout");
    shell(0, "git -c safe.directory='*' clone -q \"file://$ROOT\" 'a clone'");
    assertThat(shell(0, "cd 'a clone'; ./giveway run examples/median.way"))
        .contains("Nominal: completed");

    Path repository = Files.createDirectories(temporary.resolve("repository"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("giveway.repository")))) {
      for (Path group : groups.filter(each -> !each.endsWith("giveway")).toList()) {
        Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
      }
    }
    String maven = "mvn -B -q '-Dmaven.repo.local=" + repository + "' ";
    shell(
        0,
        "cd 'a clone'; "
            + maven
            + "-Dmaven.test.skip -pl maven-plugin -am install; cp -R examples/maven ../mine");
    assertThat(shell(0, "cd mine; " + maven + "compile exec:java"))
        .contains("2 through, 0 collisions");
    Files.writeString(
        home.resolve("mine/src/main/way/slip.way"), "scenario Slip\nlet a = 3 meters");
    assertThat(shell(1, "cd mine; " + maven + "compile"))
        .contains("slip.way:2:11: [unit] 'meters' is not a unit.")
        .doesNotContain("\tat ");
  }
}
