package giveway.importers.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import giveway.Internal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment that heads imported text, with a digest of it. A later import can so tell its own work,
 * which it may replace, from the user's. White space does not count.
 */
@Internal
public final class Stamp {
  /** Matches the line of a stamp. */
  public static final Pattern LINE =
      Pattern.compile("(?m)^\\uFEFF?// Imported \\[(\\p{XDigit}{8})\\].*\\R");

  private Stamp() {}

  /** The text under its stamp, which ends with a remark. */
  public static String on(String text, String remark) {
    return "// Imported [" + digest(text) + "]. " + remark + "\n" + text;
  }

  /** Whether a text begins with a stamp, and is as it was when it got it. */
  public static boolean isIntact(String stamped) {
    Matcher line = LINE.matcher(stamped);
    return line.lookingAt() && line.group(1).equals(digest(stamped.substring(line.end())));
  }

  private static String digest(String text) {
    return Hashing.farmHashFingerprint64()
        .hashString(CharMatcher.whitespace().removeFrom(text), UTF_8)
        .toString()
        .substring(0, 8);
  }
}
