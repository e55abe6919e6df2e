package giveway.importers.input;

import giveway.Cancellation;
import giveway.importers.ImportException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts {@link Value}s together from a parser's events, and holds them to the limits. */
final class TreeBuilder {
  private static final int DEEPEST = 100;
  private static final int MOST_VALUES = 3_000_000;

  /** A map or a list that has begun and not ended. A list has no entries. */
  private record Open(Value value, String key, List<Value> items, Map<String, Value> entries) {}

  private final Path file;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, String> names = new HashMap<>();
  private @Nullable String key;
  private @Nullable Value root;
  private Place place;
  private int count;

  TreeBuilder(Path file) {
    this.file = file;
    place = new Place(file, 1);
  }

  /** Sets the line of what comes next. */
  void at(int line) {
    place = line == place.line() ? place : new Place(file, line);
  }

  Place place() {
    return place;
  }

  boolean awaitsKey() {
    return key == null && !open.isEmpty() && open.element().value.isMap();
  }

  void key(String text) {
    key = names.computeIfAbsent(text, Function.identity());
  }

  void single(@Nullable String text) {
    add(new Value(place, name(), text, null, null));
  }

  void beginList() {
    List<Value> items = new ArrayList<>(4);
    begin(new Value(place, name(), null, items, null), items, Map.of());
  }

  void beginMap() {
    Map<String, Value> entries = new LinkedHashMap<>(4);
    begin(new Value(place, name(), null, null, entries), List.of(), entries);
  }

  private void begin(Value value, List<Value> items, Map<String, Value> entries) {
    place.require(open.size() < DEEPEST, "The values are nested more than " + DEEPEST + " deep.");
    String under = under();
    add(value);
    open.push(new Open(value, under, items, entries));
  }

  /**
   * Ends a list or a map. A map takes the entries that it lacks from those under YAML's merge key.
   */
  void end() {
    Open ended = open.pop();
    Value merged = ended.value.isMap() ? ended.entries.remove("<<") : null;
    if (merged != null) {
      (merged.isList() ? merged.items() : List.of(merged))
          .forEach(map -> map.map().forEach(ended.entries::putIfAbsent));
    }
  }

  private String under() {
    return key != null ? key : open.isEmpty() ? "" : open.element().key;
  }

  private String name() {
    if (open.isEmpty()) {
      return "";
    }
    String name = key != null ? "'" + key + "'" : "This item of '" + under() + "'";
    return names.computeIfAbsent(name, Function.identity());
  }

  private void add(Value value) {
    Cancellation.check();
    place.require(!awaitsKey(), "A key must be a single value.");
    place.require(++count <= MOST_VALUES, "The file has more than 3 million values.");
    if (open.isEmpty()) {
      place.require(root == null, "More follows here, after the end of the document.");
      root = value;
    } else if (key == null) {
      open.element().items.add(value);
    } else {
      // The last of two values counts, as in the formats' own tools. The other stays unread.
      Value earlier = open.element().entries.put(key, value);
      if (earlier != null) {
        open.element().entries.put(key + " given twice", earlier);
      }
      key = null;
    }
  }

  Value root() {
    if (root == null) {
      throw new ImportException(file + " is empty.");
    }
    return root;
  }
}
