package giveway.importers.layout;

import com.google.common.base.Ascii;
import giveway.Internal;
import giveway.importers.Note;
import giveway.importers.text.WayWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts what an import has to say, with the ids of the things that it is about. */
@Internal
public final class Remarks {
  private static final Remark UNREAD =
      Remark.note("other-fields", "field%s that the import does not read: left out");

  private static final int FAULTS_NAMED = 200;
  private static final int FIELDS_NAMED = 20;
  private static final int OTHERS_NAMED = 5;

  private final Map<Remark, Long> counts = new LinkedHashMap<>();
  private final Map<Remark, Set<String>> ids = new HashMap<>();

  /** Counts so many things that have no id. */
  public void add(Remark remark, long count) {
    if (count > 0) {
      counts.merge(remark, count, Long::sum);
    }
  }

  /** Counts the thing with this id, unless it has been counted for the same remark. */
  public void add(Remark remark, String id) {
    if (name(remark, id)) {
      add(remark, 1);
    }
  }

  /** Counts one more thing of a sort, such as an action of the type "pick". */
  public void addOneOf(Remark remark, String sort) {
    name(remark, sort);
    add(remark, 1);
  }

  /** Counts a key, an element or an attribute that the reader does not know. */
  public void addUnread(String name) {
    addOneOf(UNREAD, name);
  }

  private boolean name(Remark remark, String id) {
    return ids.computeIfAbsent(remark, unused -> new LinkedHashSet<>()).add(id);
  }

  /** In the order in which each kind first came up. */
  public List<Note> list(Remark.Weight weight) {
    return counts.entrySet().stream()
        .filter(each -> each.getKey().weight() == weight)
        .map(each -> note(each.getKey(), each.getValue()))
        .toList();
  }

  private Note note(Remark remark, long count) {
    int most =
        remark.weight() == Remark.Weight.FAULT
            ? FAULTS_NAMED
            : remark.equals(UNREAD) ? FIELDS_NAMED : OTHERS_NAMED;
    Set<String> all = ids.getOrDefault(remark, Set.of());
    String named =
        all.stream()
            .limit(most)
            .map(id -> WayWriter.printable(Ascii.truncate(id, 200, "...")))
            .collect(Collectors.joining("; "));
    String more = all.size() > most ? "; and " + (all.size() - most) + " more" : "";
    return new Note(
        remark.kind(),
        count,
        count
            + " "
            + remark.text().replace("%s", count == 1 ? "" : "s")
            + (all.isEmpty() ? "" : " (" + named + more + ")"));
  }
}
