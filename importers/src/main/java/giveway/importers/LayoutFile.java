package giveway.importers;

import giveway.importers.text.Stamp;
import giveway.importers.text.WayWriter;
import java.util.regex.Pattern;

/**
 * The file that an imported scenario uses, with the models, points, links and paths of a site.
 *
 * @param name its name, beside the scenario's file
 * @param text its formatted content
 * @param points how many points it has
 * @param links how many links it has
 */
public record LayoutFile(String name, String text, int points, int links) {
  /** Whether a file's content is an import's, unchanged, so that nothing is lost with it. */
  public static boolean isAsImported(String content) {
    return Stamp.isIntact(content);
  }

  /** Whether a scenario's text uses the file of this name. */
  public static boolean isUsedIn(String scenario, String name) {
    return Pattern.compile("(?m)^[^/\\n]*\\buse\\s+" + Pattern.quote(WayWriter.quoted(name)))
        .matcher(scenario)
        .find();
  }
}
