package giveway.dsl.ide;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Inject;
import com.google.inject.Provider;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.UseLines;
import giveway.dsl.ide.Lexeme.Kind;
import giveway.dsl.units.Dimension;
import giveway.dsl.way.WayPackage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.util.TextRegion;

/**
 * Completion. Xtext says what the grammar allows next, given only the declaration that is being
 * typed, and names come from the tokens; so errors elsewhere in the file do not disturb it.
 */
final class Completions {
  private static final Pattern UNIT_SO_FAR = Pattern.compile("[\\d.] *(\\p{L}+/[\\p{L}^\\d]*)$");
  private static final Pattern WORD_SO_FAR = Pattern.compile("([\\p{L}_][\\p{L}\\d_]*)?\\z");

  private final WayLanguage language;
  private final Provider<ContentAssistContextFactory> contexts;

  @Inject
  Completions(WayLanguage language, Provider<ContentAssistContextFactory> contexts) {
    this.language = language;
    this.contexts = contexts;
  }

  List<Proposal> at(String text, int offset, FileContext context) {
    String line = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    Range typed = new Range(offset - typedSoFar(line).length(), offset);
    List<Lexeme> before = Lexeme.all(text.substring(0, typed.start()));
    if (endsInAComment(before, typed.start())) {
      return List.of();
    }
    Optional<List<Proposal>> files = FileNames.complete(line, offset, context);
    if (files.isPresent() || endsInQuotes(before, typed.start())) {
      return files.orElse(List.of());
    }
    List<Lexeme> declaration = lastDeclaration(before);
    Set<Proposal> proposals = new LinkedHashSet<>();
    words(declaration, typed, proposals);
    Map<String, List<String>> visible = new HashMap<>();
    for (AbstractElement next : expectedAfter(declaration)) {
      if (next instanceof Keyword keyword) {
        keyword(keyword, typed, proposals);
      } else if (next instanceof Assignment assignment
          && assignment.getTerminal() instanceof CrossReference reference) {
        EClass type = (EClass) reference.getType().getClassifier();
        boolean numbered = type.equals(WayPackage.Literals.DECLARATION);
        String kind = numbered ? groupKind(declaration) : OutlineEntry.keyword(type);
        for (String name : visible.computeIfAbsent(kind, unused -> visible(kind, text, context))) {
          String whole = numbered ? name + ".1" : name;
          proposals.add(new Proposal(Proposal.Kind.NAME, whole, kind, whole, typed));
        }
      }
    }
    String start = typed.in(text);
    return proposals.stream()
        .filter(each -> each.label().regionMatches(true, 0, start, 0, start.length()))
        .sorted(Comparator.comparing(Proposal::kind))
        .toList();
  }

  /** What has numbered robots in a simulation that begins so: its paths, or else the fleets. */
  private static String groupKind(List<Lexeme> simulation) {
    boolean hasArrivals =
        simulation.stream()
            .anyMatch(
                each -> each.kind() == Kind.KEYWORD && (each.is("flow") || each.is("arrivals")));
    return hasArrivals ? "path" : "fleet";
  }

  private static String typedSoFar(String line) {
    Matcher unit = UNIT_SO_FAR.matcher(line);
    if (unit.find() && Dimension.allUnits().stream().anyMatch(u -> u.startsWith(unit.group(1)))) {
      return unit.group(1);
    }
    return WORD_SO_FAR.matcher(line).results().findFirst().map(word -> word.group()).orElse("");
  }

  private static boolean endsInAComment(List<Lexeme> lexemes, int end) {
    if (lexemes.isEmpty()) {
      return false;
    }
    Lexeme last = lexemes.get(lexemes.size() - 1);
    return last.kind() == Kind.COMMENT
        && last.range().end() == end
        && !last.text().matches("(?s)/\\*.*\\*/");
  }

