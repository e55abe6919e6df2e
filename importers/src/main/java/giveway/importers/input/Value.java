package giveway.importers.input;

import com.google.common.base.Ascii;
import giveway.Internal;
import giveway.Text;
import giveway.importers.ImportException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A part of a JSON or YAML file: a map, a list, a single value or null. A single value keeps its
 * spelling, so that an id such as 007 or 1e3 stays text. Each getter throws an {@link
 * ImportException} with the place if the value is not what it asks for.
 */
@Internal
public final class Value {
  private static final Pattern YES = Pattern.compile("(?i)true|yes|on|1");
  private static final Pattern NO = Pattern.compile("(?i)false|no|off|0");

  private final Place place;
  private final String name;
  private final @Nullable String text;
  private final @Nullable List<Value> items;
  private final @Nullable Map<String, Value> entries;
  private boolean read;
  private boolean skipped;

  /**
   * The name is its key, or that of the list that it is in. Null has none of the three contents.
   */
  Value(
      Place place,
      String name,
      @Nullable String text,
      @Nullable List<Value> items,
      @Nullable Map<String, Value> entries) {
    this.place = place;
    this.name = name;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  public Place place() {
    return place;
  }

  public boolean isMap() {
    return entries != null;
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isNull() {
    return text == null && items == null && entries == null;
  }

  /** Whether it is a map with this key. That does not count as reading it. */
  public boolean has(String key) {
    return entries != null && entries.containsKey(key);
  }

  /** The first of these keys that a map has with a value other than null. */
  public Optional<Value> find(String... keys) {
    for (String key : keys) {
      Value found = map().get(key);
      if (found != null) {
        found.read = true;
        if (!found.isNull()) {
          return Optional.of(found);
        }
      }
    }
    return Optional.empty();
  }

  /** The same, if one must be there. */
  public Value get(String... keys) {
    return find(keys).orElseThrow(() -> fail(subject() + " has no '" + keys[0] + "'."));
  }

  /** The items of the list under the first of these keys; none if it is missing. */
  public List<Value> list(String... keys) {
    return find(keys).map(Value::items).orElse(List.of());
  }

  /**
   * The same as {@link #find}, but a blank text counts as missing: editors save a cleared field so.
   */
  public Optional<Value> filled(String... keys) {
    return find(keys).filter(each -> each.text == null || !each.text.isBlank());
  }

  /** The number under the first of these keys, if there is one. */
  public OptionalDouble optionalNumber(String... keys) {
    return filled(keys).stream().mapToDouble(Value::number).findFirst();
  }

  /** The text under the first of these keys, unless it is missing or blank. */
  public Optional<String> optionalText(String... keys) {
    return filled(keys).map(Value::text);
  }

  /** All entries of a map, in the order of the file. They count as read. */
  public Map<String, Value> entries() {
    map().values().forEach(each -> each.read = true);
    return Collections.unmodifiableMap(map());
  }

  Map<String, Value> map() {
    if (entries == null) {
      throw expected("a map of keys and values");
    }
    return entries;
  }

  public List<Value> items() {
    if (items == null) {
      throw expected("a list");
    }
    return Collections.unmodifiableList(items);
  }

  /** An item of a list, counted from zero, which must be there. */
  public Value item(int index) {
    if (index >= items().size()) {
      throw fail(
          subject()
              + " has "
              + Text.count(items().size(), "item")
              + ", and needs "
              + (index + 1)
              + ".");
    }
    return items().get(index);
  }

  /** A single value as it is spelt. */
  public String text() {
    if (text == null) {
      throw expected("a single value");
    }
    return text;
  }

  /** A single value that is not blank. */
  public String id() {
    if (text().isBlank()) {
      throw fail(subject() + " is empty.");
    }
    return text();
  }

  /** A finite number of workable size, quoted or not. */
  public double number() {
    if (text == null || !Xml.isNumber(text)) {
      throw expected("a number");
    }
    double number = Double.parseDouble(text);
    if (Math.abs(number) > Xml.LARGEST) {
      throw expected("a number up to 100,000,000 in size");
    }
    return number;
  }

  public int wholeNumber() {
    if (number() != Math.rint(number())) {
      throw expected("a whole number");
    }
    return (int) number();
  }

  public boolean flag() {
    if (text != null && YES.matcher(text.strip()).matches()) {
      return true;
    }
    if (text != null && NO.matcher(text.strip()).matches()) {
      return false;
    }
    throw expected("true or false");
  }

  /** Has these keys of a map, with all that is under them, count as read. */
  public void skip(String... keys) {
    for (String key : keys) {
      find(key).ifPresent(found -> found.skipped = true);
    }
  }

  /** Gives the key of each entry that has content and was not read, however deep it lies. */
  public void forEachUnread(Consumer<String> action) {
    if (skipped) {
      return;
    }
    if (items != null) {
      items.forEach(each -> each.forEachUnread(action));
    }
    if (entries != null) {
      entries.forEach(
          (key, each) -> {
            if (each.read) {
              each.forEachUnread(action);
            } else if (!each.isEmpty()) {
              action.accept(key);
            }
          });
    }
  }

  private boolean isEmpty() {
    return (text == null || text.isEmpty())
        && (items == null || items.isEmpty())
        && (entries == null || entries.isEmpty());
  }

  public ImportException fail(String cause) {
    return place.fail(cause);
  }

  private ImportException expected(String what) {
    String found =
        text != null
            ? "'" + Ascii.truncate(text, 60, "...") + "'"
            : isList() ? "a list" : isMap() ? "a map" : "empty";
    return fail(subject() + " must be " + what + ", and is " + found + ".");
  }

  private String subject() {
    return name.isEmpty() ? "The file" : name;
  }
}
