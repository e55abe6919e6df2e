package giveway.dsl.files;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.way.UseDef;
import giveway.dsl.way.WayFile;
import giveway.dsl.way.WayPackage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files that one file uses, directly or through others, and what is wrong with those uses. */
public final class UseGraph {
  /** Loads what uses lead to. */
  public interface Opener {
    /** Gives the same model for the same file each time. A failure's message is for the user. */
    WayFile open(UseDef use) throws IOException;

    /** What to call a file in a message. */
    String nameOf(WayFile file);
  }

  /** A use that cannot be followed, or should not be. */
  public record Failure(UseDef use, Code code, String message) {
    public Diagnostic diagnostic() {
      return new Diagnostic(code, message, Range.of(use, WayPackage.Literals.USE_DEF__FILE));
    }
  }

  private final Map<UseDef, WayFile> targets = new HashMap<>();
  private final Map<WayFile, UseDef> entries = new LinkedHashMap<>();
  private final List<Failure> failures = new ArrayList<>();

  /** Follows every use from the root, depth first. */
  public UseGraph(WayFile root, Opener opener) {
    follow(root, new ArrayList<>(), opener);
  }

  /** {@code trail} holds the uses that lead from the root to this file. */
  private void follow(WayFile file, List<UseDef> trail, Opener opener) {
    Set<WayFile> named = new HashSet<>();
    for (UseDef use : file.getUses()) {
      // A syntax error can leave a use without its file.
      Optional<WayFile> found = use.getFile() == null ? Optional.empty() : open(use, opener);
      if (found.isEmpty()) {
        continue;
      }
      WayFile target = found.get();
      trail.add(use);
      List<UseDef> loop = trail.stream().dropWhile(each -> !owner(each).equals(target)).toList();
      if (!named.add(target)) {
        String message = opener.nameOf(target) + " is used twice. Remove one.";
        failures.add(new Failure(use, Code.DUPLICATE, message));
      } else if (!loop.isEmpty()) {
        failures.add(new Failure(loop.get(0), Code.CIRCULAR_USE, describe(loop, opener)));
      } else {
        targets.put(use, target);
        if (!entries.containsKey(target)) {
          follow(target, trail, opener);
          entries.put(target, trail.get(0));
        }
      }
      trail.remove(trail.size() - 1);
    }
  }

  private Optional<WayFile> open(UseDef use, Opener opener) {
    try {
      return Optional.of(opener.open(use));
    } catch (IOException unreadable) {
      failures.add(new Failure(use, Code.UNREADABLE_FILE, String.valueOf(unreadable.getMessage())));
      return Optional.empty();
    }
  }

  private static String describe(List<UseDef> loop, Opener opener) {
    List<String> names = loop.stream().map(use -> opener.nameOf(owner(use))).toList();
    if (names.size() == 1) {
      return names.get(0) + " uses itself.";
    }
    return "%s uses %s, which uses %s.\nFiles cannot use each other in a circle. Move what they share into a file of its own."
        .formatted(
            names.get(0),
            String.join(", which uses ", names.subList(1, names.size())),
            names.get(0));
  }

  /** The file that a use stands in. */
  public static WayFile owner(UseDef use) {
    return (WayFile) use.eContainer();
  }

  /**
   * Each used file, after those that it uses itself, with the use in the root that first leads to
   * it.
   */
  public Map<WayFile, UseDef> used() {
    return Collections.unmodifiableMap(entries);
  }

  /** The files whose declarations one of the graph sees, beside its own. */
  public List<WayFile> seenFrom(WayFile file) {
    Set<WayFile> seen = new LinkedHashSet<>();
    collect(file, seen);
    return List.copyOf(seen);
  }

  private void collect(WayFile file, Set<WayFile> seen) {
    for (UseDef use : file.getUses()) {
      WayFile target = targets.get(use);
      if (target != null && seen.add(target)) {
        collect(target, seen);
      }
    }
  }

  public List<Failure> failures() {
    return List.copyOf(failures);
  }
}
