package giveway.live.vda;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the server needs of a vehicle's state.
 *
 * @param pending the nodes that it has yet to reach
 * @param paused empty if it does not say
 * @param hindrance why it cannot follow an order now, but for a pause, as in "is in manual mode"
 * @param orderFailed whether it says that it cannot finish its order, and needs a new one
 * @param takesActions whether its version allows instant actions in its operating mode
 * @param errors each as its type and description
 */
public record State(
    Header header,
    String orderId,
    long orderUpdateId,
    String lastNodeId,
    long lastNodeSequenceId,
    List<Pending> pending,
    boolean driving,
    Optional<Boolean> paused,
    Optional<Position> position,
    Optional<String> hindrance,
    boolean orderFailed,
    boolean takesActions,
    List<String> errors) {

  private static final Set<String> OBEYING = Set.of("AUTOMATIC", "SEMIAUTOMATIC");

  /** A node of the base or of the horizon. */
  public record Pending(long sequenceId, boolean released) {}

  public static State of(Fields message, Address sender) throws MalformedException {
    Header header = Header.of(message, sender);
    List<Pending> pending = new ArrayList<>();
    for (Fields node : message.objects("nodeStates")) {
      pending.add(new Pending(node.count("sequenceId"), node.flag("released")));
    }
    List<String> errors = new ArrayList<>();
    Optional<String> hindrance = hindranceOf(message, header.dialect());
    boolean orderFailed = false;
    String mode = message.text("operatingMode");
    for (Fields error : message.objects("errors")) {
      String description = error.text("errorDescription", "");
      String text = error.text("errorType") + (description.isEmpty() ? "" : ": " + description);
      errors.add(text);
      orderFailed |= error.text("errorLevel").equals("CRITICAL");
      if (hindrance.isEmpty() && error.text("errorLevel").equals("FATAL")) {
        hindrance = Optional.of("has an error that stops it (" + text + ")");
      }
    }
    return new State(
        header,
        message.text("orderId"),
        message.count("orderUpdateId"),
        message.text("lastNodeId"),
        message.count("lastNodeSequenceId"),
        pending,
        message.flag("driving"),
        message.has("paused") ? Optional.of(message.flag("paused")) : Optional.empty(),
        // While a vehicle starts up, its state may hold anything.
        mode.equals("STARTUP") ? Optional.empty() : Position.of(message, header.dialect()),
        hindrance,
        orderFailed,
        header.dialect() != Dialect.V3_0 || OBEYING.contains(mode),
        errors);
  }

  private static Optional<String> hindranceOf(Fields message, Dialect dialect)
      throws MalformedException {
    String mode = message.text("operatingMode");
    Fields safety = message.object("safetyState");
    if (!safety.text(dialect.pick("eStop", "activeEmergencyStop")).equals("NONE")) {
      return Optional.of("has an emergency stop");
    }
    if (!OBEYING.contains(mode)) {
      return Optional.of("is in the operating mode " + mode);
    }
    if (safety.flag("fieldViolation")) {
      return Optional.of("has something in its protective field");
    }
    return Position.isLost(message, dialect) ? Optional.of("is not localized") : Optional.empty();
  }

  /** Whether it has released nodes left to drive to. */
  public boolean hasBase() {
    return pending.stream().anyMatch(Pending::released);
  }

  /** Whether it stands, and will not move unless it is given more. */
  public boolean staysPut() {
    return !driving && !hasBase();
  }

  public boolean isPaused() {
    return paused.orElse(false);
  }
}
