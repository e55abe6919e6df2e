package giveway.dsl.ide.map;

import giveway.Text;
import giveway.dsl.ide.Edit;
import java.util.List;
import java.util.stream.Stream;

/**
 * The edits that one gesture makes. They are all in one file.
 *
 * @param plain those that need no consent
 * @param overwrites those that put a number in the place of an expression or a name
 */
public record Change(List<Edit> plain, List<Overwrite> overwrites) {
  static final Change NONE = new Change(List.of(), List.of());

  /** An edit, and the expression that it would destroy. */
  public record Overwrite(String expression, Edit edit) {}

  static Change of(List<Edit> edits) {
    return new Change(edits, List.of());
  }

  Change and(Change other) {
    return new Change(
        Stream.concat(plain.stream(), other.plain.stream()).toList(),
        Stream.concat(overwrites.stream(), other.overwrites.stream()).toList());
  }

  /** The edits, if the user agrees to lose the expressions. */
  public List<Edit> all() {
    return Stream.concat(plain.stream(), overwrites.stream().map(Overwrite::edit)).toList();
  }

  /** What to ask the user, if there are overwrites. */
  public String question() {
    List<String> parts =
        overwrites.stream()
            .map(each -> "'%s' with %s".formatted(each.expression, each.edit.text()))
            .toList();
    return "Replace the expression " + Text.list(parts, "and") + "?";
  }
}
