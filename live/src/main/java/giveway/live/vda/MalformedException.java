package giveway.live.vda;

/** A message that cannot be understood. The text goes on from "The message ...". */
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1;

  public MalformedException(String reason) {
    super(reason);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
