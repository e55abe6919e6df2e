package giveway.dsl.syntax;

import org.antlr.runtime.ANTLRStringStream;

/** Shows the lexer plain signs in place of the typographic ones that come with pasted text. */
public final class Lookalikes extends ANTLRStringStream {
  Lookalikes(String text) {
    super(text);
  }

  @Override
  public int LA(int ahead) {
    return plain(super.LA(ahead));
  }

  /** The text as the lexer sees it. Every character keeps its place. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    text.chars().forEach(letter -> plain.append((char) plain(letter)));
    return plain.toString();
  }

  private static int plain(int letter) {
    if (letter < 0x80) {
      return letter == '\f' ? ' ' : letter;
    }
    if (letter == 0x2212 || (letter >= 0x2010 && letter <= 0x2013)) {
      return '-';
    }
    boolean space =
        (letter >= 0x2000 && letter <= 0x200B)
            || "\u202F\u205F\u2060\u3000\u2028\u2029".indexOf(letter) >= 0;
    return space ? ' ' : letter == '\u00BA' || letter == '\u02DA' ? '\u00B0' : letter;
  }
}
