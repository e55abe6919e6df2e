package giveway.importers;

/** Input that cannot be imported. Its message names the place and the cause. */
public final class ImportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that is fit to show to the owner of the input. */
  public ImportException(String message) {
    super(message);
  }
}
