package giveway.dsl.translation;

import giveway.LimitException;
import giveway.NoRouteException;
import giveway.Text;
import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.Spelling;
import giveway.dsl.way.Setting;
import giveway.dsl.way.WayPackage;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** Collects what is wrong during translation, and keeps one mistake from causing others. */
final class Problems {
  /** Gives up on an element whose mistake has been reported. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private static final int MOST = 200;

  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  void report(Code code, Range range, String message, String... replacements) {
    report(code, List.of(range), message, replacements);
  }

  /** Reports at the first range; the others show what else is involved. */
  void report(Code code, List<Range> ranges, String message, String... replacements) {
    if (!isFull()) {
      String more = diagnostics.size() == MOST - 1 ? "\nAny more errors are not shown." : "";
      diagnostics.add(new Diagnostic(code, message + more, ranges, List.of(replacements)));
    }
  }

  /** Whether there are so many errors that looking for more is a waste. */
  boolean isFull() {
    return diagnostics.size() >= MOST;
  }

  /** Reports, and returns the exception to throw. */
  Abandoned fail(Code code, Range range, String message, String... replacements) {
    report(code, range, message, replacements);
    return new Abandoned();
  }

  /** Calls the runtime, and reports its objection, if it has one, at this range. */
  <T> T at(Range range, Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException objection) {
      throw fail(objection, range);
    }
  }

  <T> T at(EObject element, Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException objection) {
      throw fail(objection, Range.of(element));
    }
  }

  /** The same for a call that only tests something. */
  void check(Range range, Runnable test) {
    try {
      test.run();
    } catch (IllegalArgumentException objection) {
      throw fail(objection, range);
    }
  }

  /** Reports an objection of the runtime, and returns the exception to throw. */
  Abandoned fail(IllegalArgumentException objection, Range range) {
    Code code =
        objection instanceof LimitException
            ? Code.LIMIT
            : objection instanceof NoRouteException ? Code.NO_ROUTE : Code.INVALID_VALUE;
    return fail(code, range, String.valueOf(objection.getMessage()));
  }

  /** Returns nothing if the work is abandoned. */
  static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Abandoned reported) {
      return Optional.empty();
    }
  }

  /** Does every item, so that each mistake is reported, and only then gives up if one failed. */
  static <S, T> List<T> each(List<S> items, Function<S, T> work) {
    List<Optional<T>> results =
        items.stream().map(item -> attempt(() -> work.apply(item))).toList();
    return results.stream().map(result -> result.orElseThrow(Abandoned::new)).toList();
  }

  /** The constant that a word of the language stands for. */
  <T> T choose(String kind, List<T> all, Function<T, String> wordOf, String word, Range range) {
    List<String> words = all.stream().map(wordOf).toList();
    if (!words.contains(word)) {
      throw fail(
          Code.UNKNOWN_NAME,
          range,
          "There is no %s named %s. Use %s.".formatted(kind, word, Text.list(words, "or")),
          Spelling.nearest(word, words).stream().toArray(String[]::new));
    }
    return all.get(words.indexOf(word));
  }

  /** Reports each setting after the first of its kind, unless its kind may be repeated. */
  void noRepeats(List<Setting> settings, String... repeatable) {
    Set<String> seen = new HashSet<>();
    for (Setting setting : settings) {
      if (!seen.add(setting.getKey()) && !List.of(repeatable).contains(setting.getKey())) {
        report(
            Code.DUPLICATE,
            Range.of(setting, WayPackage.Literals.SETTING__KEY),
            "'" + setting.getKey() + "' is given twice. Remove one.");
      }
    }
  }
}
