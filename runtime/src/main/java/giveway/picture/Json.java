package giveway.picture;

import static java.util.stream.Collectors.joining;

import giveway.Text;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes the arrays, numbers and strings of the data of a player. */
final class Json {
  private Json() {}

  static String array(Stream<String> items) {
    return items.collect(joining(",", "[", "]"));
  }

  static String row(double... values) {
    return array(DoubleStream.of(values).mapToObj(Json::number));
  }

  static String number(double value) {
    return Text.rounded(value).toPlainString();
  }

  /** A JSON string that can stand inside a script element. */
  static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    text.chars()
        .forEach(
            letter ->
                json.append(
                    letter < ' ' || letter > '~' || "\"\\<>&".indexOf(letter) >= 0
                        ? "\\u" + Integer.toHexString(0x10000 | letter).substring(1)
                        : Character.toString(letter)));
    return json.append('"').toString();
  }
}
