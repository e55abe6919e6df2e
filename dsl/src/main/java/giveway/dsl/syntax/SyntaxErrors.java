package giveway.dsl.syntax;

import static java.util.Objects.requireNonNull;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.Spelling;
import giveway.dsl.syntax.ParserStops.Stop;
import giveway.dsl.way.PrioritiesDecl;
import giveway.dsl.way.RobotDecl;
import giveway.dsl.way.SimulationDecl;
import giveway.dsl.way.WayFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.IParseResult;

/**
 * Explains the first syntax error of a file. Later ones mostly follow from it, so they are not
 * shown. The usual slips are recognised from the words round the place where the parser gave up.
 */
public final class SyntaxErrors {
  /** What is said of a file that needs a scenario line and has none. */
  public static final String NO_HEADER =
      "A file begins with its name, such as 'scenario Crossroads'.";

  private final Set<String> keywords;
  private final List<Word> words;
  private final Stop stop;

  /** The index of the word at which the parser gave up; the number of words at the end. */
  private final int at;

  private SyntaxErrors(Set<String> keywords, List<Word> words, Stop stop) {
    this.keywords = keywords;
    this.words = words;
    this.stop = stop;
    at = (int) words.stream().filter(word -> word.range().end() <= stop.offset()).count();
  }

  public static Optional<Diagnostic> first(IParseResult parsed, IGrammarAccess grammar) {
    List<Stop> stops = new ArrayList<>();
    parsed.getSyntaxErrors().forEach(node -> stops.add(Stop.of(node)));
    if (stops.isEmpty()
        && parsed.getRootASTElement() instanceof WayFile file
        && !lacksHeader(file)) {
      return Optional.empty();
    }
    ICompositeNode root = parsed.getRootNode();
    Stop stop = stops.stream().min(Comparator.comparingInt(Stop::offset)).orElse(new Stop(0, ""));
    Set<String> keywords = new TreeSet<>(GrammarUtil.getAllKeywords(grammar.getGrammar()));
    SyntaxErrors errors =
        new SyntaxErrors(keywords, Word.all(root, new Lines(root.getText())), stop);
    return Optional.of(stops.isEmpty() ? errors.nameless() : errors.explain());
  }

  /** Whether a file has no scenario line, though it is empty or holds something to run. */
  public static boolean lacksHeader(WayFile file) {
    return file.getName() == null
        && (file.eContents().isEmpty()
            || file.getDeclarations().stream()
                .anyMatch(
                    each ->
                        each instanceof RobotDecl
                            || each instanceof PrioritiesDecl
                            || each instanceof SimulationDecl));
  }

  private Diagnostic nameless() {
    return words.isEmpty()
        ? error(new Range(0, 0), NO_HEADER)
        : error(
            words.get(0).range(),
            NO_HEADER + "\nOnly a file with no robots, priorities or simulations may do without.");
  }

  private Diagnostic explain() {
    return openComment()
        .or(this::brokenQuotes)
        .or(this::wrongCase)
        .or(this::noHeader)
        .or(() -> new FleetSlips(words, at, declaration(at)).explain())
        .or(() -> new Habits(words, at, keywords).explain(declaration(at)))
        .or(() -> new MotionSlips(words, at, declaration(at)).explain())
        .or(this::decimalComma)
        .or(this::missingBrace)
        .or(this::cutShort)
        .or(this::misspelling)
        .orElseGet(this::unexpected);
  }

  private Optional<Word> word(int index) {
    return index >= 0 && index < words.size() ? Optional.of(words.get(index)) : Optional.empty();
  }

  private static Diagnostic error(Range range, String message, String... replacements) {
    return new Diagnostic(Code.SYNTAX, message, range, replacements);
  }

  private Optional<Diagnostic> openComment() {
    return word(at)
        .filter(word -> word.text().startsWith("/*"))
        .map(word -> new Range(word.range().start(), word.range().start() + 2))
        .map(range -> error(range, "This comment is never closed. End it with '*/'."));
  }

  private Optional<Diagnostic> brokenQuotes() {
    Optional<Word> quoted = word(at).filter(word -> word.text().startsWith("\""));
    if (quoted.isPresent() && !QuotedText.isClosed(quoted.get().text())) {
      return Optional.of(error(quoted.get().range(), "These quotes are not closed on their line."));
    }
    if (quoted.isPresent() && QuotedText.read(quoted.get().text()).isEmpty()) {
      return Optional.of(
          error(
              quoted.get().range(),
              "A backslash in quotes is written twice. Between folders, write '/'."));
    }
    return word(at - 1)
        .filter(key -> Forms.OF_QUOTED.containsKey(key.text()) && !key.keywordAsName())
        .filter(key -> quoted.isEmpty() && stop.expected().isEmpty() && at < words.size())
        .filter(
            key ->
                switch (key.text()) {
                  case "id" -> declaration(at).matches("point|link|station|model");
                  case "map" -> declaration(at).equals("point");
                  default -> key.startsLine();
                })
        .map(
            key ->
                error(
                    words.get(at).startsLine() ? key.range() : words.get(at).range(),
                    requireNonNull(Forms.OF_QUOTED.get(key.text()))));
  }

  /** The word at the stop, or the one before if it begins a line: a slip can pass for a name. */
  private Stream<Word> suspects() {
    return Stream.concat(word(at - 1).filter(Word::startsLine).stream(), word(at).stream())
        .filter(word -> !keywords.contains(word.text()) && !namesAModel(word));
  }

  /** A model named Car or Cart is no slip for the keyword {@code cart}. */
  private boolean namesAModel(Word word) {
    return IntStream.range(1, words.size())
        .anyMatch(i -> words.get(i - 1).is("model") && words.get(i).is(word.text()));
  }

