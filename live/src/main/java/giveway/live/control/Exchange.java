package giveway.live.control;

import giveway.live.status.Notices;
import giveway.live.vda.Message;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The time, what the server is about to send, and what it says. All its parts share one. */
final class Exchange {
  final Notices notices;

  /** The seconds since the server started. */
  double now;

  /** The time for the headers of messages. */
  Instant wallClock = Instant.EPOCH;

  /** The time stamp of the oldest state since the last decision, or else the time. */
  Instant oldestState = Instant.EPOCH;

  /** Whether the broker can be reached. */
  boolean connected;

  private final List<Message> outgoing = new ArrayList<>();
  private boolean promises;

  Exchange(Notices notices) {
    this.notices = notices;
  }

  void send(Message message) {
    outgoing.add(message);
  }

  /** Sends a message that binds the server, and so may leave only once its state is saved. */
  void promise(Message message) {
    send(message);
    promises = true;
  }

  boolean holdsAPromise() {
    return promises;
  }

  List<Message> drain() {
    List<Message> all = List.copyOf(outgoing);
    outgoing.clear();
    promises = false;
    return all;
  }
}
