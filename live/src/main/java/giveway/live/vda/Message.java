package giveway.live.vda;

/**
 * One MQTT message.
 *
 * @param retained whether the broker keeps it for later subscribers; of one that was received,
 *     whether it was kept so, and may be old
 * @param reliable whether it is sent at least once, in place of at most once
 */
public record Message(String topic, String payload, boolean retained, boolean reliable) {
  /** As the standard has all its topics but {@code connection}. */
  public static Message plain(String topic, String payload) {
    return new Message(topic, payload, false, false);
  }
}