  private Optional<Diagnostic> wrongCase() {
    return suspects()
        .filter(word -> keywords.contains(word.text().toLowerCase(Locale.ROOT)))
        .findFirst()
        .map(
            word ->
                error(
                    word.range(),
                    "Keywords are in lower case: write '%s'."
                        .formatted(word.text().toLowerCase(Locale.ROOT)),
                    word.text().toLowerCase(Locale.ROOT)));
  }

  private Optional<Diagnostic> noHeader() {
    if (words.size() > 1
        && (words.get(0).is("scenario") || Forms.DECLARATIONS.contains(words.get(0).text()))) {
      return Optional.empty();
    }
    Range range = word(0).map(Word::range).orElse(new Range(0, 0));
    String hint =
        word(0)
            .filter(first -> first.is("#"))
            .flatMap(first -> Forms.ofSign("#"))
            .map(form -> "\n" + form)
            .orElse("");
    return Optional.of(error(range, NO_HEADER + hint));
  }

  private Optional<Diagnostic> decimalComma() {
    if (word(at).filter(word -> word.is(",")).isEmpty()) {
      return Optional.empty();
    }
    // In a point, the first comma of (1,75, 0) passes for the one between x and y.
    for (int comma = at; comma >= Math.max(1, at - 3); comma--) {
      if (comma + 1 < words.size() && words.get(comma).is(",")) {
        Word whole = words.get(comma - 1);
        Word decimals = words.get(comma + 1);
        if (whole.isNumber()
            && decimals.isNumber()
            && whole.touches(words.get(comma))
            && words.get(comma).touches(decimals)) {
          return Optional.of(
              error(
                  whole.range().through(decimals.range()),
                  "Decimals follow a point, not a comma: write '%s.%s'."
                      .formatted(whole.text(), decimals.text()),
                  whole.text() + "." + decimals.text()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> missingBrace() {
    // Blocks nest, so the one at fault is the last, before the stop, that nothing closes.
    Deque<Integer> unclosed = new ArrayDeque<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).is("{")) {
        unclosed.push(i);
      } else if (words.get(i).is("}")) {
        unclosed.poll();
      }
    }
    int open = unclosed.stream().filter(brace -> brace < at).findFirst().orElse(0);
    if (open < 2) {
      return Optional.empty();
    }
    Word keyword = words.get(open - 2);
    String block =
        Forms.DECLARATIONS.contains(keyword.text())
            ? keyword.text() + " " + words.get(open - 1).text()
            : "this block";
    return Optional.of(
        error(words.get(open).range(), "The '{' of " + block + " has no closing '}'."));
  }

  /** A line that stops early takes the first word of the next for a name. */
  private Optional<Diagnostic> cutShort() {
    boolean swallowed =
        word(at - 1).filter(word -> word.startsLine() && word.keywordAsName()).isPresent();
    if (swallowed && !declaration(at).equals("priorities")) {
      return Optional.of(incomplete(at - 2, ""));
    }
    boolean endsEarly =
        word(at).map(word -> word.startsLine() && !stop.expected().isEmpty()).orElse(true)
            && !(stop.expected().equals("'}'") && at < words.size());
    return endsEarly ? Optional.of(incomplete(at - 1, stop.expected())) : Optional.empty();
  }

  private Diagnostic incomplete(int last, String expected) {
    Word word = words.get(last);
    return error(
        word.range(),
        "%s is missing after %s.\n%s"
            .formatted(expected.isEmpty() ? "Something" : expected, word.quoted(), form(last + 1)));
  }

  private Optional<Diagnostic> misspelling() {
    return suspects()
        .flatMap(
            word ->
                Spelling.nearest(word.text(), keywords)
                    .filter(meant -> word.startsLine() || isExpected(meant))
                    // Outside a point, words such as max and gap are no slips for map.
                    .filter(meant -> !meant.equals("map") || declaration(at).equals("point"))
                    .map(
                        meant ->
                            error(
                                word.range(),
                                "Unknown word %s. Did you mean '%s'?"
                                    .formatted(word.quoted(), meant),
                                meant))
                    .stream())
        .findFirst();
  }

  private boolean isExpected(String keyword) {
    return stop.expected().isEmpty()
        || stop.expected().equals("'}'")
        || stop.expected().equals("'" + keyword + "'");
  }

  private Diagnostic unexpected() {
    Word word = words.get(at);
    String headline =
        stop.expected().isEmpty() || stop.expected().equals("'}'")
            ? word.quoted() + " does not belong here."
            : "Expected " + stop.expected() + " here, not " + word.quoted() + ".";
    return error(word.range(), headline + "\n" + Forms.ofSign(word.text()).orElse(form(at)));
  }

  /** How the construct is written that the words before this index are part of. */
  private String form(int end) {
    int start = end;
    while (start > 0 && (start == words.size() || !words.get(start).startsLine())) {
      start--;
    }
    if (start == end && end > 0) {
      return Forms.of(declaration(end), List.of());
    }
    return Forms.of(declaration(end), words.subList(start, end));
  }

  /** The keyword of the declaration that is open before this index, or nothing. */
  private String declaration(int end) {
    String open = "";
    int depth = 0;
    for (Word word : words.subList(0, end)) {
      if (word.is("{") || word.is("}")) {
        depth += word.is("{") ? 1 : -1;
        open = depth > 0 ? open : "";
      } else if (depth <= 0 && !word.keywordAsName() && Forms.DECLARATIONS.contains(word.text())) {
        open = word.text();
      }
    }
    return open;
  }
}
