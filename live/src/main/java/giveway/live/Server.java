package giveway.live;

import giveway.live.control.ControlRoom;
import giveway.live.control.Outcome;
import giveway.live.control.ReleaseWatch;
import giveway.live.control.Topics;
import giveway.live.mqtt.Broker;
import giveway.live.mqtt.Connection;
import giveway.live.mqtt.EmbeddedBroker;
import giveway.live.mqtt.Sender;
import giveway.live.page.LivePage;
import giveway.live.status.Notice;
import giveway.live.status.Notices;
import giveway.live.status.Overview;
import giveway.live.store.Store;
import giveway.live.store.StoreException;
import giveway.live.vda.Message;
import giveway.region.Regions;
import giveway.roadmap.Site;
import giveway.scenario.Simulation;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A control room on a broker, in real time. But for {@link #stop}, it is for one thread. */
public final class Server implements AutoCloseable {
  private static final int USUAL_BROKER_PORT = 1883;
  private static final int USUAL_PAGE_PORT = 8050;

  /** The most milliseconds between two decisions. */
  private static final long LONGEST_WAIT = 20;

  /** The least nanoseconds between two, in which the messages of many vehicles gather. */
  private static final long SHORTEST_ROUND = 4_000_000;

  private static final long NANOS_TO_OVERVIEW = 200_000_000;

  private final Notices notices;
  private final ServerOptions options;
  private final Inbox inbox;

  /** What it has opened, from the last. */
  private final Deque<AutoCloseable> parts;

  private final ControlRoom room;
  private final Optional<TraceFile> trace;
  private final Broker broker;
  private final Sender sender;
  private final URI page;
  private volatile Overview overview;
  private volatile double time;
  private volatile boolean stopped;

  /** Opens something on a port. */
  private interface Listening<T> {
    T on(int port) throws IOException;
  }

  private Server(
      Regions regions,
      Simulation simulation,
      ServerOptions options,
      Notices notices,
      Deque<AutoCloseable> parts)
      throws IOException {
    this.options = options;
    this.notices = notices;
    this.parts = parts;
    inbox = new Inbox(notices);
    broker =
        options.broker().isPresent()
            ? options.broker().get()
            : Broker.at(
                keep(parts, listen(EmbeddedBroker::new, options.brokerPort(), USUAL_BROKER_PORT))
                    .address());
    List<String> topics = Topics.heard(regions.scenario(), options.interfaceName());
    sender =
        keep(
            parts,
            new Sender(keep(parts, Connection.open(broker, topics, Optional.empty(), inbox))));
    trace =
        options.trace().isPresent()
            ? Optional.of(keep(parts, new TraceFile(options.trace().get())))
            : Optional.empty();
    Store store = keep(parts, Store.open(options.state()));
    if (options.fresh()) {
      store.clearAll();
    }
    room =
        new ControlRoom(
            regions, simulation, options.settings(), store, notices, trace.map(TraceFile::writer));
    time = room.time();
    overview = room.overview();
    page =
        keep(
                parts,
                listen(
                    port -> LivePage.start(regions, port, () -> overview),
                    options.pagePort(),
                    USUAL_PAGE_PORT))
            .address();
    if (options.settings().virtual()) {
      keep(parts, new VirtualFleet(simulation, () -> time, options.settings().pace()))
          .start(Site.of(regions), room.positions(), broker, options.interfaceName());
    }
    if (trace.isPresent()) {
      trace.get().begin(time > 0);
    }
  }

  /**
   * Connects, and takes up the run in the store. Nothing is sent to a vehicle before {@link #run}.
   *
   * @throws IOException if the trace cannot be written
   * @throws ServerException if a port cannot be used; the broker and the store have exceptions of
   *     their own
   */
  public static Server start(
      Regions regions, Simulation simulation, ServerOptions options, Consumer<Notice> listener)
      throws IOException {
    Deque<AutoCloseable> parts = new ArrayDeque<>();
    try {
      return new Server(regions, simulation, options, new Notices(listener), parts);
    } catch (IOException | RuntimeException failure) {
      closeAll(parts).forEach(failure::addSuppressed);
      throw failure;
    }
  }

  /** Changes the run in a store that no server has open, as {@link ControlRoom#withdraw} does. */
  public static void withdraw(
      Regions regions,
      Simulation simulation,
      ServerOptions options,
      Set<String> robots,
      Consumer<Notice> listener) {
    if (!Files.exists(options.state())) {
      throw new StoreException(
          "there is no run to withdraw from: " + options.state() + " is missing.");
    }
    Notices notices =
        new Notices(
            notice ->
                Optional.of(notice)
                    .filter(each -> each.code().equals("withdrawn"))
                    .ifPresent(listener));
    try (Store store = Store.open(options.state())) {
      new ControlRoom(regions, simulation, options.settings(), store, notices, Optional.empty())
          .withdraw(robots);
    }
  }

  private static <T extends AutoCloseable> T keep(Deque<AutoCloseable> parts, T part) {
    parts.push(part);
    return part;
  }

  private static <T> T listen(Listening<T> part, OptionalInt wanted, int usual) {
    int port = wanted.orElse(usual);
    try {
      return part.on(port);
    } catch (IOException e) {
      if (wanted.isEmpty()) {
        return listen(part, OptionalInt.of(0), usual);
      }
      String reason =
          e instanceof BindException ? "it is taken, or needs privileges" : e.getMessage();
      throw new ServerException("cannot listen on port " + port + ": " + reason + ".", e);
    }
  }

  public Broker broker() {
    return broker;
  }

  /** Whether it goes on with a run in which work had begun. */
  public boolean goesOn() {
    return time > 0;
  }

  public URI page() {
    return page;
  }

  /** Has a listener hear of each release, on the server's thread. */
  public void watchReleases(ReleaseWatch watch) {
    room.watchReleases(watch);
  }

  /**
   * Serves until the run is over, or it is stopped.
   *
   * @throws StoreException if the store fails. Nothing has been promised that it does not hold
   */
  public Outcome run() {
    long began = System.nanoTime();
    long shownAt = began;
    try {
      while (!stopped && !room.isOver()) {
        List<Consumer<ControlRoom>> events =
            inbox.take(Math.max(1, (long) (LONGEST_WAIT / options.settings().pace())));
        long now = System.nanoTime();
        round((double) (now - began) / 1e9, events);
        if (now - shownAt >= NANOS_TO_OVERVIEW) {
          shownAt = now;
          overview = room.overview();
        }
        LockSupport.parkNanos(
            now + (long) (SHORTEST_ROUND / options.settings().pace()) - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Outcome outcome = room.close();
    overview = room.overview();
    trace.ifPresent(file -> file.flush(notices));
    return outcome;
  }

  private void round(double now, List<Consumer<ControlRoom>> events) {
    room.setTime(now, Instant.now());
    events.forEach(event -> event.accept(room));
    for (Message message : room.decide()) {
      if (!sender.offer(message)) {
        notices.warn(
            "flood",
            "The broker takes too little, so a message on " + message.topic() + " is dropped.");
      }
    }
    time = room.time();
    if (room.isSaved()) {
      trace.ifPresent(file -> file.flush(notices));
    }
  }

  /** Has {@link #run} return soon. Vehicles drive to the ends of their bases. */
  public void stop() {
    stopped = true;
  }

  private static List<Exception> closeAll(Deque<AutoCloseable> parts) {
    List<Exception> failures = new ArrayList<>();
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        failures.add(e);
      }
    }
    return failures;
  }

  @Override
  public void close() {
    closeAll(parts)
        .forEach(
            failure ->
                notices.warn(
                    "closing", "The server could not end cleanly: " + failure.getMessage()));
  }
}
