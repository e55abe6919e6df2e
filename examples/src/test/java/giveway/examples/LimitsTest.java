package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar in a heap of 512 MB: past each limit, and at ten times the usual size. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
  private static final String CAR =
      "model Car { shape rectangle 4.5 m by 1.8 m  speed 10 m/s  acceleration 2 m/s^2  braking 4 m/s^2 }\n";
  private static final String LANE = CAR + "path P from (0, 0) to (20000, 0)\n";

  @TempDir Path folder;

  private static String repeat(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  private Launch giveway(String command, Map<String, String> files) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-Xmx512m", "-jar", "cli/target/giveway.jar", command, "--json"));
    for (Map.Entry<String, String> each : files.entrySet()) {
      arguments.add(
          Files.writeString(
                  folder.resolve(each.getKey() + ".way"), "scenario S\n" + each.getValue())
              .toString());
    }
    return Launch.java(arguments.stream());
  }

  @Test
  void pastEachLimitComesItsError() throws IOException {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("16 MB", "//" + "x".repeat(17 << 20));
    cases.put("1,000,000 words", "let a = 1" + "+1".repeat(3_000_000));
    cases.put("200 deep", "let a = " + "(".repeat(100_000));
    cases.put(
        "nested too deeply",
        repeat(15_000, i -> "let a" + i + " = a" + (i + 1) + "\n") + "let a15000 = 1");
    cases.put("100,000 declarations", repeat(100_001, i -> "let a" + i + " = 1\n"));
    cases.put(
        "2000 robots", LANE + repeat(2001, i -> "robot r" + i + ": Car on P at " + 6 * i + " m\n"));
    cases.put(
        "500,000 zones",
        LANE + repeat(1100, i -> "robot r" + i + ": Car on P at " + 6 * i + " m\n"));
    cases.put("100 km", "path P from (0, 0) to (100001, 0)");
    cases.put(
        "20 million steps", LANE + "simulation S { duration 600 h  flow Car on P rate 1 per h }");
    cases.put("20 million steps of 0.1", LANE + "simulation S { arrivals Car on P at 600 h }");
    cases.put(
        "800,000 pieces",
        CAR
            + "path P from (0, 0) heading 0 deg left 36000 deg radius 20 m"
            + " path Q from (0, 1) heading 0 deg left 36000 deg radius 20 m robot a: Car on P robot b: Car on Q at 30 m");
    cases.put(
        "20,000 pairs",
        LANE
            + repeat(150, i -> "path P" + i + " = P rotated " + i + " rad\n")
            + repeat(
                150,
                i ->
                    "model M"
                        + i
                        + " { shape circle diameter 1 m  speed 1 m/s  acceleration 1 m/s^2  braking 1 m/s^2 }\n")
            + "simulation S {"
            + repeat(
                150, i -> " arrivals M" + i + " on P" + repeat(150, j -> ", P" + j) + " at 0 s")
            + " }");
    cases.put(
        "250 MB",
        LANE
            + repeat(3000, i -> "path P" + i + " = P rotated " + i + " rad\n")
            + "simulation S { arrivals Car on P"
            + repeat(3000, i -> ", P" + i)
            + " at 0 s }");
    cases.put(
        "5 million edges",
        LANE
            + repeat(300, i -> "robot r" + i + ": Car on P at " + 6 * i + " m\n")
            + repeat(200, i -> "priorities Q" + i + " {}\n"));
    Launch launch = giveway("check", cases);
    assertThat(launch.err()).isEmpty();
    assertThat(launch.list("diagnostics"))
        .hasSize(cases.size())
        .allSatisfy(
            diagnostic -> {
              assertThat(diagnostic.get("code").getAsString()).isEqualTo("limit");
              assertThat(diagnostic.get("message").getAsString())
                  .contains(
                      Path.of(diagnostic.get("file").getAsString())
                          .getFileName()
                          .toString()
                          .replace(".way", ""));
            });
  }

  @Test
  void aUsedLayoutOfTwentyThousandCurvedLinksLoads() throws IOException {
    Files.writeString(
        folder.resolve("layout.way"),
        CAR
            + repeat(
                20_001,
                i -> "point P%s (%s, 0) heading 0 deg id \"Point-%s\"\n".formatted(i, 4 * i, i))
            + repeat(
                20_000,
                i ->
                    "link P%s and P%s curve (%s, 0.1) limit 5 m/s for Car\n"
                        .formatted(i, i + 1, 4 * i + 2)));
    Launch launch =
        giveway(
            "run",
            Map.of("site", "use \"layout.way\" path A via P20000, P19990 robot a: Car on A"));
    assertThat(launch.list("runs").get(0).get("exited").getAsInt()).isEqualTo(1);
  }

  @Test
  void fourHundredRobotsOnTwoKilometresAndAHundredThousandArrivalsRun() throws IOException {
    String roads =
        CAR
            + "path A from (2, -1000) to (2, 1000)\n"
            + repeat(4, i -> "path P" + i + " = A rotated " + 90 * i + " deg\n");
    String robots =
        repeat(
            400, i -> "robot r" + i + ": Car on P" + i % 4 + " at " + (980 - 7 * (i / 4)) + " m\n");
    String order = "priorities P { order r0" + repeat(399, i -> ", r" + (i + 1)) + " }";
    assertThat(
            giveway("run", Map.of("robots", roads + robots + order))
                .list("runs")
                .get(0)
                .get("exited")
                .getAsInt())
        .isEqualTo(400);
    String arrivals =
        CAR
            + "path A from (0, -60) to (0, 20) path B = A rotated 90 deg simulation S { arrivals Car on A, B at 0 s"
            + repeat(49_999, i -> ", " + 3 * (i + 1) + " s")
            + " }";
    assertThat(
            giveway("run", Map.of("arrivals", arrivals))
                .list("runs")
                .get(0)
                .get("exited")
                .getAsInt())
        .isEqualTo(100_000);
  }
}
