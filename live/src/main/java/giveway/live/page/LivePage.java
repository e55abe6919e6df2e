package giveway.live.page;

import com.sun.net.httpserver.HttpServer;
import giveway.live.status.Overview;
import giveway.region.Regions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Serves a page that shows the floor, on 127.0.0.1 alone. Its threads are all daemons. */
public final class LivePage implements AutoCloseable {
  private final HttpServer server;
  private final Workers workers;
  private final URI address;
  private final AtomicBoolean closed = new AtomicBoolean();

  private LivePage(HttpServer server, Workers workers) {
    this.server = server;
    this.workers = workers;
    address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  /**
   * Starts to serve.
   *
   * @param port 0 takes any free one
   * @param overview gives the latest overview, to any thread
   * @throws java.net.BindException if the port is taken
   */
  public static LivePage start(Regions regions, int port, Supplier<Overview> overview)
      throws IOException {
    Routes routes = new Routes(PageFiles.of(regions), overview);
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    Workers workers = new Workers();
    server.createContext("/", routes);
    server.setExecutor(workers);
    // The server's own thread is a daemon only if a daemon starts it.
    CompletableFuture.runAsync(server::start, workers).join();
    return new LivePage(server, workers);
  }

  /** Gives http://127.0.0.1:PORT/. */
  public URI address() {
    return address;
  }

  /** Frees the port and drops all clients, without waiting for any. */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      workers.close();
      server.stop(0);
    }
  }
}
