package giveway.live.page;

import static giveway.live.page.Sites.PLANT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.geometry.Pose;
import giveway.live.page.Samples.Robot;
import giveway.live.status.Overview;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The page's server, over plain sockets. The time limit only ends a test that hangs. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PageServerTest {
  private final AtomicReference<Overview> latest = new AtomicReference<>(Samples.shift());
  private final List<Socket> clients = new ArrayList<>();
  private LivePage page;

  @BeforeEach
  void start() throws IOException {
    page = LivePage.start(PLANT, 0, latest::get);
  }

  @AfterEach
  void stop() throws IOException {
    page.close();
    for (Socket client : clients) {
      client.close();
    }
  }

  private Socket send(String text) throws IOException {
    Socket client = new Socket();
    clients.add(client);
    client.setReceiveBufferSize(16_384);
    client.connect(new InetSocketAddress(page.address().getHost(), page.address().getPort()));
    client.getOutputStream().write(text.getBytes(UTF_8));
    return client;
  }

  private String ask(String request, String headers) throws IOException {
    Socket client = send(request + " HTTP/1.1\r\n" + headers + "Connection: close\r\n\r\n");
    return new String(client.getInputStream().readAllBytes(), UTF_8);
  }

  private String ask(String request) throws IOException {
    return ask(request, "Host: " + page.address().getAuthority() + "\r\n");
  }

  @Test
  void servesThePageUnderAStrictPolicy() throws IOException {
    assertThat(page.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/");
    assertThat(ask("GET /"))
        .startsWith("HTTP/1.1 200")
        .containsIgnoringCase("Content-Security-Policy: default-src 'none';")
        .contains("frame-ancestors 'none'", "nosniff", ">Plant</h1>")
        .doesNotContain("unsafe-");
  }

  @Test
  void theOverviewIsCompactAndRounded() throws IOException {
    latest.set(
        Samples.of(
            new Robot(PLANT, "Lifts.1")
                .at(new Pose(1.23456, 100, 2.5 * Math.PI))
                .base("S2", "S3")
                .view()));
    assertThat(ask("GET /overview.json"))
        .contains("application/json", "\"bodies\":[[1.23,100,1.571]]", "\"base\":[22,0,32,0]");
  }

  @Test
  void headHasTheLengthAndNoBody() throws IOException {
    String whole = ask("GET /overview.json");
    int length = whole.length() - whole.indexOf("\r\n\r\n") - 4;
    assertThat(ask("HEAD /overview.json"))
        .startsWith("HTTP/1.1 200")
        .containsIgnoringCase("Content-Length: " + length + "\r\n")
        .endsWith("\r\n\r\n");
  }

  @Test
  void refusesOtherMethodsAndPaths() throws IOException {
    for (String method : List.of("POST", "PUT", "DELETE", "OPTIONS", "TRACE")) {
      assertThat(ask(method + " /overview.json")).startsWith("HTTP/1.1 405").contains("GET, HEAD");
    }
    for (String path : List.of("/live.html", "/../page.js", "/overview.json/more")) {
      assertThat(ask("GET " + path)).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void refusesAForeignHost() throws IOException {
    for (String headers :
        List.of(
            "",
            "Host: foreign.example\r\n",
            "Host: 127.0.0.1.foreign.example:" + page.address().getPort() + "\r\n",
            "Host: localhost\r\nHost: foreign.example\r\n")) {
      assertThat(ask("GET /overview.json", headers))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("Lifts");
    }
    assertThat(ask("GET /overview.json", "Host: localhost:9000\r\n")).startsWith("HTTP/1.1 200");
  }

  @Test
  void clientsThatNeverFinishAskingBlockNeitherOthersNorTheClose() throws IOException {
    for (int i = 0; i < Workers.MOST_AT_ONCE + 8; i++) {
      send("GET / HTTP/1.1\r\nHo");
    }
    assertThat(ask("GET /overview.json")).startsWith("HTTP/1.1 200");
    page.close();
    assertThatThePortIsFree();
  }

  @Test
  void aClientThatNeverReadsBlocksNeitherOthersNorTheClose() throws IOException {
    latest.set(Samples.of(new Robot(PLANT, "Lifts.1").drivenBy("v".repeat(8_000_000)).view()));
    Socket stalled = send("GET /overview.json HTTP/1.1\r\nHost: localhost\r\n\r\n");
    assertThat(stalled.getInputStream().read()).isEqualTo('H');
    assertThat(ask("GET /")).startsWith("HTTP/1.1 200");
    page.close();
    assertThatThePortIsFree();
  }

  private void assertThatThePortIsFree() throws IOException {
    try (LivePage next = LivePage.start(PLANT, page.address().getPort(), latest::get)) {
      assertThat(next.address()).isEqualTo(page.address());
    }
  }

  @Test
  void aPortThatIsTakenIsRefused() {
    assertThatThrownBy(() -> LivePage.start(PLANT, page.address().getPort(), latest::get))
        .isInstanceOf(BindException.class);
  }

  @Test
  void itsThreadsAreDaemons() throws IOException {
    assertThat(ask("GET /")).startsWith("HTTP/1.1 200");
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> List.of("HTTP-Dispatcher", "giveway-page").contains(thread.getName()))
        .hasSizeGreaterThan(1)
        .allMatch(Thread::isDaemon);
  }
}
