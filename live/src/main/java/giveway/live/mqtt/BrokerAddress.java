package giveway.live.mqtt;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a broker is, and whether it speaks TLS. */
public record BrokerAddress(String host, int port, boolean secure) {
  private static final Pattern FORM =
      Pattern.compile("(?i)mqtt(s?)://(?:([\\w.-]+)|\\[([0-9a-f:.]+)\\])(?::(\\d{1,5}))?/?");

  /** The text is never repeated in an error, since it may hold a password. */
  public static BrokerAddress parse(String text) {
    if (text.contains("@")) {
      throw new BrokerException(
          "--broker takes no credentials, since others could read them in the list of processes."
              + " Set %s and %s, or use --credentials."
                  .formatted(Credentials.USER, Credentials.PASSWORD));
    }
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      boolean secure = !parts.group(1).isEmpty();
      int port = parts.group(4) == null ? (secure ? 8883 : 1883) : Integer.parseInt(parts.group(4));
      if (port >= 1 && port <= 65535) {
        return new BrokerAddress(
            parts.group(2) == null ? parts.group(3) : parts.group(2), port, secure);
      }
    }
    throw new BrokerException("--broker takes mqtt://HOST:PORT or mqtts://HOST:PORT.");
  }

  /** Whether it is this machine, by its name alone. */
  public boolean isLocal() {
    return host.matches("localhost|127(\\.\\d+){3}|::1");
  }

  @Override
  public String toString() {
    return (secure ? "mqtts://" : "mqtt://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + port;
  }
}
