package giveway.check;

import giveway.Internal;

/** An error or a warning about a scenario. */
public final class Finding {
  private final Code code;
  private final Subject subject;
  private final String message;

  Finding(Code code, Subject subject, String message) {
    this.code = code;
    this.subject = subject;
    this.message = message;
  }

  /** What kind of finding it is. */
  public Code code() {
    return code;
  }

  /** What is wrong, on the first line; any further lines give the evidence and the remedy. */
  public String message() {
    return message;
  }

  @Internal
  public Subject subject() {
    return subject;
  }

  @Override
  public String toString() {
    return code.id() + ": " + message;
  }
}
