package giveway.dsl.syntax;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Recognises a station, a fleet or a line of their work that is in the wrong place or form.
 *
 * @param at the index of the word at which the parser gave up
 * @param declaration the keyword of the declaration that this word is in
 */
record FleetSlips(List<Word> words, int at, String declaration) {
  private static final Set<String> LINES = Set.of("jobs", "tour", "close");
  private static final Set<String> TIMINGS = Set.of("rate", "at", "always");
  private static final String NO_TIMING =
      "Say when these jobs come: 'rate 40 per h', 'at 0 s, 30 s' or 'always'.";

  Optional<Diagnostic> explain() {
    if (text(0).isEmpty()) {
      return Optional.empty();
    }
    return misplaced()
        .or(
            () ->
                switch (declaration) {
                  case "station" -> ofAStation();
                  case "fleet" -> ofAFleet();
                  case "simulation" -> ofJobs().or(this::ofATour).or(this::ofAClosure);
                  default -> Optional.empty();
                });
  }

  /** The word so many places from the stop; empty beyond the ends. */
  private String text(int offset) {
    return at + offset >= 0 && at + offset < words.size() ? words.get(at + offset).text() : "";
  }

  private boolean isKeyword(int offset, String word) {
    return text(offset).equals(word) && !words.get(at + offset).keywordAsName();
  }

  private boolean isNumber(int offset) {
    return !text(offset).isEmpty() && words.get(at + offset).isNumber();
  }

  private boolean startsLine() {
    return words.get(at).startsLine();
  }

  /** Whether the stop is a second name on the line, where a list wants a comma. */
  private boolean lacksComma() {
    return !startsLine()
        && text(0).matches("\\p{L}.*")
        && !text(0).matches("\\p{Ll}+")
        && (text(-2).equals(",") || text(-2).matches("at|via|from|to"))
        && !isNumber(-1);
  }

  private Optional<Diagnostic> addComma() {
    return say(-1, -1, "A comma is missing after '" + text(-1) + "'.", text(-1) + ",");
  }

  /** The words before the stop, from this keyword on; none if the last line begun lacks it. */
  private List<Word> since(String keyword) {
    for (int i = at - 1; i >= 0; i--) {
      Word word = words.get(i);
      if (word.is(keyword) && !word.keywordAsName()) {
        return words.subList(i, at);
      }
      if (word.startsLine()) {
        break;
      }
    }
    return List.of();
  }

  private static boolean has(List<Word> line, Set<String> keywords) {
    return line.stream().anyMatch(word -> keywords.contains(word.text()) && !word.keywordAsName());
  }

  private Optional<Diagnostic> say(int from, int to, String message, String... replacements) {
    Range range = words.get(at + from).range().through(words.get(at + to).range());
    return Optional.of(new Diagnostic(Code.SYNTAX, message, range, replacements));
  }

  private Optional<Diagnostic> misplaced() {
    if (!startsLine() || !text(1).matches("\\p{L}.*")) {
      return Optional.empty();
    }
    if (LINES.contains(text(0)) && !declaration.equals("simulation")) {
      return say(
          0,
          0,
          "'%s' goes in a simulation's block: 'simulation Shift { %<s ... }'.".formatted(text(0)));
    }
    boolean declares = text(0).matches("station|fleet") && text(2).matches("at|:");
    return declares && declaration.equals("simulation") && isClosedLater()
        ? say(0, 0, "A " + text(0) + " is declared outside the simulation's block.")
        : Optional.empty();
  }

  private boolean isClosedLater() {
    return words.stream().mapToInt(word -> word.is("{") ? 1 : word.is("}") ? -1 : 0).sum() == 0;
  }

