package giveway.live.status;

import java.util.Locale;

/**
 * One thing that the server has to say.
 *
 * @param time the seconds on the server's clock, which stands at zero until work begins
 * @param code the kind of thing, such as "silent"
 * @param text whole sentences. They may quote anything that came from the network
 */
public record Notice(double time, Level level, String code, String text) {
  /** How much a notice matters. */
  public enum Level {
    NOTE,
    WARNING,
    /** Somebody must look at the floor. */
    ALARM;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
