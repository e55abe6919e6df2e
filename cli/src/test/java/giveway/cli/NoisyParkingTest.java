package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoisyParkingTest {
  private static final String CAR =
      """
      scenario Parking
      path P from (0, 0) to (60, 0)
      model Car { shape rectangle 4.5 m by 1.8 m speed 50 km/h
        acceleration 2.6 m/s^2 braking 4.5 m/s^2
      """;

  @TempDir Path folder;

  @Test
  void aRobotThatMayBePastItsPlaceDoesNotReverse() throws IOException {
    Path file =
        write(
            """
            sensing { position 0.5 m } }
            robot a: Car on P at 59.9 m parks
            path Q from (0, 9) to (30, 9)
            robot b: Car on Q
            simulation S { control velocity noise worst }
            """);
    Path trace = folder.resolve("trace.csv");
    Call.giveway("run", file, "--trace", trace);
    assertThat(
            Files.readAllLines(trace).stream()
                .filter(row -> row.contains(",a,"))
                .map(row -> Double.valueOf(row.split(",", -1)[4]))
                .toList())
        .isSorted()
        .startsWith(59.9)
        .endsWith(60.0);
  }

  @Test
  void theWorstNoiseDoesNotKeepARobotCreeping() throws IOException {
    Path file =
        write(
            """
            disturbance { acceleration 0.1 m/s^2 } sensing { position 0.5 m speed 0.3 m/s } }
            robot a: Car on P parks
            simulation S { noise worst }
            """);
    assertThat(Call.giveway("run", file).out()).startsWith("S: completed");
  }

  @Test
  void aStartThatOnlyNoisePutsPastThePlaceSaysSo() throws IOException {
    Path file =
        write("sensing { position 0.5 m } }  robot a: Car on P at 59.9 m parks  simulation S {}");
    Call call = Call.giveway("check", file);
    assertThat(call.out() + call.err())
        .contains(
            "a starts too close to be sure of parking by 60.00 m.", "may not stop before 60.40 m");
  }

  private Path write(String rest) throws IOException {
    return Files.writeString(folder.resolve("parking.way"), CAR + rest);
  }
}
