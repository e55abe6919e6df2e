package giveway.picture;

import giveway.Internal;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes SVG and HTML. Every text and attribute value is escaped. */
@Internal
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Attributes are names and values in turn. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  public Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** An element with no content. */
  public Markup leaf(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  /** An element that holds only text. */
  public Markup text(String tag, String content, Object... attributes) {
    return open(tag, attributes).raw(escape(content)).close();
  }

  /** Adds what is markup already. */
  public Markup raw(Object markup) {
    out.append(markup);
    return this;
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Double number ? number(number) : escape(value.toString());
      out.append(' ').append(attributes[i]).append("=\"").append(text).append('"');
    }
    return out;
  }

  /** To a hundredth of a pixel. */
  static String number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    String decimals =
        hundredths % 100 == 0 ? "" : "." + Long.toString(100 + hundredths % 100).substring(1);
    return (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100 + decimals;
  }

  /** What XML cannot hold at all becomes a replacement character. */
  static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            letter -> {
              boolean legal =
                  (letter >= ' ' || letter == '\n')
                      && Character.getType(letter) != Character.SURROGATE
                      && letter != 0xFFFE
                      && letter != 0xFFFF;
              if ("&<>\"'".indexOf(letter) >= 0) {
                safe.append("&#").append(letter).append(';');
              } else {
                safe.appendCodePoint(legal ? letter : 0xFFFD);
              }
            });
    return safe.toString();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
