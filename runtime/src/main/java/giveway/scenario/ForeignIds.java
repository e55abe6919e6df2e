package giveway.scenario;

import giveway.LimitException;
import giveway.Require;

/** The rules for the name that a point, a link, a station or a model has in another system. */
final class ForeignIds {
  private ForeignIds() {}

  static String checked(String id) {
    Require.that(!id.isBlank(), "An id cannot be empty.");
    if (id.length() > 1000) {
      throw new LimitException("An id may have 1,000 characters at most.");
    }
    return id;
  }
}
