package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options, output and status of {@code import}. The importer has its own tests. */
class ImportCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path out() {
    return folder.resolve("out.way");
  }

  private Call imports(String net, Object... more) throws IOException {
    return Call.giveway(
        Stream.concat(Stream.of("import", file("a.net.xml", net), "-o", out()), Stream.of(more))
            .toArray());
  }

  /** So many roads side by side, each forking at a junction of its own. */
  private static String roads(int count) {
    String road =
        """
        <edge id='a%1$s' from='w%1$s' to='j%1$s'><lane id='a%1$s_0' speed='10' shape='-90,%2$s -5,%2$s'/></edge>
        <edge id='b%1$s' from='j%1$s' to='e%1$s'><lane id='b%1$s_0' speed='10' shape='5,%2$s 90,%2$s'/></edge>
        <edge id='c%1$s' from='j%1$s' to='n%1$s'><lane id='c%1$s_0' speed='10' shape='5,%3$s 90,%3$s'/></edge>
        <connection from='a%1$s' to='b%1$s' fromLane='0' toLane='0'/>
        <connection from='a%1$s' to='c%1$s' fromLane='0' toLane='0'/>
        """;
    return IntStream.range(0, count)
        .mapToObj(i -> road.formatted(i, 100 * i, 100 * i + 4))
        .collect(Collectors.joining("", "<net>", "</net>"));
  }

  @Test
  void writesAScenarioThatRunsAndSaysWhatItLeftOut() throws IOException {
    Path types = file("t.add.xml", "<additional><vType id='big' vClass='bus'/></additional>");
    Path routes =
        file(
            "r.rou.xml",
            "<routes><flow id='f' type='big' from='WC' to='CE' begin='0' period='10' number='8'/></routes>");
    Call call = imports(Call.forkNetwork(), "--junction", "C", "--routes", routes + "," + types);
    assertThat(call.err()).isEmpty();
    assertThat(call.status()).isZero();
    assertThat(call.out()).contains("3 paths, 1 model, 8 vehicles", "\n  1 signal plan");
    assertThat(Files.readString(out())).contains("scenario Out", "model Big", "\u00C9glise");
    assertThat(Call.giveway("run", out()).out()).contains("8 of 8 robots through");
    assertThat(Call.giveway("regions", out()).err()).contains("names no robots");
  }

  /** A vehicle every 10 s on the fork, from 7:00 until 7:10. */
  private Path configuration() throws IOException {
    file("a.net.xml", Call.forkNetwork());
    file("r.rou.xml", "<routes><flow id='f' from='WC' to='CE' period='10'/></routes>");
    return file(
        "a.sumocfg",
        """
        <configuration><input><net-file value="a.net.xml"/><route-files value="r.rou.xml"/></input>
        <time><begin value="25200"/><end value="7:10:00"/></time></configuration>""");
  }

  @ParameterizedTest
  @CsvSource({
    "--junction, C, 60, 25200",
    "--begin, 25530, 27, 25530",
    "--begin, 7:05:30, 27, 25530",
    "--begin, 0:7:05:30.0, 27, 25530",
    "--end, 421min, 6, 25200",
    "--end, 7.5h, 180, 25200"
  })
  void takesAConfigurationWhoseTimesTheOptionsOverride(
      String option, String value, int vehicles, int origin) throws IOException {
    Call call = Call.giveway("import", configuration(), "-o", out(), option, value);
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.out()).contains(" " + vehicles + " vehicles");
    assertThat(out()).content().contains("Time 0 is " + origin + " s", " at 0 s, 10 s,");
  }

  @Test
  void routesAddToAConfigurationAndMayHaveSpacesAfterCommas() throws IOException {
    Path more =
        file("m.rou.xml", "<routes><trip id='t' depart='25300' from='SC' to='CN'/></routes>");
    String routes = more + ", " + folder.resolve("r.rou.xml");
    assertThat(Call.giveway("import", configuration(), "-o", out(), "--routes", routes).out())
        .contains("61 vehicles");
  }

  @Test
  void refusesWrongTimesAndAnOutputThatTheConfigurationNames() throws IOException {
    Path file = configuration();
    assertThat(Call.giveway("import", file, "-o", out(), "--begin", "7:00").err())
        .contains("'7:00' is not a time such as 25200, 7h or 7:00:00");
    Call late = Call.giveway("import", file, "-o", out(), "--begin", "8h");
    assertThat(late.status()).isEqualTo(2);
    assertThat(late.err()).contains("The end, 25800 s, must come after the begin, 28800 s.");
    assertThat(Call.giveway("import", file, "--force", "-o", folder.resolve("r.rou.xml")).err())
        .contains("is an input");
  }

  @Test
  void notesHaveAKindACountAndATextInJson() throws IOException {
    JsonObject note = imports(Call.forkNetwork(), "--json").first("notes");
    assertThat(note.keySet()).containsExactly("kind", "count", "text");
    assertThat(note.get("kind").getAsString()).isEqualTo("signals");
  }

  @Test
  void aLargeNetworkListsItsJunctionsAndTakesSeveral() throws IOException {
    Call list = Call.giveway("import", file("a.net.xml", roads(12)), "--json");
    assertThat(list.status()).isEqualTo(2);
    assertThat(list.json().getAsJsonArray("candidates")).hasSize(12);
    assertThat(out()).doesNotExist();
    assertThat(imports(roads(12), "--junction", "j3,j4").out()).contains("4 paths");
  }

  private Path layout() {
    return folder.resolve("out-layout.way");
  }

  @Test
  void aLargeNetworkIsTakenWholeAsTwoFormattedFiles() throws IOException {
    Call call = imports(roads(12), "--json");
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.json().get("layout").getAsString()).isEqualTo(layout().toString());
    assertThat(call.json().getAsJsonArray("candidates")).hasSize(12);
    assertThat(out()).content().contains("use \"out-layout.way\"").doesNotContain("link ");
    assertThat(Call.giveway("format", "--check", out(), layout()).status()).isZero();
    assertThat(Call.giveway("run", out()).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"--json", "--force"})
  void aNewImportRenewsItsOwnSimulationAndKeepsTheUsers(String option) throws IOException {
    Call.giveway("import", configuration(), "-o", out());
    String path = Files.readString(layout()).replaceFirst("(?s).*\npath (\\w+).*", "$1");
    String model = Files.readString(layout()).replaceFirst("(?s).*\nmodel (\\w+).*", "$1");
    String mine = "simulation Mine {\r\n  arrivals " + model + " on " + path + " at 1 s\r\n}\r\n";
    Files.writeString(out(), Files.readString(out()).replace("\n", "\r\n") + mine);
    Call again = Call.giveway("import", configuration(), "-o", out(), "--end", "421min", option);
    assertThat(again.status()).as(again.err()).isZero();
    assertThat(out()).content().endsWith(mine).doesNotContainPattern("[^\r]\n");
    assertThat(Call.giveway("run", out()).out()).contains("6 of 6 robots", "1 of 1 robot");
  }

  @Test
  void aChangedSimulationIsKeptUntilItIsRenamed() throws IOException {
    Call.giveway("import", configuration(), "-o", out());
    String changed = Files.readString(out()).replace("Traffic {", "Traffic {\n  seed 2");
    Files.writeString(out(), changed);
    Call again = Call.giveway("import", configuration(), "-o", out(), "--end", "421min", "--force");
    assertThat(again.err()).contains("is left as it is, since you have changed");
    assertThat(out()).hasContent(changed);

    Files.writeString(out(), changed.replace("Traffic {", "Mine {"));
    assertThat(Call.giveway("import", configuration(), "-o", out(), "--end", "421min").err())
        .isEmpty();
    assertThat(Call.giveway("run", out()).out()).contains("60 of 60 robots", "6 of 6 robots");
  }

  @Test
  void nothingIsWrittenThatWouldBreakOrReplaceTheUsersSimulation() throws IOException {
    Path configuration = configuration();
    Call.giveway("import", configuration, "-o", out());
    String mine = Files.readString(out()).replace("Traffic {", "Mine {");
    String layout = Files.readString(layout());
    Files.writeString(out(), mine);
    assertThat(
            Call.giveway("import", configuration, "-o", out(), "--junction", "C", "--force").err())
        .contains("may have simulations of yours");
    file("r.rou.xml", "<routes><flow id='f' from='SC' to='CN' period='10'/></routes>");
    Call other = Call.giveway("import", configuration, "-o", out());
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("WC_to_CE", "nothing was written");
    assertThat(out()).hasContent(mine);
    assertThat(layout()).hasContent(layout);
  }

  @Test
  void aChangedLayoutNeedsForce() throws IOException {
    Call.giveway("import", configuration(), "-o", out());
    String changed = Files.readString(layout()).replace("braking 4.5", "braking 4");
    Files.writeString(layout(), changed);
    Call again = Call.giveway("import", configuration(), "-o", out());
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("out-layout.way is not as an import left it. Add --force");
    assertThat(layout()).hasContent(changed);
    assertThat(Call.giveway("import", configuration(), "-o", out(), "--force").status()).isZero();
    assertThat(layout()).content().contains("braking 4.5");
  }

  @Test
  void anExistingFileNeedsForce() throws IOException {
    Files.writeString(out(), "mine");
    Call call = imports(Call.forkNetwork());
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("exists. Add --force");
    assertThat(out()).hasContent("mine");
    assertThat(imports(Call.forkNetwork(), "--force").status()).isZero();
    assertThat(out()).content().contains("scenario Out");
  }

  @Test
  void faultyInputIsWrongUsage() throws IOException {
    Call call = imports("<net><edge id='a' from='x'");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("a.net.xml:1: The XML is damaged here");
  }
}
