package giveway.importers.rmf;

import giveway.importers.input.Value;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parameters of a vertex or a lane. A building writes each as a pair of a type and a value, and
 * a nav graph as the value alone.
 */
final class Parameters {
  private final Optional<Value> map;

  /** Takes those at this index of a list, which may be too short to have any. */
  Parameters(Value list, int index) {
    map = list.items().stream().skip(index).findFirst().filter(Parameters::hasContent);
  }

  /** The editor writes an empty map or list in several ways: as null, {} or []. */
  static boolean hasContent(Value value) {
    return !value.isNull() && !(value.isList() && value.items().isEmpty());
  }

  Optional<Value> find(String... keys) {
    return map.flatMap(each -> each.find(keys))
        .map(each -> each.isList() ? each.item(1) : each)
        .filter(each -> !each.isNull());
  }

  /** The text under the first of these keys that has one. */
  Optional<String> text(String... keys) {
    return Stream.of(keys)
        .flatMap(key -> find(key).stream())
        .map(Value::text)
        .filter(each -> !each.isBlank())
        .findFirst();
  }

  boolean flag(String key) {
    return find(key).map(Value::flag).orElse(false);
  }

  void skip(String... keys) {
    map.ifPresent(each -> each.skip(keys));
  }

  /** Has all of them count as read. */
  void skipAll() {
    map.filter(Value::isMap)
        .ifPresent(each -> each.skip(each.entries().keySet().toArray(String[]::new)));
  }
}
