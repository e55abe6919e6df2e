package giveway.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Collects findings, leaving out repeats, and cutting short a flood of one kind. */
final class Findings {
  private static final int MOST_OF_A_KIND = 100;

  private record Key(Subject subject, String message) {}

  private final List<Finding> findings = new ArrayList<>();
  private final Set<Key> seen = new HashSet<>();
  private final Map<Code, Integer> counts = new EnumMap<>(Code.class);

  void add(Code code, Subject subject, Supplier<String> text) {
    if (counts.getOrDefault(code, 0) >= MOST_OF_A_KIND) {
      return;
    }
    String message = text.get();
    if (seen.add(new Key(subject, message))) {
      if (counts.merge(code, 1, Integer::sum) == MOST_OF_A_KIND) {
        message += "\nAny more of this kind are not shown.";
      }
      findings.add(new Finding(code, subject, message));
    }
  }

  List<Finding> toList() {
    return List.copyOf(findings);
  }
}
