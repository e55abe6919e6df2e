package giveway.cli;

/** The exit statuses. */
final class Status {
  static final int FINE = 0;

  /** The scenario has errors, or a run deadlocked or collided. */
  static final int FAULTY = 1;

  /** Wrong usage, or a file that cannot be read or written. */
  static final int USAGE = 2;

  private Status() {}
}
