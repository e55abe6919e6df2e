package giveway.cli.sumo;

/** Input that cannot be imported. Its message names the place and the cause. */
public final class SumoException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SumoException(String message) {
    super(message);
  }
}
