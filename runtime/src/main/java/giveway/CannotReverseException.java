package giveway;

/** A path goes backward somewhere, and a model that is put on it has no reverse speed. */
@Internal
public final class CannotReverseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public CannotReverseException(String message) {
    super(message);
  }
}
