package giveway.live.mqtt;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Properties;

/**
 * Moquette, on 127.0.0.1 alone. It lets in anybody there, writes no file, and reports to nobody.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  /** It passes on messages that are too long for the server, so that the server can say so. */
  private static final int LARGEST_MESSAGE = 16 * Connection.LARGEST_PAYLOAD;

  private final Server server = new Server();
  private final BrokerAddress address;

  /**
   * Port 0 takes any free one.
   *
   * @throws BindException if the port is taken
   */
  public EmbeddedBroker(int port) throws IOException {
    Logs.silence();
    // Moquette tells of a port that is taken only in its log.
    try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getAllByName(LOOPBACK)[0])) {
      address = new BrokerAddress(LOOPBACK, probe.getLocalPort(), false);
    }
    Properties settings = new Properties();
    settings.setProperty(IConfig.HOST_PROPERTY_NAME, LOOPBACK);
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, Integer.toString(address.port()));
    settings.setProperty(IConfig.WEB_SOCKET_PORT_PROPERTY_NAME, BrokerConstants.DISABLED_PORT_BIND);
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.ALLOW_ANONYMOUS_PROPERTY_NAME, "true");
    settings.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "0");
    settings.setProperty(IConfig.SESSION_QUEUE_SIZE, "65536");
    settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, Integer.toString(LARGEST_MESSAGE));
    server.startServer(new MemoryConfig(settings));
  }

  public BrokerAddress address() {
    return address;
  }

  @Override
  public void close() {
    server.stopServer();
  }
}
