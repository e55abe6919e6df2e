package giveway.importers.text;

import com.google.common.base.Ascii;
import giveway.Internal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes names that the language accepts of other tools' ids. */
@Internal
public final class Identifiers {
  /** Matches what is neither a digit nor a letter that the language has. */
  private static final String NO_LETTERS = "[^0-9[\\p{L}&&[A-Za-z\u00C0-\u1FFF\u3040-\uD7FF]]]+";

  private static final int LONGEST = 60;

  private Identifiers() {}

  /** An id with an underscore for whatever a name cannot hold. */
  public static String lettersOf(String id) {
    return id.replaceAll(NO_LETTERS, "_");
  }

  /** The same, as a whole name. The prefix goes before one that would not begin with a letter. */
  public static String nameOf(String id, String prefix) {
    String letters = Ascii.truncate(lettersOf(id), LONGEST, "");
    return letters.matches("\\p{L}.*") ? letters : prefix + letters;
  }

  /** A capital letter keeps it apart from every keyword and unit. */
  public static String identifier(String id, String prefix) {
    String name =
        Stream.of(id.split("[^A-Za-z0-9_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    return name.matches("\\p{Lu}.{0,59}")
        ? name
        : prefix + name.substring(0, Math.min(50, name.length()));
  }

  /** Numbers the names that repeat. */
  public static <T> Map<T, String> distinct(List<T> items, Function<T, String> wanted) {
    Set<String> taken = new HashSet<>();
    Map<T, String> names = new LinkedHashMap<>();
    for (T item : items) {
      String base = wanted.apply(item);
      String name = base;
      for (int number = 2; !taken.add(name); number++) {
        name = base + "_" + number;
      }
      names.put(item, name);
    }
    return names;
  }
}
