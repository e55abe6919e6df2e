package giveway.cli;

import static giveway.cli.Call.giveway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a scenario that uses another file. */
class UsedFilesTest {
  private static final String LAYOUT =
      """
      let far = 20 m
      model Amr { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 }
      point W (-10, 0)
      point E (far, 0)
      point S (0, -10)
      point N (0, 10)
      link W to E
      link S to N
      """;

  @TempDir Path folder;
  private Path layout;
  private Path main;

  @BeforeEach
  void writeFiles() throws IOException {
    layout = Files.writeString(folder.resolve("layout.way"), LAYOUT);
    main =
        Files.writeString(
            folder.resolve("main.way"),
            """
            scenario Main
            use "layout.way"
            let start = 0 m
            path East via W, E
            path North via S, N
            robot a: Amr on East at start
            robot b: Amr on North
            priorities Plan { a > b }
            """);
  }

  @Test
  void anErrorInAUsedFileIsShownInThatFile() throws IOException {
    Files.writeString(layout, LAYOUT + "link N to Nowhere\n");
    assertThat(giveway("check", main).out())
        .startsWith(layout + ":9:11: error: There is no point named Nowhere.")
        .contains("9 | link N to Nowhere\n    |           ^^^^^^^");
    Call run = giveway("run", main, "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.first("diagnostics").get("file").getAsString()).isEqualTo(layout.toString());
    assertThat(run.first("diagnostics").get("line").getAsInt()).isEqualTo(9);
  }

  @Test
  void aValueInAUsedFileCanBeSet() {
    // At 1 m/s, with half a second lost in starting.
    Call run = giveway("run", main, "--json", "--set", "far=50", "--set", "start=5");
    assertThat(run.first("runs").get("time").getAsDouble()).isCloseTo(55.5, within(0.15));
    assertThat(layout).hasContent(LAYOUT);
  }

  @Test
  void aSweepGoesOnOnlyWhileTheUsedFileMeansTheSame() throws IOException {
    Object[] sweep = {
      "sweep", main, "--seeds", 2, "--set", "far=20,30", "--csv", folder.resolve("a.csv")
    };
    assertThat(giveway(sweep).status()).isZero();
    Files.writeString(layout, "// A comment.\n" + LAYOUT);
    assertThat(giveway(sweep).err()).contains("holds 4 of 4 runs already");
    Files.writeString(layout, LAYOUT.replace("(0, 10)", "(0, 11)"));
    Call changed = giveway(sweep);
    assertThat(changed.status()).isEqualTo(2);
    assertThat(changed.err()).contains("cannot go on with");
  }

  @Test
  void theOtherCommandsFollowUses() throws IOException {
    for (String command :
        List.of("regions", "enumerate", "optimize", "repair", "graph", "format")) {
      assertThat(giveway(command, main).status()).as(command).isZero();
    }
    assertThat(giveway("generate", main, "-o", folder).status()).isZero();
    assertThat(Files.readString(folder.resolve("Main.java"))).contains("Waypoint pointE()");
  }

  @Test
  void aLayoutAloneIsCheckedAndDrawnButHasNoClass() throws IOException {
    Path svg = folder.resolve("a.svg");
    assertThat(giveway("check", layout, "--svg", svg).status()).isZero();
    assertThat(Files.readString(svg)).contains(">one-way link<", ">W</text>").doesNotContain("NaN");
    Call generate = giveway("generate", layout, "-o", folder);
    assertThat(generate.status()).isEqualTo(2);
    assertThat(generate.err()).contains("has no 'scenario' line");
  }
}
