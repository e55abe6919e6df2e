package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code serve} refuses, and a whole run with virtual vehicles. */
class ServeCommandTest {
  @TempDir Path folder;

  private Call serve(Path file, String options) {
    Stream<Object> usual = Stream.of("serve", file, "--page-port", "0");
    Stream<Object> state =
        options.contains("--state") ? Stream.of() : Stream.of("--state", folder.resolve("run.db"));
    Stream<String> given =
        Stream.of(options.split(" ", -1)).map(word -> word.replace("DIR", folder.toString()));
    return Call.giveway(Stream.of(usual, state, given).flatMap(each -> each).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plant      | --virtual                                    | Add --simulation with Shift or Capacity",
        "plant      | --simulation Night                           | no simulation with jobs or a tour named Night",
        "median     | --virtual                                    | has no fleet to drive",
        "test-floor | --pace 2                                     | --pace is for --virtual",
        "test-floor | --virtual --pace NaN                         | from 0.1 to 50",
        "test-floor | --tolerance 0                                | from 0.05 to 10",
        "test-floor | --silence 0                                  | 1 s or more",
        "test-floor | --interface a/b                              | the first level of a topic",
        "test-floor | --withdraw Carriers.5                        | There is no Carriers.5",
        "test-floor | --withdraw Carriers.1                        | no run to withdraw from",
        "test-floor | --broker-port 70000                          | up to 65535",
        "test-floor | --broker http://127.0.0.1:1                  | takes mqtt://HOST:PORT",
        "test-floor | --broker mqtt://me:hush@127.0.0.1:1          | takes no credentials",
        "test-floor | --ca-file DIR/secrets                        | are for a --broker",
        "test-floor | --broker mqtt://127.0.0.1:1 --ca-file x      | is for a broker at mqtts://",
        "test-floor | --broker mqtts://127.0.0.1:1 --ca-file DIR/x | no such file",
        "test-floor | --broker mqtts://127.0.0.1:1 --ca-file DIR/secrets    | something else than certificates",
        "test-floor | --broker mqtt://127.0.0.1:1 --credentials DIR/secrets | secrets:2: a line must begin with",
        "test-floor | --broker-port 0 --state DIR/no/such/run.db   | cannot be written there",
        "test-floor | --broker-port 0 --trace DIR/no/such/run.csv  | cannot write",
        "test-floor | --trace DIR/run.db                           | is named for two outputs"
      })
  void wrongUsageIsExplainedAndLeavesNothingBehind(String example, String options, String reason)
      throws IOException {
    Path secrets = Files.writeString(folder.resolve("secrets"), "GIVEWAY_MQTT_USER=me\nhush\n");
    Call call = serve(Call.example(example), options);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(reason).doesNotContain("hush", "Exception");
    assertThat(folder.toFile().list()).containsExactly(secrets.toFile().getName());
  }

  @Test
  void aPortThatIsTakenOrDeadIsNamed() throws IOException {
    int port;
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = taken.getLocalPort();
      assertThat(serve(Call.example("test-floor"), "--broker-port " + port).err())
          .contains("port " + port + ": it is taken");
    }
    assertThat(serve(Call.example("test-floor"), "--broker mqtt://127.0.0.1:" + port).err())
        .contains(":" + port + ": nothing answers there");
  }

  @Test
  void aScenarioWithErrorsIsNotServed() {
    Call call = serve(Call.example("gridlock"), "--json");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.first("diagnostics").get("code").getAsString()).isEqualTo("infeasible-cycle");
    assertThat(call.json().getAsJsonArray("runs")).isEmpty();
  }

  @Test
  void itPrintsTheFieldsThatRunDoes() {
    Call call = serve(Call.example("test-floor"), "--virtual --pace 50 --broker-port 0 --json");
    JsonObject simulated = Call.giveway("run", Call.example("test-floor"), "--json").first("runs");
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.first("runs").keySet()).containsAll(simulated.keySet());
    for (String field : List.of("simulation", "outcome", "jobsCreated", "jobsDone", "collisions")) {
      assertThat(call.first("runs").get(field)).isEqualTo(simulated.get(field));
    }
    assertThat(folder).isEmptyDirectory();
  }
}
