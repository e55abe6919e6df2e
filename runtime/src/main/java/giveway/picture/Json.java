package giveway.picture;

import static java.util.stream.Collectors.joining;

import giveway.Text;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Writes the arrays and numbers of the data of a player. */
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
}