  private static boolean endsInQuotes(List<Lexeme> lexemes, int end) {
    return !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).isOpenAt(end);
  }

  /** The tokens, comments aside, from the keyword that begins the last declaration. */
  private static List<Lexeme> lastDeclaration(List<Lexeme> lexemes) {
    List<Lexeme> code = withoutComments(lexemes);
    List<Integer> starts = declarationStarts(code);
    return code.subList(starts.isEmpty() ? 0 : starts.get(starts.size() - 1), code.size());
  }

  private static List<Lexeme> withoutComments(List<Lexeme> lexemes) {
    return lexemes.stream().filter(each -> each.kind() != Kind.COMMENT).toList();
  }

  private static List<Integer> declarationStarts(List<Lexeme> code) {
    List<Integer> starts = new ArrayList<>();
    boolean inSimulation = false;
    int depth = 0;
    for (int i = 0; i < code.size(); i++) {
      Lexeme word = code.get(i);
      boolean setting = inSimulation && word.is("priorities");
      if (word.kind() == Kind.KEYWORD && Vocabulary.SNIPPETS.containsKey(word.text()) && !setting) {
        starts.add(i);
        inSimulation = word.is("simulation");
        depth = 0;
      }
      depth += word.is("{") ? 1 : 0;
      inSimulation &= !word.is("}") || --depth > 0;
    }
    return starts;
  }

  /** The names of one kind in the text, and then those in the files that it uses. */
  private static List<String> visible(String kind, String text, FileContext context) {
    Stream<String> used =
        context.file().stream()
            .flatMap(file -> UseLines.closure(file, text, context.texts()).stream())
            .flatMap(file -> context.texts().tryRead(file).stream());
    return Stream.concat(Stream.of(text), used)
        .flatMap(each -> declared(kind, each).stream())
        .toList();
  }

  private static List<String> declared(String kind, String text) {
    List<Lexeme> code = withoutComments(Lexeme.all(text));
    return declarationStarts(code).stream()
        .filter(
            i -> code.get(i).is(kind) && i + 1 < code.size() && code.get(i + 1).kind() == Kind.NAME)
        .map(i -> code.get(i + 1).text())
        .toList();
  }

  /** Units after a number, and the words that follow some keywords. */
  private static void words(List<Lexeme> declaration, Range typed, Set<Proposal> proposals) {
    if (declaration.isEmpty()) {
      return;
    }
    Lexeme last = declaration.get(declaration.size() - 1);
    String keyword =
        declaration.stream()
            .filter(each -> each.kind() == Kind.KEYWORD)
            .reduce((earlier, later) -> later)
            .map(Lexeme::text)
            .orElse("");
    if (last.kind() == Kind.NUMBER) {
      for (String unit : Vocabulary.units(declaration.get(0).text(), keyword)) {
        proposals.add(new Proposal(Proposal.Kind.UNIT, unit, "unit", unit, typed));
      }
    } else if (last.kind() == Kind.KEYWORD) {
      for (String word : Vocabulary.WORDS.getOrDefault(keyword, List.of())) {
        proposals.add(new Proposal(Proposal.Kind.KEYWORD, word, "", word, typed));
      }
    }
  }

  private static void keyword(Keyword keyword, Range typed, Set<Proposal> proposals) {
    String word = keyword.getValue();
    String rule = GrammarUtil.containingRule(keyword).getName();
    if (Character.isLetter(word.charAt(0)) && !rule.contains("Name")) {
      proposals.add(new Proposal(Proposal.Kind.KEYWORD, word, "", word, typed));
      String snippet = Vocabulary.SNIPPETS.get(word);
      if (snippet != null && rule.matches(".*Decl|LinkDef|UseDef")) {
        proposals.add(
            new Proposal(Proposal.Kind.SNIPPET, word, "a whole declaration", snippet, typed));
      }
      String setting = Vocabulary.SETTINGS.get(word);
      if (setting != null) {
        proposals.add(new Proposal(Proposal.Kind.SNIPPET, word, "a whole setting", setting, typed));
      }
    }
  }

  private List<AbstractElement> expectedAfter(List<Lexeme> declaration) {
    // The completion lexer does not know units such as km/h, and any unit parses as well as
    // another.
    String text =
        declaration.stream()
            .map(each -> each.kind() == Kind.UNIT && !each.is("per") ? "m " : each.text() + " ")
            .collect(
                Collectors.joining(
                    "",
                    declaration.isEmpty() || declaration.get(0).is("scenario") ? "" : "scenario S ",
                    ""));
    ContentAssistContextFactory factory = contexts.get();
    factory.setPool(MoreExecutors.newDirectExecutorService());
    int end = text.length();
    return language.tryParse(text).stream()
        .flatMap(parsed -> Stream.of(factory.create(text, new TextRegion(end, 0), end, parsed)))
        .filter(context -> context.getPrefix().isEmpty())
        .map(ContentAssistContext::getFirstSetGrammarElements)
        .flatMap(List::stream)
        .toList();
  }
}
