package giveway.live.mqtt;

/** A broker cannot be used. The message is for the user, and never holds a credential. */
public final class BrokerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BrokerException(String message) {
    super(message);
  }
}
