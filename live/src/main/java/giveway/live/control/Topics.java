package giveway.live.control;

import giveway.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** The topics that a server uses. */
public final class Topics {
  private Topics() {}

  /** Where jobs are asked for. */
  public static String jobs(Scenario scenario) {
    return "giveway/" + scenario.name() + "/jobs";
  }

  /** Where the server says what becomes of them. */
  static String answers(Scenario scenario) {
    return "giveway/" + scenario.name() + "/answers";
  }

  /** All that it subscribes to: of vehicles under one interface's name, or else under any. */
  public static List<String> heard(Scenario scenario, Optional<String> interfaceName) {
    String vehicle = interfaceName.orElse("+") + "/+/+/+/";
    return List.of(
        vehicle + "connection", vehicle + "state", vehicle + "visualization", jobs(scenario));
  }
}
