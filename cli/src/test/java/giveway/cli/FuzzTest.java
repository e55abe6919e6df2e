package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded mutations of good input. Each must end in a result or a message, never a fault or a hang.
 */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1e-7",
          "1e9",
          "1e999",
          "NaN",
          "0.001",
          "900",
          "",
          "\"",
          "<",
          "&",
          "\u0000",
          ",",
          "\n",
          "\uD83D\uDE00");
  private static final int TIMES = Integer.getInteger("giveway.seeds", 1);

  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(TIMES);

  private Path mutated(String name, String text) throws IOException {
    List<String> words = new ArrayList<>(List.of(text.split("(?<=[ \\n(),\"<>])|(?=[(),\"])", -1)));
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      int at = random.nextInt(words.size());
      int[] numbers =
          IntStream.range(0, words.size())
              .filter(i -> words.get(i).matches("-?[\\d.]+\\s?"))
              .toArray();
      switch (random.nextInt(numbers.length == 0 ? 4 : 8)) {
        case 0 -> words.set(at, "");
        case 1 -> words.add(at, words.get(random.nextInt(words.size())));
        case 2 -> Collections.swap(words, at, random.nextInt(words.size()));
        case 3 -> words.set(at, ODD.get(random.nextInt(ODD.size())));
        default ->
            words.set(numbers[random.nextInt(numbers.length)], ODD.get(random.nextInt(8)) + " ");
      }
    }
    return Files.writeString(folder.resolve(name), String.join("", words));
  }

  private static Call survives(Path input, Object... command) throws IOException {
    Call call = Call.giveway(command);
    assertThat(call.out() + call.err())
        .as(Files.readString(input))
        .doesNotContain("fault in Giveway", "Exception", "\tat ");
    return call;
  }

  @Test
  void scenarios() throws IOException {
    String text = Files.readString(Call.example("noisy-median")).replaceAll("//.*", "");
    int clean = 0;
    for (int trial = 0; trial < 100 * TIMES; trial++) {
      Path file = mutated("a.way", text);
      if (survives(file, "check", file, "--svg", folder.resolve("a.svg")).status() == 0) {
        clean++;
        assertThat(survives(file, "run", file).out())
            .as(Files.readString(file))
            .doesNotContainPattern("[1-9]\\d* (collision|priority viol)");
      }
    }
    assertThat(clean).isPositive();
  }

  @Test
  void traces() throws IOException {
    Path scenario = Call.example("two-crossings");
    Path trace = folder.resolve("good.csv");
    Call.giveway(
        "run",
        scenario,
        "--trace",
        trace,
        "--simulation",
        Source.load(scenario).compilation().regions().orElseThrow().scenario().runs().get(0));
    List<String> rows = Files.readAllLines(trace);
    String text =
        IntStream.range(0, rows.size())
            .filter(i -> i % 25 < 3)
            .mapToObj(rows::get)
            .collect(Collectors.joining("\n"));
    for (int trial = 0; trial < 200 * TIMES; trial++) {
      Path file = mutated("a.csv", text);
      survives(file, "infer", scenario, file);
    }
  }

  @Test
  void networksAndRoutes() throws IOException {
    String routes =
        """
        <routes><vTypeDistribution id="mix"><vType id="a" length="4" probability="2"/><vType id="b" vClass="bus" accel="1"/></vTypeDistribution>
        <route id="r" edges="far WC CE"/><vehicle id="v" route="r" depart="3" departLane="1" departSpeed="4"/><trip id="t" from="SC" to="CN" depart="5"/>
        <flow id="f" type="mix" from="WC" to="CN" begin="2" end="60" period="7"/><flow id="g" route="r" end="50" probability="0.1"/></routes>""";
    Path output = folder.resolve("out.way");
    for (int trial = 0; trial < 100 * TIMES; trial++) {
      Path net =
          trial % 2 == 0
              ? mutated("a.net.xml", Call.forkNetwork())
              : Files.writeString(folder.resolve("a.net.xml"), Call.forkNetwork());
      Path demand =
          trial % 2 == 1
              ? mutated("a.rou.xml", routes)
              : Files.writeString(folder.resolve("a.rou.xml"), routes);
      Path changed = trial % 2 == 0 ? net : demand;
      Call call = survives(changed, "import", net, "--routes", demand, "-o", output, "--force");
      assertThat(call.status())
          .as("it writes no scenario with errors:\n" + call.err() + Files.readString(changed))
          .isNotEqualTo(1);
    }
  }
}
