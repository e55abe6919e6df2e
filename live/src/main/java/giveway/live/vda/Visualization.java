package giveway.live.vda;

import java.time.Instant;
import java.util.Optional;

/** A position that a vehicle sends between its states. */
public record Visualization(Instant timestamp, Position position) {
  /** Every field of the message is optional, and it is of no use without these two. */
  public static Optional<Visualization> of(Fields message, Dialect dialect)
      throws MalformedException {
    Optional<Position> position = Position.of(message, dialect);
    return position.isPresent() && message.has("timestamp")
        ? Optional.of(new Visualization(Header.timestampOf(message), position.get()))
        : Optional.empty();
  }
}
