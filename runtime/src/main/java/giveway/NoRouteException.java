package giveway;

/** The links of a layout give no way between two points, or none for a model. */
public final class NoRouteException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  @Internal
  public NoRouteException(String message) {
    super(message);
  }
}
