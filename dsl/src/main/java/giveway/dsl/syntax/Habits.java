package giveway.dsl.syntax;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Recognises what people bring along from other languages, at the word where the parser gave up.
 */
record Habits(List<Word> words, int at, Set<String> keywords) {
  private static final Set<String> OF_A_CONTROLLER =
      Set.of("policy", "area", "anticipate", "latency", "lock", "backpressure", "signal");

  /** Words that people try, and ours. By spelling, deceleration would pass for acceleration. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "priority",
          "priorities",
          "deceleration",
          "braking",
          "decel",
          "braking",
          "accel",
          "acceleration",
          "maxSpeed",
          "speed",
          "vehicle",
          "robot",
          "node",
          "point",
          "edge",
          "link",
          "import",
          "use",
          "include",
          "use");

  /** The word so many places from the stop; empty beyond the ends. */
  private String text(int offset) {
    return at + offset >= 0 && at + offset < words.size() ? words.get(at + offset).text() : "";
  }

  private boolean isNumber(int offset) {
    return !text(offset).isEmpty() && words.get(at + offset).isNumber();
  }

  /** Whether the word so many places from the stop begins a declaration. */
  private boolean declares(int offset) {
    return Forms.DECLARATIONS.contains(text(offset)) && words.get(at + offset).startsLine();
  }

  /** Takes the keyword of the declaration that the stop is in. */
  Optional<Diagnostic> explain(String declaration) {
    return text(0).isEmpty()
        ? Optional.empty()
        : ofANumber()
            .or(this::ofAName)
            .or(() -> ofALine(declaration))
            .or(() -> ofALink(declaration))
            .or(this::ofASign);
  }

  private Optional<Diagnostic> say(int from, int to, String message, String... replacements) {
    Range range = words.get(at + from).range().through(words.get(at + to).range());
    return Optional.of(new Diagnostic(Code.SYNTAX, message, range, replacements));
  }

  private Optional<Diagnostic> ofANumber() {
    if (text(0).equals(",")
        && text(-1).matches("[1-9]\\d{0,2}")
        && text(1).matches("\\d{3}")
        && words.get(at).touches(words.get(at + 1))
        && !text(-2).equals(",")) {
      String whole = text(-1) + text(1);
      String decimal = text(-1) + "." + text(1);
      return say(
          -1,
          1,
          "A number has no comma: write '%s', or '%s' if those are decimals."
              .formatted(whole, decimal),
          whole,
          decimal);
    }
    if (text(-1).matches("[1-9]\\d{0,2}")
        && text(0).matches("\\d{3}")
        && !text(-2).equals("(")
        && !words.get(at).startsLine()) {
      return say(
          -1, 0, "A number has no spaces: write '" + text(-1) + text(0) + "'.", text(-1) + text(0));
    }
    boolean third =
        text(0).equals(",")
            && isNumber(1)
            && text(2).equals(")")
            && text(-2).equals(",")
            && words.get(at).touches(words.get(at + 1))
                == words.get(at - 2).touches(words.get(at - 1));
    if (third) {
      return say(
          0,
          1,
          "A point has two numbers, x and y.\nIf one of these commas marks decimals, write a point in its place.");
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> ofAName() {
    if (declares(-1) && text(0).equals("{")) {
      return say(-1, -1, "A name is missing after '" + text(-1) + "'.");
    }
    boolean begins = declares(-1) && isNumber(0);
    boolean goesOn =
        declares(-2)
            && text(0).matches("[-.]")
            && !text(1).equals(">")
            && words.get(at - 1).touches(words.get(at));
    boolean twoWords =
        declares(-2)
            && text(0).matches("\\p{L}.*")
            && !keywords.contains(text(0))
            && text(1).matches("[:={]|from");
    boolean longTitle =
        at == 2
            && text(-2).equals("scenario")
            && text(0).matches("[-.]|\\p{L}.*")
            && !words.get(at).startsLine();
    return begins || goesOn || twoWords || longTitle
        ? say(
            begins ? 0 : -1,
            0,
            "A name is one word of letters, digits and '_', and does not begin with a digit.")
        : Optional.empty();
  }

  private Optional<Diagnostic> ofALine(String declaration) {
    if (!words.get(at).startsLine()) {
      return Optional.empty();
    }
    if (text(0).equals("scenario")) {
      return say(
          0,
          0,
          words.get(0).is("scenario")
              ? "A file holds one scenario. Put this one in a file of its own."
              : "The scenario line comes first in its file.");
    }
    if (text(1).equals("=") && !keywords.contains(text(0))) {
      return say(
          0, 0, "A value is named with 'let': write 'let " + text(0) + " ='.", "let " + text(0));
    }
    if (text(1).equals(">") && !declaration.equals("priorities")) {
      return say(0, 1, "Priorities go in a block, as in 'priorities Plan { a > b }'.");
    }
    String ours = SYNONYMS.get(text(0));
    if (ours != null) {
      return say(0, 0, "Unknown word '%s'. Did you mean '%s'?".formatted(text(0), ours), ours);
    }
    return OF_A_CONTROLLER.contains(text(0)) && declaration.equals("simulation")
        ? say(
            0,
            0,
            "'"
                + text(0)
                + "' goes in the controller's block: 'controller { "
                + text(0)
                + " ... }'.")
        : Optional.empty();
  }

  private Optional<Diagnostic> ofALink(String declaration) {
    if (!declaration.equals("link")) {
      return Optional.empty();
    }
    String forms = "A link is written 'link A to B', or 'link A and B' for both ways.";
    if (text(-2).equals("link") && text(0).equals("-") && text(1).equals(">")) {
      return say(0, 1, forms, "to");
    }
    return text(-2).equals("link") && text(-1).equals("from") && text(1).equals("to")
        ? say(-1, -1, forms, "")
        : Optional.empty();
  }

  private Optional<Diagnostic> ofASign() {
    if (text(0).matches("[:=]")
        && keywords.contains(text(-1))
        && text(-1).matches("\\p{L}+")
        && !words.get(at - 1).keywordAsName()) {
      return say(
          0, 0, "A value follows '%s' directly, with no '%s'.".formatted(text(-1), text(0)), "");
    }
    if (text(0).equals("-") && text(1).equals(">")) {
      return say(0, 1, "A priority is written 'a > b', where a goes first.", ">");
    }
    if (text(-2).equals("rotated") && text(-1).equals("by")) {
      return say(-1, -1, "The angle follows 'rotated' directly, with no 'by'.", "");
    }
    if (text(-1).equals("*") && text(0).equals("*")) {
      return say(-1, 0, "A square is written with '^', as in m/s^2.", "^");
    }
    if (text(-1).equals(",") && text(0).equals("}")) {
      return say(-1, -1, "Nothing follows this comma. Remove it.", "");
    }
    if (text(0).equals(";") && text(-2).equals("(")) {
      return say(0, 0, "A comma sets x and y apart, as in (1.5, 2).", ",");
    }
    if (text(0).equals(",")
        && !text(1).isEmpty()
        && keywords.contains(text(1))
        && words.get(at + 1).startsLine()) {
      return say(0, 0, "Lines need nothing at their end.", "");
    }
    return text(0).equals("(")
            && text(-1).matches("sqrt|sin|cos|tan|abs|min|max")
            && words.get(at - 1).touches(words.get(at))
        ? say(-1, -1, "There are no functions. An expression has + - * / and parentheses.")
        : Optional.empty();
  }
}
