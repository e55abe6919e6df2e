package giveway.dsl.syntax;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Recognises a word for turning, reversing, waiting or towing that is in the wrong place or form.
 *
 * @param at the index of the word at which the parser gave up
 * @param declaration the keyword of the declaration that this word is in
 */
record MotionSlips(List<Word> words, int at, String declaration) {
  private static final Set<String> SEGMENTS = Set.of("to", "straight", "left", "right", "curve");
  private static final Set<String> OF_A_MODEL = Set.of("turning", "reverse", "lateral", "cart");
  private static final Set<String> FOR_BACKWARD =
      Set.of("backwards", "back", "reverse", "reversed", "reversing");

  private static final String WAITS =
      "A wait follows a segment, as in 'to (10, 0) wait 20 s', or a point of a path along links, as in 'via A, B wait 20 s, C'.";
  private static final String BACKWARD =
      "'backward' follows a segment, as in 'to (4, 0) backward', or a link, as in 'link A to B backward'.";

  Optional<Diagnostic> explain() {
    if (text(0).isEmpty() || declaration.isEmpty()) {
      return Optional.empty();
    }
    return repeat().or(this::ofAWait).or(this::ofBackward).or(this::ofAModel).or(this::cutShort);
  }

  /** The word so many places from the stop; empty beyond the ends. */
  private String text(int offset) {
    return at + offset >= 0 && at + offset < words.size() ? words.get(at + offset).text() : "";
  }

  private boolean isKeyword(int offset, String word) {
    return text(offset).equals(word) && !words.get(at + offset).keywordAsName();
  }

  /** Whether one of these keywords comes before the stop, and after the last of the bounds. */
  private boolean follows(Set<String> wanted, Set<String> bounds) {
    for (int i = at - 1; i >= 0; i--) {
      Word word = words.get(i);
      if (!word.keywordAsName() && (word.is(declaration) || bounds.contains(word.text()))) {
        return false;
      }
      if (!word.keywordAsName() && wanted.contains(word.text())) {
        return true;
      }
    }
    return false;
  }

  private boolean isIn(String keyword) {
    return follows(Set.of(keyword), Set.of());
  }

  private Optional<Diagnostic> say(int from, int to, String message, String... replacements) {
    Range range = words.get(at + from).range().through(words.get(at + to).range());
    return Optional.of(new Diagnostic(Code.SYNTAX, message, range, replacements));
  }

  private Optional<Diagnostic> repeat() {
    return declaration.equals("path")
            && text(0).matches("limit|level|wait")
            && follows(Set.of(text(0)), isIn("via") ? Set.of(",") : SEGMENTS)
        ? say(0, 0, "'" + text(0) + "' is given twice. Remove one.")
        : Optional.empty();
  }

  private Optional<Diagnostic> ofAWait() {
    if (declaration.equals("path") && isKeyword(-2, "wait") && text(-1).equals("for")) {
      return say(-1, -1, "The time follows 'wait' directly, with no 'for'.", "");
    }
    if (declaration.equals("path") && isKeyword(-2, "wait") && SEGMENTS.contains(text(-1))) {
      return say(-2, -2, "A wait needs its time, as in 'wait 20 s'.");
    }
    if (!text(0).matches("waits?")) {
      return Optional.empty();
    }
    if (!declaration.equals("path")) {
      return say(0, 0, "A wait belongs to a path, not to a " + declaration + ".\n" + WAITS);
    }
    if (isIn("rotated")) {
      return say(0, 0, "A rotated copy has the waits of its original, and no others.");
    }
    if (isIn("from") && !follows(SEGMENTS, Set.of())) {
      return say(
          0,
          0,
          "A wait cannot follow the start of a path.\n"
              + WAITS
              + "\nTo wait there, repeat the start: 'from (0, 0) to (0, 0) wait 20 s'.");
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> ofBackward() {
    boolean synonym = FOR_BACKWARD.contains(text(0));
    if (!synonym && !text(0).equals("backward")) {
      return Optional.empty();
    }
    if (declaration.equals("model")) {
      return text(0).equals("reverse")
          ? Optional.empty()
          : say(0, 0, "A model's top speed backward is written 'reverse 0.5 m/s'.", "reverse");
    }
    if (declaration.equals("path") && isIn("via")) {
      return say(
          0,
          0,
          "A path along links goes backward where its links do, as in 'link A to B backward'.");
    }
    if (declaration.equals("path") && isIn("rotated")) {
      return say(0, 0, "A rotated copy goes backward where its original does.");
    }
    boolean inPlace =
        declaration.equals("link") || (declaration.equals("path") && follows(SEGMENTS, Set.of()));
    if (!inPlace) {
      return declaration.matches("path|robot") || text(0).equals("backward")
          ? say(0, 0, "'" + text(0) + "' does not belong here.\n" + BACKWARD)
          : Optional.empty();
    }
    if (text(0).equals("reverse") && text(1).matches("[\\d.].*")) {
      return say(
          0,
          0,
          "'reverse' gives a model its top speed backward. Here, write 'backward', and 'limit' for a lower speed.");
    }
    return synonym
        ? say(0, 0, "To drive this tail first, write 'backward'.", "backward")
        : Optional.empty();
  }

  /** A setting of a model whose line ends too early. */
  private Optional<Diagnostic> cutShort() {
    if (!declaration.equals("model")) {
      return Optional.empty();
    }
    // A line that stops early may take the first word of the next for a name.
    int last = words.get(at - 1).startsLine() && words.get(at - 1).keywordAsName() ? -2 : -1;
    if (last == -1 && !words.get(at).startsLine() && !text(0).equals("}")) {
      return Optional.empty();
    }
    if (OF_A_MODEL.contains(text(last)) && isKeyword(last, text(last))) {
      String form = Forms.of(declaration, List.of(words.get(at + last)));
      return say(last, last, "Something is missing after '" + text(last) + "'.\n" + form);
    }
    return follows(Set.of("cart"), Set.of("behind"))
        ? say(
            last,
            last,
            "This cart is not complete: it needs a shape, and then its distance from the robot.\n"
                + Forms.CART)
        : Optional.empty();
  }

  private Optional<Diagnostic> ofAModel() {
    if (text(-1).matches("deg|°|rad") && text(0).equals("per") && text(1).matches("s|min|h")) {
      String unit = text(-1) + "/" + text(1);
      return say(-1, 1, "A rate of turning is written with '/': '" + unit + "'.", unit);
    }
    return OF_A_MODEL.contains(text(0)) && !declaration.equals("model")
        ? say(0, 0, "'%s' goes in a model's block: 'model Lift { %<s ... }'.".formatted(text(0)))
        : Optional.empty();
  }
}
