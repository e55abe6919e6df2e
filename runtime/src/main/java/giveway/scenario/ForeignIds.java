package giveway.scenario;

import giveway.LimitException;
import giveway.Require;

/** The rules for the name that a point, link, station, model or map has in another system. */
final class ForeignIds {
  private ForeignIds() {}

  static String checked(String id) {
    return checked(id, "An id");
  }

  /** The subject begins the message if the id is refused. */
  static String checked(String id, String subject) {
    Require.that(!id.isBlank(), subject + " cannot be empty.");
    if (id.length() > 1000) {
      throw new LimitException(subject + " may have 1,000 characters at most.");
    }
    return id;
  }
}
