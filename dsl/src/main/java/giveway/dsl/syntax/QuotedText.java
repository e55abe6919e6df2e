package giveway.dsl.syntax;

import java.util.Optional;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.STRINGValueConverter;

/** Text in double quotes, with the escapes of Java. */
public final class QuotedText {
  private QuotedText() {}

  /** What a token with its quotes stands for; nothing if it has an escape that does not exist. */
  public static Optional<String> read(String token) {
    try {
      return Optional.of(new STRINGValueConverter().toValue(token, null));
    } catch (ValueConverterException invalid) {
      return Optional.empty();
    }
  }

  /** Whether a token that begins with a quote also ends with one. */
  public static boolean isClosed(String token) {
    int at = 1;
    while (at < token.length() && token.charAt(at) != '"') {
      at += token.charAt(at) == '\\' ? 2 : 1;
    }
    return at < token.length();
  }
}
