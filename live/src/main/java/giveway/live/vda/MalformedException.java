package giveway.live.vda;

/** A message that cannot be understood. The text goes on from "The message ...". */
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1;

  /** A reason may quote the message, and is sent in an answer. */
  private static final int LONGEST = 300;

  public MalformedException(String reason) {
    super(reason.length() <= LONGEST ? reason : reason.substring(0, LONGEST) + "...");
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
