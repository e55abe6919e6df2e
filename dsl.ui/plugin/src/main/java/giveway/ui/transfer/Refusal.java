package giveway.ui.transfer;

/** Why a wizard cannot finish as its fields stand. The page shows the message. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
