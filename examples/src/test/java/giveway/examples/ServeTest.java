package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import giveway.live.mqtt.Broker;
import giveway.live.mqtt.BrokerAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged server, with real brokers, with another library's vehicles, and with its page. */
class ServeTest {
  private static final String JOBS = "giveway/TestFloor/jobs";

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    Files.writeString(
        folder.resolve("floor.way"),
        Files.readString(Launch.ROOT.resolve("examples/test-floor.way"))
            .replace("40 s", "4 s")
            .replace("wait 2 s", "wait 0.5 s"));
  }

  private Child vehicles(Mosquitto broker, String... each) throws IOException {
    Path script = Launch.ROOT.resolve("examples/src/test/vehicles/vehicles.js");
    assertThat(script.resolveSibling("node_modules"))
        .as("scripts/test installs the vehicles")
        .isDirectory();
    return new Child(
        Stream.concat(Stream.of("node", script.toString(), "" + broker.port, "4"), Stream.of(each))
            .toList(),
        folder,
        Map.of());
  }

  /** Three of the four face another way than their homes have it. */
  @Test
  void anotherLibrarysVehiclesGetThroughThoughAVehicleTheBrokerAndTheServerDie() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder, "allow_anonymous true");
        Eavesdropper heard = new Eavesdropper(broker.broker());
        Child three = vehicles(broker, "a,-4,-2.5,0", "b,4,2.5,0", "c,2.5,-4,0");
        Child fourth = vehicles(broker, "d,-2.5,4,0")) {
      String[] command = {"floor.way", "--broker", broker.url(), "--json", "--trace", "run.csv"};
      try (Child first = Child.serve(folder, Map.of(), command)) {
        first.await("\\[begun\\]");
        heard.publish("uagv/v2/junk/1/state", "x".repeat(3 << 20));
        heard.publish("uagv/v2/junk/1/state", "{\"headerId\": ");
        first.await("(?s)\\[oversized\\].*\\[malformed\\]");
        first.await(() -> heard.crossed().size() >= 2);
        heard.publish(JOBS, "{\"id\": \"extra\", \"from\": \"North\", \"to\": \"East\"}");
        first.await(() -> heard.answers().contains("extra accepted"));
      }
      Launch launch;
      try (Child second = Child.serve(folder, Map.of(), command)) {
        second.await("(?s)\\[resumed\\].*\\[begun\\]");
        second.await(() -> heard.crossed().size() == 4);
        fourth.kill();
        second.await("lib/d\\) has lost its connection");
        broker.kill();
        second.await("\\[broker-lost\\]");
        broker.start();
        second.await("\\[broker-back\\]");
        try (Child again = vehicles(broker, "d,-2.5,4,0")) {
          launch = second.end();
          assertThat(again.err() + three.err()).isEmpty();
        }
      }

      JsonObject run = launch.list("runs").get(0);
      assertThat(launch.status()).as(launch.err()).isZero();
      assertThat(launch.err())
          .contains("[recalled]")
          .doesNotContain("ALARM", "[refused]", "Exception");
      assertThat(
              Stream.of("outcome", "jobsCreated", "jobsDone", "collisions", "alarms")
                  .map(field -> run.get(field).getAsString()))
          .containsExactly("completed", "7", "7", "0", "0");
      assertThat(heard.answers())
          .filteredOn(each -> each.endsWith(" done"))
          .isNotEmpty()
          .doesNotHaveDuplicates();
      assertThat(heard.overlaps()).isEmpty();
      assertThat(heard.positions()).isGreaterThan(500);
      List<String> rows = Files.readAllLines(folder.resolve("run.csv"));
      assertThat(rows.get(0)).isEqualTo("time,robot,model,path,position,speed,x,y,heading");
      assertThat(
              rows.stream()
                  .skip(1)
                  .filter(row -> row.contains("Carriers.1"))
                  .map(row -> Double.valueOf(row.substring(0, row.indexOf(',')))))
          .startsWith(0.0)
          .isSorted()
          .doesNotHaveDuplicates()
          .hasSizeGreaterThan((int) (9 * run.get("time").getAsDouble()));
    }
  }

  @Test
  void oneCommandShowsVirtualVehiclesOnItsPage() throws Exception {
    try (Child server =
            Child.serve(
                folder,
                Map.of(),
                "floor.way",
                "--virtual",
                "--pace",
                "15",
                "--stay",
                "--broker-port",
                "0");
        Chromium browser = new Chromium()) {
      browser.driver.get(server.await("http://127\\.0\\.0\\.1:\\d+/"));
      try (Eavesdropper heard =
          new Eavesdropper(
              Broker.at(BrokerAddress.parse(server.await("mqtt://127\\.0\\.0\\.1:\\d+"))))) {
        Set<String> shown = new HashSet<>();
        for (int i = 0; i < 3; i++) {
          heard.publish(JOBS, "{\"id\": \"<b>" + i + "\", \"from\": \"North\", \"to\": \"West\"}");
        }
        server.await(
            () -> {
              Stream.of(".base[data-name]", ".horizon[data-name]", ".waits[data-from]")
                  .filter(part -> browser.count(part) > 0)
                  .forEach(shown::add);
              return browser.find("#jobs-done").getText().equals("9 of 9")
                  && browser.count(".vehicle[data-activity=idle]") == 4;
            });
        assertThat(shown).hasSize(3);
        assertThat(browser.find("#jobs").getText()).contains("<b>2");
        assertThat(browser.find("#vehicles").getText()).contains("virtual/Carriers.3");
        assertThat(browser.poses(".stage .body").get("Carriers.1"))
            .containsExactly(new double[] {-4, -2.5, 90}, within(0.05));
        assertThat(browser.console()).isEmpty();
        assertThat(heard.overlaps()).isEmpty();
      }
      Launch launch = server.terminate();
      assertThat(launch.out()).contains("Trial: stopped at", "9 of 9 jobs done", "0 collisions");
      assertThat(launch.err()).contains("no certified safety system", "2.0.0", "2.1.0", "3.0.0");
    }
    Launch withdrawal =
        Launch.givewayIn(folder, "serve", "floor.way", "--virtual", "--withdraw", "Carriers.2");
    assertThat(withdrawal.status()).isZero();
    assertThat(withdrawal.err()).contains("Carriers.2 (virtual/Carriers.2) is off the floor");
  }

  @Test
  void noOtherCommandLoadsTheServer() {
    for (String command : List.of("run examples/test-floor.way", "--help")) {
      Stream<String> options =
          Stream.of("-Xlog:class+load:stdout", "-jar", "cli/target/giveway.jar");
      assertThat(
              Launch.java(Stream.concat(options, Stream.of(command.split(" ", -1)))).out().lines())
          .anyMatch(line -> line.contains("giveway.cli.RunCommand"))
          .noneMatch(
              line ->
                  line.matches(
                      ".* (giveway\\.live|io\\.netty|io\\.moquette|com\\.hivemq|org\\.sqlite)\\..*"));
    }
  }
}
