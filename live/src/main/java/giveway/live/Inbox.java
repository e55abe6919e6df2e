package giveway.live;

import giveway.live.control.ControlRoom;
import giveway.live.mqtt.Connection;
import giveway.live.status.Notices;
import giveway.live.vda.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Hands what the broker's client hears to the server's thread. A flood cannot fill the memory. */
final class Inbox implements Connection.Listener {
  private static final long MOST_CHARACTERS = 64 << 20;

  /** What a message counts for beyond its text. */
  private static final int OVERHEAD = 200;

  /** So many messages at most come between two decisions. */
  private static final int BATCH = 2000;

  private final Notices notices;
  private final BlockingQueue<Consumer<ControlRoom>> events = new LinkedBlockingQueue<>();
  private final AtomicLong held = new AtomicLong();
  private final AtomicLong dropped = new AtomicLong();

  /** Why the last attempt to connect again failed. Only the server's thread uses it. */
  private Optional<String> outage = Optional.empty();

  Inbox(Notices notices) {
    this.notices = notices;
  }

  private void add(long size, Consumer<ControlRoom> event) {
    if (held.get() > MOST_CHARACTERS) {
      dropped.incrementAndGet();
      return;
    }
    held.addAndGet(size);
    events.add(
        room -> {
          held.addAndGet(-size);
          event.accept(room);
        });
  }

  @Override
  public void received(Message message) {
    add(
        OVERHEAD + message.topic().length() + message.payload().length(),
        room -> room.receive(message));
  }

  @Override
  public void oversized(String topic, int bytes) {
    add(OVERHEAD + topic.length(), room -> room.receiveOversized(topic, bytes));
  }

  @Override
  public void connected() {
    events.add(
        room -> {
          if (outage.isPresent()) {
            notices.note("broker-back", "The broker is back.");
          }
          outage = Optional.empty();
          room.setConnected(true);
        });
  }

  @Override
  public void lost() {
    events.add(
        room -> {
          notices.warn(
              "broker-lost",
              "The broker is lost. Vehicles drive to the ends of their bases, and wait there.");
          outage = Optional.of("");
          room.setConnected(false);
        });
  }

  @Override
  public void failed(String reason) {
    events.add(
        room -> {
          if (!outage.equals(Optional.of(reason))) {
            notices.warn("broker-lost", "The broker is tried again and again, but " + reason + ".");
          }
          outage = Optional.of(reason);
        });
  }

  /** Returns what has come, as soon as anything has, or nothing after a wait. */
  List<Consumer<ControlRoom>> take(long millis) throws InterruptedException {
    List<Consumer<ControlRoom>> batch = new ArrayList<>();
    Optional.ofNullable(events.poll(millis, TimeUnit.MILLISECONDS)).ifPresent(batch::add);
    events.drainTo(batch, BATCH);
    long lost = dropped.getAndSet(0);
    if (lost > 0) {
      notices.warn(
          "flood",
          "Messages come faster than they can be read, so the server has dropped " + lost + ".");
    }
    return batch;
  }
}
