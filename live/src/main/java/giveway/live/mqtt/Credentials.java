package giveway.live.mqtt;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A user name and a password for a broker. Neither is ever part of a text that can be printed. */
public final class Credentials {
  public static final String USER = "GIVEWAY_MQTT_USER";
  public static final String PASSWORD = "GIVEWAY_MQTT_PASSWORD";

  private static final Pattern LINE =
      Pattern.compile(
          "\\s*(?:export\\s+)?("
              + USER
              + "|"
              + PASSWORD
              + ")\\s*=\\s*(?:\"(.*)\"|'(.*)'|(.*?))\\s*");

  final String user;
  final String password;

  private Credentials(String user, String password) {
    this.user = user;
    this.password = password;
  }

  /** Those in the environment, if it has any. */
  public static Optional<Credentials> of(Map<String, String> variables) {
    String user = variables.getOrDefault(USER, "");
    String password = variables.getOrDefault(PASSWORD, "");
    if (user.isEmpty() && !password.isEmpty()) {
      throw new BrokerException(PASSWORD + " is set, and " + USER + " is not. MQTT needs both.");
    }
    return user.isEmpty() ? Optional.empty() : Optional.of(new Credentials(user, password));
  }

  /** Those in the text of a file, which sets the same two variables. */
  public static Credentials parse(Path file, String text) {
    Map<String, String> variables = new HashMap<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        variables.put(
            line.group(1),
            Stream.of(line.group(2), line.group(3), line.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow());
      } else if (!lines.get(i).isBlank() && !lines.get(i).strip().startsWith("#")) {
        throw new BrokerException(
            "%s:%d: a line must begin with %s= or %s=.".formatted(file, i + 1, USER, PASSWORD));
      }
    }
    return of(variables)
        .orElseThrow(() -> new BrokerException(file + " does not set " + USER + "."));
  }

  @Override
  public String toString() {
    return "(credentials)";
  }
}