  private Optional<Diagnostic> ofAStation() {
    if (isKeyword(-1, "at") && text(0).equals("(")) {
      return noCoordinates("A station");
    }
    if (isKeyword(-2, "wait") && text(-1).equals("for")) {
      return say(-1, -1, "The time follows 'wait' directly, with no 'for'.", "");
    }
    if (isKeyword(-2, "at") && text(0).equals(",") && !text(1).equals("wait")) {
      return say(0, 0, "A station is at one point. Declare a station for each.");
    }
    return text(0).equals("wait") && has(since("station"), Set.of("wait"))
        ? say(0, 0, "'wait' is given twice. Remove one.")
        : Optional.empty();
  }

  private Optional<Diagnostic> noCoordinates(String what) {
    return say(
        0,
        0,
        what
            + " is at a point of the layout. Declare one, as in 'point D (0, 0)', and write 'at D'.");
  }

  private Optional<Diagnostic> ofAFleet() {
    if (text(0).equals("(") && text(-1).matches("at|,")) {
      return noCoordinates("A home");
    }
    if (text(-1).equals(":") && isNumber(0)) {
      return say(
          0,
          0,
          "A fleet has a robot at each point that it lists.\nFor fewer, end the line with 'size "
              + text(0)
              + "'.",
          "");
    }
    if (text(-2).equals(":") && text(0).equals("size")) {
      return say(0, 0, "'size' follows the homes, as in 'fleet Lifts: Lift at P1, P2, P3 size 2'.");
    }
    if (text(-2).equals(":") && text(0).equals("on")) {
      return say(0, 0, "A fleet has no path. Its robots start 'at' their homes.", "at");
    }
    if (text(0).equals("wait")) {
      return say(0, 0, "The time to load belongs to a station: 'station Dock at D wait 20 s'.");
    }
    return lacksComma() ? addComma() : Optional.empty();
  }

  private Optional<Diagnostic> ofJobs() {
    List<Word> line = since("jobs");
    if (line.size() < 2) {
      return Optional.empty();
    }
    if (has(line, TIMINGS)) {
      if (TIMINGS.contains(text(0))) {
        return say(
            0, 0, "Jobs come at a 'rate', 'at' given times, or 'always': give one of the three.");
      }
      boolean lateList = text(0).equals("to") || (text(0).equals(",") && isKeyword(-2, "from"));
      return lateList && !startsLine()
          ? say(0, 0, "The stations come before 'rate', 'at' or 'always'.\n" + Forms.JOBS)
          : Optional.empty();
    }
    if (isKeyword(-1, "from") && isNumber(0)) {
      return say(
          -1,
          0,
          "The time at which jobs begin comes last, as in 'jobs Lifts rate 10 per h from 5 min'.");
    }
    if (text(0).equals("from") && has(line, Set.of("to")) && !isNumber(1)) {
      return say(0, 0, "'from' and its stations come before 'to'.\n" + Forms.JOBS);
    }
    if (text(-1).matches("from|to|,")) {
      return Optional.empty();
    }
    if (lacksComma()) {
      return addComma();
    }
    if (startsLine() || text(0).equals("}")) {
      return say(-line.size(), -line.size(), NO_TIMING);
    }
    return text(0).matches("every|for|from") || isNumber(0)
        ? say(0, 0, NO_TIMING)
        : Optional.empty();
  }

  private Optional<Diagnostic> ofATour() {
    List<Word> line = since("tour");
    if (line.size() == 2 && text(0).matches("from|to|at|through|on")) {
      return say(0, 0, "A tour lists its stations after 'via'.", "via");
    }
    if (line.size() > 3 && !startsLine() && text(0).matches("rate|at|always|from|for")) {
      return say(0, 0, "A tour takes no times: it goes round for the whole 'duration'.");
    }
    return line.size() > 3 && lacksComma() ? addComma() : Optional.empty();
  }

  private Optional<Diagnostic> ofAClosure() {
    return isKeyword(-2, "close") && text(-1).matches("link|from") && text(1).matches("to|and")
        ? say(-1, -1, "The two points follow 'close' directly, with no '" + text(-1) + "'.", "")
        : Optional.empty();
  }
}
