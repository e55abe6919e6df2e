package giveway.picture;

import java.util.ArrayList;
import java.util.List;

/** How much room text takes. The widths are those of a wide font, so that any font fits. */
final class Type {
  static final double SIZE = 12;
  static final double LINE = 16;
  private static final int LONGEST_NAME = 26;

  private Type() {}

  static double width(String text) {
    return SIZE * text.codePoints().mapToDouble(Type::ems).sum();
  }

  private static double ems(int letter) {
    if (letter > 0x2E00 || "mwMW%&@".indexOf(letter) >= 0) {
      return 1;
    }
    if ("<>=+#\u2212\u00B1".indexOf(letter) >= 0) {
      return 0.84;
    }
    return "iljtfrI.,:;'()/ -".indexOf(letter) >= 0
        ? 0.4
        : Character.isUpperCase(letter) ? 0.76 : 0.64;
  }

  /** A name, cut in the middle if it is too long for a label. */
  static String shorten(String name) {
    if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
      return name;
    }
    return name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2))
        + "\u2026"
        + name.substring(name.offsetByCodePoints(name.length(), 1 - LONGEST_NAME / 2));
  }

  /** Breaks text between words into lines of this width. */
  static List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(width(word) > width ? shorten(word) : word);
      }
    }
    return lines;
  }
}
