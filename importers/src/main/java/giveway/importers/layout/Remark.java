package giveway.importers.layout;

import giveway.Internal;

/**
 * A kind of thing that an import has to say.
 *
 * @param kind a name for programs, such as {@code doors}
 * @param text what follows the count, as in "door%s: left out". Each %s is the plural's s
 */
@Internal
public record Remark(Weight weight, String kind, String text) {
  /** Why it is said. */
  public enum Weight {
    /** The file itself is wrong. */
    FAULT,
    /** The file does not say, so the import has chosen. */
    GUESS,
    /** The import has left something out, or changed it. */
    NOTE
  }

  public static Remark fault(String kind, String text) {
    return new Remark(Weight.FAULT, kind, text);
  }

  public static Remark guess(String kind, String text) {
    return new Remark(Weight.GUESS, kind, text);
  }

  public static Remark note(String kind, String text) {
    return new Remark(Weight.NOTE, kind, text);
  }
}
