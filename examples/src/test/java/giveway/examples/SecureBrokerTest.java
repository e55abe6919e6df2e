package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.live.mqtt.Broker;
import giveway.live.mqtt.BrokerAddress;
import giveway.live.mqtt.BrokerException;
import giveway.live.mqtt.Connection;
import giveway.live.mqtt.Credentials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TLS and credentials, against a Mosquitto whose certificate is for 127.0.0.1 alone. */
class SecureBrokerTest {
  private static final String SECRET = "kept-to-itself";

  @TempDir static Path folder;
  private static Mosquitto broker;

  @BeforeAll
  static void startTheBroker() throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    for (String command :
        List.of(
            keytool
                + " -genkeypair -keyalg RSA -alias broker -dname CN=broker -ext san=ip:127.0.0.1 -keystore keys.p12 -storepass unguarded",
            "mosquitto_passwd -b -c users floor-manager " + SECRET)) {
      assertThat(Launch.of(List.of(command.split(" ", -1)), folder).status()).isZero();
    }
    KeyStore keys =
        KeyStore.getInstance(folder.resolve("keys.p12").toFile(), "unguarded".toCharArray());
    writePem("broker.pem", "CERTIFICATE", keys.getCertificate("broker").getEncoded());
    writePem(
        "broker.key", "PRIVATE KEY", keys.getKey("broker", "unguarded".toCharArray()).getEncoded());
    broker = new Mosquitto(folder, "certfile broker.pem\nkeyfile broker.key\npassword_file users");
  }

  private static void writePem(String name, String kind, byte[] content) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
            .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
  }

  @AfterAll
  static void stopTheBroker() {
    broker.close();
  }

  @ParameterizedTest
  @CsvSource({
    "mqtts://127.0.0.1, false, " + SECRET + ", certificate is not trusted",
    "mqtts://localhost, true, " + SECRET + ", another host than localhost",
    "mqtts://127.0.0.1, true, not-" + SECRET + ", refuses the credentials",
    "mqtts://127.0.0.1, true, , wants credentials",
    "mqtt://127.0.0.1, false, , whether it takes mqtts://"
  })
  void aConnectionThatIsNotRightIsRefusedWithItsReason(
      String host, boolean trusts, String password, String reason) throws IOException {
    Broker given =
        new Broker(
            BrokerAddress.parse(host + ":" + broker.port),
            Credentials.of(
                password == null
                    ? Map.of()
                    : Map.of(Credentials.USER, "floor-manager", Credentials.PASSWORD, password)),
            trusts ? Optional.of(Broker.trusting(folder.resolve("broker.pem"))) : Optional.empty());
    assertThatThrownBy(
            () -> Connection.open(given, List.of("any"), Optional.empty(), message -> {}))
        .isInstanceOf(BrokerException.class)
        .hasMessageContaining(reason)
        .hasMessageNotContaining(SECRET);
    assertThat(given.toString()).doesNotContain(SECRET, "floor-manager");
  }

  @Test
  void aServerWorksOverTlsAndPrintsNoCredential() throws Exception {
    Map<String, String> environment =
        Map.of(Credentials.USER, "floor-manager", Credentials.PASSWORD, SECRET);
    String file = Launch.ROOT.resolve("examples/test-floor.way").toString();
    try (Child server =
        Child.serve(
            folder,
            environment,
            file,
            "--broker",
            "mqtts://127.0.0.1:" + broker.port,
            "--ca-file",
            "broker.pem",
            "--virtual",
            "--pace",
            "30",
            "--state",
            "run.db")) {
      Launch launch = server.end();
      assertThat(launch.status()).as(launch.err()).isZero();
      assertThat(launch.out()).startsWith("Trial: completed at").contains("6 of 6 jobs done");
      assertThat(launch.out() + launch.err()).doesNotContain(SECRET, "floor-manager");
      assertThat(folder.resolve("run.db")).doesNotExist();
    }
  }
}
