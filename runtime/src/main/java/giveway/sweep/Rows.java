package giveway.sweep;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The rows that a sweep has so far, one for each run at most. */
final class Rows {
  private final Map<Row.Key, Row> rows = new LinkedHashMap<>();

  /** Of two rows for one run, the first is kept. */
  void add(Row row) {
    rows.putIfAbsent(row.key(), row);
  }

  boolean has(Variant variant, long seed) {
    return rows.containsKey(variant.key(seed));
  }

  /** The finished rows of a variant, by seed. */
  List<Row> of(Variant variant, Seeds seeds) {
    return seeds.stream()
        .mapToObj(seed -> rows.get(variant.key(seed)))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Every row, known ones from outside these variants included: by variant, and then by seed. */
  List<Row> inOrder(List<Variant> variants) {
    Map<Row.Key, Integer> places = new HashMap<>();
    Stream.concat(
            variants.stream().map(variant -> variant.key(0)),
            rows.keySet().stream().map(Rows::seedless))
        .forEach(key -> places.putIfAbsent(key, places.size()));
    return rows.values().stream()
        .sorted(
            Comparator.<Row>comparingInt(row -> places.getOrDefault(seedless(row.key()), 0))
                .thenComparingLong(row -> row.key().seed()))
        .toList();
  }

  private static Row.Key seedless(Row.Key key) {
    return new Row.Key(key.simulation(), key.values(), 0);
  }
}
