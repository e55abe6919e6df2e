package giveway.live.vda;

import java.util.Optional;

/**
 * The topics of one vehicle.
 *
 * @param prefix the name of the interface and the major version, as in "uagv/v2"
 */
public record Address(String prefix, String manufacturer, String serialNumber) {
  private static final int LONGEST_TOPIC = 1000;

  /** That of a topic of five levels, unless it is too long to be in earnest. */
  public static Optional<Address> of(String topic) {
    String[] levels = topic.split("/", -1);
    return levels.length == 5 && topic.length() <= LONGEST_TOPIC
        ? Optional.of(new Address(levels[0] + "/" + levels[1], levels[2], levels[3]))
        : Optional.empty();
  }

  /** The last level of a topic. */
  public static String subject(String topic) {
    return topic.substring(topic.lastIndexOf('/') + 1);
  }

  public String topic(String subject) {
    return prefix + "/" + vehicle() + "/" + subject;
  }

  /** What tells it from every other vehicle, whichever version it speaks. */
  public String vehicle() {
    return manufacturer + "/" + serialNumber;
  }
}
