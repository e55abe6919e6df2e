package giveway.examples;

import giveway.live.mqtt.Broker;
import giveway.live.mqtt.BrokerAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Debian's broker, on a free port of 127.0.0.1. */
final class Mosquitto implements AutoCloseable {
  final int port;
  private final Path folder;
  private final Path settings;
  private Child process;

  /** Takes lines for its one listener. */
  Mosquitto(Path folder, String lines) throws IOException, InterruptedException {
    this.folder = folder;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    settings =
        Files.writeString(
            folder.resolve("mosquitto-" + port + ".conf"),
            "user %s\nset_tcp_nodelay true\nlistener %d 127.0.0.1\n%s\n"
                .formatted(System.getProperty("user.name"), port, lines));
    start();
  }

  void start() throws IOException, InterruptedException {
    String program =
        Files.isExecutable(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";
    process = new Child(List.of(program, "-c", settings.toString()), folder, Map.of());
    process.await("running");
  }

  void kill() {
    process.kill();
  }

  String url() {
    return "mqtt://127.0.0.1:" + port;
  }

  Broker broker() {
    return Broker.at(BrokerAddress.parse(url()));
  }

  @Override
  public void close() {
    kill();
  }
}
