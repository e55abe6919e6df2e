package giveway;

/** Thrown when a scenario is larger, finer or longer than Giveway's stated limits. */
public final class LimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the limit. */
  public LimitException(String message) {
    super(message);
  }
}
