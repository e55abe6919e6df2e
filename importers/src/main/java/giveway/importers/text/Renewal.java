package giveway.importers.text;

import giveway.Internal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a newly imported simulation into a scenario that the user may have worked on. */
@Internal
public final class Renewal {
  private static final Pattern END = Pattern.compile("(?m)^\\}[ \\t]*(\\R|\\z)");
  private static final Pattern NAME = Pattern.compile("(?m)^simulation (\\w+)");

  private Renewal() {}

  /**
   * The earlier text, with the fresh text's {@linkplain Stamp stamped} simulation in place of its
   * own. Nothing comes of it if the user has changed a simulation of that name.
   */
  public static Optional<String> of(String earlier, String fresh) {
    Matcher stamp = Stamp.LINE.matcher(fresh);
    String simulation = stamp.find() ? fresh.substring(stamp.start()) : "";
    String ended = earlier.contains("\r\n") ? simulation.replace("\n", "\r\n") : simulation;
    for (stamp = Stamp.LINE.matcher(earlier); stamp.find(); ) {
      Matcher end = END.matcher(earlier);
      if (end.find(stamp.end()) && Stamp.isIntact(earlier.substring(stamp.start(), end.end()))) {
        return Optional.of(
            earlier.substring(0, stamp.start()) + ended + earlier.substring(end.end()));
      }
    }
    Matcher name = NAME.matcher(simulation);
    if (!name.find()
        || Pattern.compile("\\bsimulation\\s+" + name.group(1) + "\\b").matcher(earlier).find()) {
      return Optional.empty();
    }
    String newline = earlier.contains("\r\n") ? "\r\n" : "\n";
    String own = Stamp.LINE.matcher(earlier).replaceAll("").stripTrailing();
    return Optional.of(own + newline + newline + ended);
  }
}
